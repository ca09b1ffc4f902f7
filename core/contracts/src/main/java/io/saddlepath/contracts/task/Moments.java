package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Moments by variable. A variable with a unit root has a null variance; it and constants appear in no other table.
 *
 * @param autocorrelation from lag 1
 * @param varianceDecomposition the percentage of each variable's variance that each shock causes
 * @param conditionalVarianceDecomposition the same for forecast errors, by horizon; unit roots are no obstacle here
 */
public record Moments(
        Map<String, Double> mean,
        Map<String, @Nullable Double> variance,
        Map<String, Map<String, Double>> correlation,
        Map<String, List<Double>> autocorrelation,
        Map<String, Map<String, Double>> varianceDecomposition,
        Map<String, Map<String, Map<String, Double>>> conditionalVarianceDecomposition) {
    public Moments {
        mean = Fields.map("mean", mean);
        variance = Fields.mapWithGaps(variance);
        correlation = Fields.map("correlation", correlation);
        autocorrelation = Fields.map("autocorrelation", autocorrelation);
        varianceDecomposition = Fields.map("varianceDecomposition", varianceDecomposition);
        conditionalVarianceDecomposition =
                Fields.map("conditionalVarianceDecomposition", conditionalVarianceDecomposition);
    }
}
