package io.saddlepath.study.task;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.study.analysis.SolutionAnalysis;
import io.saddlepath.study.solution.Failure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers simulation requests. Thread-safe. Only a passing fault of the catalog is thrown; all else is a result. */
public final class Simulator {
    private final Solver solver;

    public Simulator(Catalog catalog) {
        solver = new Solver(catalog);
    }

    public SimulationResult simulate(SimulationRequest request) {
        if (request.solution() != null) {
            return analyse(request, request.solution(), request.provenance(), List.of());
        }
        SolveResult solved = solver.solve(
                        new SolveRequest(
                                Message.SCHEMA_VERSION,
                                null,
                                null,
                                Objects.requireNonNull(request.model()),
                                request.calibration(),
                                request.define(),
                                request.parameters(),
                                null,
                                null,
                                null,
                                null,
                                null,
                                request.replace()),
                        request.analysis().order())
                .result();
        if (solved.solution() == null) {
            return failed(
                    request,
                    solved.provenance(),
                    new Failure(solved.status(), Objects.requireNonNull(solved.problem())));
        }
        try {
            Optional<List<Experiment>> bounded = solver.boundedExperiments(request);
            if (bounded.isPresent()) {
                return new SimulationResult(
                        Message.SCHEMA_VERSION,
                        taskId(request, solved.provenance()),
                        request.studyId(),
                        Status.SOLVED,
                        null,
                        bounded.get(),
                        null,
                        Map.of(),
                        null,
                        solved.notices(),
                        solved.provenance());
            }
        } catch (NoSolutionException | RuntimeException e) {
            return failed(request, solved.provenance(), Failure.of(e));
        }
        return analyse(request, solved.solution(), solved.provenance(), solved.notices());
    }

    private static SimulationResult analyse(
            SimulationRequest request, Solution solution, @Nullable Provenance source, List<String> notices) {
        try {
            SolutionAnalysis analyst = new SolutionAnalysis(solution, request.analysis());
            Optional<Moments> moments = analyst.moments();
            SolutionAnalysis.Simulation simulation = analyst.simulation();
            PathOptions paths = request.analysis().paths();
            return new SimulationResult(
                    Message.SCHEMA_VERSION,
                    taskId(request, source),
                    request.studyId(),
                    Status.SOLVED,
                    null,
                    analyst.experiments(),
                    moments.orElse(null),
                    simulation.paths(),
                    simulation.moments(),
                    Stream.concat(
                                    notices.stream(),
                                    Stream.concat(
                                            analyst.orderNotice().stream(),
                                            moments
                                                    .flatMap(found -> SolutionAnalysis.unitRootNotice(found.variance()))
                                                    .stream()))
                            .toList(),
                    source == null || paths == null ? source : source.withSeed(paths.seed()));
        } catch (RuntimeException e) {
            return failed(request, source, Failure.of(e));
        }
    }

    private static SimulationResult failed(SimulationRequest request, @Nullable Provenance source, Failure failure) {
        return new SimulationResult(
                Message.SCHEMA_VERSION,
                taskId(request, source),
                request.studyId(),
                failure.status(),
                failure.problem(),
                List.of(),
                null,
                Map.of(),
                null,
                List.of(),
                source);
    }

    private static String taskId(SimulationRequest request, @Nullable Provenance source) {
        return request.taskId() != null ? request.taskId() : Ids.of(request, source);
    }

    public long cacheHits() {
        return solver.cacheHits();
    }

    public long cacheMisses() {
        return solver.cacheMisses();
    }
}
