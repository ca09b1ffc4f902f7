package io.saddlepath.engine.moments;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * A few variables' variances as sums of their squared responses, at a third of the cost of a Lyapunov equation.
 *
 * <p>The response at period 32 j + i + 1 is {@code (C A^32j) (A^i B)}. The second factors are computed once, and the
 * first are followed until they are lost in rounding, which also shows that the variables load on no unit root.
 */
public final class ResponseSums {
    private static final int SQUARINGS = 5;
    private static final int STRIDE = 1 << SQUARINGS;
    /** Enough for roots up to 0.998. */
    private static final int MOST_STRIDES = 300;
    /** The square of this share is what a Lyapunov solution loses to rounding. */
    private static final double NEGLIGIBLE = 1e-8;

    private ResponseSums() {}

    /** The variance of each variable (a row) under each shock alone (a column), unless the responses die out too slowly. */
    public static Optional<DMatrixRMaj> of(StateSpace whole) {
        StateSpace system = whole.withoutIdleStates();
        int states = system.transition().numRows;
        int shocks = system.shockCount();
        // Row i * shocks + s is (A^i B)' for shock s, so the powers are those of the transpose.
        double[][] early = Arrays.copyOf(Rows.of(Matrices.transposed(system.impact())), STRIDE * shocks);
        double[][] power = Rows.of(Matrices.transposed(system.transition()));
        for (int known = shocks, k = 0; k < SQUARINGS; known *= 2, k++) {
            System.arraycopy(Rows.times(Arrays.copyOf(early, known), power, states), 0, early, known, known);
            power = Rows.times(power, power, states);
        }
        // One product gives the next C A^32j, and beside it the responses of a stride.
        double[][] ahead = Arrays.copyOf(power, states + early.length);
        System.arraycopy(early, 0, ahead, states, early.length);
        ahead = Rows.transposed(ahead, states);
        DMatrixRMaj variances = new DMatrixRMaj(system.variableCount(), shocks);
        double[][] onStates = Rows.of(system.onStates());
        for (int i = 0; i < onStates.length; i++) {
            double[] squares = new double[STRIDE * shocks];
            if (!addSquares(squares, onStates[i], ahead)) {
                return Optional.empty();
            }
            for (int s = 0; s < shocks; s++) {
                double sum = system.onShocks().get(i, s) * system.onShocks().get(i, s);
                for (int k = s; k < squares.length; k += shocks) {
                    sum += squares[k];
                }
                variances.set(i, s, sum);
            }
        }
        return Optional.of(variances);
    }

    private static boolean addSquares(double[] squares, double[] onStates, double[][] ahead) {
        int states = onStates.length;
        double[] late = Arrays.copyOf(onStates, states + squares.length);
        double[] next = new double[late.length];
        double negligible = NEGLIGIBLE * Rows.magnitude(late, 0, states);
        for (int j = 0; j < MOST_STRIDES; j++) {
            if (Rows.magnitude(late, 0, states) <= negligible) {
                return true;
            }
            Arrays.fill(next, 0);
            Rows.addCombination(next, late, 0, ahead, 0, states);
            Rows.addSquares(squares, next, states);
            double[] spare = late;
            late = next;
            next = spare;
        }
        return false;
    }
}
