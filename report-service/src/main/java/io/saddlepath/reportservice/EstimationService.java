package io.saddlepath.reportservice;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.EstimationStatus;
import io.saddlepath.contracts.estimation.EstimationStep;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.Envelope;
import io.saddlepath.messaging.Handler;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.EstimationTable;
import io.saddlepath.study.estimation.EstimationSteps;
import io.saddlepath.study.task.EstimationPlan;
import io.saddlepath.study.task.ModelCache;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An estimation's life. Each result is kept, and the step after it queued, in one transaction, so a chain goes on from
 * its last checkpoint whatever dies. A step's first result stands.
 */
@Singleton
final class EstimationService implements Handler<SolveResult> {
    private static final Problem OTHER_MODEL = Problem.of(
            "a solver had another model under the version that the estimation is pinned to; if the registry was restored or replaced, restart the services");

    private final ModelCache models = new ModelCache();
    private final Catalog catalog;
    private final RegistryClient registry;
    private final Database database;
    private final OutboxRelay relay;

    /** @param started false if the id was known */
    record Receipt(boolean started, EstimationStatus status) {}

    EstimationService(Catalog catalog, RegistryClient registry, Database database, OutboxRelay relay) {
        this.catalog = catalog;
        this.registry = registry;
        this.database = database;
        this.relay = relay;
    }

    /** Whether a record on the topic of solve results answers a step of an estimation. */
    static boolean owns(byte @Nullable [] key) {
        return key != null && new String(key, StandardCharsets.UTF_8).startsWith(EstimationPlan.TASK_PREFIX);
    }

    /** Empty if the id belongs to other content. One whose id derives from its content runs again if it gave no report. */
    Optional<Receipt> accept(EstimationRequest request) {
        EstimationPlan plan = EstimationPlan.of(request, registry::dataSet, catalog, models);
        return database.call(tx -> {
            EstimationTable table = new EstimationTable(tx, plan.id());
            if (!table.add(plan)) {
                EstimationStatus earlier = table.lock().orElseThrow();
                if (!table.plan().equals(plan)) {
                    return Optional.empty();
                }
                if (request.estimationId() != null || runs(earlier) || earlier.state() == StudyState.COMPLETED) {
                    return Optional.of(new Receipt(false, earlier));
                }
                table.reopen();
            }
            table.send(plan.ask(EstimationSteps.first(plan.job())));
            tx.afterCommit(relay::wake);
            return Optional.of(new Receipt(true, table.status().orElseThrow()));
        });
    }

    Optional<EstimationStatus> status(String id) {
        return database.call(tx -> new EstimationTable(tx, id).status());
    }

    Optional<String> result(String id) {
        return database.call(tx -> new EstimationTable(tx, id).result());
    }

    void cancel(String id) {
        ifRunning(
                id,
                table -> table.end(new EstimationResult(
                        id, StudyState.CANCELLED, null, null, null, Problem.of("the estimation was cancelled"))));
    }

    @Override
    public boolean wants(Envelope envelope) {
        return Optional.ofNullable(envelope.studyId())
                .flatMap(this::status)
                .filter(EstimationService::runs)
                .isPresent();
    }

    @Override
    public void handle(SolveResult result) {
        ifRunning(result.studyId(), table -> {
            if (table.finish(result.taskId())) {
                advance(table, table.plan(), result);
            }
        });
    }

    /** The estimation would otherwise wait for this result for ever. */
    @Override
    public void giveUp(SolveResult result, Status status, Problem problem) {
        ifRunning(result.studyId(), table -> table.end(failed(table.plan(), Status.FAILED, problem)));
    }

    private void ifRunning(@Nullable String id, Consumer<EstimationTable> change) {
        if (id != null) {
            database.run(tx -> {
                EstimationTable table = new EstimationTable(tx, id);
                if (table.lock().filter(EstimationService::runs).isPresent()) {
                    change.accept(table);
                    tx.afterCommit(relay::wake);
                }
            });
        }
    }

    private void advance(EstimationTable table, EstimationPlan plan, SolveResult result) {
        EstimationStep step = result.estimation();
        if (step == null) {
            table.end(failed(plan, result.status(), Objects.requireNonNull(result.problem())));
        } else if (result.provenance() == null
                || !result.provenance().modelHash().equals(plan.modelHash())) {
            table.end(failed(plan, Status.FAILED, OTHER_MODEL));
        } else if (step.report() != null) {
            table.end(completed(plan, step.report()));
        } else {
            Optional.ofNullable(step.mode()).ifPresent(table::keep);
            EstimationSteps course =
                    new EstimationSteps(plan.job(), table.mode().orElseThrow());
            Segment segment = step.segment();
            if (segment != null) {
                table.keep(
                        segment,
                        (segment.end().iteration() - 1)
                                        % course.mode().schedule().segment()
                                + 1);
            }
            (segment == null ? course.starts().stream() : course.after(segment).stream())
                    .map(plan::ask)
                    .forEach(table::send);
            if (!table.awaitsAnyStep()) {
                table.send(plan.ask(course.report(table.segments())));
            }
        }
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

    static EstimationResult failed(EstimationPlan plan, Status status, Problem problem) {
        return new EstimationResult(
                plan.id(),
                status == Status.FAILED ? StudyState.FAILED : StudyState.REJECTED,
                status,
                null,
                null,
                problem);
    }

    private static boolean runs(EstimationStatus status) {
        return status.state() == StudyState.RUNNING;
    }
}
