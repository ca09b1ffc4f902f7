package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers solve requests. Thread-safe. Only a passing fault of the catalog is thrown; all else is a result. */
public final class Solver {
    private final Catalog catalog;
    private final ModelCache models;

    /** A result, and the request that carries the solution on to the simulation service, if any. */
    public record Output(SolveResult result, @Nullable SimulationRequest next) {}

    public Solver(Catalog catalog) {
        this(catalog, new ModelCache());
    }

    public Solver(Catalog catalog, ModelCache models) {
        this.catalog = catalog;
        this.models = models;
    }

    public Output solve(SolveRequest request) {
        Inputs inputs;
        try {
            inputs = Inputs.fetch(catalog, request.model(), request.calibration());
        } catch (InvalidInputException e) {
            return failed(request, null, Failure.of(e));
        }
        try {
            return solve(request, inputs);
        } catch (NoSolutionException | RuntimeException e) {
            return failed(request, inputs.provenance(), Failure.of(e));
        }
    }

    private Output solve(SolveRequest request, Inputs inputs) throws NoSolutionException {
        ModelSolver solver = models.get(inputs.model(), request.define());
        SolvedModel solved = solver.solve(inputs.parameters(solver, request.parameters()));
        Solution solution = Solutions.of(solver.model(), solved);
        Provenance provenance = inputs.provenance();
        String taskId = taskId(request, provenance);
        Analysis analysis = request.analysis();
        SolveResult result = new SolveResult(
                Message.SCHEMA_VERSION,
                taskId,
                request.studyId(),
                Status.SOLVED,
                null,
                Solutions.steadyState(solver.model(), solved.steadyState()),
                Solutions.determinacy(solved.rule()),
                analysis == null ? solution : null,
                Stream.concat(
                                solver.model().notices().stream().map(Notice::toString),
                                solved.steadyState().cautions().stream())
                        .toList(),
                provenance);
        if (analysis == null) {
            return new Output(result, null);
        }
        return new Output(
                result,
                new SimulationRequest(
                        Message.SCHEMA_VERSION,
                        taskId,
                        request.studyId(),
                        solution,
                        provenance,
                        null,
                        null,
                        Map.of(),
                        Map.of(),
                        analysis));
    }

    private static Output failed(SolveRequest request, @Nullable Provenance provenance, Failure failure) {
        return new Output(
                new SolveResult(
                        Message.SCHEMA_VERSION,
                        taskId(request, provenance),
                        request.studyId(),
                        failure.status(),
                        failure.problem(),
                        Map.of(),
                        null,
                        null,
                        List.of(),
                        provenance),
                null);
    }

    private static String taskId(SolveRequest request, @Nullable Provenance provenance) {
        return request.taskId() != null ? request.taskId() : Ids.of(request, provenance);
    }

    public long cacheHits() {
        return models.hits();
    }

    public long cacheMisses() {
        return models.misses();
    }
}
