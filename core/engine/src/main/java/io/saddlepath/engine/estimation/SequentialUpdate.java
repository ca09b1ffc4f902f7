package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The state of a Kalman filter that takes a period's observations one at a time (Durbin and Koopman, 2012, section 6.4).
 *
 * <pre>
 * z(t) = [y(t); s(t)] = M s(t-1) + noise,   cov(noise) = N
 * J    = cov(z(t) | the past) = M P M' + N
 * </pre>
 *
 * Each observation is a step of symmetric elimination on J, and a gap is a step left out. What remains of J is the next P.
 * Nothing is allocated after the first period.
 */
final class SequentialUpdate {
    /** A relative change below which a variance has settled. */
    static final double SETTLED = 1e-9;

    private static final double SINGULAR = 1e-12;

    /** The lengths of y and of z. */
    final int series;

    final int size;
    /** Column a of M, at the index of state a in z. */
    final double[][] columns;
    /** The upper triangle of J. */
    final double[][] joint;
    /** Row k is the Kalman gain of observation k on the later elements of z. */
    final double[][] gains;
    /** F(k), the variance of observation k given the past and the observations before it. */
    final double[] pivots;

    final double[] firstVariances;
    /** The largest value that each element of J's diagonal has had. */
    final double[] largestDiagonal;

    private final ObservedStateSpace economy;
    private final Observations data;
    /** Row i of M, with its states at their indices in z. */
    private final double[][] rows;

    private final double[][] noise;
    private final double[][] product;
    private final double[] variances;
    private final DiffuseDirections diffuse = new DiffuseDirections();

    private double[] mean;
    private double[] spare;
    private double logDeterminant;
    private boolean pivotsSettled;

    SequentialUpdate(ObservedStateSpace economy, StateSpace system, Observations data) {
        this.economy = economy;
        this.data = data;

        series = system.variableCount();
        size = series + system.transition().numRows;
        columns = Rows.zeros(size, size);
        rows = Rows.zeros(size, size);
        noise = Rows.zeros(size, size);
        setNoise(data.hasUsualShocks(0) ? system : data.measured(economy, 0));
        for (int i = 0; i < size; i++) {
            for (int a = series; a < size; a++) {
                rows[i][a] = i < series
                        ? system.onStates().get(i, a - series)
                        : system.transition().get(i - series, a - series);
                columns[a][i] = rows[i][a];
            }
        }
        joint = Rows.zeros(size, size);
        product = Rows.zeros(size, size);
        gains = Rows.zeros(series, size);
        pivots = new double[series];
        firstVariances = new double[series];
        variances = new double[series];

        largestDiagonal = new double[size];
        mean = new double[size];
        spare = new double[size];
    }

    /** Says whether a period's shocks differ in size from the last period's, and if so sets N for them. */
    boolean resizeShocks(int period) {
        if (period == 0 || (data.hasUsualShocks(period) && data.hasUsualShocks(period - 1))) {
            return false;
        }
        setNoise(data.measured(economy, period));
        return true;
    }

    private void setNoise(StateSpace system) {
        DMatrixRMaj impact = new DMatrixRMaj(size, system.shockCount());
        Matrices.place(system.onShocks(), impact, 0, 0);
        Matrices.place(system.impact(), impact, series, 0);
        DMatrixRMaj covariance = Matrices.timesTransposed(impact, impact);
        for (int i = 0; i < size; i++) {
            System.arraycopy(covariance.data, i * size, noise[i], 0, size);
            for (int j = 0; i < series && j < series; j++) {
                noise[i][j] += economy.errors().get(i, j);
            }
        }
    }

    /** Sets J for the first period, from the stationary covariance or a diffuse prior. */
    void start() throws NoLikelihoodException {
        if (data.diffusePrior()) {
            for (int i = 0; i < size; i++) {
                joint[i][i] = Observations.DIFFUSE_VARIANCE;
            }
            for (int k = 0; k < series; k++) {
                for (int j = k; j < series; j++) {
                    joint[k][j] += economy.errors().get(k, j);
                }
                if (economy.asStates()[k] >= 0) {
                    joint[k][series + economy.asStates()[k]] = Observations.DIFFUSE_VARIANCE;
                }
            }
        } else {
            UnitRoots roots = data.exactlyDiffuse() ? UnitRoots.of(economy.measured()) : null;
            DMatrixRMaj states = roots == null ? economy.stateCovariance() : roots.covariance();
            for (int a = series; a < size; a++) {
                System.arraycopy(states.data, (a - series) * states.numCols, joint[a], series, states.numCols);
            }
            predictCovariance();
            if (roots != null) {
                diffuse.start(roots.directions(), columns, series);
            }
        }
        Arrays.setAll(firstVariances, k -> joint[k][k]);
    }

