package io.saddlepath.engine.foresight;

import java.util.Arrays;

/**
 * Gaussian elimination of one sparse matrix, recorded so that it can be repeated on others with the same pattern. Each
 * entry, given or filled in, has a slot in one array. {@link PivotSearch} makes it.
 *
 * @param pivots the slot of each pivot
 * @param upper the other entries of each pivot's row
 * @param lower those of its column
 * @param targets for each entry of the column and then each of the row, the slot that loses their product
 * @param checks pairs of slots: an entry in a pivot's column, which must not be much larger, and the pivot
 * @param rest a row, a column and a slot for each entry that is left at the end
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PivotPlan(
        int slots,
        int[] pivots,
        int[] pivotColumns,
        Entries upper,
        Entries lower,
        int[] targets,
        int[] checks,
        int[] rest) {
    /** A smaller pivot may be rounding, where rows and columns are scaled to 1. */
    static final double LEAST_PIVOT = 1e-9;

    /** Far more than when a pivot is chosen, so that one plan serves while the entries drift. */
    private static final double LARGEST_MULTIPLIER = 1e3;

    /** Those of pivot p lie from {@code starts[p]} up to {@code starts[p + 1]}. A place is a column or a row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Entries(int[] starts, int[] slots, int[] places) {}

    /**
     * Eliminates in place, and keeps the pivots' rows. False if a pivot is too small for these values.
     *
     * @param given how many slots hold the matrix
     */
    boolean eliminate(double[] values, int given, double[] rows) {
        Arrays.fill(values, given, slots, 0);
        repeat(values, rows);
        return Math.min(margin(values), leastPivot(values) - LEAST_PIVOT) >= 0;
    }

    private void repeat(double[] values, double[] rows) {
        int[] inRow = upper.slots;
        int[] inColumn = lower.slots;
        int[] slot = targets;
        int k = 0;
        for (int p = 0; p < pivots.length; p++) {
            double reciprocal = 1 / values[pivots[p]];
            int from = upper.starts[p];
            int to = upper.starts[p + 1];
            for (int u = from; u < to; u++) {
                rows[u] = values[inRow[u]] * reciprocal;
            }
            for (int l = lower.starts[p], end = lower.starts[p + 1]; l < end; l++) {
                double factor = values[inColumn[l]];
                for (int u = from; u < to; u++) {
                    values[slot[k++]] -= factor * rows[u];
                }
            }
        }
    }

    /** Negative or NaN if a multiplier was too large. No entry changes once it has served. */
    private double margin(double[] values) {
        double margin = 0;
        for (int k = 0; k < checks.length; k += 2) {
            double room = LARGEST_MULTIPLIER * Math.abs(values[checks[k + 1]]) - Math.abs(values[checks[k]]);
            margin += room - Math.abs(room);
        }
        return margin;
    }

    private double leastPivot(double[] values) {
        double least = 1;
        for (int pivot : pivots) {
            least = Math.min(least, Math.abs(values[pivot]));
        }
        return least;
    }

    /** How many numbers {@link #eliminate} keeps. */
    int kept() {
        return upper.slots.length;
    }

    /** Sets the unknown of each pivot's column so that its row sums to zero, given those of the other columns. */
    void substituteBack(double[] rows, double[] unknowns) {
        int[] columns = upper.places;
        for (int p = pivots.length - 1; p >= 0; p--) {
            double sum = 0;
            for (int u = upper.starts[p], end = upper.starts[p + 1]; u < end; u++) {
                sum -= rows[u] * unknowns[columns[u]];
            }
            unknowns[pivotColumns[p]] = sum;
        }
    }
}
