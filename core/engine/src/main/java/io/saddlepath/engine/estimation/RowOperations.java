package io.saddlepath.engine.estimation;

import java.util.Arrays;

/** The inner loops of the filters, on plain rows. */
final class RowOperations {
    private RowOperations() {}

    /** {@code to += factor * row}, over the elements from one to before another. */
    static void add(double[] to, double factor, double[] row, int from, int end) {
        for (int j = from; j < end; j++) {
            to[j] += factor * row[j];
        }
    }

    /** {@code out = sum of weights[a] * terms[a]}, for a from first to before last. */
    static void weightedSum(double[] out, double[] weights, double[][] terms, int first, int last) {
        Arrays.fill(out, 0);
        addWeightedSum(out, 0, weights, terms, first, last);
    }

    /** Adds that sum to the elements from the given one on. Four terms at a time save three passes over the result. */
    static void addWeightedSum(double[] out, int from, double[] weights, double[][] terms, int first, int last) {
        int a = first;
        for (; a + 3 < last; a += 4) {
            double f = weights[a];
            double g = weights[a + 1];
            double h = weights[a + 2];
            double l = weights[a + 3];
            if (f != 0 || g != 0 || h != 0 || l != 0) {
                double[] p = terms[a];
                double[] q = terms[a + 1];
                double[] r = terms[a + 2];
                double[] s = terms[a + 3];
                for (int j = from; j < out.length; j++) {
                    out[j] += (f * p[j] + g * q[j]) + (h * r[j] + l * s[j]);
                }
            }
        }
        for (; a < last; a++) {
            add(out, weights[a], terms[a], from, out.length);
        }
    }
}
