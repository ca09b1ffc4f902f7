package io.saddlepath.engine.moments;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The Hodrick-Prescott cycle of a linear system, as another linear system with exactly the same second moments.
 *
 * <p>On the unit circle the filter's gain is {@code |g(z)|^2} for the causal filter
 * {@code g(z) = |r| (1 - z)^2 / ((1 - r z)(1 - conj(r) z))}, where r is the stable root of
 * {@code 1 + lambda (1 - z)^2 (1 - 1/z)^2} (King and Rebelo, 1993). Passing each shock through g twice therefore gives
 * the cycle's spectrum, with no grid of frequencies, and cancels up to four unit roots.
 */
public final class HodrickPrescott {
    private HodrickPrescott() {}

    public static StateSpace cycle(StateSpace system, double lambda) {
        // r + 1/r = 2 + i / sqrt(lambda) gives r's modulus and angle.
        double sum = (Math.sqrt(1 / lambda) + Math.sqrt(16 + 1 / lambda)) / 2;
        double modulus = 2 / (sum + Math.sqrt(sum * sum - 4));
        double first = 2 * modulus * (2 / sum);
        double second = -modulus * modulus;
        int shocks = system.shockCount();
        DMatrixRMaj transition = new DMatrixRMaj(2 * shocks, 2 * shocks);
        DMatrixRMaj impact = new DMatrixRMaj(2 * shocks, shocks);
        DMatrixRMaj onStates = new DMatrixRMaj(shocks, 2 * shocks);
        for (int k = 0; k < shocks; k++) {
            // v(t) = first v(t-1) + second v(t-2) + e(t), and the output is modulus (v(t) - 2 v(t-1) + v(t-2)).
            transition.set(2 * k, 2 * k, first);
            transition.set(2 * k, 2 * k + 1, second);
            transition.set(2 * k + 1, 2 * k, 1);
            impact.set(2 * k, k, 1);
            onStates.set(k, 2 * k, modulus * (first - 2));
            onStates.set(k, 2 * k + 1, modulus * (second + 1));
        }
        StateSpace filter =
                new StateSpace(transition, impact, onStates, Matrices.scaled(modulus, CommonOps_DDRM.identity(shocks)));
        return inSeries(inSeries(filter, filter), system);
    }

    /**
     * The cycle of each row of a sample: x less the trend that solves {@code (I + lambda K'K) trend = x}, where K takes
     * second differences. The matrix has five diagonals, so its factor L D L' takes time linear in the periods.
     */
    public static DMatrixRMaj cycle(DMatrixRMaj sample, double lambda) {
        int n = sample.numCols;
        // The diagonal and the two below it, padded at both ends.
        double[] d = new double[n + 2];
        double[] near = new double[n + 2];
        double[] far = new double[n + 2];
        Arrays.fill(d, 1);
        for (int t = 0; t + 2 < n; t++) {
            d[t] += lambda;
            d[t + 1] += 4 * lambda;
            d[t + 2] += lambda;
            near[t] -= 2 * lambda;
            near[t + 1] -= 2 * lambda;
            far[t] += lambda;
        }
        for (int t = 0; t < n; t++) {
            d[t + 1] -= near[t] * near[t] / d[t];
            d[t + 2] -= far[t] * far[t] / d[t];
            near[t + 1] -= near[t] * far[t] / d[t];
            near[t] /= d[t];
            far[t] /= d[t];
        }
        DMatrixRMaj cycle = sample.copy();
        for (int i = 0; i < sample.numRows; i++) {
            double[] trend = Arrays.copyOf(Matrices.rows(sample, i).data, n + 2);
            for (int t = 0; t < n; t++) {
                trend[t + 1] -= near[t] * trend[t];
                trend[t + 2] -= far[t] * trend[t];
            }
            for (int t = n - 1; t >= 0; t--) {
                trend[t] = trend[t] / d[t] - near[t] * trend[t + 1] - far[t] * trend[t + 2];
                cycle.add(i, t, -trend[t]);
            }
        }
        return cycle;
    }

    /** The system in which the first one's variables are the second one's shocks. */
    private static StateSpace inSeries(StateSpace first, StateSpace second) {
        int own = first.transition().numRows;
        int states = own + second.transition().numRows;
        DMatrixRMaj transition = new DMatrixRMaj(states, states);
        Matrices.place(first.transition(), transition, 0, 0);
        Matrices.place(Matrices.times(second.impact(), first.onStates()), transition, own, 0);
        Matrices.place(second.transition(), transition, own, own);
        DMatrixRMaj impact = new DMatrixRMaj(states, first.shockCount());
        Matrices.place(first.impact(), impact, 0, 0);
        Matrices.place(Matrices.times(second.impact(), first.onShocks()), impact, own, 0);
        DMatrixRMaj onStates = new DMatrixRMaj(second.variableCount(), states);
        Matrices.place(Matrices.times(second.onShocks(), first.onStates()), onStates, 0, 0);
        Matrices.place(second.onStates(), onStates, 0, own);
        return new StateSpace(transition, impact, onStates, Matrices.times(second.onShocks(), first.onShocks()));
    }

    /**
     * The one-sided cycle (Stock and Watson, 1999): in each period, the last value of the cycle of the sample so far. A Kalman
     * filter gives it, for a trend whose second differences have 1/lambda of the cycle's variance.
     */
    public static DMatrixRMaj oneSidedCycle(DMatrixRMaj sample, double lambda) {
        DMatrixRMaj cycle = sample.createLike();
        for (int i = 0; i < sample.numRows && sample.numCols > 2; i++) {
            double now = sample.get(i, 1);
            double before = sample.get(i, 0);
            double varianceNow = 1;
            double varianceBefore = 1;
            double covariance = 0;
            for (int t = 2; t < sample.numCols; t++) {
                double variance = 4 * varianceNow - 4 * covariance + varianceBefore + 1 / lambda;
                double withLast = 2 * varianceNow - covariance;
                double surprise = (sample.get(i, t) - 2 * now + before) / (variance + 1);
                before = now + withLast * surprise;
                now = sample.get(i, t) - surprise;
                varianceBefore = varianceNow - withLast * withLast / (variance + 1);
                covariance = withLast / (variance + 1);
                varianceNow = variance / (variance + 1);
                cycle.set(i, t, surprise);
            }
        }
        return cycle;
    }
}
