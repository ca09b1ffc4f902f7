package io.saddlepath.engine.estimation;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The data, and how the filter meets them.
 *
 * @param values a row for each period and a column for each observed variable; NaN is a gap
 * @param firstTime what the trends' slopes multiply in the first period
 * @param presample how many periods only train the filter
 * @param diffusePrior whether the first period's states and observed variables are taken to be independent, with variance
 *     {@link #DIFFUSE_VARIANCE} (Harvey and Phillips, 1979), and not to have their unconditional distribution
 */
public record Observations(DMatrixRMaj values, double firstTime, int presample, boolean diffusePrior) {
    static final double DIFFUSE_VARIANCE = 10;

    public int periods() {
        return values.numRows;
    }

    /** The observed variables that have a value in a period. */
    int[] present(int period) {
        return IntStream.range(0, values.numCols)
                .filter(k -> !Double.isNaN(values.get(period, k)))
                .toArray();
    }

    boolean isComplete(int period) {
        for (int k = 0; k < values.numCols; k++) {
            if (Double.isNaN(values.unsafe_get(period, k))) {
                return false;
            }
        }
        return true;
    }

    /** How far an observation is from the model's path without shocks. */
    double deviation(ObservedStateSpace economy, int period, int series) {
        return values.unsafe_get(period, series) - economy.path(series, firstTime + period);
    }
}
