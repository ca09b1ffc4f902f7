package io.saddlepath.study.sweep;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a study's cells at other values of some parameters, all within the solver. */
public final class CellEvaluator {
    private final Study study;
    private final Map<String, ModelSolver> solvers;
    private final Map<String, Double> calibration;
    private final List<Contest> contests = new ArrayList<>();
    private final Analysis lossOnly;
    private final @Nullable StudyWelfare welfares;
    /** The measure of welfare that is the loss, if one is. */
    private final @Nullable WelfareMeasure measure;

    /** The solvers are by scenario. Varied values replace the calibration's, and a scenario's own replace both. */
    public CellEvaluator(Study study, Map<String, ModelSolver> solvers, Map<String, Double> calibration) {
        this.study = study;
        this.solvers = solvers;
        this.calibration = calibration;
        lossOnly = StudyAnalyses.lossOnly(study, StudyBasis.inLogs(solvers));
        welfares = study.welfare() == null ? null : new StudyWelfare(study, study.welfare(), solvers);
        measure = study.loss() == null ? null : study.loss().welfare();
        List<String> shocks = StudyAnalyses.shocks(study, calibration.keySet(), solvers.values());
        study.weightSets().forEach(set -> shocks.forEach(shock -> contests.add(new Contest(shock, set.name()))));
    }

    Study study() {
        return study;
    }

    List<Contest> contests() {
        return contests;
    }

    /** All cells, ranked and in the comparison's order. Only in full have they responses, variances and reasons. */
    List<Cell> cells(Map<String, Double> varied, boolean inFull) {
        List<Cell> cells = new ArrayList<>();
        study.scenarios().keySet().forEach(scenario -> cells.addAll(cells(scenario, contests, varied, inFull)));
        cells.sort(Comparator.comparingInt(cell -> contests.indexOf(cell.contest())));
        return Cells.ranked(cells);
    }

    /** One scenario's cells in the given contests. A shock of the model's own that has no variance here has none. */
    List<Cell> cells(String scenario, List<Contest> wanted, Map<String, Double> varied, boolean inFull) {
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

    /** The study's cells at its own calibration, with their welfare. Notices are added to the list. */
    public SweepResult atOwnCalibration(List<String> notices) throws NoSolutionException {
        List<Cell> cells = cells(Map.of(), true);
        Map<String, Double> baseline = welfares == null ? Map.of() : parameters(welfares.baseline(), Map.of());
        Map<String, Set<String>> scenariosOf = new LinkedHashMap<>();
        for (Cell cell : cells) {
            if (cell.status() == Status.SOLVED) {
                SolvedModel solved = solver(cell.scenario()).solve(parametersOf(cell));
                Stream.of(
                                solved.steadyState().model().notices().stream()
                                        .map(Notice::toString)
                                        .toList(),
                                solved.cautions(),
                                welfares == null ? List.<String>of() : welfares.cautions(solved, baseline))
                        .flatMap(List::stream)
                        .forEach(notice -> scenariosOf
                                .computeIfAbsent(notice, unused -> new LinkedHashSet<>())
                                .add(cell.scenario()));
            }
        }
        notices.addAll(Notices.byScenario(
                scenariosOf,
                cells.stream()
                        .filter(cell -> cell.status() == Status.SOLVED)
                        .map(Cell::scenario)
                        .collect(Collectors.toSet())));
        return new SweepResult(
                null,
                List.of(),
                cells,
                welfares == null ? List.of() : welfares.of(cells, this::parametersOf, welfares.start(baseline)));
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

    private List<Cell> solve(
            String scenario,
            List<Contest> wanted,
            Map<String, Double> varied,
            Map<String, Double> rule,
            @Nullable Optimum optimum,
            boolean inFull) {
        ModelSolver solver = solver(scenario);
        Map<String, Experiment> experiments = new HashMap<>();
        try {
            SolvedModel solved = solver.solve(StudyAnalyses.overlay(parameters(scenario, varied), rule));
            if (inFull) {
                new SolutionAnalysis(
                                Solutions.of(solver.model(), solved), StudyAnalyses.inFull(study, lossOnly.loglinear()))
                        .experiments()
                        .forEach(found -> experiments.put(found.shock(), found));
            } else {
                LossVariances.of(
                                solver.model(),
                                solved,
                                lossOnly,
                                shock -> wanted.stream()
                                        .anyMatch(contest -> contest.shock().equals(shock)))
                        .forEach((shock, variances) -> experiments.put(
                                shock,
                                new Experiment(
                                        shock, Map.of(), Map.of(), Tables.withGaps(lossOnly.variables(), variances))));
            }
            List<Cell> cells = new ArrayList<>();
            for (Contest contest : wanted) {
                Experiment experiment = experiments.get(contest.shock());
                if (experiment != null) {
                    Loss.WeightSet weights =
                            new Loss.WeightSet(contest.weightSet(), study.weightsOf(contest.weightSet()));
                    cells.add(withCost(
                            Cells.of(scenario, weights, experiment, BestRule.withFilesRule(optimum, solved)),
                            solved,
                            varied));
                }
            }
            return cells;
        } catch (NoSolutionException e) {
            String reason = inFull ? e.getMessage() : null;
            return wanted.stream()
                    .map(contest -> Cells.failed(scenario, contest, Failure.status(e), reason))
                    .toList();
        }
    }

    private ModelSolver solver(String scenario) {
        return Objects.requireNonNull(solvers.get(scenario));
    }
}
