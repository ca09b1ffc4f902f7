package io.saddlepath.messaging;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.saddlepath.rest.Outages;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Waits out an outage of the registry, the database or the broker, however long it lasts. */
@Singleton
final class Retries {
    private static final Logger LOG = Logger.getLogger(Retries.class);
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 5000;

    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Counter retries;

    Retries(MeterRegistry meters) {
        retries = Counter.builder("saddlepath.retries")
                .description("Attempts put off because the registry, database or broker was out of reach")
                .register(meters);
    }

    void stop(@Observes ShutdownEvent event) {
        stopping.countDown();
    }

    /** Repeats the action, which must be safe to repeat, until it ends or fails for another reason than an outage. */
    void throughOutages(Runnable action) {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                action.run();
                return;
            } catch (RuntimeException e) {
                // Clients close under a running task as the service stops. That is no fault of the message.
                if (stopping.getCount() == 0) {
                    throw new StoppingException();
                }
                if (!(e instanceof BrokerUnavailableException)
                        && Outages.behind(e).isEmpty()) {
                    throw e;
                }
                retries.increment();
                LOG.warnf("Trying again in %d ms: %s", pause, e.getMessage());
            }
            sleep(pause);
        }
    }

    private void sleep(long millis) {
        try {
            if (stopping.await(millis, TimeUnit.MILLISECONDS)) {
                throw new StoppingException();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoppingException();
        }
    }
}
