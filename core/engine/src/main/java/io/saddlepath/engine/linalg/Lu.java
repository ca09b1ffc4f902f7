package io.saddlepath.engine.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Gaussian elimination, with pivots chosen and judged as if the matrix were equilibrated. Unlike EJML's it says when the
 * matrix is singular, and it solves for all right-hand sides at once, row by row, skipping zeros.
 */
public final class Lu {
    /** Relative to the pivot's row and column. */
    private static final double SMALLEST_PIVOT = 1e-12;

    /** Left of the diagonal, the multipliers; right of it, the upper factor; both negated. On it, the pivots. */
    private final double[][] factors;

    private final int[] order;

    private Lu(double[][] a) {
        factors = a;
        order = new int[a.length];
    }

    /** The factorisation, unless the matrix is singular to working precision or not finite. */
    public static Optional<Lu> of(DMatrixRMaj a) {
        return inPlace(Rows.of(a));
    }

    /** The same for a square array of rows, which it overwrites. */
    public static Optional<Lu> inPlace(double[][] a) {
        Lu lu = new Lu(a);
        double[] rowScales = new double[a.length];
        double[] columnSizes = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            lu.order[i] = i;
            rowScales[i] = addScaled(a[i], columnSizes);
            if (Double.isNaN(rowScales[i])) {
                return Optional.empty();
            }
        }
        for (int k = 0; k < a.length; k++) {
            if (lu.choosePivot(k, rowScales) * Matrices.scaleFor(columnSizes[k]) < SMALLEST_PIVOT) {
                return Optional.empty();
            }
            lu.eliminate(k);
        }
        return Optional.of(lu);
    }

    /** Adds the row's magnitudes to the columns' sizes, at the scale that it gives. That is NaN if the row is not finite. */
    private static double addScaled(double[] row, double[] columnSizes) {
        double size = Rows.magnitude(row, 0, columnSizes.length);
        double scale = Matrices.scaleFor(size);
        for (int j = 0; j < columnSizes.length; j++) {
            columnSizes[j] += Math.abs(row[j]) * scale;
        }
        return Double.isFinite(size) ? scale : Double.NaN;
    }

    /** Moves up the row whose scaled element in column k is largest, and gives that size. */
    private double choosePivot(int k, double[] rowScales) {
        int best = k;
        double largest = 0;
        for (int i = k; i < factors.length; i++) {
            double size = Math.abs(factors[i][k]) * rowScales[order[i]];
            if (size > largest) {
                largest = size;
                best = i;
            }
        }
        double[] pivotRow = factors[best];
        factors[best] = factors[k];
        factors[k] = pivotRow;
        int equation = order[best];
        order[best] = order[k];
        order[k] = equation;
        return largest;
    }

    private void eliminate(int k) {
        double[] pivotRow = factors[k];
        for (int i = k + 1; i < factors.length; i++) {
            double[] row = factors[i];
            if (row[k] != 0) {
                row[k] /= -pivotRow[k];
                Rows.add(row, row[k], pivotRow, k + 1);
            }
        }
        for (int j = k + 1; j < factors.length; j++) {
            pivotRow[j] = -pivotRow[j];
        }
    }

    /** The log of the determinant's magnitude. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < factors.length; i++) {
            sum += StrictMath.log(Math.abs(factors[i][i]));
        }
        return sum;
    }

    /** The x of {@code a x = b}. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        return Rows.matrix(solveInPlace(Rows.of(b)), 0, b.numCols);
    }

    /** The same for an array of rows, which are reused, in another order, for those of x. */
    public double[][] solveInPlace(double[][] b) {
        int n = factors.length;
        double[][] x = new double[n][];
        for (int i = 0; i < n; i++) {
            x[i] = b[order[i]];
            Rows.addCombination(x[i], factors[i], 0, x, 0, i);
        }
        for (int i = n - 1; i >= 0; i--) {
            Rows.addCombination(x[i], factors[i], 0, x, i + 1, n);
            Rows.scale(x[i], 1 / factors[i][i]);
        }
        return x;
    }
}
