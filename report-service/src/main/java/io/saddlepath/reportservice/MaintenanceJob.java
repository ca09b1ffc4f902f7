package io.saddlepath.reportservice;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.reportservice.store.Database;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** The periodic work: lost tasks, studies that have stalled, and old rows. Every replica may do it at once. */
@Singleton
final class MaintenanceJob {
    private static final Logger LOG = Logger.getLogger(MaintenanceJob.class);

    /** Well beyond Kafka's default retention of a week, after which a record cannot be delivered again. */
    private static final Duration DELIVERY_MEMORY = Duration.ofDays(90);

    /** After a long stop or a restore every running study looks stalled, and must have its chance to go on. */
    private static final Duration TIME_TO_RESUME = Duration.ofHours(1);

    private final Database database;
    private final LostTasks lostTasks;
    private final ResultCollector gathering;
    private final StudySettings settings;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "housekeeping"));

    MaintenanceJob(
            Database database,
            LostTasks lostTasks,
            ResultCollector gathering,
            StudySettings settings,
            MeterRegistry meters) {
        this.database = database;
        this.lostTasks = lostTasks;
        this.gathering = gathering;
        this.settings = settings;
        Gauge.builder(
                        "saddlepath.studies.running",
                        () -> database.<Long>call(tx -> tx.studies().count(StudyState.RUNNING)))
                .register(meters);
        Gauge.builder(
                        "saddlepath.studies.idle",
                        () -> database.<Long>call(tx -> tx.studies().longestIdleSeconds()))
                .description("The longest that a running study has gone without finishing a task")
                .baseUnit("seconds")
                .register(meters);
    }

    void start(@Observes StartupEvent event) {
        repeat(lostTasks::advance, settings.audit());
        repeat(this::prune, settings.audit());
        repeat(() -> endStalled(settings.deadline()), Collections.min(List.of(settings.deadline(), TIME_TO_RESUME)));
    }

    void stop(@Observes ShutdownEvent event) {
        timer.shutdownNow();
    }

    void endStalled(Duration deadline) {
        Problem problem = Problem.of("no task of the study finished in " + deadline.toMinutes()
                + " minutes; check that the solver and simulation services run");
        database.call(tx -> tx.studies().idleFor(deadline))
                .forEach(id -> gathering.stop(id, StudyState.FAILED, problem));
    }

    private void prune() {
        database.run(tx -> {
            tx.studies().forgetDeliveries(DELIVERY_MEMORY);
            settings.retention().ifPresent(tx.studies()::deleteEnded);
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void repeat(Runnable chore, Duration firstPause) {
        timer.scheduleWithFixedDelay(
                () -> attempt(chore), firstPause.toMillis(), settings.audit().toMillis(), TimeUnit.MILLISECONDS);
    }

    /** A scheduled job that throws is never run again. */
    private static void attempt(Runnable chore) {
        try {
            chore.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("Housekeeping waits: %s", e.toString());
        }
    }
}
