package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.List;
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
 *
 * @param sizes the shocks that do not have their usual deviation in some period
 * @param exactlyDiffuse whether nothing is known of the first values of the states that have a unit root
 *
 */
public record Observations(
        DMatrixRMaj values,
        double firstTime,
        int presample,
        boolean diffusePrior,
        boolean exactlyDiffuse,
        List<ShockSize> sizes) {

    public Observations(DMatrixRMaj values, double firstTime, int presample, boolean diffusePrior) {
        this(values, firstTime, presample, diffusePrior, false, List.of());
    }

    static final double DIFFUSE_VARIANCE = 10;

    /** The first periods alone, with no presample. */
    public Observations first(int periods) {
        return new Observations(
                Matrices.rows(values, Matrices.range(0, periods)), firstTime, 0, diffusePrior, exactlyDiffuse, sizes);
    }

    public int periods() {
        return values.numRows;
    }

    /** The observed variables that have a value in a period. */
    int[] present(int period) {
        return IntStream.range(0, values.numCols)
                .filter(k -> !Double.isNaN(values.get(period, k)))
                .toArray();
    }

    boolean hasUsualShocks(int period) {
        return sizes.isEmpty() || sizes.stream().noneMatch(size -> size.period() == period);
    }

    /** What gives a period's shocks from independent ones of unit variance. Their correlations stay. */
    DMatrixRMaj loading(ObservedStateSpace economy, int period) {
        DMatrixRMaj usual = economy.loading();
        DMatrixRMaj loading = usual.copy();
        for (ShockSize size : sizes) {
            if (size.period() == period) {
                double deviation = Math.sqrt(Matrices.rowProduct(usual, usual, size.shock()));
                if (size.isScale() || deviation > 0) {
                    Matrices.place(
                            Matrices.scaled(
                                    size.isScale() ? size.size() : size.size() / deviation,
                                    Matrices.rows(usual, size.shock())),
                            loading,
                            size.shock(),
                            0);
                } else {
                    loading.set(size.shock(), size.shock(), size.size());
                }
            }
        }
        return loading;
    }

    /** The observed variables in a period, driven by such shocks. */
    StateSpace measured(ObservedStateSpace economy, int period) {
        return economy.system().observing(economy.observed()).drivenBy(loading(economy, period));
    }

    boolean isComplete(int period) {
        for (int k = 0; k < values.numCols; k++) {
            if (Double.isNaN(values.data[period * values.numCols + k])) {
                return false;
            }
        }
        return true;
    }

    /** How far an observation is from the model's path without shocks. */
    double deviation(ObservedStateSpace economy, int period, int series) {
        return values.data[period * values.numCols + series] - economy.path(series, firstTime + period);
    }
}
