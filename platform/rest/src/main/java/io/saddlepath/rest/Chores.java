package io.saddlepath.rest;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Work that a service repeats in the background. Each chore has a thread, so that one that waits holds up no other. */
@Singleton
public final class Chores {
    private static final Logger LOG = Logger.getLogger(Chores.class);

    private final List<ScheduledExecutorService> timers = new CopyOnWriteArrayList<>();

    @SuppressWarnings("FutureReturnValueIgnored") // The chore never throws.
    public void repeat(String name, Duration firstPause, Duration pause, Runnable chore) {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, name));
        timers.add(timer);
        timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        chore.run();
                    } catch (RuntimeException | OutOfMemoryError e) {
                        LOG.warnf("The chore '%s' waits: %s", name, e.toString());
                    }
                },
                firstPause.toMillis(),
                pause.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        timers.forEach(ScheduledExecutorService::shutdownNow);
    }
}
