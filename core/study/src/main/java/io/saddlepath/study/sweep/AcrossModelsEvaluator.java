package io.saddlepath.study.sweep;

import io.saddlepath.contracts.internal.ModelAverages;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Bounds;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.contracts.task.SweepResult;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.study.ranking.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells of a study with several models. A search looks for one rule for all of them. */
public final class AcrossModelsEvaluator implements CellSource {
    private final Study study;
    private final Map<String, CellEvaluator> byModel = new LinkedHashMap<>();
    private final List<Contest> contests;

    /** The solvers are by model and then by scenario. */
    public AcrossModelsEvaluator(
            Study study, Map<String, Map<String, ModelSolver>> solvers, Map<String, Double> calibration) {
        this.study = study;
        solvers.forEach((model, own) -> byModel.put(model, new CellEvaluator(study, own, calibration)));
        contests = new ArrayList<>(byModel.values().iterator().next().contests());
        byModel.values().forEach(evaluator -> contests.retainAll(evaluator.contests()));
    }

    @Override
    public Study study() {
        return study;
    }

    @Override
    public List<Contest> contests() {
        return contests;
    }

    @Override
    public List<Cell> cells(String scenario, List<Contest> wanted, Map<String, Double> varied, boolean inFull) {
        return ModelAverages.of(study, inEachModel(scenario, wanted, varied, false));
    }

    /** Here each model has its own cells, ranked within it. */
    @Override
    public SweepResult atOwnCalibration(List<String> notices) throws NoSolutionException {
        List<Cell> found = study.scenarios().keySet().stream()
                .flatMap(scenario -> inEachModel(scenario, contests, Map.of(), true).stream())
                .toList();
        List<Cell> cells = new ArrayList<>();
        for (Map.Entry<String, CellEvaluator> model : byModel.entrySet()) {
            List<Cell> own = Cells.ranked(found.stream()
                    .filter(cell -> model.getKey().equals(cell.model()))
                    .toList());
            model.getValue().cautions(own).forEach(caution -> notices.add("model " + model.getKey() + ": " + caution));
            cells.addAll(own);
        }
        cells.sort(Comparator.comparingInt(cell -> contests.indexOf(cell.contest())));
        return new SweepResult(null, List.of(), cells, List.of());
    }

    private List<Cell> inEachModel(String scenario, List<Contest> wanted, Map<String, Double> varied, boolean inFull) {
        Map<String, Bounds> searched = study.searchedIn(scenario);
        if (searched.isEmpty()) {
            return atRule(scenario, wanted, varied, Map.of(), null, inFull);
        }
        List<Cell> cells = new ArrayList<>();
        for (Contest contest : wanted) {
            Optional<Optimum> optimum = BestRule.search(
                            searched,
                            byModel.values().iterator().next().calibrated(scenario, varied),
                            rule -> BestRule.lossOf(ModelAverages.of(
                                    study, atRule(scenario, List.of(contest), varied, rule, null, false))))
                    .map(BestRule.Found::optimum);
            cells.addAll(atRule(
                    scenario,
                    List.of(contest),
                    varied,
                    optimum.map(Optimum::parameters).orElseGet(() -> BestRule.middle(searched)),
                    optimum.orElse(null),
                    inFull));
        }
        return cells;
    }

    private List<Cell> atRule(
            String scenario,
            List<Contest> wanted,
            Map<String, Double> varied,
            Map<String, Double> rule,
            @Nullable Optimum optimum,
            boolean inFull) {
        List<Cell> cells = new ArrayList<>();
        byModel.forEach((model, evaluator) -> evaluator
                .solve(scenario, wanted, varied, rule, optimum, inFull)
                .forEach(cell -> cells.add(cell.inModel(model))));
        return cells;
    }
}
