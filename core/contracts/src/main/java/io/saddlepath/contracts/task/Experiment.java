package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The effects of one shock.
 *
 * @param variance by variable, when the shock's sizes are standard deviations; null under a unit root
 * @param irfs responses to the signed sizes; empty for all of a model's shocks together
 * @param lossVariance the variances over the loss horizon, if the analysis has one
 *
 * @param binding in a model with occasionally binding constraints
 */
public record Experiment(
        String shock,
        Map<String, @Nullable Double> variance,
        Map<String, List<Double>> irfs,
        @Nullable Map<String, @Nullable Double> lossVariance,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Binding binding) {
    public Experiment {
        Fields.required("shock", shock);
        variance = Fields.mapWithGaps(variance);
        irfs = Fields.map("irfs", irfs);
        lossVariance = lossVariance == null ? null : Fields.mapWithGaps(lossVariance);
    }

    public Experiment(
            String shock,
            Map<String, @Nullable Double> variance,
            Map<String, List<Double>> irfs,
            @Nullable Map<String, @Nullable Double> lossVariance) {
        this(shock, variance, irfs, lossVariance, null);
    }
}
