package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.EstimationStep;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Announcement;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.contracts.task.RuleSearch;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.contracts.task.Sweep;
import io.saddlepath.contracts.task.SweepResult;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.Notice;
import io.saddlepath.study.analysis.AnnouncedPaths;
import io.saddlepath.study.analysis.BoundedExperiments;
import io.saddlepath.study.estimation.Estimator;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.sweep.AcrossModelsEvaluator;
import io.saddlepath.study.sweep.BestRule;
import io.saddlepath.study.sweep.CellEvaluator;
import io.saddlepath.study.sweep.CellSource;
import io.saddlepath.study.sweep.DrawSweep;
import io.saddlepath.study.sweep.GridSweep;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers solve requests. Thread-safe. Only a passing fault of the catalog is thrown; all else is a result. */
public final class Solver {
    private final Catalog catalog;
    private final ModelCache models;
    private final boolean statesDeterminacy;

    /** A result, and the request that carries the solution on to the simulation service, if any. */
    public record Output(SolveResult result, @Nullable SimulationRequest next) {}

    public Solver(Catalog catalog) {
        this(catalog, new ModelCache());
    }

    public Solver(Catalog catalog, ModelCache models) {
        this(catalog, models, true);
    }

    /** A comparison does not cite a solution's determinacy, whose roots take longer to find than the solution. */
    Solver(Catalog catalog, ModelCache models, boolean statesDeterminacy) {
        this.statesDeterminacy = statesDeterminacy;
        this.catalog = catalog;
        this.models = models;
    }

    public Output solve(SolveRequest request) {
        return solve(
                request, request.analysis() == null ? 1 : request.analysis().order());
    }

    /** The experiments of a request whose model has occasionally binding constraints; nothing for another model. */
    Optional<List<Experiment>> boundedExperiments(SimulationRequest request) throws NoSolutionException {
        PinnedInputs inputs =
                PinnedInputs.fetch(catalog, Objects.requireNonNull(request.model()), request.calibration());
        ModelSolver solver = models.get(
                        inputs.model(), request.define(), new ModelEdits(Map.of(), Map.of(), request.replace()), null)
                .holding(request.parameters().keySet());
        if (!solver.isBounded()) {
            return Optional.empty();
        }
        Analysis analysis = request.analysis();
        if (analysis.order() > 1 || analysis.loglinear() || analysis.moments() != null || analysis.paths() != null) {
            throw new InvalidInputException(
                    "analysis", "under occbin_constraints only first-order experiments in levels are given");
        }
        return Optional.of(
                new BoundedExperiments(solver, solver.solve(inputs.parameters(solver, request.parameters())), analysis)
                        .of(shock -> true, Map.of()));
    }

    Output solve(SolveRequest request, int order) {
        if (QueryAnswers.standsAlone(request.query())) {
            return answer(request, Objects.requireNonNull(request.query()), null);
        }
        PinnedInputs inputs;
        try {
            inputs = PinnedInputs.fetch(catalog, request.model(), request.calibration());
        } catch (InvalidInputException e) {
            return failed(request, null, Failure.of(e));
        }
        if (request.query() != null) {
            return answer(request, request.query(), inputs);
        }
        try {
            if (request.estimation() != null) {
                return estimate(request, request.estimation(), inputs);
            }
            return request.sweep() == null ? solve(request, order, inputs) : sweep(request, request.sweep(), inputs);
        } catch (CatalogOutage e) {
            throw e.fault();
        } catch (NoSolutionException | RuntimeException e) {
            return failed(request, inputs.provenance(), Failure.of(e));
        }
    }

    private Output answer(SolveRequest request, Query query, @Nullable PinnedInputs inputs) {
        Provenance provenance = inputs == null ? null : inputs.provenance();
        try {
            return withinSolver(
                    request,
                    provenance,
                    List.of(),
                    null,
                    null,
                    new QueryAnswers(CatalogOutage.marking(catalog), models).to(query, inputs));
        } catch (CatalogOutage e) {
            throw e.fault();
        } catch (NoSolutionException | RuntimeException e) {
            return failed(request, provenance, Failure.of(e));
        }
    }

    private Output solve(SolveRequest request, int order, PinnedInputs inputs) throws NoSolutionException {
        Set<String> held = new HashSet<>(request.parameters().keySet());
        Optional.ofNullable(request.search())
                .ifPresent(search -> held.addAll(search.optimize().keySet()));
        ModelSolver solver = models.get(
                        inputs.model(), request.define(), new ModelEdits(Map.of(), Map.of(), request.replace()), null)
                .holding(held);
        Map<String, Double> parameters = inputs.parameters(solver, request.parameters());
        Announcement announcement = request.announcement();
        // What is said of kinks concerns perturbation. An announced path follows them.
        List<String> notices = new ArrayList<>((announcement == null
                        ? solver.model().notices()
                        : solver.model().file().notices())
                .stream().map(Notice::toString).toList());
        Optimum optimum = null;
        if (request.search() != null) {
            if (solver.isBounded()) {
                throw new InvalidInputException(
                        "search", "under occbin_constraints a rule is searched for in a study, with 'optimize'");
            }
            BestRule.Found found =
                    search(solver, parameters, request.search(), Objects.requireNonNull(request.analysis()));
            optimum = found.optimum();
            parameters.putAll(optimum.parameters());
            if (!found.idle().isEmpty()) {
                notices.add("the loss under " + request.search().shock() + " does not depend on "
                        + Phrases.list(found.idle()) + ", so the search leaves the calibrated value");
            }
        }
        SolvedModel solved = solver.solve(parameters);
        notices.addAll(solved.cautions());
        optimum = BestRule.withFilesRule(optimum, solved);
        Solution solution = Solutions.of(solver.model(), solved, order);
        Provenance provenance = inputs.provenance();
        String taskId = taskId(request, provenance);
        Analysis analysis = request.analysis();
        Experiment experiment = announcement == null
                ? null
                : AnnouncedPaths.experiment(solver.model(), solved, announcement, notices::add);
        SolveResult result = new SolveResult(
                Message.SCHEMA_VERSION,
                taskId,
                request.studyId(),
                Status.SOLVED,
                null,
                Solutions.steadyState(solver.model(), solved.steadyState()),
                statesDeterminacy ? Solutions.determinacy(solved.rule()) : null,
                analysis == null && experiment == null ? solution : null,
                notices,
                provenance,
                optimum,
                null,
                null,
                experiment);
        if (analysis == null) {
            return new Output(result, null);
        }
        if (solver.isBounded()) {
            return new Output(result, onModel(request, taskId, inputs, optimum));
        }
        return new Output(result, onSolution(request, taskId, solution, provenance));
    }

