package io.saddlepath.engine.moments;

import org.ejml.data.DMatrixRMaj;

/** What the higher terms of a pruned solution add to the first-order covariances. */
public interface AddedMoments {
    /** NaN for a variable that depends on a state with a unit root. */
    double[] variances();

    DMatrixRMaj covariance();

    /** Of each variable with its own past: a row per variable, a column per lag from 1. */
    DMatrixRMaj autocovariances(int lags);
}
