package io.saddlepath.study.ranking;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Simulated;
import io.saddlepath.contracts.task.Binding;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.engine.diagnosis.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Makes and ranks the cells of a comparison. */
public final class Cells {
    private static final double ROUNDING = 1e-10;

    private Cells() {}

    /** The weighted sum, or NaN if a variable with a positive weight has no finite variance. */
    public static double loss(Map<String, Double> weights, ToDoubleFunction<String> variance) {
        double loss = 0;
        for (Map.Entry<String, Double> weight : weights.entrySet()) {
            loss += weight.getValue() == 0 ? 0 : weight.getValue() * variance.applyAsDouble(weight.getKey());
        }
        return Double.isFinite(loss) ? loss : Double.NaN;
    }

    /** A cell that is not yet ranked. */
    public static Cell of(String scenario, Loss.WeightSet set, Experiment experiment, @Nullable Optimum optimum) {
        Binding binding =
                Objects.requireNonNullElse(experiment.binding(), new Binding(Map.of(), Map.of(), Map.of(), null));
        if (binding.failure() != null) {
            return failed(scenario, new Contest(experiment.shock(), set.name()), Status.NO_PATH, binding.failure());
        }
        Map<String, @Nullable Double> measured =
                Objects.requireNonNullElse(experiment.lossVariance(), experiment.variance());
        Map<String, Double> terms = new LinkedHashMap<>();
        set.weights()
                .keySet()
                .forEach(variable ->
                        Optional.ofNullable(measured.get(variable)).ifPresent(value -> terms.put(variable, value)));
        double loss = loss(set.weights(), variable -> terms.getOrDefault(variable, Double.NaN));
        String reason = null;
        if (Double.isNaN(loss)) {
            List<String> wandering = set.weights().keySet().stream()
                    .filter(variable -> !terms.containsKey(variable))
                    .toList();
            reason = "non-stationary: through a unit root this shock moves " + Phrases.list(wandering)
                    + " for ever, so the loss is infinite. Give the loss a discount or a window, or put a gap or a growth rate in it";
        }
        return new Cell(
                scenario,
                experiment.shock(),
                set.name(),
                reason == null ? Status.SOLVED : Status.NON_STATIONARY,
                reason,
                null,
                reason != null || set.weights().isEmpty() ? null : loss,
                experiment.variance(),
                experiment.irfs(),
                terms,
                optimum == null ? Map.of() : optimum.parameters(),
                optimum == null ? Map.of() : optimum.binding(),
                null,
                binding.periods(),
                binding.shares().isEmpty() || reason != null ? null : simulated(set.weights(), binding));
    }

    private static Simulated simulated(Map<String, Double> weights, Binding binding) {
        double[] losses = IntStream.range(
                        0,
                        binding.batches().values().stream()
                                .mapToInt(List::size)
                                .max()
                                .orElse(0))
                .mapToDouble(batch -> loss(
                        weights,
                        variable -> Objects.requireNonNull(binding.batches().get(variable))
                                .get(batch)))
                .toArray();
        return new Simulated(
                standardError(losses),
                binding.shares(),
                Arrays.stream(losses).boxed().toList());
    }

    private static double standardError(double[] batches) {
        return batches.length < 2 ? 0 : Math.sqrt(StatUtils.variance(batches) / batches.length);
    }

    /** Names the neighbours in a ranking whose simulated losses differ by less than twice the standard error of that difference. */
    public static List<String> withinNoise(List<Cell> cells) {
        List<String> notices = new ArrayList<>();
        cells.stream()
                .filter(cell -> cell.simulated() != null && cell.loss() != null)
                .sorted(Comparator.comparing(cell -> Objects.requireNonNull(cell.loss())))
                .collect(Collectors.groupingBy(
                        cell -> Arrays.asList(cell.model(), cell.weightSet()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(ranking -> {
                    for (int k = 1; k < ranking.size(); k++) {
                        List<Double> better = Objects.requireNonNull(
                                        ranking.get(k - 1).simulated())
                                .batches();
                        List<Double> worse = Objects.requireNonNull(
                                        ranking.get(k).simulated())
                                .batches();
                        double[] gaps = IntStream.range(0, better.size())
                                .mapToDouble(batch -> worse.get(batch) - better.get(batch))
                                .toArray();
                        if (StatUtils.mean(gaps) < 2 * standardError(gaps)) {
                            notices.add("under all shocks together the losses of "
                                    + ranking.get(k - 1).scenario() + " and "
                                    + ranking.get(k).scenario() + " differ by " + Phrases.number(StatUtils.mean(gaps))
                                    + ", which is within the noise of the simulation: the standard error of the difference is "
                                    + Phrases.number(standardError(gaps)));
                        }
                    }
                });
        return notices;
    }

    public static Cell failed(String scenario, Contest contest, Status status, @Nullable String reason) {
        return new Cell(
                scenario,
                contest.shock(),
                contest.weightSet(),
                status,
                reason,
                null,
                null,
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of());
    }

    /** The same cells, each with its rank in its contest. */
    public static List<Cell> ranked(List<Cell> cells) {
        Map<Contest, double[]> losses = new HashMap<>();
        cells.stream()
                .collect(Collectors.groupingBy(Cell::contest))
                .forEach((contest, rivals) -> losses.put(
                        contest,
                        rivals.stream()
                                .flatMap(cell -> Stream.ofNullable(cell.loss()))
                                .mapToDouble(Double::doubleValue)
                                .toArray()));
        return cells.stream()
                .map(cell -> cell.loss() == null
                        ? cell
                        : cell.withRank(rank(cell.loss(), Objects.requireNonNull(losses.get(cell.contest())))))
                .toList();
    }

    /** From 1 for the lowest. Losses that differ by rounding alone share a rank, and a NaN is no rival. */
    public static int rank(double loss, double[] all) {
        int rank = 1;
        for (double other : all) {
            rank += isLower(other, loss) ? 1 : 0;
        }
        return rank;
    }

    public static boolean isLower(double loss, double than) {
        return loss < than - ROUNDING * Math.abs(than);
    }
}
