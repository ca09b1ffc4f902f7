package io.saddlepath.engine.foresight;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import java.util.Arrays;

/**
 * The equations that wait for a pivot. Bits mark where a row or a column may have entries, so that the work goes with
 * their number and not with the front's size.
 */
final class Front {
    /** A difference that is this small beside its terms is rounding. Left in, it could pass for a pivot. */
    private static final double CANCELLED = 1e-14;

    /** The last element of a row is its right-hand side. */
    private final double[][] rows;

    private final long[][] columnsOfRow;
    private final long[][] rowsOfColumn;
    private final int[] free;
    private final int width;
    private int freeCount;

    /** The pivot rows that have been taken, one after another: each unknown is its constant less the coefficients times the unknowns in the columns. */
    private int[] columns;

    private double[] coefficients;
    private int used;

    Front(int height, int width) {
        this.width = width;
        rows = Rows.zeros(height, width + 1);
        columnsOfRow = new long[height][(width + 63) / 64];
        rowsOfColumn = new long[width][(height + 63) / 64];
        free = Matrices.range(0, height);
        freeCount = height;
        columns = new int[2 * width + 2];
        coefficients = new double[columns.length];
    }

    /** A row of zeros, with this right-hand side. */
    int addRow(double constant) {
        int row = free[--freeCount];
        rows[row][width] = constant;
        return row;
    }

    void set(int row, int column, double value) {
        rows[row][column] = value;
        columnsOfRow[row][column >> 6] |= 1L << column;
        rowsOfColumn[column][row >> 6] |= 1L << row;
    }

    /** How many rows may have an entry in a column. */
    int count(int column) {
        return count(rowsOfColumn[column]);
    }

    private static int count(long[] bits) {
        int count = 0;
        for (long word : bits) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** Eliminates a column by its largest entry. Gives where its pivot row ends among those taken, or -1 if there is no pivot. */
    int eliminate(int column) {
        int chosen = largest(column);
        if (chosen < 0) {
            return -1;
        }
        long[] others = rowsOfColumn[column];
        others[chosen >> 6] &= ~(1L << chosen);
        long[] filled = columnsOfRow[chosen];
        filled[column >> 6] &= ~(1L << column);
        int from = used;
        take(chosen, column, others);
        for (int word = 0; word < others.length; word++) {
            for (long bits = others[word]; bits != 0; bits &= bits - 1) {
                update((word << 6) + Long.numberOfTrailingZeros(bits), column, filled, from);
            }
        }
        Arrays.fill(others, 0);
        Arrays.fill(filled, 0);
        free[freeCount++] = chosen;
        return used;
    }

    private int largest(int column) {
        long[] waiting = rowsOfColumn[column];
        int best = -1;
        double largest = 0;
        for (int word = 0; word < waiting.length; word++) {
            for (long bits = waiting[word]; bits != 0; bits &= bits - 1) {
                int row = (word << 6) + Long.numberOfTrailingZeros(bits);
                double size = Math.abs(rows[row][column]);
                if (size > largest) {
                    largest = size;
                    best = row;
                }
            }
        }
        return largest <= Double.MAX_VALUE ? best : -1;
    }

    /** Moves a row to those taken, with its right-hand side last. The other rows will have entries wherever it has. */
    private void take(int chosen, int column, long[] others) {
        if (used + width + 1 > columns.length) {
            columns = Arrays.copyOf(columns, 2 * columns.length);
            coefficients = Arrays.copyOf(coefficients, columns.length);
        }
        double[] row = rows[chosen];
        double reciprocal = 1 / row[column];
        row[column] = 0;
        long[] filled = columnsOfRow[chosen];
        for (int word = 0; word < filled.length; word++) {
            for (long bits = filled[word]; bits != 0; bits &= bits - 1) {
                int j = (word << 6) + Long.numberOfTrailingZeros(bits);
                long[] inColumn = rowsOfColumn[j];
                inColumn[chosen >> 6] &= ~(1L << chosen);
                if (row[j] == 0) {
                    filled[word] &= ~(1L << j);
                } else {
                    include(inColumn, others);
                    columns[used] = j;
                    coefficients[used++] = row[j] * reciprocal;
                    row[j] = 0;
                }
            }
        }
        columns[used] = width;
        coefficients[used++] = row[width] * reciprocal;
    }

    private void update(int index, int column, long[] filled, int from) {
        double[] row = rows[index];
        double factor = row[column];
        row[column] = 0;
        include(columnsOfRow[index], filled);
        columnsOfRow[index][column >> 6] &= ~(1L << column);
        if (factor != 0) {
            subtract(row, factor, from, used - 1);
            row[width] -= factor * coefficients[used - 1];
        }
    }

    private void subtract(double[] row, double factor, int from, int to) {
        for (int k = from; k < to; k++) {
            double before = row[columns[k]];
            double after = before - factor * coefficients[k];
            row[columns[k]] = Math.abs(after) < CANCELLED * Math.abs(before) ? 0 : after;
        }
    }

    private static void include(long[] bits, long[] more) {
        for (int word = 0; word < bits.length; word++) {
            bits[word] |= more[word];
        }
    }

    /** Pivot rows, each with its constant last. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Taken(int[] columns, double[] coefficients) {
        double solve(int from, int to, double[] known) {
            double value = coefficients[to - 1];
            for (int k = from; k < to - 1; k++) {
                value -= coefficients[k] * known[columns[k]];
            }
            return value;
        }
    }

    /** Those since the last call. */
    Taken taken() {
        Taken taken = new Taken(Arrays.copyOf(columns, used), Arrays.copyOf(coefficients, used));
        used = 0;
        return taken;
    }
}
