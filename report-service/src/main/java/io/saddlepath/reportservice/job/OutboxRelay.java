package io.saddlepath.reportservice.job;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.saddlepath.contracts.Topics;
import io.saddlepath.messaging.Attempt;
import io.saddlepath.messaging.Publisher;
import io.saddlepath.messaging.Publisher.Sending;
import io.saddlepath.messaging.StudyLog;
import io.saddlepath.messaging.TopicSetup;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.OutboxTable.Letter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;

/** Carries the outbox to Kafka. A letter is deleted only after its acknowledgement, so a crash may repeat one. */
@Singleton
final class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH = 16;
    /** Longer than the producer tries. */
    private static final Duration LEASE = Duration.ofSeconds(25);

    private static final long STOP_MILLIS = 2000;

    private final Database database;
    private final Publisher publisher;
    private final TopicSetup topics;
    private final Duration sweep;
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread = new Thread(this::relay, "outbox-relay");
    private volatile boolean stopping;

    OutboxRelay(Database database, Publisher publisher, TopicSetup topics, JobSettings settings) {
        this.database = database;
        this.publisher = publisher;
        this.sweep = settings.sweep();
        this.topics = topics;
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
            return topics.fault().isEmpty()
                    && send(database.call(tx -> tx.outbox().claim(BATCH, LEASE)));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("The outbox waits: %s", e.toString());
            return false;
        }
    }

    /** No transaction is open meanwhile, so a replica that freezes here holds no lock. */
    private boolean send(List<Letter> letters) {
        List<Sending> sendings = letters.stream().map(this::begin).toList();
        List<Letter> arrived = IntStream.range(0, letters.size())
                .filter(i -> arrives(letters.get(i), sendings.get(i)))
                .mapToObj(letters::get)
                .toList();
        if (!letters.isEmpty()) {
            database.run(tx -> letters.forEach(letter -> {
                if (arrived.contains(letter)) {
                    tx.outbox().remove(letter);
                } else {
                    // It steps aside: small messages still go while the registry cannot store a large one.
                    tx.outbox().postpone(letter, sweep);
                }
            }));
        }
        return !arrived.isEmpty();
    }

    private Sending begin(Letter letter) {
        try {
            Attempt attempt = letter.attempt() != null && letter.topic().equals(Topics.SOLVE_REQUESTS)
                    ? new Attempt(letter.attempt())
                    : null;
            return Optional.ofNullable(letter.body())
                    .map(body -> body.getBytes(StandardCharsets.UTF_8))
                    .or(() -> database.read(tx -> tx.outbox().body(letter)))
                    .map(body -> publisher.start(letter.topic(), letter.key(), body, attempt))
                    .orElse(() -> {});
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
                    letter.job(), () -> LOG.warnf("A message for %s waits: %s", letter.topic(), e.getMessage()));
            return false;
        }
    }
}
