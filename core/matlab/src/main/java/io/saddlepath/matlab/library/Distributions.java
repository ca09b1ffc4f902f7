package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.Matrix;
import java.util.Random;
import java.util.function.BiFunction;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;

/** Probability distributions, and random numbers. These repeat from run to run, but are not MATLAB's own. */
final class Distributions {

    private Distributions() {}

    static void addTo(Library library) {
        distributions(library);
        random(library);
    }

    private static void distributions(Library library) {
        add(library, "norm", NormalDistribution::new);
        add(library, "logn", LogNormalDistribution::new);
        add(library, "gam", GammaDistribution::new);
        add(library, "beta", BetaDistribution::new);
        add(library, "unif", UniformRealDistribution::new);
        add(library, "chi2", (freedom, unused) -> new ChiSquaredDistribution(freedom));
        add(library, "t", (freedom, unused) -> new TDistribution(freedom));
    }

    private static void random(Library library) {
        library.one("rand randn", Library.ANY, call -> {
            Random random = call.host().random();
            if (call.isText(0)) {
                random.setSeed(call.has(1) && !call.isText(1) ? (long) call.values(1)[0] : 0);
                return Matrix.EMPTY;
            }
            return Matrix.of(
                    call.shape(0), i -> call.name().equals("rand") ? random.nextDouble() : random.nextGaussian());
        });
        library.one("randi", Library.ANY, call -> {
            double[] ends = call.values(0);
            return Matrix.of(call.shape(1), i -> (double) call.host()
                    .random()
                    .nextLong(ends.length > 1 ? (long) ends[0] : 1, (long) ends[ends.length - 1] + 1));
        });
        library.none(
                "rng", 2, call -> call.host().random().setSeed(call.has(0) && !call.isText(0) ? call.whole(0) : 0));
    }

    private static void add(Library library, String prefix, BiFunction<Double, Double, RealDistribution> family) {
        library.one(prefix + "pdf " + prefix + "cdf " + prefix + "inv", 3, call -> {
            RealDistribution distribution = family.apply(call.number(1, 0), call.number(2, 1));
            return call.matrix(0)
                    .map(x -> Double.isNaN(x)
                            ? x
                            : call.name().endsWith("pdf")
                                    ? distribution.density(x)
                                    : call.name().endsWith("cdf")
                                            ? distribution.cumulativeProbability(x)
                                            : x < 0 || x > 1
                                                    ? Double.NaN
                                                    : distribution.inverseCumulativeProbability(x));
        });
    }
}
