package io.saddlepath.reportservice.job;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.messaging.StudyLog;
import io.saddlepath.messaging.TaskMeters;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Counts, times and logs jobs, and shows the state of the tables. Each kind has its own series. */
@Singleton
final class JobMeters {
    private static final Logger LOG = Logger.getLogger(JobMeters.class);
    private static final long LONGEST_WAIT_MILLIS = 2000;
    private static final long FRESH_NANOS = Duration.ofMillis(50).toNanos();

    private final MeterRegistry meters;
    private final TaskMeters timers;
    private final Database database;
    private final ExecutorService reader = Executors.newSingleThreadExecutor(work -> new Thread(work, "figures"));
    private Future<Map<String, Long>> reading = CompletableFuture.completedFuture(Map.of());
    private Map<String, Long> figures = Map.of();
    private boolean databaseAnswers;
    private long readAt = System.nanoTime() - FRESH_NANOS;

    JobMeters(MeterRegistry meters, TaskMeters timers, Database database) {
        this.meters = meters;
        this.timers = timers;
        this.database = database;
    }

    void register(@Observes StartupEvent event) {
        for (JobType<?, ?, ?> type : JobType.ALL) {
            // From zero, or Prometheus would not see the first as an increase.
            started(type);
            ended(type, StudyState.FAILED);
            gauge(type.plural() + ".running", "running " + type.label()).register(meters);
            gauge(type.plural() + ".idle", "idle " + type.label())
                    .baseUnit("seconds")
                    .description("The longest that a running one has gone without finishing a task")
                    .register(meters);
        }
        Stream.of("solver", "simulation")
                .forEach(worker ->
                        gauge("tasks.unfinished", worker).tag("worker", worker).register(meters));
        gauge("outbox.backlog", "outbox")
                .description("Messages that Kafka has yet to acknowledge")
                .register(meters);
        Gauge.builder("saddlepath.database.ready", () -> refresh() ? 1 : 0).register(meters);
    }

    void stop(@Observes ShutdownEvent event) {
        reader.shutdownNow();
    }

    void planned(Job job, int tasks) {
        started(job.key().type()).increment();
        StudyLog.within(
                job.id(),
                () -> LOG.infof("Started the %s with %d tasks", job.key().type().label(), tasks));
    }

    void ended(Job job) {
        Duration took = Duration.between(job.acceptedAt(), Objects.requireNonNull(job.finishedAt()));
        ended(job.key().type(), job.state()).increment();
        timers.histogram(
                        "saddlepath." + job.key().type().label() + ".duration",
                        "state",
                        job.state().label())
                .record(took);
        StudyLog.within(
                job.id(), () -> LOG.infof("Ended as %s after %d ms", job.state().label(), took.toMillis()));
    }

    private Counter started(JobType<?, ?, ?> type) {
        return meters.counter("saddlepath." + type.plural() + ".started");
    }

    private Counter ended(JobType<?, ?, ?> type, StudyState state) {
        return meters.counter("saddlepath." + type.plural() + ".ended", "state", state.label());
    }

    private Gauge.Builder<Supplier<Number>> gauge(String name, String figure) {
        return Gauge.builder("saddlepath." + name, () -> figure(figure));
    }

    private synchronized long figure(String name) {
        refresh();
        return figures.getOrDefault(name, 0L);
    }

    /** A scrape must not wait out an outage, so the last figures stand until the database answers. Says whether it does. */
    private synchronized boolean refresh() {
        if (reading.isDone() && System.nanoTime() - readAt >= FRESH_NANOS) {
            reading = reader.submit(() -> database.read(tx -> tx.jobs().figures()));
            try {
                figures = reading.get(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS);
                databaseAnswers = true;
            } catch (ExecutionException | TimeoutException e) {
                databaseAnswers = false;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            readAt = System.nanoTime();
        }
        return databaseAnswers;
    }
}
