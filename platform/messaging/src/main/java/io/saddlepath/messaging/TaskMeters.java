package io.saddlepath.messaging;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.saddlepath.contracts.Status;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Counts, times and logs tasks, and reports on caches. */
@Singleton
public final class TaskMeters {
    private static final Logger LOG = Logger.getLogger(TaskMeters.class);
    private static final Duration[] BUCKETS = Stream.of(10, 50, 250, 1000, 5000, 30_000, 120_000, 600_000)
            .map(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry meters;

    TaskMeters(MeterRegistry meters) {
        this.meters = meters;
    }

    /** Records a task that began at the given {@link System#nanoTime}. */
    public void ended(String kind, String taskId, Status status, long startNanos) {
        Duration took = Duration.ofNanos(System.nanoTime() - startNanos);
        count(kind, status);
        histogram("saddlepath.task.duration", "kind", kind).record(took);
        LOG.infof("%s %s: %s in %d ms", kind, taskId, status.label(), took.toMillis());
    }

    /** Records a task that gave no result of its own. */
    public void count(String kind, Status status) {
        meters.counter("saddlepath.tasks", "kind", kind, "outcome", status.label())
                .increment();
    }

    public Timer histogram(String name, String label, String value) {
        return Timer.builder(name)
                .tag(label, value)
                .serviceLevelObjectives(BUCKETS)
                .register(meters);
    }

    /** Publishes a cache's hits and misses for as long as the caller holds on to it. */
    public <C> void watchCache(String name, C cache, ToDoubleFunction<C> hits, ToDoubleFunction<C> misses) {
        FunctionCounter.builder("saddlepath.cache.hits", cache, hits)
                .tag("cache", name)
                .register(meters);
        FunctionCounter.builder("saddlepath.cache.misses", cache, misses)
                .tag("cache", name)
                .register(meters);
    }
}
