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
        int[] pivotRows,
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

    /** Eliminates the given entries in the slots, and keeps the pivots' rows. False if a pivot is too small for them. */
    boolean eliminate(double[] entries, double[] values, double[] rows) {
        System.arraycopy(entries, 0, values, 0, entries.length);
        Arrays.fill(values, entries.length, slots, 0);
        repeat(values, rows);
        return margin(values) >= 0;
    }

    /** The last slot, which no entry takes. */
    int zero() {
        return slots - 1;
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

    /** Negative or NaN if a multiplier was too large or a pivot too small. No entry changes once it has served. */
    private double margin(double[] values) {
        double margin = 0;
        for (int k = 0; k < checks.length; k += 2) {
            double room = LARGEST_MULTIPLIER * Math.abs(values[checks[k + 1]]) - Math.abs(values[checks[k]]);
            margin += room - Math.abs(room);
        }
        for (int pivot : pivots) {
            double room = Math.abs(values[pivot]) - LEAST_PIVOT;
            margin += room - Math.abs(room);
        }
        return margin;
    }

    /** How many numbers {@link #eliminate} keeps. */
    int kept() {
        return upper.slots.length;
    }

    /** Does to each row's constant what elimination did to the row, and keeps those of the pivots' rows. */
    void substituteForward(double[] values, double[] sides, double[] constants) {
        int[] rows = lower.places;
        int[] inColumn = lower.slots;
        for (int p = 0; p < pivots.length; p++) {
            double constant = sides[pivotRows[p]] * (1 / values[pivots[p]]);
            constants[p] = constant;
            for (int l = lower.starts[p], end = lower.starts[p + 1]; l < end; l++) {
                sides[rows[l]] -= values[inColumn[l]] * constant;
            }
        }
    }

    /** Sets the unknown of each pivot's column so that its row sums to zero, given those of the other columns. */
    void substituteBack(double[] rows, double[] constants, double[] unknowns) {
        int[] columns = upper.places;
        for (int p = pivots.length - 1; p >= 0; p--) {
            double sum = -constants[p];
            for (int u = upper.starts[p], end = upper.starts[p + 1]; u < end; u++) {
                sum -= rows[u] * unknowns[columns[u]];
            }
            unknowns[pivotColumns[p]] = sum;
        }
    }
}
