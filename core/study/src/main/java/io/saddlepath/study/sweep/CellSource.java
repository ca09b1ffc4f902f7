package io.saddlepath.study.sweep;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.SweepResult;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.study.ranking.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Gives a study's cells at other values of some parameters, all within the solver. Across models, a cell is their average. */
public interface CellSource {
    Study study();

    List<Contest> contests();

    /** One scenario's cells in the given contests, unranked. Only in full have they responses, variances and reasons. */
    List<Cell> cells(String scenario, List<Contest> wanted, Map<String, Double> varied, boolean inFull);

    /** The study's cells at its own calibration, with their welfare. Notices are added to the list. */
    SweepResult atOwnCalibration(List<String> notices) throws NoSolutionException;

    /** All cells, ranked and in the comparison's order. */
    default List<Cell> cells(Map<String, Double> varied, boolean inFull) {
        List<Cell> cells = new ArrayList<>();
        study().scenarios().keySet().forEach(scenario -> cells.addAll(cells(scenario, contests(), varied, inFull)));
        cells.sort(Comparator.comparingInt(cell -> contests().indexOf(cell.contest())));
        return Cells.ranked(cells);
    }
}
