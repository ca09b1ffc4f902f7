package io.saddlepath.reportservice;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.saddlepath.messaging.Publisher;
import io.saddlepath.messaging.Publisher.Sending;
import io.saddlepath.messaging.StudyLog;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.OutboxTable;
import io.saddlepath.reportservice.store.OutboxTable.Letter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Carries the outbox to Kafka. A letter is deleted only after its acknowledgement, so a crash may repeat one. */
@Singleton
final class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH = 16;
    private static final long STOP_MILLIS = 2000;

    private final Database database;
    private final Publisher publisher;
    private final Duration sweep;
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread = new Thread(this::relay, "outbox-relay");
    private volatile boolean stopping;

    OutboxRelay(Database database, Publisher publisher, StudySettings settings, MeterRegistry meters) {
        this.database = database;
        this.publisher = publisher;
        this.sweep = settings.sweep();
        Gauge.builder(
                        "saddlepath.outbox.backlog",
                        () -> database.<Long>call(tx -> tx.outbox().size()))
                .description("Messages that Kafka has yet to acknowledge")
                .register(meters);
    }

    void start(@Observes StartupEvent event) {
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        // The batch in hand may finish, so that an orderly stop repeats nothing.
        stopping = true;
        wake();
        thread.join(STOP_MILLIS);
        thread.interrupt();
    }

    void wake() {
        wakeUps.release();
    }

    private void relay() {
        try {
            while (!stopping) {
                if (sendBatch() || wakeUps.tryAcquire(sweep.toMillis(), TimeUnit.MILLISECONDS)) {
                    // The next batch sees everything that was committed before now.
                    wakeUps.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether anything went, in which case there may be more. */
    private boolean sendBatch() {
        try {
            return database.call(tx -> send(tx.outbox()));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("The outbox waits: %s", e.toString());
            return false;
        }
    }

    private boolean send(OutboxTable outbox) {
        List<Letter> letters = outbox.claim(BATCH);
        List<Sending> sendings = letters.stream().map(this::begin).toList();
        boolean anySent = false;
        for (int i = 0; i < letters.size(); i++) {
            Letter letter = letters.get(i);
            if (arrives(letter, sendings.get(i))) {
                outbox.remove(letter);
                anySent = true;
            } else {
                // It steps aside: small messages still go while the registry cannot store a large one.
                outbox.postpone(letter, sweep);
            }
        }
        return anySent;
    }

    private Sending begin(Letter letter) {
        try {
            return publisher.start(letter.topic(), letter.key(), letter.body().getBytes(StandardCharsets.UTF_8));
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }

    private static boolean arrives(Letter letter, Sending sending) {
        try {
            sending.await();
            return true;
        } catch (RuntimeException e) {
            StudyLog.within(
                    letter.studyId(), () -> LOG.warnf("A message for %s waits: %s", letter.topic(), e.getMessage()));
            return false;
        }
    }
}
