package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.report.Report;
import io.saddlepath.report.ReportFile;
import io.saddlepath.report.Reports;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.study.task.Aggregator;
import io.saddlepath.study.task.Pinning;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study is cut into all its tasks at once, and ranked when the last is done. */
@Singleton
public final class StudyKind implements JobKind<StudyRequest, StudyStatus, StudyResult> {
    /** The pinned study is among the files, so that this repeats it. */
    private static final String COMMAND = "saddlepath compare study.json --remote";

    @Override
    public JobType<StudyRequest, StudyStatus, StudyResult> type() {
        return JobType.STUDY;
    }

    @Override
    public String taskPrefix() {
        return "";
    }

    @Override
    public Record content(StudyRequest request) {
        return request.study();
    }

    @Override
    public StudyRequest withId(StudyRequest request, @Nullable String id) {
        return new StudyRequest(Message.SCHEMA_VERSION, id, request.study());
    }

    @Override
    public Pinning.Pinned<StudyRequest> pin(StudyRequest request, Catalog catalog) {
        return Pinning.of(request, catalog);
    }

    @Override
    public Plan plan(StudyRequest pinned, Answer answer, Provenance provenance) {
        StudyPlan plan = ((Answer.PlannedStudy) answer).plan();
        return new Plan(
                plan,
                plan.provenance(),
                plan.tasks().stream().map(StudyPlan.Task::request).toList(),
                (int) plan.tasks().stream()
                        .map(StudyPlan.Task::taskId)
                        .distinct()
                        .count());
    }

    /** A scenario without a solution fails only its own cells. */
    @Override
    public boolean isFatal(Status status) {
        return status == Status.INVALID || status == Status.FAILED;
    }

    @Override
    public Next<StudyResult> next(Database database, Job job) {
        StudyPlan plan =
                database.read(tx -> tx.job(job.key()).plan(StudyPlan.class)).orElseThrow();
        Map<String, SolveResult> solved =
                database.read(tx -> tx.tasks(job.key()).solveResults());
        if (!solved.values().stream().allMatch(result -> hasAllInputs(result, plan))) {
            return new Finish<>(withoutReport(job.id(), Verdict.failed(OTHER_INPUTS)));
        }
        return new Finish<>(Aggregator.aggregate(
                plan, solved, database.read(tx -> tx.tasks(job.key()).simulationResults())));
    }

    private static boolean hasAllInputs(SolveResult result, StudyPlan plan) {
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

    @Override
    public StudyResult withoutReport(String id, Verdict verdict) {
        return new StudyResult(Message.SCHEMA_VERSION, id, verdict.state(), null, verdict.problem());
    }

    @Override
    public StudyStatus status(Job job) {
        return new StudyStatus(
                job.id(),
                job.name(),
                job.state(),
                job.tasksDone(),
                job.tasksTotal(),
                job.acceptedAt(),
                job.finishedAt(),
                job.provenance(),
                job.problem());
    }

    @Override
    public Optional<Report> report(StudyResult result) {
        return Optional.ofNullable(result.comparison())
                .map(comparison -> Reports.of(comparison, COMMAND)
                        .with(Stream.of(new ReportFile("study.json", () -> Json.write(comparison.study())))));
    }
}
