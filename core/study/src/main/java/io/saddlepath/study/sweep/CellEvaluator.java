package io.saddlepath.study.sweep;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.WelfareMeasure;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Bounds;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.contracts.task.RuleSearch;
import io.saddlepath.contracts.task.SweepResult;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.policy.InitialState;
import io.saddlepath.engine.policy.Welfare;
import io.saddlepath.modfile.Notice;
import io.saddlepath.study.analysis.BoundedExperiments;
import io.saddlepath.study.analysis.LossVariances;
import io.saddlepath.study.analysis.SolutionAnalysis;
import io.saddlepath.study.ranking.Cells;
import io.saddlepath.study.ranking.Notices;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.ranking.StudyBasis;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of one model's scenarios. */
public final class CellEvaluator implements CellSource {
    private final Study study;
    private final Map<String, ModelSolver> solvers;
    private final Map<String, Double> calibration;
    private final List<Contest> contests = new ArrayList<>();
    private final Map<@Nullable String, Loss.WeightSet> weightSets = new HashMap<>();
    private final Analysis lossOnly;
    private final @Nullable StudyWelfare welfares;
    /** The measure of welfare that is the loss, if one is. */
    private final @Nullable WelfareMeasure measure;

    /** By scenario, for every contest and the study's own shock sizes. */
    private final Map<String, LossVariances> usualVariances = new HashMap<>();

    private @Nullable HistoricalEpisode episode;
    private Map<String, Double> episodeAt = Map.of();

    /** The solvers are by scenario. Varied values replace the calibration's, and a scenario's own replace both. */
    public CellEvaluator(Study study, Map<String, ModelSolver> solvers, Map<String, Double> calibration) {
        this.study = study;
        this.solvers = solvers;
        this.calibration = calibration;
        lossOnly = StudyAnalyses.lossOnly(study, StudyBasis.inLogs(solvers));
        welfares = study.welfare() == null ? null : new StudyWelfare(study, study.welfare(), solvers);
        measure = study.loss() == null ? null : study.loss().welfare();
        List<String> shocks = StudyAnalyses.shocks(study, calibration.keySet(), solvers.values());
        study.weightSets().forEach(set -> weightSets.put(set.name(), set));
        study.weightSets().forEach(set -> shocks.forEach(shock -> contests.add(new Contest(shock, set.name()))));
    }

    @Override
    public Study study() {
        return study;
    }

    @Override
    public List<Contest> contests() {
        return contests;
    }

    /** A shock of the model's own that has no variance here has no cell. */
    @Override
    public List<Cell> cells(String scenario, List<Contest> wanted, Map<String, Double> varied, boolean inFull) {
        Map<String, Bounds> searched = study.searchedIn(scenario);
        if (searched.isEmpty()) {
            return solve(scenario, wanted, varied, Map.of(), null, inFull);
        }
        List<Cell> cells = new ArrayList<>();
        for (Contest contest : wanted) {
            Optional<Optimum> optimum = search(scenario, contest, varied).map(BestRule.Found::optimum);
            Map<String, Double> rule = optimum.map(Optimum::parameters).orElseGet(() -> BestRule.middle(searched));
            cells.addAll(solve(scenario, List.of(contest), varied, rule, optimum.orElse(null), inFull));
        }
        return cells;
    }

    @Override
    public SweepResult atOwnCalibration(List<String> notices) throws NoSolutionException {
        List<Cell> cells = cells(Map.of(), true);
        notices.addAll(cautions(cells));
        return new SweepResult(
                null,
                List.of(),
                cells,
                welfares == null
                        ? List.of()
                        : welfares.of(
                                cells, this::parametersOf, welfares.start(parameters(welfares.baseline(), Map.of()))));
    }

    /** What must be said of these cells of the study's own calibration. */
    List<String> cautions(List<Cell> cells) throws NoSolutionException {
        Map<String, Set<String>> scenariosOf = new LinkedHashMap<>();
        Map<List<String>, Cell> distinct = new LinkedHashMap<>();
        cells.stream()
                .filter(cell -> cell.status() == Status.SOLVED)
                .forEach(cell -> distinct.putIfAbsent(
                        List.of(cell.scenario(), cell.optimized().toString()), cell));
        for (Cell cell : distinct.values()) {
            SolvedModel solved = solver(cell.scenario()).solve(parametersOf(cell));
            Stream.of(
                            solved.steadyState().model().notices().stream()
                                    .map(Notice::toString)
                                    .toList(),
                            solved.cautions(),
                            welfares == null
                                    ? List.<String>of()
                                    : welfares.cautions(solved, parameters(welfares.baseline(), Map.of())),
                            study.history() == null
                                    ? List.<String>of()
                                    : episode(Map.of()).cautions(solved))
                    .flatMap(List::stream)
                    .forEach(notice -> scenariosOf
                            .computeIfAbsent(notice, unused -> new LinkedHashSet<>())
                            .add(cell.scenario()));
        }
        return Notices.byScenario(
                scenariosOf, distinct.values().stream().map(Cell::scenario).collect(Collectors.toSet()));
    }

