package io.saddlepath.engine.estimation;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ejml.data.DMatrixRMaj;

/**
 * One chain of random-walk Metropolis-Hastings.
 *
 * <p>During burn-in the scale follows a Robbins-Monro rule towards the best acceptance rate (Andrieu and Thoms, 2008,
 * algorithm 4); after it the scale is fixed. Each iteration has a generator of its own, seeded from the seed, the chain
 * and the iteration's number, so a chain is the same wherever it is cut and resumed.
 */
public final class Metropolis {
    private static final int MOST_STARTS = 200;

    private final ToDoubleFunction<double[]> logDensity;
    private final DMatrixRMaj factor;
    private final long stream;
    private double[] position;
    private double height;
    private double scale;

    /** A chain at a position of finite density. Its steps are {@code scale * factor * z}, for standard normal z. */
    public Metropolis(
            ToDoubleFunction<double[]> logDensity,
            DMatrixRMaj factor,
            long seed,
            int chain,
            double[] position,
            double scale) {
        this.logDensity = logDensity;
        this.factor = factor;
        this.position = position.clone();
        this.scale = scale;
        stream = mix(mix(seed, 0), chain);
        height = logDensity.applyAsDouble(position);
    }

    /** The best scale for a normal target (Roberts, Gelman and Gilks, 1997). */
    public static double usualScale(int unknowns) {
        return 2.38 / Math.sqrt(unknowns);
    }

    static long mix(long seed, long with) {
        return new SplitMix64(seed ^ with).nextLong();
    }

    /** Jumps to a random possible point, so that chains start apart. The jumps shrink until one is found. */
    public void disperse(double jump) {
        for (int attempt = 0; attempt < MOST_STARTS; attempt++) {
            double[] proposal = propose(new SplitMix64(mix(stream, ~attempt)), jump * StrictMath.pow(0.97, attempt));
            double proposed = logDensity.applyAsDouble(proposal);
            if (Double.isFinite(proposed)) {
                position = proposal;
                height = proposed;
                return;
            }
        }
    }

    /** Carries out the iteration of the given number, from 0, and says whether the chain moved. */
    public boolean step(int iteration, boolean tuning) {
        UniformRandomProvider random = new SplitMix64(mix(stream, iteration));
        double[] proposal = propose(random, scale);
        double proposed = logDensity.applyAsDouble(proposal);
        double chance = StrictMath.exp(Math.min(0, proposed - height));
        if (tuning) {
            // The best rate falls from 0.44 in one dimension to 0.234 in many.
            double wanted = 0.234 + 0.206 / position.length;
            scale *= StrictMath.exp((chance - wanted) / StrictMath.pow(iteration + 10, 0.6));
        }
        boolean accepted = random.nextDouble() < chance;
        if (accepted) {
            position = proposal;
            height = proposed;
        }
        return accepted;
    }

    private double[] propose(UniformRandomProvider random, double length) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] proposal = position.clone();
        for (int j = 0; j < proposal.length; j++) {
            double z = length * normal.sample();
            for (int i = 0; i < proposal.length; i++) {
                proposal[i] += factor.unsafe_get(i, j) * z;
            }
        }
        return proposal;
    }

    public double[] position() {
        return position.clone();
    }

    public double height() {
        return height;
    }

    public double scale() {
        return scale;
    }
}
