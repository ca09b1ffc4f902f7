package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.run.RunResult;
import io.saddlepath.contracts.run.RunStatus;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.report.Report;
import io.saddlepath.report.ReportFile;
import io.saddlepath.report.Reports;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.study.task.Pinning;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run of a whole file is one task, whose answer is its result. */
@Singleton
public final class RunKind implements JobKind<RunRequest, RunStatus, RunResult> {
    @Override
    public JobType<RunRequest, RunStatus, RunResult> type() {
        return JobType.RUN;
    }

    @Override
    public String taskPrefix() {
        return "run-";
    }

    @Override
    public RunRequest withId(RunRequest asked, @Nullable String id) {
        return new RunRequest(
                Message.SCHEMA_VERSION,
                id,
                asked.model(),
                asked.define(),
                asked.order(),
                asked.seed(),
                asked.draws(),
                asked.matlabSteps(),
                asked.files());
    }

    @Override
    public Pinning.Pinned<RunRequest> pin(RunRequest request, Catalog catalog) {
        return Pinning.of(request, catalog);
    }

    @Override
    public Plan plan(RunRequest pinned, Answer answer, Provenance provenance) {
        return new Plan(
                pinned,
                provenance,
                List.of(new Query.Run(pinned)
                        .request(taskPrefix() + Pinning.idOf(pinned), pinned.runId(), pinned.model())),
                1);
    }

    @Override
    public Next<RunResult> next(Database database, Job job) {
        SolveResult only = database.read(tx -> tx.tasks(job.key()).solveResults())
                .values()
                .iterator()
                .next();
        return new Finish<>(((Answer.Ran) Objects.requireNonNull(only.answer())).result());
    }

    @Override
    public RunResult withoutReport(String id, Verdict verdict) {
        return new RunResult(Message.SCHEMA_VERSION, id, verdict.state(), null, Map.of(), verdict.problem());
    }

    @Override
    public RunStatus status(Job job) {
        return new RunStatus(
                job.id(), job.name(), job.state(), job.acceptedAt(), job.finishedAt(), job.provenance(), job.problem());
    }

    @Override
    public Optional<Report> report(RunResult result) {
        Stream<ReportFile> written = result.files().entrySet().stream()
                .map(file ->
                        new ReportFile(file.getKey(), () -> Base64.getDecoder().decode(file.getValue())));
        return Optional.ofNullable(result.report())
                .map(report -> Reports.of(report, "").with(written));
    }
}