    /** The last one is kept, since every scenario and every step of a search asks for the same. */
    private HistoricalEpisode episode(Map<String, Double> varied) throws NoSolutionException {
        if (episode == null || !varied.equals(episodeAt)) {
            String held = Fields.required(
                    "history.scenario", Objects.requireNonNull(study.history()).scenario());
            episode = new HistoricalEpisode(study, solver(held), parameters(held, varied));
            episodeAt = Map.copyOf(varied);
        }
        return episode;
    }

    /** Where a search starts. */
    Map<String, Double> calibrated(String scenario, Map<String, Double> varied) {
        return solver(scenario).calibration(parameters(scenario, varied));
    }

    private Map<String, Double> parameters(String scenario, Map<String, Double> varied) {
        return StudyAnalyses.overlay(
                StudyAnalyses.overlay(calibration, varied),
                Objects.requireNonNull(study.scenarios().get(scenario)).parameters());
    }

    /** Those at which a cell of the study's own calibration was solved. */
    private Map<String, Double> parametersOf(Cell cell) {
        Map<String, Double> rule =
                cell.optimized().isEmpty() ? BestRule.middle(study.searchedIn(cell.scenario())) : cell.optimized();
        return StudyAnalyses.overlay(parameters(cell.scenario(), Map.of()), rule);
    }

    private Optional<BestRule.Found> search(String scenario, Contest contest, Map<String, Double> varied) {
        Map<String, Double> parameters = parameters(scenario, varied);
        Map<String, Bounds> searched = study.searchedIn(scenario);
        if (isHistory(contest) || solver(scenario).isBounded()) {
            return BestRule.search(
                    searched,
                    calibrated(scenario, varied),
                    rule -> BestRule.lossOf(solve(scenario, List.of(contest), varied, rule, null, false)));
        }
        if (welfares == null || measure == null) {
            return BestRule.search(
                    solver(scenario),
                    parameters,
                    new RuleSearch(searched, study.weightsOf(contest.weightSet()), contest.shock()),
                    lossOnly);
        }
        // Less its steady-state level, which may be large and would swamp the differences between rules.
        double[] level = {Double.NaN};
        InitialState start = welfares.start(parameters(welfares.baseline(), varied));
        return BestRule.search(solver(scenario), parameters, searched, solved -> {
            Welfare welfare = welfares.under(solved, contest.shock(), start);
            level[0] = Double.isNaN(level[0]) ? welfare.steady() : level[0];
            return level[0] - StudyWelfare.measured(welfare, measure);
        });
    }

    /** A cell whose loss is the welfare cost. */
    private Cell withCost(Cell cell, SolvedModel solved, Map<String, Double> varied) throws NoSolutionException {
        if (welfares == null || measure == null) {
            return cell;
        }
        Map<String, Double> baseline = parameters(welfares.baseline(), varied);
        double cost = welfares.cost(
                StudyWelfare.measured(welfares.under(solved, cell.shock(), welfares.start(baseline)), measure),
                baseline);
        boolean defined = Double.isFinite(cost);
        String reason =
                "this welfare has no equivalent in consumption: utility depends on a unit root, or the baseline has no steady state to measure against";
        return new Cell(
                cell.scenario(),
                cell.shock(),
                null,
                defined ? Status.SOLVED : Status.NON_STATIONARY,
                defined ? null : reason,
                null,
                defined ? cost + 0.0 : null,
                cell.variance(),
                cell.irfs(),
                Map.of(),
                cell.optimized(),
                cell.binding());
    }

