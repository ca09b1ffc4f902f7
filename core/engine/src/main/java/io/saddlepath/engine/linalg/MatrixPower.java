package io.saddlepath.engine.linalg;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The spectral radius of a high power of a matrix, in which all but a few slow roots have died out. */
public final class MatrixPower {
    private static final double NEGLIGIBLE = 1e-13;

    private static final int SQUARINGS = 6;

    /** Squaring a larger norm could lose its small roots in rounding. */
    private static final double LARGEST_SQUARED = 100;

    private MatrixPower() {}

    /** The limit is at least 1. A small norm of a still higher power usually spares the eigenvalues. */
    public static boolean isRadiusAtMost(double[][] rows, double limit) {
        DMatrixRMaj small = reduced(rows);
        double[][] higher = Rows.of(small);
        for (int k = 0; k < SQUARINGS && Rows.norm(higher, 0, higher.length) < LARGEST_SQUARED; k++) {
            if (Rows.norm(higher, 0, higher.length) < 0.5) {
                return true;
            }
            higher = Rows.times(higher, higher, higher.length);
        }
        return Schur.roots(small).stream().allMatch(root -> root.modulus() <= limit);
    }

    /**
     * Elimination with complete pivoting writes the power as U V with few columns in U, and V U has the same non-zero
     * eigenvalues. The power is the leading square part of the rows, which are overwritten.
     */
    private static DMatrixRMaj reduced(double[][] rows) {
        int n = rows.length;
        List<double[]> columnsOfU = new ArrayList<>();
        List<double[]> rowsOfV = new ArrayList<>();
        while (rowsOfV.size() < n) {
            int row = 0;
            int column = 0;
            double largest = 0;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    if (Math.abs(rows[i][j]) > largest) {
                        largest = Math.abs(rows[i][j]);
                        row = i;
                        column = j;
                    }
                }
            }
            if (largest <= NEGLIGIBLE) {
                break;
            }
            double[] pivotRow = rows[row].clone();
            double[] multipliers = new double[n];
            for (int i = 0; i < n; i++) {
                multipliers[i] = rows[i][column] / pivotRow[column];
                Rows.add(rows[i], -multipliers[i], pivotRow, 0);
            }
            columnsOfU.add(multipliers);
            rowsOfV.add(pivotRow);
        }
        return Matrices.timesTransposed(
                Rows.matrix(rowsOfV.toArray(double[][]::new), 0, n),
                Rows.matrix(columnsOfU.toArray(double[][]::new), 0, n));
    }
}
