package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The exact likelihood of a stretch without gaps, where there are as many shocks as observed variables and no
 * measurement errors. It is de Jong's (1991) augmented filter around the fixed point at which the states are known.
 *
 * <p>With {@code y = C s + D e} and {@code s' = A s + B e}, the first state and the data give every shock. An error d
 * in that state moves the shocks of period j by {@code -G J^j d}, where {@code G = D^-1 C} and {@code J = A - B G}.
 * Integrating over d, of variance P, leaves no variance to update from period to period:
 *
 * <pre>
 * -2 log L = T (k log 2 pi + 2 log |det D|) + sum e'e + log det (I + P S) - r' (I + P S)^-1 P r
 * S = sum (G J^j)' (G J^j),   r = sum (G J^j)' e(j)
 * </pre>
 */
final class InversionFilter {
    /** Terms up to this size lose under 1e-8 when they cancel. They grow without bound if J is explosive. */
    private static final double LARGEST_TERM = 1e7;

    private final int states;
    private final int series;
    private final double logDeterminant;

    /** A row for each element of [s; y]: what it adds to [s'; e]. */
    private final double[][] step;

    /** The rows of J, then those of G. */
    private final double[][] effects;

    private InversionFilter(StateSpace system, Lu onShocks) {
        states = system.transition().numRows;
        series = system.variableCount();
        logDeterminant = onShocks.logDeterminant();
        int size = states + series;
        double[][] shocks = Rows.zeros(series, size);
        for (int k = 0; k < series; k++) {
            for (int a = 0; a < states; a++) {
                shocks[k][a] = -system.onStates().unsafe_get(k, a);
            }
            shocks[k][states + k] = 1;
        }
        shocks = onShocks.solveInPlace(shocks);
        double[][] whole = Arrays.copyOf(Rows.times(Rows.of(system.impact()), shocks, size), size);
        System.arraycopy(shocks, 0, whole, states, series);
        effects = Rows.zeros(size, states);
        for (int i = 0; i < size; i++) {
            for (int a = 0; a < states; a++) {
                whole[i][a] += i < states ? system.transition().unsafe_get(i, a) : 0;
                effects[i][a] = i < states ? whole[i][a] : -whole[i][a];
            }
        }
        step = Rows.transposed(whole, size);
    }

    /** The filter, if the observed variables determine the shocks. These are independent and of unit variance. */
    static Optional<InversionFilter> of(StateSpace measured) {
        int[] active = IntStream.range(0, measured.shockCount())
                .filter(shock -> !Matrices.isZeroColumn(measured.impact(), shock)
                        || !Matrices.isZeroColumn(measured.onShocks(), shock))
                .toArray();
        if (active.length != measured.variableCount()) {
            return Optional.empty();
        }
        StateSpace system = new StateSpace(
                measured.transition(),
                Matrices.columns(measured.impact(), active),
                measured.onStates(),
                Matrices.columns(measured.onShocks(), active));
        return Lu.of(system.onShocks()).map(onShocks -> new InversionFilter(system, onShocks));
    }

    /**
     * The log density of the periods from the given one on, or NaN if rounding could have spoilt it.
     *
     * @param mean the states' mean in the period before
     * @param covariance their covariance
     */
    double logLikelihood(
            ObservedStateSpace economy, Observations data, int from, double[] mean, double[][] covariance) {
        int periods = data.periods() - from;
        double[][] information = information(periods);
        double spread = 0;
        for (int a = 0; a < states; a++) {
            spread += Math.sqrt(Math.abs(covariance[a][a] * information[a][a]));
        }
        if (!(spread * spread <= LARGEST_TERM)) {
            return Double.NaN;
        }
        double[] shocks = shocks(economy, data, from, mean);
        double squares = Rows.dot(shocks, shocks);
        double[][] sum = Rows.times(covariance, information, states);
        for (int a = 0; a < states; a++) {
            sum[a][a] += 1;
        }
        Optional<Lu> lu = squares <= LARGEST_TERM ? Lu.inPlace(sum) : Optional.empty();
        if (lu.isEmpty()) {
            return Double.NaN;
        }
        double[] score = score(shocks);
        DMatrixRMaj weighted = new DMatrixRMaj(states, 1);
        Arrays.setAll(weighted.data, a -> Rows.dot(covariance[a], score));
        return -0.5
                * (periods * (series * KalmanFilter.LOG_TWO_PI + 2 * logDeterminant)
                        + squares
                        + lu.get().logDeterminant()
                        - Rows.dot(score, lu.get().solve(weighted).data));
    }

    /** The shocks, period after period, if the first state is at its mean. */
    private double[] shocks(ObservedStateSpace economy, Observations data, int from, double[] mean) {
        double[] shocks = new double[(data.periods() - from) * series];
        double[] known = Arrays.copyOf(mean, step.length);
        double[] next = new double[step.length];
        for (int t = from; t < data.periods(); t++) {
            for (int k = 0; k < series; k++) {
                known[states + k] = data.deviation(economy, t, k);
            }
            Arrays.fill(next, 0);
            Rows.addCombination(next, known, 0, step, 0, step.length);
            System.arraycopy(next, states, shocks, (t - from) * series, series);
            System.arraycopy(next, 0, known, 0, states);
        }
        return shocks;
    }

    /** r, by Horner's rule from the last period. */
    private double[] score(double[] shocks) {
        double[] later = new double[effects.length];
        double[] score = new double[states];
        for (int at = shocks.length - series; at >= 0; at -= series) {
            System.arraycopy(score, 0, later, 0, states);
            System.arraycopy(shocks, at, later, states, series);
            Arrays.fill(score, 0);
            Rows.addCombination(score, later, 0, effects, 0, effects.length);
        }
        return score;
    }

    /** S, from the sums over 1, 2, 4, ... periods that the binary digits of the number of periods call for. */
    private double[][] information(int periods) {
        double[][] power = Rows.copy(Arrays.copyOf(effects, states));
        double[][] first = Arrays.copyOfRange(effects, states, effects.length);
        double[][] block = Rows.times(Rows.transposed(first, states), first, states);
        double[][] sum = null;
        double[][] transposed = Rows.zeros(states, states);
        double[][] spare = Rows.zeros(states, states);
        for (int left = periods; left > 0; left /= 2) {
            Rows.transpose(power, transposed);
            // The sum over a block of m periods and then over some more is block + J^m' more J^m.
            if (sum == null) {
                sum = left % 2 == 1 ? Rows.copy(block) : null;
            } else if (left % 2 == 1) {
                multiply(spare, sum, power);
                for (int a = 0; a < states; a++) {
                    System.arraycopy(block[a], 0, sum[a], 0, states);
                }
                Rows.addProduct(sum, transposed, 0, spare);
            }
            if (left > 1) {
                Rows.addProduct(block, transposed, 0, multiply(spare, block, power));
                double[][] served = power;
                power = multiply(spare, power, power);
                spare = served;
            }
        }
        return sum == null ? Rows.zeros(states, states) : sum;
    }

    private static double[][] multiply(double[][] product, double[][] a, double[][] b) {
        Rows.clear(product);
        Rows.addProduct(product, a, 0, b);
        return product;
    }
}
