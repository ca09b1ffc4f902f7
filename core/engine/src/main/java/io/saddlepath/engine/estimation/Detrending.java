package io.saddlepath.engine.estimation;

import java.util.stream.IntStream;

/** The Hodrick-Prescott (1997) filter of a finite series, which may have gaps. */
public final class Detrending {
    private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

    private Detrending() {}

    /**
     * The series less the trend that solves {@code (W + lambda D'D) trend = W y}, where D takes second differences and W
     * has a 1 for each value and a 0 for each gap. Gaps stay NaN. There must be at least two values.
     */
    public static double[] cycle(double[] series, double lambda) {
        int n = series.length;
        // Row t holds the elements (t, t), (t, t + 1) and (t, t + 2).
        double[][] band = new double[n + 2][3];
        double[] trend = new double[n + 2];
        for (int t = 0; t < n; t++) {
            if (!Double.isNaN(series[t])) {
                band[t][0] += 1;
                trend[t] = series[t];
            }
            for (int i = 0; i < 3 && t + 2 < n; i++) {
                for (int j = i; j < 3; j++) {
                    band[t + i][j - i] += lambda * SECOND_DIFFERENCE[i] * SECOND_DIFFERENCE[j];
                }
            }
        }
        for (int t = 0; t < n; t++) {
            for (int i = 1; i < 3; i++) {
                double factor = band[t][i] / band[t][0];
                for (int j = i; j < 3; j++) {
                    band[t + i][j - i] -= factor * band[t][j];
                }
                trend[t + i] -= factor * trend[t];
            }
        }
        for (int t = n - 1; t >= 0; t--) {
            trend[t] = (trend[t] - band[t][1] * trend[t + 1] - band[t][2] * trend[t + 2]) / band[t][0];
        }
        return IntStream.range(0, n).mapToDouble(t -> series[t] - trend[t]).toArray();
    }
}
