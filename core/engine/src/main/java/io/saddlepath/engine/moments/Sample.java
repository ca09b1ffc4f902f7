package io.saddlepath.engine.moments;

import io.saddlepath.engine.linalg.Matrices;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** A simulated sample, with a row per variable and a column per period, and its moments. */
public final class Sample {
    private final double[] means;
    private final DMatrixRMaj centred;

    public Sample(DMatrixRMaj paths) {
        means = new double[paths.numRows];
        centred = paths.copy();
        for (int i = 0; i < means.length; i++) {
            means[i] = Arrays.stream(paths.data, i * paths.numCols, (i + 1) * paths.numCols)
                    .average()
                    .orElse(0);
            for (int t = 0; t < paths.numCols; t++) {
                centred.add(i, t, -means[i]);
            }
        }
    }

    public double mean(int variable) {
        return means[variable];
    }

    /** Sums of products over the number of periods, as in Dynare. */
    public DMatrixRMaj covariance() {
        return Matrices.scaled(1.0 / centred.numCols, Matrices.timesTransposed(centred, centred));
    }

    /** A row per variable, a column per lag from 1. */
    public DMatrixRMaj autocovariances(int lags) {
        DMatrixRMaj result = new DMatrixRMaj(centred.numRows, lags);
        for (int i = 0; i < centred.numRows; i++) {
            for (int lag = 1; lag <= lags; lag++) {
                double sum = 0;
                for (int t = lag; t < centred.numCols; t++) {
                    sum += centred.unsafe_get(i, t) * centred.unsafe_get(i, t - lag);
                }
                result.set(i, lag - 1, sum / centred.numCols);
            }
        }
        return result;
    }
}
