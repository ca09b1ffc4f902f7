package io.saddlepath.engine.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** EJML's operations in a form that returns a new matrix and accepts empty ones, as a model without lags has. */
public final class Matrices {
    /** Rows shorter than this gain nothing from vector instructions. */
    private static final int NARROW = 8;

    private Matrices() {}

    public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        if (a.numCols != b.numRows) {
            throw new IllegalArgumentException("The matrices do not conform");
        }
        if (b.numCols < NARROW && a.getNumElements() > 0 && b.getNumElements() > 0) {
            return CommonOps_DDRM.mult(a, b, null);
        }
        return Rows.matrix(Rows.times(Rows.of(a), Rows.of(b), b.numCols), 0, b.numCols);
    }

    /** The product a b'. */
    public static DMatrixRMaj timesTransposed(DMatrixRMaj a, DMatrixRMaj b) {
        return times(a, transposed(b));
    }

    public static DMatrixRMaj plus(DMatrixRMaj a, DMatrixRMaj b) {
        if (a.numRows != b.numRows || a.numCols != b.numCols) {
            throw new IllegalArgumentException("The matrices do not conform");
        }
        // EJML's sum calls a method for each element.
        double[] sum = Arrays.copyOf(a.data, a.getNumElements());
        Rows.add(sum, 1, b.data, 0);
        return DMatrixRMaj.wrap(a.numRows, a.numCols, sum);
    }

    public static DMatrixRMaj minus(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.subtract(a, b, null);
    }

    public static DMatrixRMaj scaled(double factor, DMatrixRMaj a) {
        DMatrixRMaj result = a.copy();
        for (int i = 0, count = result.getNumElements(); i < count; i++) {
            // Adding zero turns -0.0 into 0.0.
            result.data[i] = factor * result.data[i] + 0.0;
        }
        return result;
    }

    public static DMatrixRMaj transposed(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    public static DMatrixRMaj column(double... values) {
        return DMatrixRMaj.wrap(values.length, 1, values.clone());
    }

    public static int[] range(int from, int to) {
        int[] range = new int[to - from];
        for (int i = 0; i < range.length; i++) {
            range[i] = from + i;
        }
        return range;
    }

    public static DMatrixRMaj select(DMatrixRMaj a, int[] rows, int[] columns) {
        DMatrixRMaj part = new DMatrixRMaj(rows.length, columns.length);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                part.data[i * columns.length + j] = a.data[rows[i] * a.numCols + columns[j]];
            }
        }
        return part;
    }

    public static DMatrixRMaj rows(DMatrixRMaj a, int... rows) {
        DMatrixRMaj part = new DMatrixRMaj(rows.length, a.numCols);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(a.data, rows[i] * a.numCols, part.data, i * a.numCols, a.numCols);
        }
        return part;
    }

    public static DMatrixRMaj columns(DMatrixRMaj a, int... columns) {
        return select(a, range(0, a.numRows), columns);
    }

    /** Copies a block into a matrix, from the given row and column on. */
    public static void place(DMatrixRMaj block, DMatrixRMaj into, int row, int column) {
        for (int i = 0; i < block.numRows; i++) {
            System.arraycopy(
                    block.data, i * block.numCols, into.data, (row + i) * into.numCols + column, block.numCols);
        }
    }

    /** The largest magnitude: 0 for an empty matrix, NaN if any element is. */
    public static double largest(DMatrixRMaj a) {
        double largest = 0;
        for (int i = 0, count = a.getNumElements(); i < count; i++) {
            largest = Math.max(largest, Math.abs(a.data[i]));
        }
        return largest;
    }

    public static double largestInRow(DMatrixRMaj a, int row) {
        double largest = 0;
        for (int j = 0; j < a.numCols; j++) {
            largest = Math.max(largest, Math.abs(a.unsafe_get(row, j)));
        }
        return largest;
    }

    public static boolean isZeroColumn(DMatrixRMaj a, int column) {
        for (int i = 0; i < a.numRows; i++) {
            if (a.unsafe_get(i, column) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The scalar product of one row of a and the same row of b: a diagonal element of a b'. */
    public static double rowProduct(DMatrixRMaj a, DMatrixRMaj b, int row) {
        double sum = 0;
        for (int j = 0; j < a.numCols; j++) {
            sum += a.unsafe_get(row, j) * b.unsafe_get(row, j);
        }
        return sum;
    }

    /** Element (i, j) times {@code rowFactors[i] * columnFactors[j]}. A null stands for ones. */
    public static DMatrixRMaj rescaled(
            double @Nullable [] rowFactors, DMatrixRMaj a, double @Nullable [] columnFactors) {
        DMatrixRMaj result = a.copy();
        for (int i = 0; i < a.numRows; i++) {
            double rowFactor = rowFactors == null ? 1 : rowFactors[i];
            for (int j = 0; j < a.numCols; j++) {
                result.data[i * a.numCols + j] *= columnFactors == null ? rowFactor : rowFactor * columnFactors[j];
            }
        }
        return result;
    }

    /** The power of two that brings a size near 1. Powers of two scale without rounding. */
    public static double scaleFor(double size) {
        return size > Double.MIN_NORMAL
                ? Double.longBitsToDouble((long) Math.max(1, 1023 - Math.getExponent(size)) << 52)
                : 1;
    }

    /** That power for each row's largest element. */
    public static double[] rowScales(DMatrixRMaj a) {
        double[] scales = new double[a.numRows];
        for (int i = 0; i < scales.length; i++) {
            scales[i] = scaleFor(largestInRow(a, i));
        }
        return scales;
    }

    /** The same for each column, once the rows are scaled. */
    public static double[] columnScales(double[] rowScales, DMatrixRMaj a) {
        return rowScales(transposed(rescaled(rowScales, a, null)));
    }

    public static DMatrixRMaj sideBySide(DMatrixRMaj left, DMatrixRMaj right) {
        DMatrixRMaj both = new DMatrixRMaj(left.numRows, left.numCols + right.numCols);
        place(left, both, 0, 0);
        place(right, both, 0, left.numCols);
        return both;
    }

    /** Adds each column of a part to the given column of a matrix. */
    public static void addColumns(DMatrixRMaj part, DMatrixRMaj into, int[] columns) {
        for (int i = 0; i < part.numRows; i++) {
            for (int j = 0; j < columns.length; j++) {
                into.data[i * into.numCols + columns[j]] += part.unsafe_get(i, j);
            }
        }
    }
}
