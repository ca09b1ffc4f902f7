package io.saddlepath.contracts.estimation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one estimated value.
 *
 * @param mode where the search ended; the starting value if there was none
 * @param mean of the draws; absent without sampling, as are the keys from {@code median} on
 * @param sd of the draws; without sampling, from the Hessian if that is positive definite
 * @param hpd the ends of the shortest interval with the report's {@code coverage}
 * @param rHat split R-hat; absent if no chain moved
 * @param ess the effective sample size of all the chains
 */
public record Estimate(
        double mode,
        @Nullable Double mean,
        @Nullable Double sd,
        @Nullable Prior prior,
        @Nullable Double median,
        @Nullable List<Double> hpd,
        @Nullable Double rHat,
        @Nullable Double ess,
        @Nullable Plots plots) {

    /** A prior's family and moments. It has no {@code sd} if that is infinite. */
    public record Prior(String shape, double mean, @Nullable Double sd) {}

    /**
     * What there is to draw.
     *
     * @param grid the values at which the two densities are given
     * @param traces for each chain, evenly spaced draws after burn-in
     * @param within the mean width of the chains' 80% intervals over evenly growing shares of their draws
     * @param pooled the width of that of all chains together (Brooks and Gelman, 1998)
     */
    public record Plots(
            List<Double> grid,
            List<Double> priorDensity,
            List<Double> posteriorDensity,
            List<List<Double>> traces,
            List<Double> within,
            List<Double> pooled) {}
}