    /** The cells at a given rule. */
    List<Cell> solve(
            String scenario,
            List<Contest> wanted,
            Map<String, Double> varied,
            Map<String, Double> rule,
            @Nullable Optimum optimum,
            boolean inFull) {
        ModelSolver solver = solver(scenario);
        Map<String, Experiment> experiments = new HashMap<>();
        try {
            Map<String, Double> parameters = StudyAnalyses.overlay(parameters(scenario, varied), rule);
            if (!inFull && measure == null && study.history() == null && !solver.isBounded()) {
                Optional<Map<String, double[]>> quick =
                        variances(scenario, wanted, varied).quickly(parameters);
                if (quick.isPresent()) {
                    return cellsOf(scenario, wanted, withLossOnly(quick.get()), optimum);
                }
            }
            SolvedModel solved = solver.solve(parameters);
            boolean underShocks = !wanted.stream().allMatch(this::isHistory);
            if (wanted.stream().anyMatch(this::isHistory)) {
                experiments.put(
                        History.SHOCK,
                        episode(varied)
                                .under(solved, inFull ? StudyAnalyses.reported(study) : study.lossVariables(), inFull));
            }
            if (solver.isBounded()) {
                new BoundedExperiments(solver, solved, inFull ? StudyAnalyses.inFull(study, false) : lossOnly)
                        .of(isAmong(wanted), varied)
                        .forEach(found -> experiments.put(found.shock(), found));
            } else if (underShocks && inFull) {
                new SolutionAnalysis(
                                Solutions.of(solver.model(), solved),
                                resized(StudyAnalyses.inFull(study, lossOnly.loglinear()), varied))
                        .experiments()
                        .forEach(found -> experiments.put(found.shock(), found));
            } else if (underShocks) {
                experiments.putAll(
                        withLossOnly(variances(scenario, wanted, varied).of(solved)));
            }
            List<Cell> cells = new ArrayList<>();
            for (Cell cell : cellsOf(scenario, wanted, experiments, BestRule.withFilesRule(optimum, solved))) {
                cells.add(withCost(cell, solved, varied));
            }
            return cells;
        } catch (NoSolutionException e) {
            String reason = inFull ? e.getMessage() : null;
            return wanted.stream()
                    .map(contest -> Cells.failed(scenario, contest, Failure.status(e), reason))
                    .toList();
        }
    }

    private static Predicate<String> isAmong(List<Contest> wanted) {
        return shock -> wanted.stream().anyMatch(contest -> contest.shock().equals(shock));
    }

    private LossVariances variances(String scenario, List<Contest> wanted, Map<String, Double> varied) {
        Analysis analysis = resized(lossOnly, varied);
        Supplier<LossVariances> anew = () -> new LossVariances(solver(scenario), analysis, isAmong(wanted));
        return analysis.equals(lossOnly) && wanted.equals(contests)
                ? usualVariances.computeIfAbsent(scenario, any -> anew.get())
                : anew.get();
    }

    private Map<String, Experiment> withLossOnly(Map<String, double[]> variancesByShock) {
        Map<String, Experiment> experiments = new HashMap<>();
        variancesByShock.forEach((shock, variances) -> experiments.put(
                shock, new Experiment(shock, Map.of(), Map.of(), Tables.withGaps(lossOnly.variables(), variances))));
        return experiments;
    }

    private List<Cell> cellsOf(
            String scenario, List<Contest> wanted, Map<String, Experiment> experiments, @Nullable Optimum optimum) {
        List<Cell> cells = new ArrayList<>();
        for (Contest contest : wanted) {
            Experiment experiment = experiments.get(contest.shock());
            if (experiment != null) {
                cells.add(Cells.of(
                        scenario, Objects.requireNonNull(weightSets.get(contest.weightSet())), experiment, optimum));
            }
        }
        return cells;
    }

    /** With the study's shocks at their varied sizes, for a scenario that has no bound. */
    private static Analysis resized(Analysis analysis, Map<String, Double> varied) {
        boolean isVaried = false;
        for (String shock : analysis.shocks().keySet()) {
            isVaried |= varied.containsKey(BoundedExperiments.SIZE + shock);
        }
        if (!isVaried) {
            return analysis;
        }
        Map<String, Map<String, Double>> shocks = new LinkedHashMap<>();
        analysis.shocks().forEach((shock, sizes) -> {
            Map<String, Double> scaled = new LinkedHashMap<>(sizes);
            scaled.replaceAll((name, size) -> size * varied.getOrDefault(BoundedExperiments.SIZE + shock, 1.0));
            shocks.put(shock, scaled);
        });
        return new Analysis(
                analysis.variables(),
                shocks,
                analysis.scale(),
                analysis.horizon(),
                analysis.cholesky(),
                analysis.loglinear(),
                null,
                null,
                analysis.lossHorizon(),
                1);
    }

    private ModelSolver solver(String scenario) {
        return Objects.requireNonNull(solvers.get(scenario));
    }

    private boolean isHistory(Contest contest) {
        return study.history() != null && contest.shock().equals(History.SHOCK);
    }
}
