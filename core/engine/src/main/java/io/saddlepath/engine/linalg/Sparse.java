package io.saddlepath.engine.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** A matrix as each row's non-zero columns and their values. Matrices of one pattern share the column arrays. */
public final class Sparse {
    private final int[][] columns;
    private final double[][] values;
    private final int width;

    /** Zeros in the given pattern. */
    public Sparse(int[][] columns, int width) {
        this.columns = columns;
        this.width = width;
        values = new double[columns.length][];
        for (int i = 0; i < values.length; i++) {
            values[i] = new double[columns[i].length];
        }
    }

    public static Sparse of(DMatrixRMaj a) {
        int[][] pattern = new int[a.numRows][];
        int[] found = new int[a.numCols];
        for (int i = 0; i < a.numRows; i++) {
            int count = 0;
            for (int j = 0; j < a.numCols; j++) {
                if (a.unsafe_get(i, j) != 0) {
                    found[count++] = j;
                }
            }
            pattern[i] = Arrays.copyOf(found, count);
        }
        Sparse sparse = new Sparse(pattern, a.numCols);
        for (int i = 0; i < a.numRows; i++) {
            for (int k = 0; k < pattern[i].length; k++) {
                sparse.values[i][k] = a.unsafe_get(i, pattern[i][k]);
            }
        }
        return sparse;
    }

    public int height() {
        return columns.length;
    }

    public int width() {
        return width;
    }

    public int[][] pattern() {
        return columns;
    }

    /** A row's values, in the order of its pattern. Writing to them changes the matrix. */
    public double[] values(int row) {
        return values[row];
    }

    /** The given columns in full. */
    public double[][] dense(int from, int to) {
        double[][] rows = Rows.zeros(columns.length, to - from);
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < columns[i].length; k++) {
                if (columns[i][k] >= from && columns[i][k] < to) {
                    rows[i][columns[i][k] - from] = values[i][k];
                }
            }
        }
        return rows;
    }
}
