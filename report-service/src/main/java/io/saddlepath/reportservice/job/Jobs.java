package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.job.JobResult;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.report.Report;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.JobTable;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.rest.Downloads;
import io.saddlepath.rest.RefusalException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What routes and pages may ask of the stored jobs. What cannot be had is refused with its HTTP status. */
@Singleton
public final class Jobs {
    private static final int MAX_PAGE_SIZE = 1000;

    /** Part of a list, and the length of the whole. */
    public record Listing(List<Job> items, long total) {}

    private final Database database;
    private final JobKinds kinds;
    private final ResultCollector collector;

    Jobs(Database database, JobKinds kinds, ResultCollector collector) {
        this.database = database;
        this.kinds = kinds;
        this.collector = collector;
    }

    /** Newest first. The state is given by its label. */
    public Listing list(@Nullable JobType<?, ?, ?> type, @Nullable String state, String text, int limit, int offset) {
        Fields.between("limit", limit, 0, 1, MAX_PAGE_SIZE);
        Fields.between("offset", offset, 0, 0, Integer.MAX_VALUE);
        JobTable.Filter filter = new JobTable.Filter(
                type,
                state == null ? null : stateOf(state),
                text.replace('\0', ' ').strip());
        return database.read(tx ->
                new Listing(tx.jobs().page(filter, limit, offset), tx.jobs().count(filter)));
    }

    public Job get(JobKey key) {
        return database.read(tx -> tx.job(key).find()).orElseThrow(() -> unknown(key));
    }

    public JobStatus status(Job job) {
        return kinds.of(job.key()).status(job);
    }

    /** Returns the job as it then is, which is not cancelled if it had ended otherwise. */
    public Job cancel(JobKey key) {
        return collector
                .stop(
                        key,
                        new Verdict(
                                StudyState.CANCELLED,
                                null,
                                Problem.of("the " + key.type().label() + " was cancelled")))
                .orElseThrow(() -> unknown(key));
    }

    /** The request as it was sent, in which {@code latest} is not yet resolved. */
    public <Q extends Record & JobRequest> Q submitted(JobType<Q, ?, ?> type, Job job) {
        return database.read(tx -> tx.job(job.key()).submitted(type.request()));
    }

    public <Q extends Record & JobRequest> Q pinned(JobType<Q, ?, ?> type, Job job) {
        return database.read(tx -> tx.job(job.key()).pinned(type.request()))
                .orElseThrow(() -> RefusalException.conflict(
                        "the " + type.label() + " was rejected before its versions were pinned"));
    }

    /** The JSON of the result, as it was first written. */
    public Downloads.Pieces resultJson(Job job) {
        if (job.runs()) {
            throw RefusalException.conflict("the " + job.key().type().label() + " is still running: "
                    + status(job).progress().replace(" done", " are done"));
        }
        return new Downloads.Pieces(
                job.resultBytes(),
                at -> database.read(tx -> tx.job(job.key()).result(job.attempt(), (int) at, Downloads.PIECE_BYTES))
                        .orElseThrow(() -> unknown(job.key())));
    }

    public <R extends Record & JobResult> R result(JobType<?, ?, R> type, Job job) {
        return Json.readStored(resultJson(job).open(), type.result());
    }

    /** Refused unless the study has completed. */
    public Comparison comparison(Job study) {
        return Optional.ofNullable(result(JobType.STUDY, study).comparison()).orElseThrow(() -> noReport(study));
    }

    public Report report(Job job) {
        return report(kinds.of(job.key()), job);
    }

    private <R extends Record & JobResult> Report report(JobKind<?, ?, R> kind, Job job) {
        return kind.report(result(kind.type(), job)).orElseThrow(() -> noReport(job));
    }

    private static RefusalException noReport(Job job) {
        return RefusalException.conflict(
                "the " + job.key().type().label() + " ended as " + job.state().label() + ", so it has no report");
    }

    private static RefusalException unknown(JobKey key) {
        return RefusalException.notFound("there is no " + key.described());
    }

    private static StudyState stateOf(String label) {
        List<String> labels =
                Stream.of(StudyState.values()).map(StudyState::label).toList();
        if (!labels.contains(label)) {
            throw new InvalidInputException("state", "expected one of " + String.join(", ", labels));
        }
        return StudyState.valueOf(label.toUpperCase(Locale.ROOT));
    }
}
