package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Matrices;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * A linear system.
 *
 * <pre>
 * s(t) = transition * s(t-1) + impact   * e(t)
 * y(t) = onStates   * s(t-1) + onShocks * e(t)
 * </pre>
 */
public record StateSpace(DMatrixRMaj transition, DMatrixRMaj impact, DMatrixRMaj onStates, DMatrixRMaj onShocks) {
    /** The same system with only the given variables, in that order. */
    public StateSpace observing(int... variables) {
        return new StateSpace(
                transition, impact, Matrices.rows(onStates, variables), Matrices.rows(onShocks, variables));
    }

    /** The same system with each variable multiplied by its factor. */
    public StateSpace rescaled(double[] factors) {
        return new StateSpace(
                transition,
                impact,
                Matrices.rescaled(factors, onStates, null),
                Matrices.rescaled(factors, onShocks, null));
    }

    /** The system driven by other shocks u, where {@code e = loading * u}. */
    public StateSpace drivenBy(DMatrixRMaj loading) {
        return new StateSpace(transition, Matrices.times(impact, loading), onStates, Matrices.times(onShocks, loading));
    }

    /** The same system without the states that no shock ever moves. */
    public StateSpace withoutIdleStates() {
        int size = transition.numRows;
        boolean[] moved = new boolean[size];
        int[] kept = new int[size];
        int count = 0;
        for (int next = -1; next < count; next++) {
            for (int i = 0; i < size; i++) {
                if (!moved[i]
                        && (next < 0 ? Matrices.largestInRow(impact, i) : transition.unsafe_get(i, kept[next])) != 0) {
                    moved[i] = true;
                    kept[count++] = i;
                }
            }
        }
        if (count == size) {
            return this;
        }
        int[] states = Arrays.copyOf(kept, count);
        return new StateSpace(
                Matrices.select(transition, states, states),
                Matrices.rows(impact, states),
                Matrices.columns(onStates, states),
                onShocks);
    }

    public int variableCount() {
        return onStates.numRows;
    }

    public int shockCount() {
        return onShocks.numCols;
    }
}
