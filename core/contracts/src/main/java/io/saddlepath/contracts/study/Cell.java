package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.Optimum;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One scenario under one shock, and under one set of weights where the study names several.
 *
 * @param rank 1 for the lowest loss under this shock; equal losses share a rank; absent if there is no loss
 * @param variance unconditional, by variable; null under a unit root
 * @param irfs deviations from the steady state by variable, from the period of impact
 * @param lossVariance what each weight multiplies: the variance, over the loss's discount and window if it has them
 * @param optimized the best rule's coefficients, if one was searched for
 * @param binding those of them that a bound, or the edge of determinacy, stops
 * @param model in a study across models, the one within which the cell is ranked
 *
 * @param binds by constraint, the periods of the path in which it binds, from 1
 * @param simulated under a bound, for all shocks together
 */
public record Cell(
        String scenario,
        String shock,
        @Nullable String weightSet,
        Status status,
        @Nullable String reason,
        @Nullable Integer rank,
        @Nullable Double loss,
        Map<String, @Nullable Double> variance,
        Map<String, List<Double>> irfs,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> lossVariance,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> optimized,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Optimum.Constraint> binding,
        @Nullable String model,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, List<Integer>> binds,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Simulated simulated) {
    public Cell {
        variance = Fields.mapWithGaps(variance);
        irfs = Fields.map("irfs", irfs);
        lossVariance = Fields.map("lossVariance", lossVariance);
        optimized = Fields.map("optimized", optimized);
        binding = Fields.map("binding", binding);
        binds = Fields.map("binds", binds);
    }

    public Cell(
            String scenario,
            String shock,
            @Nullable String weightSet,
            Status status,
            @Nullable String reason,
            @Nullable Integer rank,
            @Nullable Double loss,
            Map<String, @Nullable Double> variance,
            Map<String, List<Double>> irfs,
            Map<String, Double> lossVariance,
            Map<String, Double> optimized,
            Map<String, Optimum.Constraint> binding,
            @Nullable String model) {
        this(
                scenario,
                shock,
                weightSet,
                status,
                reason,
                rank,
                loss,
                variance,
                irfs,
                lossVariance,
                optimized,
                binding,
                model,
                Map.of(),
                null);
    }

    public Cell(
            String scenario,
            String shock,
            @Nullable String weightSet,
            Status status,
            @Nullable String reason,
            @Nullable Integer rank,
            @Nullable Double loss,
            Map<String, @Nullable Double> variance,
            Map<String, List<Double>> irfs,
            Map<String, Double> lossVariance,
            Map<String, Double> optimized,
            Map<String, Optimum.Constraint> binding) {
        this(
                scenario,
                shock,
                weightSet,
                status,
                reason,
                rank,
                loss,
                variance,
                irfs,
                lossVariance,
                optimized,
                binding,
                null);
    }

    public Cell withRank(int newRank) {
        return new Cell(
                scenario,
                shock,
                weightSet,
                status,
                reason,
                newRank,
                loss,
                variance,
                irfs,
                lossVariance,
                optimized,
                binding,
                model,
                binds,
                simulated);
    }

    public Cell inModel(String name) {
        return new Cell(
                scenario,
                shock,
                weightSet,
                status,
                reason,
                rank,
                loss,
                variance,
                irfs,
                lossVariance,
                optimized,
                binding,
                name,
                binds,
                simulated);
    }

    /** The cells that this one is ranked against have the same contest. */
    public Contest contest() {
        return new Contest(shock, weightSet);
    }
}
