package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.Sample;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** Two estimates of the log density of the data under the model and its priors. */
public final class MarginalLikelihood {
    private MarginalLikelihood() {}

    /** Laplace's approximation, from the height of the mode and the inverse of minus its Hessian. */
    public static OptionalDouble laplace(double height, DMatrixRMaj covariance) {
        return Cholesky.lower(covariance).stream()
                .mapToDouble(factor -> height + logNormaliser(factor))
                .filter(Double::isFinite)
                .findFirst();
    }

    /**
     * Geweke's (1999) modified harmonic mean, averaged over truncations from 10% to 90%. Empty if the draws are too few.
     *
     * @param draws a row for each unknown and a column for each draw
     * @param heights the log posterior kernel at each draw
     */
    public static OptionalDouble harmonicMean(DMatrixRMaj draws, double[] heights) {
        Sample sample = new Sample(draws);
        Optional<DMatrixRMaj> factor = Cholesky.lower(sample.covariance());
        Optional<Lu> whitening = factor.flatMap(Lu::of);
        if (whitening.isEmpty()) {
            return OptionalDouble.empty();
        }
        DMatrixRMaj centred = draws.copy();
        Arrays.setAll(centred.data, at -> draws.data[at] - sample.mean(at / draws.numCols));
        DMatrixRMaj white = Matrices.transposed(whitening.get().solve(centred));
        double[] distances = IntStream.range(0, heights.length)
                .mapToDouble(t -> Matrices.rowProduct(white, white, t))
                .toArray();
        double top = Arrays.stream(heights).max().orElseThrow();
        double sum = 0;
        for (int tenths = 1; tenths <= 9; tenths++) {
            double limit = new ChiSquaredDistribution(draws.numRows).inverseCumulativeProbability(tenths / 10.0);
            double ratios = IntStream.range(0, heights.length)
                    .filter(t -> distances[t] <= limit)
                    .mapToDouble(t -> StrictMath.exp(top - heights[t] - distances[t] / 2))
                    .sum();
            sum += top
                    + logNormaliser(factor.orElseThrow())
                    - StrictMath.log(ratios / (heights.length * tenths / 10.0));
        }
        return Double.isFinite(sum) ? OptionalDouble.of(sum / 9) : OptionalDouble.empty();
    }

    /** The log of a normal density's divisor, from the Cholesky factor of its covariance. */
    private static double logNormaliser(DMatrixRMaj factor) {
        return IntStream.range(0, factor.numRows)
                .mapToDouble(i -> StrictMath.log(Math.sqrt(2 * Math.PI) * factor.get(i, i)))
                .sum();
    }
}
