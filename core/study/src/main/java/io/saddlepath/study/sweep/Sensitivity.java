package io.saddlepath.study.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One number per draw, sorted once, and the rank statistics that relate it to outcomes. */
final class Sensitivity {
    /** The Kolmogorov distribution's critical value at the 0.1% level: sqrt(-ln(0.0005) / 2). */
    private static final double CRITICAL = 1.9495;

    private final double[] values;
    /** The draws that have a value, from the smallest value up. */
    private final int[] order;

    Sensitivity(double[] values) {
        this.values = values;
        order = IntStream.range(0, values.length)
                .filter(draw -> !Double.isNaN(values[draw]))
                .boxed()
                .sorted(Comparator.comparingDouble(draw -> values[draw]))
                .mapToInt(Integer::intValue)
                .toArray();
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
        double with = chosen.cardinality();
        double without = order.length - with;
        if (with == 0 || without == 0) {
            return OptionalDouble.empty();
        }
        int seenWith = 0;
        double distance = 0;
        for (int seen = 1; seen <= order.length; seen++) {
            seenWith += chosen.get(order[seen - 1]) ? 1 : 0;
            distance = Math.max(distance, Math.abs(seenWith / with - (seen - seenWith) / without));
        }
        return distance > CRITICAL * Math.sqrt(1 / with + 1 / without)
                ? OptionalDouble.of(distance)
                : OptionalDouble.empty();
    }

    /** Spearman's correlation, over the draws in which the other has a value. */
    OptionalDouble rankCorrelation(Sensitivity other) {
        double[] ours = centredRanks(Arrays.stream(order)
                .filter(draw -> !Double.isNaN(other.values[draw]))
                .toArray());
        double[] theirs = other.centredRanks(other.order);
        double correlation = product(ours, theirs) / Math.sqrt(product(ours, ours) * product(theirs, theirs));
        return Double.isFinite(correlation) ? OptionalDouble.of(correlation) : OptionalDouble.empty();
    }

    /** By draw, zero for those left out. Equal values share the mean of their ranks. */
    private double[] centredRanks(int[] sorted) {
        double[] ranks = new double[values.length];
        int start = 0;
        for (int end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || values[sorted[end]] != values[sorted[start]]) {
                for (int k = start; k < end; k++) {
                    ranks[sorted[k]] = (start + end - sorted.length) / 2.0;
                }
                start = end;
            }
        }
        return ranks;
    }

    private static double product(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
