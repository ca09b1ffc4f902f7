package io.saddlepath.engine.moments;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Schur;
import io.saddlepath.engine.perturbation.FirstOrder;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Unconditional moments of a system that may have unit roots.
 *
 * <p>An ordered Schur form and a Sylvester equation split the states into a part that carries the unit roots and an
 * independent stable part. A variable that the first part does not move has the moments of the second. A "loading"
 * below is a matrix L that gives the system's shocks as {@code e = L u}, with u independent and of unit variance.
 */
public final class SecondMoments {
    /** If A^(2^20) has died out, no root is near enough to 1 to need the Schur form. */
    private static final int CLEARLY_STABLE = 20;

    static final int BARELY_STABLE = 34;
    /** Rounding splits a repeated unit root by far more than it moves a single one. */
    private static final double EXPLOSIVE = 1.001;

    private static final double ROUNDING = 1e-9;

    private final StateSpace whole;
    private final StateSpace stable;
    private final StateSpace trending;
    private final Lyapunov lyapunov;

    /** Throws {@link IllegalArgumentException} if the system is explosive. */
    public SecondMoments(StateSpace system) {
        whole = system;
        Optional<Lyapunov> direct = Lyapunov.of(system.transition(), CLEARLY_STABLE);
        if (direct.isPresent()) {
            stable = system;
            trending = new StateSpace(
                    new DMatrixRMaj(0, 0),
                    new DMatrixRMaj(0, system.shockCount()),
                    new DMatrixRMaj(system.variableCount(), 0),
                    system.onShocks());
            lyapunov = direct.get();
            return;
        }
        Schur schur = Schur.ordered(system.transition(), root -> root.modulus() >= FirstOrder.UNIT_ROOT);
        int[] head = Matrices.range(0, schur.leading());
        int[] tail = Matrices.range(schur.leading(), schur.form().numRows);
        DMatrixRMaj impact = Matrices.times(Matrices.transposed(schur.vectors()), system.impact());
        DMatrixRMaj onStates = Matrices.times(system.onStates(), schur.vectors());
        if (Schur.roots(Matrices.select(schur.form(), head, head)).stream()
                .anyMatch(root -> root.modulus() > EXPLOSIVE)) {
            throw new IllegalArgumentException("The system is explosive");
        }
        // With z = U's, the combination w = z1 - S z2 follows the unit roots alone.
        DMatrixRMaj s = schur.decoupling();
        trending = new StateSpace(
                Matrices.select(schur.form(), head, head),
                Matrices.minus(Matrices.rows(impact, head), Matrices.times(s, Matrices.rows(impact, tail))),
                Matrices.columns(onStates, head),
                system.onShocks());
        for (int i = 0; i < system.variableCount(); i++) {
            if (!loadsOnUnitRoot(i)) {
                Matrices.place(new DMatrixRMaj(1, head.length), trending.onStates(), i, 0);
            }
        }
        stable = new StateSpace(
                Matrices.select(schur.form(), tail, tail),
                Matrices.rows(impact, tail),
                Matrices.plus(Matrices.columns(onStates, tail), Matrices.times(trending.onStates(), s)),
                system.onShocks());
        lyapunov = Lyapunov.of(stable.transition(), BARELY_STABLE)
                .orElseThrow(
                        () -> new ArithmeticException("The variances do not converge, though no unit root remains"));
    }

    /** Whether a variable's level depends on a unit root, whether or not any shock moves that root. */
    public boolean loadsOnUnitRoot(int variable) {
        return Matrices.largestInRow(trending.onStates(), variable)
                > ROUNDING * Matrices.largestInRow(whole.onStates(), variable) + 1e-12;
    }

    /** Each variable's variance, or NaN where these shocks have a permanent effect on it. */
    public double[] variances(DMatrixRMaj loading) {
        StateSpace driven = stable.drivenBy(loading);
        DMatrixRMaj weighted = Matrices.times(driven.onStates(), lyapunov.solve(driven.impact()));
        boolean[] wandering = wandering(loading);
        double[] variances = new double[wandering.length];
        for (int i = 0; i < variances.length; i++) {
            double variance = Matrices.rowProduct(weighted, driven.onStates(), i)
                    + Matrices.rowProduct(driven.onShocks(), driven.onShocks(), i);
            variances[i] = wandering[i] ? Double.NaN : Math.max(variance, 0);
        }
        return variances;
    }

    /** The covariance matrix. Rows and columns mean nothing where {@link #variances} is NaN. */
    public DMatrixRMaj covariance(DMatrixRMaj loading) {
        StateSpace driven = stable.drivenBy(loading);
        DMatrixRMaj weighted = Matrices.times(driven.onStates(), lyapunov.solve(driven.impact()));
        return Matrices.plus(
                Matrices.timesTransposed(weighted, driven.onStates()),
                Matrices.timesTransposed(driven.onShocks(), driven.onShocks()));
    }

    /** Each variable's covariance with its own past: a row per variable, a column per lag from 1. */
    public DMatrixRMaj autocovariances(DMatrixRMaj loading, int lags) {
        StateSpace driven = stable.drivenBy(loading);
        DMatrixRMaj weighted = Matrices.times(driven.onStates(), lyapunov.solve(driven.impact()));
        // E y(t-k) s(t-1)', from k = 1.
        DMatrixRMaj withStates = Matrices.plus(
                Matrices.timesTransposed(weighted, driven.transition()),
                Matrices.timesTransposed(driven.onShocks(), driven.impact()));
        DMatrixRMaj result = new DMatrixRMaj(driven.variableCount(), lags);
        for (int lag = 0; lag < lags; lag++) {
            for (int i = 0; i < result.numRows; i++) {
                result.set(i, lag, Matrices.rowProduct(withStates, driven.onStates(), i));
            }
            withStates = Matrices.timesTransposed(withStates, driven.transition());
        }
        return result;
    }

    /** By Cayley-Hamilton, a response through m unit roots that is zero for m periods is zero for ever. */
    private boolean[] wandering(DMatrixRMaj loading) {
        boolean[] wandering = new boolean[whole.variableCount()];
        for (int shock = 0; shock < loading.numCols && trending.transition().numRows > 0; shock++) {
            DMatrixRMaj sizes = Matrices.columns(loading, shock);
            DMatrixRMaj state = Matrices.times(trending.impact(), sizes);
            double noise = ROUNDING
                    * Math.max(Matrices.largest(state), Matrices.largest(Matrices.times(whole.impact(), sizes)));
            for (int period = 0; period < state.numRows; period++) {
                DMatrixRMaj response = Matrices.times(trending.onStates(), state);
                for (int i = 0; i < wandering.length; i++) {
                    wandering[i] |= Math.abs(response.get(i)) > noise * Matrices.largestInRow(trending.onStates(), i);
                }
                state = Matrices.times(trending.transition(), state);
            }
        }
        return wandering;
    }
}
