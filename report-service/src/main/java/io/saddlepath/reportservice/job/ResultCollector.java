package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.job.JobResult;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.FailureMessages;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.TaskTable;
import io.saddlepath.reportservice.store.Transaction;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.rest.Outages;
import io.saddlepath.study.task.Aggregator;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Collects the results of tasks, in any order and any number of times, and ends each job once. */
@Singleton
public final class ResultCollector {
    private static final Logger LOG = Logger.getLogger(ResultCollector.class);

    private final Database database;
    private final JobKinds kinds;
    private final JobLifecycle lifecycle;

    ResultCollector(Database database, JobKinds kinds, JobLifecycle lifecycle) {
        this.database = database;
        this.kinds = kinds;
        this.lifecycle = lifecycle;
    }

    public void add(SolveResult result) {
        whileRunning(
                result.studyId(),
                result.taskId(),
                (tx, job) -> tx.tasks(job.key()).unsolved(result.taskId()).ifPresent(request -> {
                    if (lifecycle.isPlanning(job, result.taskId())) {
                        lifecycle.start(tx, job, result);
                        return;
                    }
                    JobKind<?, ?, ?> kind = kinds.of(job.key());
                    Verdict verdict = kind.hasInputs(job, result)
                            ? verdict(job, result.status(), result.problem())
                            : Verdict.failed(JobKind.OTHER_INPUTS);
                    tx.tasks(job.key()).keep(result, Aggregator.awaitsSimulation(request, result), verdict);
                    advance(tx, job, result.taskId(), () -> kind.follow(tx, job, result));
                }));
    }

    public void add(SimulationResult result) {
        whileRunning(result.studyId(), result.taskId(), (tx, job) -> {
            tx.tasks(job.key()).keep(result, verdict(job, result.status(), result.problem()));
            advance(tx, job, result.taskId(), List::of);
        });
    }

    /** Ends a job without a report, if it is still running. Returns it either way, if it is ours. */
    Optional<Job> stop(JobKey key, Verdict verdict) {
        return database.call(tx -> tx.job(key).lock().map(job -> job.runs() ? lifecycle.end(tx, job, verdict) : job));
    }

    /** A result that comes again changes nothing, but still concludes a job whose replica died before it could. */
    private void whileRunning(@Nullable String jobId, String taskId, BiConsumer<Transaction, Job> change) {
        kinds.owner(jobId, taskId)
                .flatMap(key ->
                        database.call(tx -> tx.job(key).lock().filter(Job::runs).flatMap(job -> {
                            change.accept(tx, job);
                            return awaitingNothing(tx, key);
                        })))
                .ifPresent(this::conclude);
    }

    private void advance(Transaction tx, Job job, String taskId, Supplier<List<SolveRequest>> following) {
        TaskTable tasks = tx.tasks(job.key());
        if (!tasks.finish(taskId)) {
            return;
        }
        tx.job(job.key()).countTaskDone();
        if (tasks.hasVerdict()) {
            tasks.settledVerdict().ifPresent(verdict -> lifecycle.end(tx, job, verdict));
        } else {
            lifecycle.send(
                    tx, job, following.get().stream().map(TaskTable.Task::of).toList());
        }
    }

    private static Optional<Job> awaitingNothing(Transaction tx, JobKey key) {
        return tx.tasks(key).awaitsAny() ? Optional.empty() : tx.job(key).find().filter(Job::runs);
    }

    /** Goes on with a job that awaits no task. */
    void conclude(JobKey key) {
        database.call(tx -> tx.job(key).lock().flatMap(job -> awaitingNothing(tx, key)))
                .ifPresent(this::conclude);
    }

    /** The slow part holds no lock, and takes effect only if nobody has changed the job meanwhile. */
    private void conclude(Job job) {
        Consumer<Transaction> change = prepare(kinds.of(job.key()), job);
        database.run(tx -> {
            if (tx.job(job.key()).lock().filter(job::equals).isPresent()
                    && !tx.tasks(job.key()).awaitsAny()) {
                change.accept(tx);
            }
        });
    }

    private <R extends Record & JobResult> Consumer<Transaction> prepare(JobKind<?, ?, R> kind, Job job) {
        try {
            JobKind.Next<R> next = kind.next(database, job);
            if (next instanceof JobKind.Continue<R> further) {
                return tx -> lifecycle.send(tx, job, List.of(further.task()));
            }
            JobLifecycle.Ending ending = JobLifecycle.Ending.of(((JobKind.Finish<R>) next).result());
            return tx -> lifecycle.end(tx, job, ending);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (Outages.behind(e).isPresent()) {
                throw e;
            }
            return tx -> {
                LOG.error("The results could not be put together", e);
                lifecycle.end(tx, job, Verdict.failed(FailureMessages.describe(e)));
            };
        }
    }

    private @Nullable Verdict verdict(Job job, Status status, @Nullable Problem problem) {
        return problem != null && kinds.of(job.key()).isFatal(status) ? Verdict.of(status, problem) : null;
    }
}
