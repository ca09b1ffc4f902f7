package io.saddlepath.reportservice.job;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.EstimationStatus;
import io.saddlepath.contracts.estimation.EstimationStep;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.report.Report;
import io.saddlepath.report.Reports;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.SegmentTable;
import io.saddlepath.reportservice.store.TaskTable;
import io.saddlepath.reportservice.store.Transaction;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.study.estimation.EstimationSteps;
import io.saddlepath.study.task.EstimationPlan;
import io.saddlepath.study.task.Pinning;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An estimation finds its mode, then takes each chain on from its last checkpoint, and then asks for its report or a further round. */
@Singleton
public final class EstimationKind implements JobKind<EstimationRequest, EstimationStatus, EstimationResult> {
    /** The stored form. Databases hold it, so keys may be added but never renamed. */
    record Progress(int drawsDone, @Nullable Mode mode) {
        static Progress of(Job job) {
            return job.progress() == null
                    ? new Progress(0, null)
                    : Json.readResult(job.progress().getBytes(StandardCharsets.UTF_8), Progress.class);
        }
    }

    private final RegistryClient registry;

    EstimationKind(RegistryClient registry) {
        this.registry = registry;
    }

    @Override
    public JobType<EstimationRequest, EstimationStatus, EstimationResult> type() {
        return JobType.ESTIMATION;
    }

    @Override
    public String taskPrefix() {
        return EstimationPlan.TASK_PREFIX;
    }

    @Override
    public EstimationRequest withId(EstimationRequest asked, @Nullable String id) {
        return new EstimationRequest(
                Message.SCHEMA_VERSION,
                id,
                asked.model(),
                asked.define(),
                asked.data(),
                asked.options(),
                asked.calibration(),
                asked.author());
    }

    @Override
    public Pinning.Pinned<EstimationRequest> pin(EstimationRequest request, Catalog catalog) {
        return Pinning.of(request, catalog);
    }

    @Override
    public Plan plan(EstimationRequest pinned, Answer answer, Provenance provenance) {
        EstimationPlan plan =
                new EstimationPlan(pinned, ((Answer.PlannedEstimation) answer).job(), provenance.modelHash());
        return new Plan(plan, provenance, List.of(plan.ask(EstimationSteps.first(plan.job()))), 0);
    }

    @Override
    public List<SolveRequest> follow(Transaction tx, Job job, SolveResult result) {
        EstimationStep step = Objects.requireNonNull(result.estimation());
        if (step.report() != null) {
            return List.of();
        }
        // Each task holds the data, and there are many.
        tx.tasks(job.key()).remove(result.taskId());
        Progress before = Progress.of(job);
        Mode mode = Objects.requireNonNull(step.mode() != null ? step.mode() : before.mode());
        Segment segment = step.segment();
        int drawn = 0;
        if (segment != null) {
            new SegmentTable(tx, job.key()).add(segment);
            drawn = (segment.end().iteration() - 1) % mode.schedule().segment() + 1;
        }
        tx.job(job.key()).setProgress(new Progress(before.drawsDone() + drawn, mode));
        EstimationPlan plan = tx.job(job.key()).plan(EstimationPlan.class).orElseThrow();
        EstimationSteps steps = new EstimationSteps(plan.job(), mode);
        return (segment == null ? steps.starts().stream() : steps.after(segment).stream())
                .map(plan::ask)
                .toList();
    }

    @Override
    public Next<EstimationResult> next(Database database, Job job) {
        EstimationPlan plan = database.read(tx -> tx.job(job.key()).plan(EstimationPlan.class))
                .orElseThrow();
        Optional<EstimationReport> report = database
                .read(tx -> tx.tasks(job.key()).solveResults())
                .values()
                .stream()
                .flatMap(result -> Stream.ofNullable(
                        Objects.requireNonNull(result.estimation()).report()))
                .findAny();
        if (report.isPresent()) {
            return new Finish<>(completed(plan, report.get()));
        }
        EstimationSteps steps = new EstimationSteps(
                plan.job(), Objects.requireNonNull(Progress.of(job).mode()));
        return new Continue<>(TaskTable.Task.of(plan.ask(
                steps.report(database.read(tx -> new SegmentTable(tx, job.key()).all())))));
    }

    /** The registry knows content again, so a repeat after a crash adds no second version. */
    private EstimationResult completed(EstimationPlan plan, EstimationReport report) {
        try {
            String version = plan.calibration(report)
                    .map(values -> registry.register(
                                    Objects.requireNonNull(plan.request().calibration()), values)
                            .reference())
                    .orElse(null);
            return new EstimationResult(plan.id(), StudyState.COMPLETED, Status.SOLVED, report, version, null);
        } catch (InvalidInputException refused) {
            return new EstimationResult(
                    plan.id(), StudyState.COMPLETED, Status.SOLVED, report, null, refused.problem());
        }
    }

    /** How the chains are run, once the mode is found. */
    public static Optional<Schedule> schedule(Job job) {
        return Optional.ofNullable(Progress.of(job).mode()).map(Mode::schedule);
    }

    @Override
    public void clear(Transaction tx, JobKey key) {
        new SegmentTable(tx, key).clear();
    }

    @Override
    public EstimationResult withoutReport(String id, Verdict verdict) {
        return new EstimationResult(id, verdict.state(), verdict.status(), null, null, verdict.problem());
    }

    @Override
    public EstimationStatus status(Job job) {
        Progress progress = Progress.of(job);
        Mode mode = progress.mode();
        return new EstimationStatus(
                job.id(),
                job.state(),
                job.tasksDone(),
                progress.drawsDone(),
                mode == null ? 0 : mode.schedule().chains() * mode.schedule().draws(),
                mode == null ? List.of() : mode.warnings(),
                job.name(),
                job.acceptedAt(),
                job.finishedAt(),
                job.provenance(),
                job.problem());
    }

    @Override
    public Optional<Report> report(EstimationResult result) {
        return Optional.ofNullable(result.report()).map(report -> Reports.of(report, ""));
    }
}
