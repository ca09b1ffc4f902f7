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
        int shocks = system.shockCount();
        // [A^m, B, A B, ..., A^(m-1) B], whose product with C A^32j is the next such row and the responses of a stride.
        double[][] ahead = Rows.of(Matrices.sideBySide(system.transition(), system.impact()));
        for (int k = 0; k < SQUARINGS; k++) {
            ahead = doubled(ahead, shocks << k);
        }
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

    /** From [P, K] to [P P, P K, K]. The order of the responses does not matter to their sum. */
    private static double[][] doubled(double[][] ahead, int responses) {
        int width = ahead.length + responses;
        double[][] doubled = new double[ahead.length][];
        double[] product = new double[width];
        for (int i = 0; i < doubled.length; i++) {
            Arrays.fill(product, 0);
            Rows.addCombination(product, ahead[i], 0, ahead, 0, ahead.length);
            doubled[i] = Arrays.copyOf(product, width + responses);
            System.arraycopy(ahead[i], ahead.length, doubled[i], width, responses);
        }
        return doubled;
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
