package io.saddlepath.engine.moments;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Moments of the fluctuations whose periods lie in a band: the spectrum, integrated over that band by Gauss-Legendre quadrature. */
public final class BandPass {
    private static final int NODES = 128;

    private final double[] frequencies = new double[NODES];
    private final double[] weights = new double[NODES];

    /** At each frequency, the real and then the imaginary part of each variable's response to each shock. */
    private final List<DMatrixRMaj> responses = new ArrayList<>();

    /** The system's shocks are independent and of unit variance. The periods are 2 or more, and finite. */
    public BandPass(StateSpace system, double shortest, double longest) {
        GaussIntegrator rule = new GaussIntegratorFactory()
                .legendre(NODES, StrictMath.log(2 * Math.PI / longest), StrictMath.log(2 * Math.PI / shortest));
        int n = system.transition().numRows;
        for (int k = 0; k < NODES; k++) {
            Cancellation.check();
            frequencies[k] = StrictMath.exp(rule.getPoint(k));
            weights[k] = rule.getWeight(k) * frequencies[k] / Math.PI;
            // (z I - A) s = B, with z = exp(i frequency), in real form.
            DMatrixRMaj real = Matrices.minus(
                    Matrices.scaled(StrictMath.cos(frequencies[k]), CommonOps_DDRM.identity(n)), system.transition());
            DMatrixRMaj imaginary = Matrices.scaled(StrictMath.sin(frequencies[k]), CommonOps_DDRM.identity(n));
            DMatrixRMaj left = new DMatrixRMaj(2 * n, 2 * n);
            Matrices.place(Matrices.sideBySide(real, Matrices.scaled(-1, imaginary)), left, 0, 0);
            Matrices.place(Matrices.sideBySide(imaginary, real), left, n, 0);
            DMatrixRMaj right = new DMatrixRMaj(2 * n, system.shockCount());
            Matrices.place(system.impact(), right, 0, 0);
            DMatrixRMaj states = Lu.of(left)
                    .orElseThrow(() -> new ArithmeticException("A root lies on the unit circle within the band"))
                    .solve(right);
            responses.add(Matrices.sideBySide(
                    Matrices.plus(
                            system.onShocks(),
                            Matrices.times(system.onStates(), Matrices.rows(states, Matrices.range(0, n)))),
                    Matrices.times(system.onStates(), Matrices.rows(states, Matrices.range(n, 2 * n)))));
        }
    }

    public DMatrixRMaj covariance() {
        return IntStream.range(0, NODES)
                .mapToObj(
                        k -> Matrices.scaled(weights[k], Matrices.timesTransposed(responses.get(k), responses.get(k))))
                .reduce(Matrices::plus)
                .orElseThrow();
    }

    /** A row per variable, a column per shock. */
    public DMatrixRMaj variancesByShock() {
        int shocks = responses.get(0).numCols / 2;
        DMatrixRMaj sums = new DMatrixRMaj(responses.get(0).numRows, shocks);
        for (int k = 0; k < NODES; k++) {
            DMatrixRMaj response = responses.get(k);
            for (int at = 0; at < response.getNumElements(); at++) {
                sums.add(at / response.numCols, at % shocks, weights[k] * response.get(at) * response.get(at));
            }
        }
        return sums;
    }

    /** A row per variable, a column per lag from 1. */
    public DMatrixRMaj autocovariances(int lags) {
        DMatrixRMaj sums = new DMatrixRMaj(responses.get(0).numRows, lags);
        for (int k = 0; k < NODES; k++) {
            for (int i = 0; i < sums.numRows; i++) {
                double density = weights[k] * Matrices.rowProduct(responses.get(k), responses.get(k), i);
                for (int lag = 1; lag <= lags; lag++) {
                    sums.add(i, lag - 1, density * StrictMath.cos(lag * frequencies[k]));
                }
            }
        }
        return sums;
    }
}
