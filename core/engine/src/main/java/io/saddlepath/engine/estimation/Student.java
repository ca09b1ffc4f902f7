package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Cholesky;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.special.Gamma;

/** A multivariate Student distribution, and its weight in a {@link StudentMixture}. Immutable. */
public final class Student {
    private final double weight;
    private final double[] mean;
    private final DMatrixRMaj scatter;
    private final DMatrixRMaj factor;
    private final double logConstant;

    /** Throws an {@link IllegalArgumentException} unless the scatter matrix is positive definite. */
    public Student(double weight, double[] mean, DMatrixRMaj scatter) {
        this.weight = weight;
        this.mean = mean.clone();
        this.scatter = scatter;
        int n = mean.length;
        factor = Cholesky.lower(scatter)
                .orElseThrow(() -> new IllegalArgumentException("this is not a covariance matrix"));
        logConstant = StrictMath.log(weight)
                + Gamma.logGamma((degrees() + n) / 2)
                - Gamma.logGamma(degrees() / 2)
                - n / 2.0 * StrictMath.log(degrees() * Math.PI)
                - IntStream.range(0, n)
                        .mapToDouble(i -> StrictMath.log(factor.get(i, i)))
                        .sum();
        if (!Double.isFinite(logConstant)) {
            throw new IllegalArgumentException("the covariance matrix is singular");
        }
    }

    public double weight() {
        return weight;
    }

    public double[] mean() {
        return mean.clone();
    }

    public DMatrixRMaj scatter() {
        return scatter.copy();
    }

    /** In many dimensions, few degrees of freedom would put most draws at the wrong distance from the mean. */
    double degrees() {
        return 4 + mean.length;
    }

    /** The squared Mahalanobis distance from the mean. */
    double distance(double[] point) {
        int n = mean.length;
        double[] white = new double[n];
        double squares = 0;
        for (int i = 0; i < n; i++) {
            double rest = point[i] - mean[i];
            for (int j = 0; j < i; j++) {
                rest -= factor.data[i * n + j] * white[j];
            }
            white[i] = rest / factor.data[i * n + i];
            squares += white[i] * white[i];
        }
        return squares;
    }

    /** The log of the weight times the density, at such a distance. */
    double logDensity(double distance) {
        return logConstant - (degrees() + mean.length) / 2 * StrictMath.log1p(distance / degrees());
    }

    double[] draw(UniformRandomProvider random) {
        return around(mean.clone(), degrees() / chiSquared(degrees(), random), random);
    }

    /** A Crank-Nicolson step of a length up to 1, which is reversible with respect to this distribution (Grumitt, Karamanis and Seljak, 2024). */
    double[] step(double[] from, double length, UniformRandomProvider random) {
        double variance = (degrees() + distance(from)) / chiSquared(degrees() + mean.length, random);
        double kept = Math.sqrt(1 - length * length);
        return around(
                IntStream.range(0, mean.length)
                        .mapToDouble(i -> mean[i] + kept * (from[i] - mean[i]))
                        .toArray(),
                variance * length * length,
                random);
    }

    private static double chiSquared(double degrees, UniformRandomProvider random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, degrees / 2, 2).sample();
    }

    private double[] around(double[] centre, double variance, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        for (int j = 0; j < centre.length; j++) {
            double z = Math.sqrt(variance) * normal.sample();
            for (int i = j; i < centre.length; i++) {
                centre[i] += factor.unsafe_get(i, j) * z;
            }
        }
        return centre;
    }
}
