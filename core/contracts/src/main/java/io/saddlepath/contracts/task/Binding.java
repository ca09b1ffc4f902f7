package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the constraints of {@code occbin_constraints} bore on an experiment.
 *
 * @param periods by constraint, those of a path in which it binds, from 1
 * @param shares by constraint, the share of a simulation's periods in which it binds
 * @param batches by variable, its mean square in each of the equal parts of a simulation
 * @param failure why there is no path, if there is none
 */
public record Binding(
        Map<String, List<Integer>> periods,
        Map<String, Double> shares,
        Map<String, List<Double>> batches,
        @Nullable String failure) {
    public Binding {
        periods = Fields.map("periods", periods);
        shares = Fields.map("shares", shares);
        batches = Fields.map("batches", batches);
    }
}
