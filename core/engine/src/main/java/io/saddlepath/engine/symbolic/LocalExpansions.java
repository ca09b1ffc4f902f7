package io.saddlepath.engine.symbolic;

/**
 * Powers, logs and exponentials along a path, which moves little from one period to the next. {@link StrictMath} gives
 * the value at one argument, and a Taylor polynomial those near it. They are the same on every machine, and differ from
 * StrictMath's by at most two units in the last place (for a log near zero, by 1e-17). {@code PowersBenchmark} compares
 * the speeds.
 */
public final class LocalExpansions {
    /** The first term left out is then below 2^-60. */
    private static final double REACH = 1.0 / 64;

    private static final int DEGREE = 9;
    private static final double[] LOG = new double[DEGREE];
    private static final double[] EXP = new double[DEGREE];

    static {
        for (int k = 1; k <= DEGREE; k++) {
            LOG[k - 1] = (k % 2 == 1 ? 1.0 : -1.0) / k;
            EXP[k - 1] = k == 1 ? 1 : EXP[k - 2] / k;
        }
    }

    private LocalExpansions() {}

    /** x^a = c^a (1 + a d + a (a - 1) d^2 / 2 + ...), where x = c (1 + d). */
    public static void power(double[] target, double[] x, double exponent, int count) {
        double[] binomials = new double[DEGREE];
        binomials[0] = exponent;
        for (int k = 1; k < DEGREE; k++) {
            binomials[k] = binomials[k - 1] * (exponent - k) / (k + 1);
        }
        double reach = Math.abs(exponent) < 1e9 ? REACH / Math.max(1, Math.abs(exponent)) : -1;
        for (int t = 0; t < count; ) {
            double value = StrictMath.pow(x[t], exponent);
            target[t] = value;
            t = isOrdinary(value) ? near(target, x, t, count, 1 / x[t], reach, binomials, value) : t + 1;
        }
    }

    /** log x = log c + d - d^2 / 2 + ..., where x = c (1 + d). */
    static void log(double[] target, double[] x, int count) {
        for (int t = 0; t < count; ) {
            target[t] = StrictMath.log(x[t]);
            t = near(target, x, t, count, 1 / x[t], REACH, LOG, 1);
        }
    }

    /** exp x = exp(c) (1 + d + d^2 / 2 + ...), where x = c + d. */
    static void exp(double[] target, double[] x, int count) {
        for (int t = 0; t < count; ) {
            double value = StrictMath.exp(x[t]);
            target[t] = value;
            t = isOrdinary(value) ? near(target, x, t, count, 1, REACH, EXP, value) : t + 1;
        }
    }

    /** Whether its neighbours neither overflow nor underflow. */
    private static boolean isOrdinary(double value) {
        return Math.abs(value) > 1e-280 && Math.abs(value) < 1e280;
    }

    /** Goes on from the centre, whose value is set, and gives the first period that is out of reach. */
    private static int near(
            double[] target,
            double[] x,
            int centre,
            int count,
            double perUnit,
            double reach,
            double[] c,
            double scale) {
        double from = x[centre];
        double value = target[centre];
        for (int t = centre + 1; t < count; t++) {
            double d = (x[t] - from) * perUnit;
            if (!(Math.abs(d) <= reach)) {
                return t;
            }
            double square = d * d;
            double odd = c[0] + square * (c[2] + square * (c[4] + square * (c[6] + square * c[8])));
            double even = c[1] + square * (c[3] + square * (c[5] + square * c[7]));
            target[t] = value + scale * (d * odd + square * even);
        }
        return count;
    }
}
