package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.job.JobResult;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.report.Report;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.TaskTable;
import io.saddlepath.reportservice.store.Transaction;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.study.task.Pinning;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one kind of job adds to the life that all have: how to plan, what follows a result, and how to finish. */
public sealed interface JobKind<
                Q extends Record & JobRequest, S extends Record & JobStatus, R extends Record & JobResult>
        permits StudyKind, EstimationKind, RunKind {
    /** A solver had something else under a version's name than the job was pinned to. */
    Problem OTHER_INPUTS = Problem.of(
            "a solver had another model or calibration under the version that the job is pinned to; if the registry was restored or replaced, restart the services");

    /** What a job does once it awaits no task. */
    sealed interface Next<R> {}

    /** It ends with this result. */
    record Finish<R>(R result) implements Next<R> {}

    /** It goes on with this task. */
    record Continue<R>(TaskTable.Task task) implements Next<R> {}

    /**
     * A job as planned.
     *
     * @param total how many tasks there will be; 0 if that is not known
     */
    record Plan(Record stored, Provenance provenance, List<SolveRequest> tasks, int total) {}

    JobType<Q, S, R> type();

    /** How the ids of its tasks start, by which a result finds its job. */
    String taskPrefix();

    /** What a request asks for, without its id. */
    default Record content(Q request) {
        return withId(request, null);
    }

    Q withId(Q request, @Nullable String id);

    Pinning.Pinned<Q> pin(Q request, Catalog catalog);

    /** From a solver's answer to {@link Query#plan}. */
    Plan plan(Q pinned, Answer answer, Provenance provenance);

    /** Whether a task with this status ends the whole job. */
    default boolean isFatal(Status status) {
        return status != Status.SOLVED;
    }

    /** Takes a task's first result, under the job's lock, and gives the tasks that it leads to. */
    default List<SolveRequest> follow(Transaction tx, Job job, SolveResult result) {
        return List.of();
    }

    /** May be slow, and may be called again. It holds no lock, and changes no table. */
    Next<R> next(Database database, Job job);

    /** Deletes what it kept for a job that has now ended. */
    default void clear(Transaction tx, JobKey key) {}

    R withoutReport(String id, Verdict verdict);

    S status(Job job);

    /** Empty if the result has no report. */
    Optional<Report> report(R result);

    /** Tasks name versions, and services cache them, so a registry that was replaced could change their meaning. */
    default boolean hasInputs(Job job, SolveResult result) {
        return result.provenance() == null
                || job.provenance() == null
                || !result.provenance().model().equals(job.provenance().model())
                || result.provenance().modelHash().equals(job.provenance().modelHash());
    }
}