    private static SimulationRequest onSolution(
            SolveRequest request, String taskId, Solution solution, Provenance provenance) {
        return new SimulationRequest(
                Message.SCHEMA_VERSION,
                taskId,
                request.studyId(),
                solution,
                provenance,
                null,
                null,
                Map.of(),
                Map.of(),
                Objects.requireNonNull(request.analysis()));
    }

    /** A solution holds only the regime in which nothing binds, so the simulation service gets the model itself. */
    private static SimulationRequest onModel(
            SolveRequest request, String taskId, PinnedInputs inputs, @Nullable Optimum optimum) {
        return new SimulationRequest(
                Message.SCHEMA_VERSION,
                taskId,
                request.studyId(),
                null,
                null,
                inputs.model().reference(),
                inputs.calibrationReference(),
                request.define(),
                StudyAnalyses.overlay(request.parameters(), optimum == null ? Map.of() : optimum.parameters()),
                Objects.requireNonNull(request.analysis()),
                request.replace());
    }

    /** Failing any feasible rule, the middle of the bounds is taken, so that the cell says what is wrong there. */
    private static BestRule.Found search(
            ModelSolver solver, Map<String, Double> parameters, RuleSearch search, Analysis analysis)
            throws NoSolutionException {
        PinnedInputs.check(solver, "search.optimize", search.optimize().keySet());
        ValueCheck.requireNone("search.optimize", search.optimize().keySet());
        if (!(analysis.shocks().isEmpty() || analysis.shocks().containsKey(search.shock()))) {
            throw new InvalidInputException("search", "a search is under one of the analysis's shocks");
        }
        Optional<BestRule.Found> found = BestRule.search(solver, parameters, search, analysis);
        if (found.isPresent()) {
            return found.get();
        }
        Map<String, Double> middle = BestRule.middle(search.optimize());
        try {
            solver.solve(StudyAnalyses.overlay(parameters, middle));
        } catch (NoSolutionException e) {
            throw new NoSolutionException(
                    e.kind(),
                    () -> "no rule tried within the bounds has a unique solution. In the middle of them the model is "
                            + e.getMessage());
        }
        return new BestRule.Found(new Optimum(middle, Map.of()), List.of());
    }

    private Output sweep(SolveRequest request, Sweep sweep, PinnedInputs inputs) throws NoSolutionException {
        Catalog marked = CatalogOutage.marking(catalog);
        StudyModels compiled = StudyModels.of(sweep.study(), marked, models);
        Study study = HistoryPlan.completed(sweep.study(), marked, compiled.first());
        StudyCheck.check(study, inputs, compiled);
        Map<String, Double> calibration = inputs.values(StudyAnalyses.ownCalibration(study));
        CellSource evaluator = study.models().isEmpty()
                ? new CellEvaluator(study, compiled.first(), calibration)
                : new AcrossModelsEvaluator(study, compiled.byModel(), calibration);
        Draws draws = study.vary() == null ? null : study.vary().draws();
        List<String> notices = new ArrayList<>();
        SweepResult found;
        if (sweep.to() == 0) {
            found = evaluator.atOwnCalibration(notices);
        } else if (draws == null) {
            found = new SweepResult(
                    GridSweep.run(evaluator, Objects.requireNonNull(study.vary()), sweep.from(), sweep.to()),
                    List.of(),
                    List.of(),
                    List.of());
        } else {
            found = new SweepResult(
                    null, DrawSweep.run(evaluator, draws, sweep.from(), sweep.to()), List.of(), List.of());
        }
        Provenance provenance =
                draws == null ? inputs.provenance() : inputs.provenance().withSeed(draws.seed());
        return withinSolver(request, provenance, notices, found, null, null);
    }

    private Output estimate(SolveRequest request, EstimationTask task, PinnedInputs inputs) throws NoSolutionException {
        ModelSolver solver = models.get(inputs.model(), request.define(), Extent.ESTIMATION);
        EstimationStep step = new Estimator(solver, task.job(), inputs.provenance()).carryOut(task);
        return withinSolver(request, inputs.provenance(), List.of(), null, step, null);
    }

    /** The result of work made of many solves, none of which goes on to the simulation service. */
    private static Output withinSolver(
            SolveRequest request,
            @Nullable Provenance provenance,
            List<String> notices,
            @Nullable SweepResult sweep,
            @Nullable EstimationStep step,
            @Nullable Answer answer) {
        return new Output(
                new SolveResult(
                        Message.SCHEMA_VERSION,
                        taskId(request, provenance),
                        request.studyId(),
                        Status.SOLVED,
                        null,
                        Map.of(),
                        null,
                        null,
                        notices,
                        provenance,
                        null,
                        sweep,
                        step,
                        null,
                        answer),
                null);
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
