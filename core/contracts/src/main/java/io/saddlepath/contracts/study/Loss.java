package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.LossHorizon;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The welfare loss: a weighted sum of variances, which are unconditional unless there is a discount or a window.
 *
 * @param weights by variable; empty if there are sets
 * @param sets several sets of weights by name, each with a ranking of its own
 * @param welfare in place of weights: the loss is then the welfare cost, in percent of steady-state consumption
 * @see LossHorizon
 */
public record Loss(
        Map<String, Double> weights,
        Map<String, Map<String, Double>> sets,
        @Nullable Double discount,
        @Nullable Integer window,
        @Nullable WelfareMeasure welfare) {
    public static final int MAX_SETS = 100;

    /** One set of weights. It has no name if it is the only one. */
    public record WeightSet(@Nullable String name, Map<String, Double> weights) {}

    public Loss {
        Map<String, Map<String, Double>> checked = new LinkedHashMap<>();
        Fields.map("sets", sets).forEach((name, set) -> {
            Fields.label("sets." + name, name);
            checked.put(name, Fields.weights("sets." + name, set));
        });
        sets = Collections.unmodifiableMap(checked);
        weights =
                sets.isEmpty() && welfare == null ? Fields.weights("weights", weights) : Fields.map("weights", weights);
        if (!sets.isEmpty() && (!weights.isEmpty() || sets.size() > MAX_SETS)) {
            throw new InvalidInputException(
                    "sets", "give either weights, or up to " + MAX_SETS + " named sets of them");
        }
        boolean weighs = horizonOf(discount, window) != null || !weights.isEmpty() || !sets.isEmpty();
        if (weighs && welfare != null) {
            throw new InvalidInputException("welfare", "a loss in terms of welfare has no weights, discount or window");
        }
    }

    public Loss(Map<String, Double> weights) {
        this(weights, Map.of(), null, null, null);
    }

    public List<WeightSet> weightSets() {
        return sets.isEmpty()
                ? List.of(new WeightSet(null, weights))
                : sets.entrySet().stream()
                        .map(set -> new WeightSet(set.getKey(), set.getValue()))
                        .toList();
    }

    /** The discount and window, if there is either. */
    public @Nullable LossHorizon horizon() {
        return horizonOf(discount, window);
    }

    private static @Nullable LossHorizon horizonOf(@Nullable Double discount, @Nullable Integer window) {
        return discount == null && window == null
                ? null
                : new LossHorizon(Objects.requireNonNullElse(discount, 1.0), window);
    }
}
