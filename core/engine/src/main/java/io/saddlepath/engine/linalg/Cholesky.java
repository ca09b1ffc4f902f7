package io.saddlepath.engine.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** The lower Cholesky factor of a covariance matrix. Unlike EJML's, it accepts zero variances and perfect correlation. */
public final class Cholesky {
    private static final double ROUNDING = 1e-12;

    private Cholesky() {}

    /** Whether it has a factor. Most covariances of shocks are diagonal, and need no factorising to tell. */
    public static boolean isSemidefinite(DMatrixRMaj covariance) {
        int n = covariance.numRows;
        for (int i = 0; i < n; i++) {
            double variance = covariance.data[i * n + i];
            if (!Double.isFinite(variance)
                    || variance < 0
                    || !isZero(covariance.data, i * n, i * n + i)
                    || !isZero(covariance.data, i * n + i + 1, i * n + n)) {
                return lower(covariance).isPresent();
            }
        }
        return true;
    }

    private static boolean isZero(double[] values, int from, int to) {
        return Rows.magnitude(values, from, to) == 0;
    }

    /** The factor, unless the matrix is not symmetric and positive semidefinite. */
    public static Optional<DMatrixRMaj> lower(DMatrixRMaj covariance) {
        int n = covariance.numRows;
        DMatrixRMaj factor = new DMatrixRMaj(n, n);
        for (int j = 0; j < n; j++) {
            for (int i = j; i < n; i++) {
                double rest = covariance.get(i, j);
                for (int k = 0; k < j; k++) {
                    rest -= factor.get(i, k) * factor.get(j, k);
                }
                double size = Math.sqrt(covariance.get(i, i)) * Math.sqrt(covariance.get(j, j));
                if (!(Math.abs(covariance.get(i, j) - covariance.get(j, i)) <= ROUNDING * size)) {
                    return Optional.empty();
                }
                if (i == j && rest > ROUNDING * size) {
                    factor.set(j, j, Math.sqrt(rest));
                } else if (factor.get(j, j) > 0) {
                    factor.set(i, j, rest / factor.get(j, j));
                } else if (Math.abs(rest) > (i == j ? ROUNDING : Math.sqrt(ROUNDING)) * size) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(factor);
    }
}
