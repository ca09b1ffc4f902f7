package io.saddlepath.reportservice;

import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.RegistryLimits;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.messaging.StudyLog;
import io.saddlepath.messaging.TaskMeters;
import io.saddlepath.reportservice.store.Transaction;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import org.jboss.logging.Logger;

/** The steps of a study's life. Each is part of a transaction that holds the study's lock. */
@Singleton
final class StudyLifecycle {
    private static final Logger LOG = Logger.getLogger(StudyLifecycle.class);

    private final OutboxRelay relay;
    private final int window;
    private final MeterRegistry meters;
    private final TaskMeters timers;

    StudyLifecycle(OutboxRelay relay, StudySettings settings, MeterRegistry meters, TaskMeters timers) {
        if (settings.window() < 1) {
            throw new IllegalArgumentException(
                    "SADDLEPATH_STUDIES_WINDOW must be at least 1, not " + settings.window());
        }
        this.relay = relay;
        this.window = settings.window();
        this.meters = meters;
        this.timers = timers;
        // From zero, or Prometheus would not see the first failure as an increase.
        meters.counter("saddlepath.studies.ended", "state", StudyState.FAILED.label());
    }

    StudyStatus start(Transaction tx, StudyPlan plan) {
        String id = plan.studyId();
        int tasks = tx.tasks(id)
                .add(plan.tasks().stream().map(StudyPlan.Task::request).toList());
        scatter(tx, id);
        tx.afterCommit(() -> {
            meters.counter("saddlepath.studies.started").increment();
            StudyLog.within(
                    id,
                    () -> LOG.infof(
                            "Started %d tasks on %s", tasks, plan.study().model()));
        });
        return tx.studies().setPlan(plan, tasks);
    }

    /** Fills the study's window with tasks. */
    void scatter(Transaction tx, String id) {
        if (tx.tasks(id).release(window) > 0) {
            tx.afterCommit(relay::wake);
        }
    }

    /** Ends a study that has no comparison. */
    StudyStatus end(Transaction tx, String id, StudyState state, Problem problem) {
        return end(tx, new StudyResult(Message.SCHEMA_VERSION, id, state, null, problem));
    }

    StudyStatus end(Transaction tx, StudyResult result) {
        String id = result.studyId();
        byte[] encoded = Json.write(result);
        String json = new String(encoded, StandardCharsets.UTF_8);
        StudyStatus status = tx.studies().end(result, json);
        tx.tasks(id).clear();
        tx.outbox().withdrawTasks(id);
        tx.outbox()
                .addResult(id, encoded.length <= RegistryLimits.MAX_BODY_BYTES ? json : Json.text(pointerTo(result)));
        tx.afterCommit(relay::wake);
        tx.afterCommit(() -> report(status));
        return status;
    }

    private static StudyResult pointerTo(StudyResult result) {
        Problem where = Problem.of(
                "the comparison is too large to send; it is at /api/studies/" + result.studyId() + "/result");
        return new StudyResult(Message.SCHEMA_VERSION, result.studyId(), result.state(), null, where);
    }

    private void report(StudyStatus ended) {
        String state = ended.state().label();
        Duration took = Duration.between(ended.acceptedAt(), Objects.requireNonNull(ended.finishedAt()));
        meters.counter("saddlepath.studies.ended", "state", state).increment();
        timers.histogram("saddlepath.study.duration", "state", state).record(took);
        StudyLog.within(ended.studyId(), () -> LOG.infof("Ended as %s after %d ms", state, took.toMillis()));
    }
}
