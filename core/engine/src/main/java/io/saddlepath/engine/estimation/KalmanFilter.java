package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Optional;

/**
 * The Gaussian log likelihood, by the quickest algorithm that applies: the {@link InversionFilter} where the data determine the shocks,
 * else the {@link ChandrasekharFilter}, else the {@link RiccatiFilter}. All give the same value.
 */
public final class KalmanFilter {
    static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

    private KalmanFilter() {}

    public static double logLikelihood(ObservedStateSpace economy, Observations data) throws NoLikelihoodException {
        StateSpace system = economy.measured();
        boolean plain = !data.exactlyDiffuse() && data.sizes().isEmpty();
        int afterGaps = data.periods();
        while (afterGaps > 0 && data.isComplete(afterGaps - 1)) {
            afterGaps--;
        }
        // Only the recursions know how to start, and how to leave the presample out.
        int handOver = Math.max(1, Math.max(afterGaps, data.presample()));
        Optional<InversionFilter> inversion =
                handOver < data.periods() && plain && Matrices.largest(economy.errors()) == 0
                        ? InversionFilter.of(system)
                        : Optional.empty();
        double result =
                inversion.isPresent() ? handingOver(economy, system, data, inversion.get(), handOver) : Double.NaN;
        if (Double.isNaN(result)
                && afterGaps == 0
                && !data.diffusePrior()
                && plain
                && system.transition().numRows > system.variableCount()) {
            result = new ChandrasekharFilter(new SequentialUpdate(economy, system, data), data).logLikelihood();
        }
        if (Double.isNaN(result)) {
            result = new RiccatiFilter(new SequentialUpdate(economy, system, data), data).logLikelihood(data.periods());
        }
        if (!Double.isFinite(result)) {
            throw new NoLikelihoodException("the likelihood is not finite; check the data's units and the trends");
        }
        return result;
    }

    /** NaN if rounding could have spoilt it. */
    private static double handingOver(
            ObservedStateSpace economy, StateSpace system, Observations data, InversionFilter inversion, int from)
            throws NoLikelihoodException {
        SequentialUpdate filter = new SequentialUpdate(economy, system, data);
        double sum = new RiccatiFilter(filter, data).logLikelihood(from);
        return sum + inversion.logLikelihood(economy, data, from, filter.stateMean(), filter.stateCovariance());
    }
}