    /** J = M P M' + N. */
    void predictCovariance() {
        diffuse.predict(columns, series);

        for (int a = series; a < size; a++) {
            for (int b = series; b < a; b++) {
                joint[a][b] = joint[b][a];
            }
            RowOperations.weightedSum(product[a], joint[a], columns, series, size);
        }
        for (int i = 0; i < size; i++) {
            System.arraycopy(noise[i], i, joint[i], i, size - i);
            RowOperations.addWeightedSum(joint[i], i, rows[i], product, series, size);
            largestDiagonal[i] = Math.max(largestDiagonal[i], joint[i][i]);
        }
    }

    /** Conditions J's first rows on a period's observations, and keeps the gains and the pivots. */
    void eliminate(int period, int rowCount) throws NoLikelihoodException {
        for (int k = 0; k < series; k++) {
            variances[k] = joint[k][k];
        }
        logDeterminant = 0;
        pivotsSettled = true;
        for (int k = 0; k < series; k++) {
            if (Double.isNaN(data.values().unsafe_get(period, k))) {
                continue;
            }
            double infinite = diffuse.observe(k, gains[k]);
            if (infinite > 0) {
                eliminateDiffuse(k, infinite);
                continue;
            }
            double[] top = joint[k];
            double pivot = top[k];
            if (!(pivot > SINGULAR * variances[k] && pivot > SINGULAR * 1e-3 * firstVariances[k])) {
                throw new NoLikelihoodException(
                        "the model predicts " + economy.names().get(k)
                                + " exactly from the other observed variables and the past, by period " + (period + 1)
                                + " (stochastic singularity). Leave it out of varobs, or give it a measurement error or a shock");
            }
            pivotsSettled &= Math.abs(pivot - pivots[k]) <= SETTLED * pivot;
            pivots[k] = pivot;
            logDeterminant += KalmanFilter.LOG_TWO_PI + StrictMath.log(pivot);
            // K = J(k, :) / F(k)
            double[] gain = gains[k];
            double inverse = 1 / pivot;
            for (int j = k + 1; j < size; j++) {
                gain[j] = top[j] * inverse;
            }
            // J = J - K' J(k, :)
            for (int i = k + 1; i < rowCount; i++) {
                RowOperations.add(joint[i], -gain[i], top, i, size);
            }
        }
    }

    /** J = (I - K e') J (I - K e')', and the innovation has no weight in the density. */
    private void eliminateDiffuse(int k, double infinite) {
        double[] top = joint[k];
        double[] gain = gains[k];
        for (int i = k + 1; i < size; i++) {
            RowOperations.add(joint[i], -gain[i], top, i, size);
            RowOperations.add(joint[i], gain[i] * top[k] - top[i], gain, i, size);
        }
        pivots[k] = Double.POSITIVE_INFINITY;
        pivotsSettled = false;
        logDeterminant += KalmanFilter.LOG_TWO_PI + StrictMath.log(infinite);
    }

    /** Moves the mean on by one period, and gives that period's log density. */
    double observe(int period) {
        double[] next = spare;
        // z = M s
        RowOperations.weightedSum(next, mean, columns, series, size);
        spare = mean;
        mean = next;
        double squares = 0;
        for (int k = 0; k < series; k++) {
            if (!Double.isNaN(data.values().unsafe_get(period, k))) {
                // v = y(k) - z(k), z = z + K' v
                double innovation = data.deviation(economy, period, k) - next[k];
                squares += innovation * innovation / pivots[k];
                RowOperations.add(next, innovation, gains[k], k + 1, size);
            }
        }
        // log density = -sum(log(2 pi F(k)) + v^2 / F(k)) / 2
        return period < data.presample() ? 0 : -0.5 * (logDeterminant + squares);
    }

    /** Takes from a vector's first elements what its observed part predicts of them. */
    void sweep(double[] vector, int length) {
        for (int k = 0; k < series; k++) {
            RowOperations.add(vector, -vector[k], gains[k], k + 1, length);
        }
    }

    boolean pivotsSettled() {
        return pivotsSettled;
    }

    /** The mean of the states, given the periods observed so far. */
    double[] stateMean() {
        return Arrays.copyOfRange(mean, series, size);
    }

    /** Their covariance P, after a whole elimination. */
    double[][] stateCovariance() {
        int states = size - series;
        double[][] covariance = Rows.zeros(states, states);
        for (int a = 0; a < states; a++) {
            for (int b = a; b < states; b++) {
                covariance[a][b] = joint[series + a][series + b];
                covariance[b][a] = covariance[a][b];
            }
        }
        return covariance;
    }
}
