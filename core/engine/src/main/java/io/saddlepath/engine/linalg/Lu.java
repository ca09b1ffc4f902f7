package io.saddlepath.engine.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Gaussian elimination with partial pivoting on an equilibrated matrix. Unlike EJML's it says when the matrix is
 * singular, and it solves for all right-hand sides at once, row by row, skipping zeros.
 */
public final class Lu {
    /** Equilibration makes the largest element of each row and column about 1, so this is a relative size. */
    private static final double SMALLEST_PIVOT = 1e-12;

    /** Left of the diagonal, the multipliers; right of it, the upper factor; both negated. On it, the pivots. */
    private final double[][] factors;

    private final int[] order;
    private final double[] rowScales;
    private final double[] columnScales;

    private Lu(double[][] a) {
        factors = a;
        order = new int[a.length];
        rowScales = new double[a.length];
        columnScales = new double[a.length];
    }

    /** The factorisation, unless the matrix is singular to working precision or not finite. */
    public static Optional<Lu> of(DMatrixRMaj a) {
        return inPlace(Rows.of(a));
    }

    /** The same for a square array of rows, which it overwrites. */
    public static Optional<Lu> inPlace(double[][] a) {
        Lu lu = new Lu(a);
        return lu.equilibrate() && lu.eliminate() ? Optional.of(lu) : Optional.empty();
    }

    private boolean equilibrate() {
        int n = factors.length;
        for (int i = 0; i < n; i++) {
            double[] row = factors[i];
            double size = Rows.magnitude(row, 0, n);
            if (!Double.isFinite(size)) {
                return false;
            }
            order[i] = i;
            rowScales[i] = Matrices.scaleFor(size);
            for (int j = 0; j < n; j++) {
                columnScales[j] += Math.abs(row[j]) * rowScales[i];
            }
        }
        for (int j = 0; j < n; j++) {
            columnScales[j] = Matrices.scaleFor(columnScales[j]);
        }
        for (int i = 0; i < n; i++) {
            double[] row = factors[i];
            double scale = rowScales[i];
            for (int j = 0; j < n; j++) {
                row[j] *= scale * columnScales[j];
            }
        }
        return true;
    }

    private boolean eliminate() {
        int n = factors.length;
        for (int k = 0; k < n; k++) {
            int best = k;
            for (int i = k + 1; i < n; i++) {
                best = Math.abs(factors[i][k]) > Math.abs(factors[best][k]) ? i : best;
            }
            double[] pivotRow = factors[best];
            if (Math.abs(pivotRow[k]) < SMALLEST_PIVOT) {
                return false;
            }
            factors[best] = factors[k];
            factors[k] = pivotRow;
            int equation = order[best];
            order[best] = order[k];
            order[k] = equation;
            for (int i = k + 1; i < n; i++) {
                double[] row = factors[i];
                if (row[k] != 0) {
                    row[k] /= -pivotRow[k];
                    Rows.add(row, row[k], pivotRow, k + 1);
                }
            }
            for (int j = k + 1; j < n; j++) {
                pivotRow[j] = -pivotRow[j];
            }
        }
        return true;
    }

    /** The log of the determinant's magnitude. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < factors.length; i++) {
            sum += StrictMath.log(Math.abs(factors[i][i]) / rowScales[i] / columnScales[i]);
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
            scale(x[i], rowScales[order[i]]);
            Rows.addCombination(x[i], factors[i], 0, x, 0, i);
        }
        for (int i = n - 1; i >= 0; i--) {
            Rows.addCombination(x[i], factors[i], 0, x, i + 1, n);
            scale(x[i], 1 / factors[i][i]);
        }
        for (int i = 0; i < n; i++) {
            scale(x[i], columnScales[i]);
        }
        return x;
    }

    private static void scale(double[] row, double factor) {
        if (factor != 1) {
            Rows.scale(row, factor);
        }
    }
}
