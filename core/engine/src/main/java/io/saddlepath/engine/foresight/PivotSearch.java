package io.saddlepath.engine.foresight;

import io.saddlepath.engine.diagnosis.Cancellation;
import java.util.Arrays;
import java.util.Optional;

/**
 * Chooses the pivots of a sparse matrix by Markowitz's (1957) rule: of the entries that are not small in their column,
 * the one whose row and column hold the fewest others. Pivots come from a leading square; the rows below it only
 * receive what is eliminated.
 */
final class PivotSearch {
    private static final double THRESHOLD = 0.05;

    /** Searching only the sparsest columns gives nearly as little fill as searching all (Zlatev 1980). */
    private static final int COLUMNS_SEARCHED = 6;

    /** Beyond this many updates, the plan would take more memory than it is worth. */
    private static final int MOST_UPDATES = 4_000_000;

    /** A list of whole numbers. */
    private static final class Numbers {
        int[] items = new int[8];
        int size;

        void add(int item) {
            if (size == items.length) {
                items = Arrays.copyOf(items, 2 * size);
            }
            items[size++] = item;
        }

        void remove(int item) {
            int at = 0;
            while (items[at] != item) {
                at++;
            }
            items[at] = items[--size];
        }

        int[] toArray() {
            return Arrays.copyOf(items, size);
        }
    }

    private final int square;

    /** By row and column, one more than the slot; zero where there is no entry. */
    private final int[][] slots;

    private final Numbers[] columnsOfRow;
    private final Numbers[] rowsOfColumn;
    private final boolean[] done;
    private double[] values = new double[64];
    private int used;

    private final Numbers upperSlots = new Numbers();
    private final Numbers upperColumns = new Numbers();
    private final Numbers lowerSlots = new Numbers();
    private final Numbers lowerRows = new Numbers();
    private final Numbers targets = new Numbers();
    private final Numbers checks = new Numbers();

    PivotSearch(int square, int height, int width) {
        this.square = square;
        slots = new int[height][width];
        columnsOfRow = new Numbers[height];
        rowsOfColumn = new Numbers[width];
        Arrays.setAll(columnsOfRow, row -> new Numbers());
        Arrays.setAll(rowsOfColumn, column -> new Numbers());
        done = new boolean[square];
    }

    /** Adds an entry, which takes the next slot. */
    int add(int row, int column, double value) {
        if (used == values.length) {
            values = Arrays.copyOf(values, 2 * used);
        }
        values[used] = value;
        slots[row][column] = ++used;
        columnsOfRow[row].add(column);
        rowsOfColumn[column].add(row);
        return used - 1;
    }

    /** Nothing if the square is singular or nearly so. */
    Optional<PivotPlan> plan() {
        int[] pivots = new int[square];
        int[] rows = new int[square];
        int[] columns = new int[square];
        int[] upperStarts = new int[square + 1];
        int[] lowerStarts = new int[square + 1];
        for (int p = 0; p < square; p++) {
            Cancellation.check();
            int column = bestColumn();
            if (column < 0 || targets.size > MOST_UPDATES) {
                return Optional.empty();
            }
            int row = bestRow(column);
            pivots[p] = slots[row][column] - 1;
            rows[p] = row;
            columns[p] = column;
            eliminate(row, column);
            upperStarts[p + 1] = upperSlots.size;
            lowerStarts[p + 1] = lowerSlots.size;
        }
        Numbers rest = new Numbers();
        for (int row = square; row < slots.length; row++) {
            for (int column : columnsOfRow[row].toArray()) {
                rest.add(row);
                rest.add(column);
                rest.add(slots[row][column] - 1);
            }
        }
        return Optional.of(new PivotPlan(
                used + 1,
                pivots,
                rows,
                columns,
                new PivotPlan.Entries(upperStarts, upperSlots.toArray(), upperColumns.toArray()),
                new PivotPlan.Entries(lowerStarts, lowerSlots.toArray(), lowerRows.toArray()),
                targets.toArray(),
                checks.toArray(),
                rest.toArray()));
    }

    /** -1 if one has no pivot. */
    private int bestColumn() {
        int best = -1;
        long least = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 0, next; searched < COLUMNS_SEARCHED && count < Integer.MAX_VALUE; count = next) {
            next = Integer.MAX_VALUE;
            for (int column = 0; column < square; column++) {
                int size = done[column] ? -1 : rowsOfColumn[column].size;
                if (size > count) {
                    next = Math.min(next, size);
                } else if (size == count) {
                    int row = bestRow(column);
                    if (row < 0) {
                        return -1;
                    }
                    long fill = (long) (size - 1) * (columnsOfRow[row].size - 1);
                    if (fill < least) {
                        least = fill;
                        best = column;
                    }
                    searched++;
                }
            }
        }
        return best;
    }

    private int bestRow(int column) {
        Numbers rows = rowsOfColumn[column];
        double largest = 0;
        for (int i = 0; i < rows.size; i++) {
            largest = Math.max(largest, magnitude(rows.items[i], column));
        }
        int best = -1;
        for (int i = 0; i < rows.size; i++) {
            int row = rows.items[i];
            if (magnitude(row, column) >= Math.max(THRESHOLD * largest, PivotPlan.LEAST_PIVOT)
                    && (best < 0 || columnsOfRow[row].size < columnsOfRow[best].size)) {
                best = row;
            }
        }
        return best;
    }

    private double magnitude(int row, int column) {
        return row < square ? Math.abs(values[slots[row][column] - 1]) : 0;
    }

    private void eliminate(int row, int column) {
        done[column] = true;
        columnsOfRow[row].remove(column);
        rowsOfColumn[column].remove(row);
        int[] columns = columnsOfRow[row].toArray();
        double reciprocal = 1 / values[slots[row][column] - 1];
        double[] scaled = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            rowsOfColumn[columns[j]].remove(row);
            upperSlots.add(slots[row][columns[j]] - 1);
            upperColumns.add(columns[j]);
            scaled[j] = values[slots[row][columns[j]] - 1] * reciprocal;
        }
        for (int other : rowsOfColumn[column].toArray()) {
            columnsOfRow[other].remove(column);
            int factor = slots[other][column] - 1;
            lowerSlots.add(factor);
            lowerRows.add(other);
            if (other < square) {
                checks.add(factor);
                checks.add(slots[row][column] - 1);
            }
            subtract(other, factor, columns, scaled);
        }
    }

    private void subtract(int row, int factor, int[] columns, double[] scaled) {
        for (int j = 0; j < columns.length; j++) {
            int target = slots[row][columns[j]] == 0 ? add(row, columns[j], 0) : slots[row][columns[j]] - 1;
            values[target] -= values[factor] * scaled[j];
            targets.add(target);
        }
    }
}
