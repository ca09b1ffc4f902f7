package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.job.JobResult;
import io.saddlepath.contracts.job.JobStopped;
import io.saddlepath.contracts.registry.RegistryLimits;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.JobRow;
import io.saddlepath.reportservice.store.TaskTable;
import io.saddlepath.reportservice.store.Transaction;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.study.task.Pinning;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The steps of every job's life. Each is part of a transaction that holds the job's lock. */
@Singleton
final class JobLifecycle {
    private static final String PLANNING = "plan-";

    /** A result, encoded before its transaction begins. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Ending(StudyState state, @Nullable Problem problem, byte[] json) {
        static <R extends Record & JobResult> Ending of(R result) {
            return new Ending(result.state(), result.problem(), Json.write(result));
        }
    }

    private final JobKinds kinds;
    private final OutboxRelay relay;
    private final JobMeters meters;
    private final int window;

    JobLifecycle(JobKinds kinds, OutboxRelay relay, JobMeters meters, JobSettings settings) {
        if (settings.window() < 1) {
            throw new IllegalArgumentException(
                    "SADDLEPATH_STUDIES_WINDOW must be at least 1, not " + settings.window());
        }
        this.kinds = kinds;
        this.relay = relay;
        this.meters = meters;
        this.window = settings.window();
    }

    /** Makes the planning a task, which waits its turn and has a task's budget. */
    <Q extends Record & JobRequest> void askForPlan(Transaction tx, Job job, Q pinned) {
        String taskId = kinds.of(job.key()).taskPrefix() + PLANNING + Pinning.idOf(pinned);
        send(tx, job, List.of(TaskTable.Task.of(Query.plan(pinned).request(taskId, job.id(), pinned.model()))));
    }

    boolean isPlanning(Job job, String taskId) {
        return taskId.startsWith(kinds.of(job.key()).taskPrefix() + PLANNING);
    }

    /** Starts a job on a solver's answer to the request for its plan. */
    void start(Transaction tx, Job job, SolveResult planned) {
        tx.tasks(job.key()).clear();
        JobKind<?, ?, ?> kind = kinds.of(job.key());
        if (planned.status() != Status.SOLVED) {
            end(tx, job, Verdict.of(planned.status(), Objects.requireNonNull(planned.problem())));
        } else if (!kind.hasInputs(job, planned)) {
            end(tx, job, Verdict.failed(JobKind.OTHER_INPUTS));
        } else {
            JobKind.Plan plan = plan(kind, tx.job(job.key()), planned);
            tx.job(job.key()).setPlan(plan.stored(), plan.provenance(), plan.total());
            send(tx, job, plan.tasks().stream().map(TaskTable.Task::of).toList());
            tx.afterCommit(() -> meters.planned(job, plan.tasks().size()));
        }
    }

    private static <Q extends Record & JobRequest> JobKind.Plan plan(
            JobKind<Q, ?, ?> kind, JobRow row, SolveResult planned) {
        return kind.plan(
                row.pinned(kind.type().request()).orElseThrow(),
                Objects.requireNonNull(planned.answer()),
                Objects.requireNonNull(planned.provenance()));
    }

    /** Adds these tasks, and fills the job's window. */
    void send(Transaction tx, Job job, List<TaskTable.Task> added) {
        TaskTable tasks = tx.tasks(job.key());
        if (!added.isEmpty()) {
            tasks.add(added);
        }
        if (tasks.release(window) > 0) {
            tx.afterCommit(relay::wake);
        }
    }

    Job end(Transaction tx, Job job, Verdict verdict) {
        return end(tx, job, ending(job, verdict));
    }

    Ending ending(Job job, Verdict verdict) {
        return Ending.of(kinds.of(job.key()).withoutReport(job.id(), verdict));
    }

    /** Stores the result and queues it for Kafka. Workers are told to drop the tasks that are out. */
    Job end(Transaction tx, Job job, Ending ending) {
        JobKey key = job.key();
        Job ended = tx.job(key).end(ending.state(), ending.problem(), ending.json());
        if (tx.tasks(key).hasAnyOut()) {
            tx.outbox().add(key, Topics.JOBS_STOPPED, Json.text(new JobStopped(Message.SCHEMA_VERSION, job.attempt())));
        }
        tx.tasks(key).clear();
        kinds.of(key).clear(tx, key);
        tx.outbox().withdrawTasks(key);
        Ending published = ending.json().length <= RegistryLimits.MAX_BODY_BYTES
                ? ending
                : ending(
                        job,
                        new Verdict(
                                ending.state(),
                                null,
                                Problem.of("the result is too large to send; it is at "
                                        + key.type().route() + "/" + job.id() + "/result")));
        tx.outbox().add(key, key.type().resultTopic(), new String(published.json(), StandardCharsets.UTF_8));
        tx.afterCommit(relay::wake);
        tx.afterCommit(() -> meters.ended(ended));
        return ended;
    }
}
