package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The Gaussian log likelihood. Nothing is allocated after the first period.
 *
 * <p>Each period's observed variables and new states, in that order, are {@code z = M s + noise}, with covariance
 * {@code J = M P M' + N}. The observations are taken one at a time (Durbin and Koopman, 2012, section 6.4): each is a
 * step of symmetric elimination on J, a gap is a step left out, and what remains of J is the next P.
 *
 * <p>From the unconditional variance and without gaps, the change in P has low rank, and the Chandrasekhar recursions
 * (Herbst, 2015) update J's first rows alone. Once P has settled the gains are kept, until the next gap.
 * Where the data determine the shocks, the {@link InversionFilter} takes over after the last gap.
 */
public final class KalmanFilter {
    private static final double SETTLED = 1e-9;
    private static final double SINGULAR = 1e-12;
    /** The recursions subtract from the first variances and never correct themselves, so they may lose only so much. */
    private static final double LARGEST_FALL = 1e-5;

    static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

    private final Economy economy;
    private final Observations data;
    private final int series;
    private final int size;
    /** Column a of M, at the index of state a in z. */
    private final double[][] columns;
    /** Row i of M, with its states at their indices in z. */
    private final double[][] rows;

    private final double[][] noise;
    /** The upper triangle of J. */
    private final double[][] joint;

    private final double[][] product;
    private final double[][] gains;
    private final double[] pivots;
    private final double[] firstVariances;
    private final double[] variances;
    private final double[] lastDiagonal;
    private final double[] largestDiagonal;
    private double[] mean;
    private double[] spare;
    private double logDeterminant;
    private boolean pivotsSettled;

    private KalmanFilter(Economy economy, StateSpace system, Observations data) {
        this.economy = economy;
        this.data = data;

        series = system.variableCount();
        size = series + system.transition().numRows;
        columns = Rows.zeros(size, size);
        rows = Rows.zeros(size, size);
        noise = Rows.zeros(size, size);
        DMatrixRMaj impact = new DMatrixRMaj(size, system.shockCount());
        Matrices.place(system.onShocks(), impact, 0, 0);
        Matrices.place(system.impact(), impact, series, 0);
        DMatrixRMaj covariance = Matrices.timesTransposed(impact, impact);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                noise[i][j] = covariance.get(i, j)
                        + (i < series && j < series ? economy.errors().get(i, j) : 0);
            }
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
        lastDiagonal = new double[size];
        largestDiagonal = new double[size];
        mean = new double[size];
        spare = new double[size];
    }

    public static double logLikelihood(Economy economy, Observations data) throws NoLikelihoodException {
        StateSpace system = economy.measured();
        int afterGaps = data.periods();
        while (afterGaps > 0 && data.isComplete(afterGaps - 1)) {
            afterGaps--;
        }
        // Only the recursions know how to start, and how to leave the presample out.
        int handOver = Math.max(1, Math.max(afterGaps, data.presample()));
        Optional<InversionFilter> inversion = handOver < data.periods() && Matrices.largest(economy.errors()) == 0
                ? InversionFilter.of(system)
                : Optional.empty();
        double result = inversion.isPresent()
                ? new KalmanFilter(economy, system, data).handingOver(inversion.get(), handOver)
                : Double.NaN;
        if (Double.isNaN(result)
                && afterGaps == 0
                && !data.wide()
                && system.transition().numRows > system.variableCount()) {
            result = new KalmanFilter(economy, system, data).byChandrasekhar();
        }
        if (Double.isNaN(result)) {
            result = new KalmanFilter(economy, system, data).byRiccati(data.periods());
        }
        if (!Double.isFinite(result)) {
            throw new NoLikelihoodException("the likelihood is not finite; check the data's units and the trends");
        }
        return result;
    }

    /** NaN if rounding could have spoilt it. */
    private double handingOver(InversionFilter inversion, int from) throws NoLikelihoodException {
        double sum = byRiccati(from);
        int states = size - series;
        double[][] covariance = Rows.zeros(states, states);
        for (int a = 0; a < states; a++) {
            for (int b = a; b < states; b++) {
                covariance[a][b] = joint[series + a][series + b];
                covariance[b][a] = covariance[a][b];
            }
        }
        return sum + inversion.logLikelihood(economy, data, from, Arrays.copyOfRange(mean, series, size), covariance);
    }

    private double byRiccati(int periods) throws NoLikelihoodException {
        start();
        double sum = 0;
        boolean settled = false;
        boolean wasComplete = false;
        for (int t = 0; t < periods; t++) {
            boolean complete = data.isComplete(t);
            if (!settled || !complete) {
                if (t > 0) {
                    predictCovariance();
                }
                eliminate(t, size);
                settled = diagonalSettled() && pivotsSettled && complete && wasComplete;
            }
            wasComplete = complete;
            sum += observe(t);
        }
        return sum;
    }

    /** NaN if rounding could have spoilt it. */
    private double byChandrasekhar() throws NoLikelihoodException {
        start();
        double[][] head = new double[series][];
        Arrays.setAll(head, k -> joint[k].clone());
        Arrays.setAll(largestDiagonal, i -> joint[i][i]);
        eliminate(0, series);
        double sum = observe(0);
        // The change in P is W' S W, where W has a row for each series.
        double[][] w = new double[series][];
        double[][] s = Rows.zeros(series, series);
        double[][] u = Rows.zeros(series, size);
        double[][] v = Rows.zeros(series, size);
        for (int k = 0; k < series; k++) {
            w[k] = gains[k].clone();
            s[k][k] = -pivots[k];
        }
        boolean settled = false;
        for (int t = 1; t < data.periods(); t++) {
            if (!settled) {
                // U = W M' and V = S U, so that J changes by U' V.
                for (int a = 0; a < series; a++) {
                    combine(u[a], null, w[a], columns, series, size, 0);
                }
                for (int a = 0; a < series; a++) {
                    combine(v[a], null, s[a], u, 0, series, 0);
                }
                for (int k = 0; k < series; k++) {
                    for (int a = 0; a < series; a++) {
                        spare[a] = u[a][k];
                    }
                    combine(head[k], head[k], spare, v, 0, series, k);
                    System.arraycopy(head[k], 0, joint[k], 0, size);
                    System.arraycopy(u[k], 0, w[k], 0, size);
                    sweep(w[k], size);
                }
                if (!eliminateAccurately(t)) {
                    return Double.NaN;
                }
                shrink(s, v);
                settled = pivotsSettled && isNegligible(w, s);
            }
            sum += observe(t);
        }
        return sum;
    }

    private boolean eliminateAccurately(int period) {
        try {
            eliminate(period, series);
        } catch (NoLikelihoodException singularOrRounding) {
            return false;
        }
        for (int k = 0; k < series; k++) {
            if (pivots[k] < LARGEST_FALL * firstVariances[k]) {
                return false;
            }
        }
        return true;
    }

    /** S loses V F^-1 V', over V's observed part and with the new F. */
    private void shrink(double[][] s, double[][] v) {
        for (int a = 0; a < series; a++) {
            sweep(v[a], series);
            for (int b = 0; b <= a; b++) {
                for (int k = 0; k < series; k++) {
                    s[a][b] -= v[a][k] * v[b][k] / pivots[k];
                }
                s[b][a] = s[a][b];
            }
        }
    }

    private boolean isNegligible(double[][] w, double[][] s) {
        for (int i = series; i < size; i++) {
            double change = 0;
            for (int a = 0; a < series; a++) {
                for (int b = 0; b < series; b++) {
                    change += w[a][i] * s[a][b] * w[b][i];
                }
            }
            if (Math.abs(change) > SETTLED * largestDiagonal[i]) {
                return false;
            }
        }
        return true;
    }

    /** Sets J for the first period. */
    private void start() throws NoLikelihoodException {
        if (data.wide()) {
            for (int i = 0; i < size; i++) {
                joint[i][i] = Observations.WIDE_VARIANCE;
            }
            for (int k = 0; k < series; k++) {
                for (int j = k; j < series; j++) {
                    joint[k][j] += economy.errors().get(k, j);
                }
                if (economy.asStates()[k] >= 0) {
                    joint[k][series + economy.asStates()[k]] = Observations.WIDE_VARIANCE;
                }
            }
        } else {
            DMatrixRMaj states = economy.stateCovariance();
            for (int a = series; a < size; a++) {
                System.arraycopy(states.data, (a - series) * states.numCols, joint[a], series, states.numCols);
            }
            predictCovariance();
        }
        Arrays.setAll(firstVariances, k -> joint[k][k]);
    }

    /** J = M P M' + N. */
    private void predictCovariance() {
        for (int a = series; a < size; a++) {
            for (int b = series; b < a; b++) {
                joint[a][b] = joint[b][a];
            }
            combine(product[a], null, joint[a], columns, series, size, 0);
        }
        for (int i = 0; i < size; i++) {
            combine(joint[i], noise[i], rows[i], product, series, size, i);
            largestDiagonal[i] = Math.max(largestDiagonal[i], joint[i][i]);
        }
    }

    /** Conditions J's first rows on a period's observations, and keeps the gains and the pivots. */
    private void eliminate(int period, int rowCount) throws NoLikelihoodException {
        for (int k = 0; k < series; k++) {
            variances[k] = joint[k][k];
        }
        logDeterminant = 0;
        pivotsSettled = true;
        for (int k = 0; k < series; k++) {
            if (Double.isNaN(data.values().unsafe_get(period, k))) {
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
            logDeterminant += LOG_TWO_PI + StrictMath.log(pivot);
            double[] gain = gains[k];
            double inverse = 1 / pivot;
            for (int j = k + 1; j < size; j++) {
                gain[j] = top[j] * inverse;
            }
            for (int i = k + 1; i < rowCount; i++) {
                add(joint[i], -gain[i], top, i, size);
            }
        }
    }

    private boolean diagonalSettled() {
        boolean settled = true;
        for (int i = series; i < size; i++) {
            settled &= Math.abs(joint[i][i] - lastDiagonal[i]) <= SETTLED * largestDiagonal[i];
            lastDiagonal[i] = joint[i][i];
        }
        return settled;
    }

    /** Moves the mean on by one period, and gives that period's log density. */
    private double observe(int period) {
        double[] next = spare;
        combine(next, null, mean, columns, series, size, 0);
        spare = mean;
        mean = next;
        double squares = 0;
        for (int k = 0; k < series; k++) {
            if (!Double.isNaN(data.values().unsafe_get(period, k))) {
                double surprise = data.deviation(economy, period, k) - next[k];
                squares += surprise * surprise / pivots[k];
                add(next, surprise, gains[k], k + 1, size);
            }
        }
        return period < data.presample() ? 0 : -0.5 * (logDeterminant + squares);
    }

    /** Takes from a vector's first elements what its observed part predicts of them. */
    private void sweep(double[] vector, int length) {
        for (int k = 0; k < series; k++) {
            add(vector, -vector[k], gains[k], k + 1, length);
        }
    }

    private static void add(double[] to, double factor, double[] row, int from, int end) {
        for (int j = from; j < end; j++) {
            to[j] += factor * row[j];
        }
    }

    /** From the given element on, {@code out = base + sum of weights[a] * terms[a]} for a from first to before last. */
    private static void combine(
            double[] out, double @Nullable [] base, double[] weights, double[][] terms, int first, int last, int from) {
        if (base == null) {
            Arrays.fill(out, from, out.length, 0);
        } else {
            System.arraycopy(base, from, out, from, out.length - from);
        }
        int a = first;
        for (; a + 3 < last; a += 4) {
            double f = weights[a];
            double g = weights[a + 1];
            double h = weights[a + 2];
            double l = weights[a + 3];
            if (f != 0 || g != 0 || h != 0 || l != 0) {
                double[] p = terms[a];
                double[] q = terms[a + 1];
                double[] r = terms[a + 2];
                double[] s = terms[a + 3];
                for (int j = from; j < out.length; j++) {
                    out[j] += (f * p[j] + g * q[j]) + (h * r[j] + l * s[j]);
                }
            }
        }
        for (; a < last; a++) {
            add(out, weights[a], terms[a], from, out.length);
        }
    }
}
