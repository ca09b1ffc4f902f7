package io.saddlepath.study.sweep;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Bounds;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.contracts.task.RuleSearch;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.study.analysis.Analyst;
import io.saddlepath.study.analysis.LossVariances;
import io.saddlepath.study.ranking.Cells;
import io.saddlepath.study.ranking.Questions;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a study's cells at other values of some parameters, all within the solver. */
public final class Evaluator {
    private final Study study;
    private final Map<String, ModelSolver> solvers;
    private final Map<String, Double> calibration;
    private final List<Contest> contests = new ArrayList<>();
    private final Analysis lossOnly;

    /** The solvers are by scenario. Varied values replace the calibration's, and a scenario's own replace both. */
    public Evaluator(Study study, Map<String, ModelSolver> solvers, Map<String, Double> calibration) {
        this.study = study;
        this.solvers = solvers;
        this.calibration = calibration;
        lossOnly = Questions.lossOnly(study);
        List<String> shocks = Questions.shocks(study, solvers.values());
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
        Map<String, Double> parameters = Questions.overlay(
                Questions.overlay(calibration, varied),
                Objects.requireNonNull(study.scenarios().get(scenario)).parameters());
        Map<String, Bounds> searched = study.searchedIn(scenario);
        if (searched.isEmpty()) {
            return solve(scenario, wanted, parameters, null, inFull);
        }
        List<Cell> cells = new ArrayList<>();
        for (Contest contest : wanted) {
            RuleSearch search = new RuleSearch(searched, study.weightsOf(contest.weightSet()), contest.shock());
            Optional<Optimum> optimum = BestRule.search(solver(scenario), parameters, search, lossOnly)
                    .map(BestRule.Found::optimum);
            Map<String, Double> rule = optimum.map(Optimum::parameters).orElseGet(() -> BestRule.middle(searched));
            cells.addAll(solve(
                    scenario, List.of(contest), Questions.overlay(parameters, rule), optimum.orElse(null), inFull));
        }
        return cells;
    }

    private List<Cell> solve(
            String scenario,
            List<Contest> wanted,
            Map<String, Double> parameters,
            @Nullable Optimum optimum,
            boolean inFull) {
        ModelSolver solver = solver(scenario);
        Map<String, Experiment> experiments = new HashMap<>();
        try {
            SolvedModel solved = solver.solve(parameters);
            if (inFull) {
                new Analyst(Solutions.of(solver.model(), solved), Questions.inFull(study))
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
        } catch (NoSolutionException e) {
            String reason = inFull ? e.getMessage() : null;
            return wanted.stream()
                    .map(contest -> Cells.failed(scenario, contest, Failure.status(e), reason))
                    .toList();
        }
        List<Cell> cells = new ArrayList<>();
        for (Contest contest : wanted) {
            Experiment experiment = experiments.get(contest.shock());
            if (experiment != null) {
                cells.add(Cells.of(
                        scenario,
                        new Loss.WeightSet(contest.weightSet(), study.weightsOf(contest.weightSet())),
                        experiment,
                        optimum));
            }
        }
        return cells;
    }

    private ModelSolver solver(String scenario) {
        return Objects.requireNonNull(solvers.get(scenario));
    }
}
