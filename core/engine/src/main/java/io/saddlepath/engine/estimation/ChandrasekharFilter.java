package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Rows;
import java.util.Arrays;

/**
 * The Chandrasekhar recursions (Herbst, 2015). From the stationary covariance and without gaps, P changes each period by {@code W' S W},
 * whose rank is the number of series. So only the first rows of J need updating, which pays where there are more states than series.
 */
final class ChandrasekharFilter {
    /** The recursions subtract from the first variances and never correct themselves, so they may lose only so much. */
    private static final double LARGEST_FALL = 1e-5;

    private final SequentialUpdate filter;
    private final Observations data;
    private final int series;
    private final int size;

    ChandrasekharFilter(SequentialUpdate filter, Observations data) {
        this.filter = filter;
        this.data = data;
        series = filter.series;
        size = filter.size;
    }

    /** NaN if rounding could have spoilt it. */
    double logLikelihood() throws NoLikelihoodException {
        filter.start();
        double[][] head = new double[series][];
        Arrays.setAll(head, k -> filter.joint[k].clone());
        Arrays.setAll(filter.largestDiagonal, i -> filter.joint[i][i]);
        filter.eliminate(0, series);
        double sum = filter.observe(0);
        // The change in P is W' S W, where W has a row for each series.
        double[][] w = new double[series][];
        double[][] s = Rows.zeros(series, series);
        double[][] u = Rows.zeros(series, size);
        double[][] v = Rows.zeros(series, size);
        for (int k = 0; k < series; k++) {
            w[k] = filter.gains[k].clone();
            s[k][k] = -filter.pivots[k];
        }
        double[] column = new double[series];
        boolean settled = false;
        for (int t = 1; t < data.periods(); t++) {
            if (!settled) {
                // U = W M' and V = S U, so that J changes by U' V.
                for (int a = 0; a < series; a++) {
                    RowOperations.weightedSum(u[a], w[a], filter.columns, series, size);
                }
                for (int a = 0; a < series; a++) {
                    RowOperations.weightedSum(v[a], s[a], u, 0, series);
                }
                for (int k = 0; k < series; k++) {
                    for (int a = 0; a < series; a++) {
                        column[a] = u[a][k];
                    }
                    // J(k, :) = J(k, :) + U(:, k)' V
                    RowOperations.addWeightedSum(head[k], k, column, v, 0, series);
                    System.arraycopy(head[k], 0, filter.joint[k], 0, size);
                    // W = U less what its observed part predicts, under the last gains
                    System.arraycopy(u[k], 0, w[k], 0, size);
                    filter.sweep(w[k], size);
                }
                if (!eliminateAccurately(t)) {
                    return Double.NaN;
                }
                shrink(s, v);
                settled = filter.pivotsSettled() && isNegligible(w, s);
            }
            sum += filter.observe(t);
        }
        return sum;
    }

    private boolean eliminateAccurately(int period) {
        try {
            filter.eliminate(period, series);
        } catch (NoLikelihoodException singularOrRounding) {
            return false;
        }
        for (int k = 0; k < series; k++) {
            if (filter.pivots[k] < LARGEST_FALL * filter.firstVariances[k]) {
                return false;
            }
        }
        return true;
    }

    /** S = S - V F^-1 V', over V's observed part and with the new F. */
    private void shrink(double[][] s, double[][] v) {
        for (int a = 0; a < series; a++) {
            filter.sweep(v[a], series);
            for (int b = 0; b <= a; b++) {
                for (int k = 0; k < series; k++) {
                    s[a][b] -= v[a][k] * v[b][k] / filter.pivots[k];
                }
                s[b][a] = s[a][b];
            }
        }
    }

    private boolean isNegligible(double[][] w, double[][] s) {
        for (int i = series; i < size; i++) {
            double change = 0;
            for (int a = 0; a < series; a++) {
                for (int b = 0; b < series; b++) {
                    change += w[a][i] * s[a][b] * w[b][i];
                }
            }
            if (Math.abs(change) > SequentialUpdate.SETTLED * filter.largestDiagonal[i]) {
                return false;
            }
        }
        return true;
    }
}
