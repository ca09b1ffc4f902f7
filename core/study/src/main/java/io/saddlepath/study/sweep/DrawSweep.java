package io.saddlepath.study.sweep;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.task.SweepResult;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Solves some of a study's draws, and keeps only their losses. */
public final class DrawSweep {
    private record Key(String scenario, Contest contest) {}

    private DrawSweep() {}

    public static List<SweepResult.Losses> run(CellSource evaluator, Draws draws, int from, int to) {
        ParameterDraws calibrations = new ParameterDraws(draws);
        Map<Key, SweepResult.Losses> byCell = new LinkedHashMap<>();
        for (int index = from; index < to; index++) {
            Map<String, Double> values = calibrations.draw(index);
            for (String scenario : evaluator.study().scenarios().keySet()) {
                for (Cell cell : evaluator.cells(scenario, evaluator.contests(), values, false)) {
                    SweepResult.Losses losses = byCell.computeIfAbsent(
                            new Key(scenario, cell.contest()),
                            key -> new SweepResult.Losses(
                                    scenario,
                                    cell.shock(),
                                    cell.weightSet(),
                                    Arrays.asList(new Double[to - from]),
                                    new TreeMap<>()));
                    losses.losses().set(index - from, cell.loss());
                    if (cell.loss() == null) {
                        losses.failures().merge(cell.status().label(), 1, Integer::sum);
                    }
                }
            }
        }
        return List.copyOf(byCell.values());
    }
}
