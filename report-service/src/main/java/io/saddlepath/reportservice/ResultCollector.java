package io.saddlepath.reportservice;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.FailureMessages;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.TaskTable;
import io.saddlepath.reportservice.store.Transaction;
import io.saddlepath.rest.Outages;
import io.saddlepath.study.task.Aggregator;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Collects the results of tasks, in any order and any number of times, and ends each study once. */
@Singleton
final class ResultCollector {
    private static final Logger LOG = Logger.getLogger(ResultCollector.class);
    private static final Problem OTHER_INPUTS =
            Problem.of("a solver had another model or calibration under the version that the study is pinned to;"
                    + " if the registry was restored or replaced, restart the services");

    private final Database database;
    private final StudyLifecycle lifecycle;

    ResultCollector(Database database, StudyLifecycle lifecycle) {
        this.database = database;
        this.lifecycle = lifecycle;
    }

    void add(SolveResult result) {
        add(
                result.studyId(),
                result.taskId(),
                tasks -> tasks.unsolved(result.taskId())
                        .ifPresent(request -> tasks.keep(
                                result,
                                Aggregator.awaitsSimulation(request, result),
                                verdict(result.studyId(), result.status(), result.problem()))));
    }

    void add(SimulationResult result) {
        add(
                result.studyId(),
                result.taskId(),
                tasks -> tasks.keep(result, verdict(result.studyId(), result.status(), result.problem())));
    }

    boolean isRunning(@Nullable String studyId) {
        return studyId != null
                && database.call(tx -> tx.studies().status(studyId))
                        .filter(ResultCollector::runs)
                        .isPresent();
    }

    /** Ends a study without a comparison, if it is still running. Returns its status either way, if it is ours. */
    Optional<StudyStatus> stop(String studyId, StudyState state, Problem problem) {
        return database.call(tx -> tx.studies()
                .lock(studyId)
                .map(status -> runs(status) ? lifecycle.end(tx, studyId, state, problem) : status));
    }

    private void add(@Nullable String studyId, String taskId, Consumer<TaskTable> keep) {
        if (studyId == null) {
            return;
        }
        database.run(tx -> {
            if (tx.studies().lock(studyId).filter(ResultCollector::runs).isEmpty()) {
                return;
            }
            TaskTable tasks = tx.tasks(studyId);
            keep.accept(tasks);
            if (tasks.finish(taskId)) {
                StudyStatus progress = tx.studies().countTaskDone(studyId);
                if (tasks.hasVerdict()) {
                    tasks.settledVerdict().ifPresent(verdict -> lifecycle.end(tx, verdict));
                } else if (progress.tasksDone() < progress.tasksTotal()) {
                    lifecycle.scatter(tx, studyId);
                } else {
                    lifecycle.end(tx, aggregate(tx, studyId));
                }
            }
        });
    }

    /** In the transaction of the last result, so that no crash can leave a study with all its results and no end. */
    private static StudyResult aggregate(Transaction tx, String studyId) {
        TaskTable tasks = tx.tasks(studyId);
        try {
            StudyPlan plan = tx.studies().plan(studyId).orElseThrow();
            Map<String, SolveResult> solved = tasks.solveResults();
            if (!solved.values().stream().allMatch(result -> hasInputs(result, plan))) {
                return failed(studyId, OTHER_INPUTS);
            }
            return Aggregator.aggregate(plan, solved, tasks.simulationResults());
        } catch (RuntimeException e) {
            if (Outages.behind(e).isPresent()) {
                throw e;
            }
            LOG.error("The results could not be aggregated", e);
            return failed(studyId, FailureMessages.describe(e));
        }
    }

    /** Tasks name versions, and services cache them, so a registry that was replaced could change their meaning. */
    private static boolean hasInputs(SolveResult result, StudyPlan plan) {
        Provenance used = result.provenance();
        if (used == null) {
            return true;
        }
        Provenance pinned = plan.provenance();
        Map<String, String> hashes =
                plan.basis() == null ? Map.of() : plan.basis().models();
        return used.modelHash().equals(hashes.getOrDefault(used.model(), pinned.modelHash()))
                && Objects.equals(used.calibrationHash(), pinned.calibrationHash());
    }

    /** Wrong input or a fault in one task ends the whole study, so the tasks after it need not run. */
    private static @Nullable StudyResult verdict(@Nullable String studyId, Status status, @Nullable Problem problem) {
        if (studyId == null || problem == null) {
            return null;
        }
        return switch (status) {
            case INVALID -> new StudyResult(Message.SCHEMA_VERSION, studyId, StudyState.REJECTED, null, problem);
            case FAILED -> failed(studyId, problem);
            default -> null;
        };
    }

    private static StudyResult failed(String studyId, Problem problem) {
        return new StudyResult(Message.SCHEMA_VERSION, studyId, StudyState.FAILED, null, problem);
    }

    private static boolean runs(StudyStatus status) {
        return status.state() == StudyState.RUNNING;
    }
}
