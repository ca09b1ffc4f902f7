package io.saddlepath.engine.linalg;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The spectral radius of a high power of a matrix, in which all but a few slow roots have died out. */
public final class MatrixPower {
    private static final double NEGLIGIBLE = 1e-13;

    private MatrixPower() {}

    /**
     * Elimination with complete pivoting writes the power as U V with few columns in U, and V U has the same non-zero
     * eigenvalues. The power is the leading square part of the rows, which are overwritten.
     */
    public static double spectralRadius(double[][] rows) {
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
        DMatrixRMaj small = Matrices.timesTransposed(
                Rows.matrix(rowsOfV.toArray(double[][]::new), 0, n),
                Rows.matrix(columnsOfU.toArray(double[][]::new), 0, n));
        return Schur.roots(small).stream().mapToDouble(Root::modulus).max().orElse(0);
    }
}
