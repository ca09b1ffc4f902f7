package io.saddlepath.engine.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * A smooth, rising map from the real line onto a prior's support, under which the prior is nearly standard normal. A log
 * or a logit removes the bounds, and a spline through the prior's quantiles does the rest. The map itself is exact.
 */
final class NormalScore {
    private static final double REACH = 4;
    private static final int KNOTS = 17;

    private final double lower;
    private final double upper;
    private final PolynomialSplineFunction spline;
    private final PolynomialSplineFunction slope;

    NormalScore(Prior prior) {
        lower = prior.lower();
        upper = prior.upper();
        double[] scores = IntStream.range(0, KNOTS)
                .mapToDouble(k -> REACH * (2.0 * k / (KNOTS - 1) - 1))
                .toArray();
        NormalDistribution normal = new NormalDistribution();
        PolynomialSplineFunction fitted = new SplineInterpolator()
                .interpolate(
                        scores,
                        Arrays.stream(scores)
                                .map(score -> unbounded(prior.quantile(normal.cumulativeProbability(score))))
                                .toArray());
        PolynomialSplineFunction rise = fitted.polynomialSplineDerivative();
        // The far quantiles of an extreme prior are lost in rounding. The log or logit then stands alone.
        spline = !prior.isUnbounded()
                        && IntStream.rangeClosed(-400, 400)
                                .allMatch(k -> rise.value(REACH * k / 400) > 1e-3 * Math.abs(rise.value(0)))
                ? fitted
                : new SplineInterpolator().interpolate(scores, scores);
        slope = spline.polynomialSplineDerivative();
    }

    private double unbounded(double value) {
        double above = Double.isFinite(lower) ? StrictMath.log(Math.max(value - lower, 1e-300)) : 0;
        double below = Double.isFinite(upper) ? StrictMath.log(Math.max(upper - value, 1e-300)) : 0;
        return Double.isFinite(lower) || Double.isFinite(upper) ? above - below : value;
    }

    private static double clamped(double score) {
        return Math.max(-REACH, Math.min(REACH, score));
    }

    /** Beyond its knots the spline goes on as a line. */
    private double curve(double score) {
        double within = clamped(score);
        return spline.value(within) + slope.value(within) * (score - within);
    }

    double value(double score) {
        double free = curve(score);
        if (Double.isFinite(lower)) {
            return lower
                    + (Double.isFinite(upper) ? (upper - lower) / (1 + StrictMath.exp(-free)) : StrictMath.exp(free));
        }
        return Double.isFinite(upper) ? upper - StrictMath.exp(-free) : free;
    }

    /** By Newton's method, with bisection where a step leaves the bracket. */
    double score(double value) {
        double free = unbounded(value);
        if (free <= curve(-REACH) || free >= curve(REACH)) {
            double end = free <= curve(-REACH) ? -REACH : REACH;
            return end + (free - curve(end)) / slope.value(end);
        }
        double low = -REACH;
        double high = REACH;
        double score = 0;
        for (int step = 0; step < 100; step++) {
            double miss = spline.value(score) - free;
            double next = score - miss / slope.value(score);
            if (Math.abs(next - score) < 1e-10) {
                return next;
            }
            low = miss < 0 ? score : low;
            high = miss < 0 ? high : score;
            score = next > low && next < high ? next : (low + high) / 2;
        }
        return score;
    }

    /** d value / d score. */
    double derivative(double score, double value) {
        double outer =
                Double.isFinite(lower) || Double.isFinite(upper) ? 1 / (1 / (value - lower) + 1 / (upper - value)) : 1;
        return outer * slope.value(clamped(score));
    }
}
