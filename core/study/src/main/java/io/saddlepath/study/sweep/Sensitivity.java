package io.saddlepath.study.sweep;

import io.saddlepath.engine.linalg.Rows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;

/**
 * One number per draw, and the rank statistics that relate it to outcomes. The numbers are sorted once for all of them,
 * where a library would sort them again for each scenario and outcome.
 */
final class Sensitivity {
    /** The Kolmogorov distribution's critical value at the 0.1% level: sqrt(-ln(0.0005) / 2). */
    private static final double CRITICAL = 1.9495;

    private final double[] values;

    /** Each draw's place among the sorted values. Equal values have the same. */
    private final int[] places;

    private final BitSet present = new BitSet();

    /** A draw without a value has NaN. */
    Sensitivity(double[] values) {
        this.values = values;
        double[] sorted = values.clone();
        // Adding zero turns -0.0 into 0.0.
        Rows.shift(sorted, 0.0);
        Arrays.sort(sorted);
        places = new int[values.length];
        for (int draw = 0; draw < places.length; draw++) {
            places[draw] = Arrays.binarySearch(sorted, values[draw] + 0.0);
            present.set(draw, !Double.isNaN(values[draw]));
        }
    }

    /** Over the draws that are chosen, or else over those that are not. */
    double mean(BitSet draws, boolean chosen) {
        double sum = 0;
        int count = 0;
        for (int draw = 0; draw < values.length; draw++) {
            if (draws.get(draw) == chosen) {
                sum += values[draw];
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /**
     * Monte Carlo filtering (Ratto, 2008): the largest gap between the distributions of the value in the chosen draws
     * and in the rest, unless chance could explain it.
     */
    OptionalDouble significantDistance(BitSet chosen) {
        long inside = chosen.cardinality();
        long outside = values.length - inside;
        if (inside < 2 || outside < 2) {
            return OptionalDouble.empty();
        }
        // In units of 1 / (inside * outside), what the draws at each place add to the gap.
        long[] rises = new long[places.length];
        for (int draw = 0; draw < places.length; draw++) {
            rises[places[draw]] += chosen.get(draw) ? outside : -inside;
        }
        long gap = 0;
        long largest = 0;
        for (long rise : rises) {
            gap += rise;
            largest = Math.max(largest, Math.abs(gap));
        }
        double distance = (double) largest / (inside * outside);
        return distance > CRITICAL * Math.sqrt(1.0 / inside + 1.0 / outside)
                ? OptionalDouble.of(distance)
                : OptionalDouble.empty();
    }

    /** Spearman's correlation, over the draws in which the other has a value. */
    OptionalDouble rankCorrelation(Sensitivity other) {
        double[] own = centredRanks(other.present);
        double[] others = other.centredRanks(other.present);
        double correlation = Rows.dot(own, others) / Math.sqrt(Rows.dot(own, own) * Rows.dot(others, others));
        return Double.isFinite(correlation) ? OptionalDouble.of(correlation) : OptionalDouble.empty();
    }

    /** Each chosen draw's rank among them less the mean rank, and zero for the rest. Equal values share their ranks. */
    private double[] centredRanks(BitSet chosen) {
        int[] below = new int[places.length + 1];
        for (int draw = 0; draw < places.length; draw++) {
            below[places[draw] + 1] += chosen.get(draw) ? 1 : 0;
        }
        for (int place = 1; place < below.length; place++) {
            below[place] += below[place - 1];
        }
        double[] ranks = new double[places.length];
        for (int draw = 0; draw < ranks.length; draw++) {
            int place = places[draw];
            ranks[draw] = chosen.get(draw) ? (below[place] + below[place + 1] - below[places.length]) / 2.0 : 0;
        }
        return ranks;
    }
}
