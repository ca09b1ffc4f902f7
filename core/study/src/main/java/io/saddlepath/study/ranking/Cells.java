package io.saddlepath.study.ranking;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.engine.diagnosis.Phrases;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                optimum == null ? Map.of() : optimum.binding());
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
