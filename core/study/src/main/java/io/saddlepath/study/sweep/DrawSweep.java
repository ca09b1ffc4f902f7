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
import java.util.stream.IntStream;

/** Solves some of a study's draws, and keeps only their losses. */
public final class DrawSweep {
    /** So many draws of one scenario are solved in a row, while its model is still in the processor's caches. */
    private static final int BATCH = 8;

    private record Key(String scenario, Contest contest) {}

    private DrawSweep() {}

    public static List<SweepResult.Losses> run(CellSource evaluator, Draws draws, int from, int to) {
        ParameterDraws calibrations = new ParameterDraws(draws);
        Map<Key, SweepResult.Losses> byCell = new LinkedHashMap<>();
        // Under history or welfare, a draw's scenarios share work that is kept for one draw only.
        int batch = evaluator.study().history() == null && evaluator.study().welfare() == null ? BATCH : 1;
        for (int first = from; first < to; first += batch) {
            List<Map<String, Double>> values = IntStream.range(first, Math.min(to, first + batch))
                    .mapToObj(calibrations::draw)
                    .toList();
            for (String scenario : evaluator.study().scenarios().keySet()) {
                for (int k = 0; k < values.size(); k++) {
                    for (Cell cell : evaluator.cells(scenario, evaluator.contests(), values.get(k), false)) {
                        enter(
                                byCell.computeIfAbsent(new Key(scenario, cell.contest()), key -> blank(key, to - from)),
                                first + k - from,
                                cell);
                    }
                }
            }
        }
        return List.copyOf(byCell.values());
    }

    private static SweepResult.Losses blank(Key key, int count) {
        return new SweepResult.Losses(
                key.scenario(),
                key.contest().shock(),
                key.contest().weightSet(),
                Arrays.asList(new Double[count]),
                new TreeMap<>());
    }

    private static void enter(SweepResult.Losses losses, int index, Cell cell) {
        losses.losses().set(index, cell.loss());
        if (cell.loss() == null) {
            losses.failures().merge(cell.status().label(), 1, Integer::sum);
        }
    }
}
