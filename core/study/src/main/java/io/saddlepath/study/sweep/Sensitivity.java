package io.saddlepath.study.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;

/** One number per draw, and the rank statistics that relate it to outcomes. */
final class Sensitivity {
    /** The Kolmogorov distribution's critical value at the 0.1% level: sqrt(-ln(0.0005) / 2). */
    private static final double CRITICAL = 1.9495;

    private final double[] values;

    Sensitivity(double[] values) {
        this.values = values;
    }

    double mean(IntPredicate chosen) {
        return IntStream.range(0, values.length)
                .filter(chosen)
                .mapToDouble(draw -> values[draw])
                .average()
                .orElse(0);
    }

    /**
     * Monte Carlo filtering (Ratto, 2008): the largest gap between the distributions of the value in the chosen draws
     * and in the rest, unless chance could explain it.
     */
    OptionalDouble significantDistance(BitSet chosen) {
        double[] inside = IntStream.range(0, values.length)
                .filter(chosen::get)
                .mapToDouble(draw -> values[draw])
                .toArray();
        double[] outside = IntStream.range(0, values.length)
                .filter(draw -> !chosen.get(draw))
                .mapToDouble(draw -> values[draw])
                .toArray();
        if (inside.length < 2 || outside.length < 2) {
            return OptionalDouble.empty();
        }
        double distance = new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(inside, outside);
        return distance > CRITICAL * Math.sqrt(1.0 / inside.length + 1.0 / outside.length)
                ? OptionalDouble.of(distance)
                : OptionalDouble.empty();
    }

    /** Spearman's correlation, over the draws in which the other has a value. */
    OptionalDouble rankCorrelation(Sensitivity other) {
        int[] draws = IntStream.range(0, values.length)
                .filter(draw -> !Double.isNaN(other.values[draw]))
                .toArray();
        double correlation = new SpearmansCorrelation()
                .correlation(
                        Arrays.stream(draws).mapToDouble(draw -> values[draw]).toArray(),
                        Arrays.stream(draws)
                                .mapToDouble(draw -> other.values[draw])
                                .toArray());
        return Double.isFinite(correlation) ? OptionalDouble.of(correlation) : OptionalDouble.empty();
    }
}
