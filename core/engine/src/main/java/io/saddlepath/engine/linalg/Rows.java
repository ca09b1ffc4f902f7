package io.saddlepath.engine.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Kernels on matrices held as arrays of rows, which the JIT vectorises and EJML's flat arrays prevent. They skip zero
 * coefficients, of which a model's matrices have many. {@code KernelBenchmark} compares them with EJML's.
 */
public final class Rows {
    private static final int CACHED_NUMBERS = 4800;

    private Rows() {}

    public static double[][] of(DMatrixRMaj a) {
        double[][] rows = new double[a.numRows][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Arrays.copyOfRange(a.data, i * a.numCols, (i + 1) * a.numCols);
        }
        return rows;
    }

    /** Faster than {@code new double[rows][columns]}, which the JIT leaves to the runtime. */
    public static double[][] zeros(int rows, int columns) {
        double[][] zeros = new double[rows][];
        for (int i = 0; i < rows; i++) {
            zeros[i] = new double[columns];
        }
        return zeros;
    }

    /** The rows themselves, with what they hold, if they have this shape, and otherwise new ones. */
    public static double[][] reused(double[][] old, int rows, int columns) {
        return old.length == rows && (rows == 0 || old[0].length == columns) ? old : zeros(rows, columns);
    }

    /** The given columns of the rows, as a matrix. */
    public static DMatrixRMaj matrix(double[][] rows, int from, int to) {
        DMatrixRMaj a = new DMatrixRMaj(rows.length, to - from);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], from, a.data, i * a.numCols, a.numCols);
        }
        return a;
    }

    /** Adds {@code factors[offset + k] * rows[k]} to the sum, for each k from {@code from} up to {@code to}. */
    public static void addCombination(double[] sum, double[] factors, int offset, double[][] rows, int from, int to) {
        // Four rows at a time, so that the sum is loaded and stored a quarter as often.
        int first = 0;
        int second = 0;
        int third = 0;
        int waiting = 0;
        for (int k = addWhileDense(sum, factors, offset, rows, from, to); k < to; k++) {
            if (factors[offset + k] == 0) {
                continue;
            }
            if (waiting == 3) {
                addFour(
                        sum,
                        factors[offset + first],
                        rows[first],
                        factors[offset + second],
                        rows[second],
                        factors[offset + third],
                        rows[third],
                        factors[offset + k],
                        rows[k]);
                waiting = 0;
            } else {
                first = second;
                second = third;
                third = k;
                waiting++;
            }
        }
        if (waiting == 1) {
            add(sum, factors[offset + third], rows[third], 0);
        } else if (waiting > 1) {
            addFour(
                    sum,
                    waiting == 3 ? factors[offset + first] : 0,
                    rows[waiting == 3 ? first : second],
                    factors[offset + second],
                    rows[second],
                    factors[offset + third],
                    rows[third],
                    0,
                    rows[third]);
        }
    }

    /** The same for the first fours that have no zero factor. Gives where they end. */
    private static int addWhileDense(double[] sum, double[] factors, int offset, double[][] rows, int from, int to) {
        int k = from;
        while (k + 3 < to) {
            double f = factors[offset + k];
            double g = factors[offset + k + 1];
            double h = factors[offset + k + 2];
            double l = factors[offset + k + 3];
            if (f * g * h * l == 0) {
                break;
            }
            addFour(sum, f, rows[k], g, rows[k + 1], h, rows[k + 2], l, rows[k + 3]);
            k += 4;
        }
        return k;
    }

    /** Adds a multiple of a row to the sum, from the given column on. */
    public static void add(double[] sum, double factor, double[] row, int from) {
        for (int j = from; j < sum.length; j++) {
            sum[j] += factor * row[j];
        }
    }

    public static void scale(double[] row, double factor) {
        for (int j = 0; j < row.length; j++) {
            row[j] *= factor;
        }
    }

    /** Adds to each sum the square of the row's element that is so many places further on. */
    public static void addSquares(double[] sums, double[] row, int offset) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += row[offset + j] * row[offset + j];
        }
    }

    public static void shift(double[] row, double amount) {
        for (int j = 0; j < row.length; j++) {
            row[j] += amount;
        }
    }

    /** The product of a and b, where b has the given width. */
    public static double[][] times(double[][] a, double[][] b, int width) {
        double[][] product = zeros(a.length, width);
        addProduct(product, a, 0, b);
        return product;
    }

    /** Adds to the sums the product of b and the columns of a that start at the offset. */
    public static void addProduct(double[][] sums, double[][] a, int offset, double[][] b) {
        // A few rows of b at a time, so that they stay in the first-level cache while every row of a uses them.
        int panel = b.length == 0 ? 1 : Math.max(8, CACHED_NUMBERS / Math.max(1, b[0].length) / 4 * 4);
        for (int from = 0; from < b.length; from += panel) {
            for (int i = 0; i < sums.length; i++) {
                addCombination(sums[i], a[i], offset, b, from, Math.min(b.length, from + panel));
            }
        }
    }

    /** The sum of magnitudes in the given columns. NaN if any element is. */
    public static double magnitude(double[] row, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += Math.abs(row[j]);
        }
        return sum;
    }

    /** The largest such sum over the rows: a norm, and so a bound on every eigenvalue of a square block. */
    public static double norm(double[][] rows, int from, int to) {
        double norm = 0;
        for (double[] row : rows) {
            norm = Math.max(norm, magnitude(row, from, to));
        }
        return norm;
    }

    private static void addFour(
            double[] sum, double f, double[] p, double g, double[] q, double h, double[] r, double l, double[] s) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += f * p[j] + g * q[j] + h * r[j] + l * s[j];
        }
    }

    /** The chosen rows themselves, not copies. */
    public static double[][] select(double[][] rows, int[] chosen) {
        double[][] selected = new double[chosen.length][];
        for (int i = 0; i < chosen.length; i++) {
            selected[i] = rows[chosen[i]];
        }
        return selected;
    }

    public static void clear(double[][] rows) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    public static double[][] copy(double[][] rows) {
        double[][] copy = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            copy[i] = rows[i].clone();
        }
        return copy;
    }

    /** The transpose of rows of the given width. */
    public static double[][] transposed(double[][] rows, int width) {
        double[][] columns = zeros(width, rows.length);
        transpose(rows, columns);
        return columns;
    }

    /** The same into rows that exist. */
    public static void transpose(double[][] rows, double[][] columns) {
        for (int j = 0; j < columns.length; j++) {
            gather(columns[j], rows, j);
        }
    }

    private static void gather(double[] column, double[][] rows, int j) {
        for (int i = 0; i < column.length; i++) {
            column[i] = rows[i][j];
        }
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
