package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The directions of {@code z = [y; s]} in which the variance is still infinite (Koopman and Durbin, 2000). An observation
 * that loads on them uses one up.
 */
final class DiffuseDirections {
    private static final double NONE = 1e-12;

    private final List<double[]> directions = new ArrayList<>();

    /** The likelihood's constant depends on their length. As in Dynare, they are orthonormal over the states. */
    void start(DMatrixRMaj ofStates, double[][] columns, int series) {
        for (int j = 0; j < ofStates.numCols; j++) {
            double[] direction = new double[columns.length];
            System.arraycopy(Matrices.columns(ofStates, j).data, 0, direction, series, ofStates.numRows);
            directions.add(direction);
        }
        predict(columns, series);
    }

    /** Moves them on by a period. */
    void predict(double[][] columns, int series) {
        for (int j = 0; j < directions.size(); j++) {
            double[] next = new double[columns.length];
            RowOperations.weightedSum(next, directions.get(j), columns, series, columns.length);
            directions.set(j, next);
        }
    }

    /** The coefficient of infinity in an observation's variance. Unless it is 0, this sets the gain and conditions on it. */
    double observe(int series, double[] gain) {
        double variance = 0;
        for (int j = 0; j < directions.size(); j++) {
            variance += directions.get(j)[series] * directions.get(j)[series];
        }
        if (variance < NONE) {
            return 0;
        }
        Arrays.fill(gain, 0);
        for (double[] direction : directions) {
            RowOperations.add(gain, direction[series] / variance, direction, 0, gain.length);
        }
        for (double[] direction : directions) {
            RowOperations.add(direction, -direction[series], gain, 0, gain.length);
        }
        return variance;
    }
}
