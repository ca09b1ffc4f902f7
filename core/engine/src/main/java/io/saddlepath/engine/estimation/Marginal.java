package io.saddlepath.engine.estimation;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The draws of one unknown, in chains of equal length, and what they say about it and about their own convergence. */
public final class Marginal {
    private final double[][] chains;
    private final double[] sorted;

    /** A range of values. */
    public record Interval(double lower, double upper) {}

    /** The mean width of the chains' own central 80% intervals, and the width of that of all the chains together. */
    public record Widths(double within, double pooled) {}

    /** A row for each chain, of at least four draws. */
    public Marginal(double[][] chains) {
        this.chains = chains;
        sorted = pooled(chains[0].length);
        Arrays.sort(sorted);
    }

    private double[] pooled(int length) {
        return Arrays.stream(chains)
                .flatMapToDouble(chain -> Arrays.stream(chain, 0, length))
                .toArray();
    }

    public double mean() {
        return StatUtils.mean(sorted);
    }

    public double deviation() {
        return Math.sqrt(StatUtils.variance(sorted));
    }

    public double quantile(double probability) {
        return quantile(sorted, probability);
    }

    /** By linear interpolation between order statistics, as spreadsheets and R do by default. The probability is above 0. */
    public static double quantile(double[] values, double probability) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, 100 * probability);
    }

    /** The shortest interval that holds the given share of the draws (Chen and Shao, 1999). */
    public Interval highestDensity(double share) {
        int span = Math.max(1, (int) Math.ceil(share * sorted.length)) - 1;
        int best = 0;
        for (int i = 1; i + span < sorted.length; i++) {
            best = sorted[i + span] - sorted[i] < sorted[best + span] - sorted[best] ? i : best;
        }
        return new Interval(sorted[best], sorted[best + span]);
    }

    public double share(DoublePredicate condition) {
        return (double) Arrays.stream(sorted).filter(condition).count() / sorted.length;
    }

    /** Split R-hat (Gelman and others, 2013, section 11.4). Not finite if no chain moved. */
    public double splitRHat() {
        double[][] halves = halves();
        return Math.sqrt(totalVariance(halves) / withinVariance(halves));
    }

    /** The effective sample size over split chains, by Geyer's (1992) initial monotone sequence. */
    public double effectiveSize() {
        double[][] halves = halves();
        int length = halves[0].length;
        double[] autocovariance = new double[length];
        for (double[] half : halves) {
            double[] own = autocovariances(half);
            Arrays.setAll(autocovariance, lag -> autocovariance[lag] + own[lag] / halves.length);
        }
        double within = withinVariance(halves);
        double total = totalVariance(halves);
        double time = -1;
        double pair = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length && pair > 0; lag += 2) {
            pair = Math.min(pair, 2 - (2 * within - autocovariance[lag] - autocovariance[lag + 1]) / total);
            time += 2 * Math.max(pair, 0);
        }
        return within > 0 ? halves.length * length / Math.max(time, 1) : 1;
    }

    /** The effective sample of the bulk: that of the draws' normal scores (Vehtari and others, 2021). */
    public double bulkEffectiveSize() {
        return normalScores().effectiveSize();
    }

    /** The lesser of the effective samples of the 5% and the 95% quantile. */
    public double tailEffectiveSize() {
        double low = quantile(0.05);
        double high = quantile(0.95);
        return Math.min(
                mapped(x -> x <= low ? 1 : 0).effectiveSize(),
                mapped(x -> x < high ? 1 : 0).effectiveSize());
    }

    /** The greater split R-hat of the normal scores of the draws and of their distances from the median. */
    public double rankRHat() {
        double median = quantile(0.5);
        return Math.max(
                normalScores().splitRHat(),
                mapped(x -> Math.abs(x - median)).normalScores().splitRHat());
    }

    private Marginal mapped(DoubleUnaryOperator function) {
        return new Marginal(Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(function).toArray())
                .toArray(double[][]::new));
    }

    /** Equal draws share their mean rank. */
    private Marginal normalScores() {
        double[] scores = new double[sorted.length];
        int from = 0;
        for (int to = 1; to <= sorted.length; to++) {
            if (to == sorted.length || sorted[to] != sorted[from]) {
                double rank = (from + to + 1) / 2.0;
                Arrays.fill(
                        scores, from, to, Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (sorted.length + 0.25) - 1));
                from = to;
            }
        }
        return mapped(x -> scores[Arrays.binarySearch(sorted, x)]);
    }

    /** The interval diagnostic of Brooks and Gelman (1998), on each chain's first draws. */
    public Widths widths(int draws) {
        double within = Arrays.stream(chains)
                .mapToDouble(chain -> width(Arrays.copyOf(chain, draws)))
                .average()
                .orElseThrow();
        return new Widths(within, chains.length == 1 ? within : width(pooled(draws)));
    }

    private static double width(double[] draws) {
        // With its data set, it keeps the first selection's pivots for the second.
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(draws);
        return percentile.evaluate(90) - percentile.evaluate(10);
    }

    /** A Gaussian kernel estimate with Silverman's bandwidth, reflected at the ends of the support. */
    public double[] densities(double[] points, double lowest, double highest) {
        double spread = Math.min(deviation(), (quantile(0.75) - quantile(0.25)) / 1.34);
        double bandwidth = 0.9 * spread * StrictMath.pow(effectiveSize(), -0.2);
        int stride = Math.max(1, sorted.length / 1000);
        return Arrays.stream(points)
                .map(x -> {
                    double sum = 0;
                    int count = 0;
                    for (int i = stride / 2; i < sorted.length; i += stride, count++) {
                        sum += bell((x - sorted[i]) / bandwidth)
                                + bell((x + sorted[i] - 2 * lowest) / bandwidth)
                                + bell((x + sorted[i] - 2 * highest) / bandwidth);
                    }
                    return bandwidth > 0 ? sum / (count * bandwidth * Math.sqrt(2 * Math.PI)) : 0;
                })
                .toArray();
    }

    private static double bell(double z) {
        return Math.abs(z) < 6 ? StrictMath.exp(-z * z / 2) : 0;
    }

    private double[][] halves() {
        int half = chains[0].length / 2;
        return Arrays.stream(chains)
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, half), Arrays.copyOfRange(chain, chain.length - half, chain.length)))
                .toArray(double[][]::new);
    }

    private static double withinVariance(double[][] chains) {
        return Arrays.stream(chains).mapToDouble(StatUtils::variance).average().orElseThrow();
    }

    private static double totalVariance(double[][] chains) {
        double length = chains[0].length;
        return (length - 1) / length * withinVariance(chains)
                + StatUtils.variance(
                        Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
    }

    private static double[] autocovariances(double[] chain) {
        double mean = StatUtils.mean(chain);
        double[] padded = new double[4 * Integer.highestOneBit(chain.length)];
        Arrays.setAll(padded, t -> t < chain.length ? chain[t] - mean : 0);
        FastFourierTransformer fourier = new FastFourierTransformer(DftNormalization.STANDARD);
        double[] power = Arrays.stream(fourier.transform(padded, TransformType.FORWARD))
                .mapToDouble(z -> z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary())
                .toArray();
        Complex[] sums = fourier.transform(power, TransformType.INVERSE);
        return IntStream.range(0, chain.length)
                .mapToDouble(lag -> sums[lag].getReal() / chain.length)
                .toArray();
    }
}
