package io.saddlepath.engine.linalg;

import io.saddlepath.engine.diagnosis.Cancellation;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * Operations on a stack of symmetric matrices X[1], X[2], ..., each flattened into one row. They do what a product with
 * the Kronecker square of a matrix would, in n^3 operations a row where that takes n^4.
 */
public final class MatrixStacks {
    private static final int MAX_DOUBLINGS = 40;
    /** Convergence is quadratic, so the change after one this small would be lost in rounding. */
    private static final double TOLERANCE = 1e-9;

    private MatrixStacks() {}

    /** H' X[i] H for each i. Each row of the result ends with the given number of zeros. */
    public static double[][] congruence(double[][] stack, DMatrixRMaj h, int padding) {
        double[][] right = Rows.of(h);
        double[][] left = Rows.of(Matrices.transposed(h));
        double[][] half = Rows.zeros(h.numRows, h.numCols);
        double[][] whole = Rows.zeros(h.numCols, h.numCols);
        double[][] result = Rows.zeros(stack.length, h.numCols * h.numCols + padding);
        for (int k = 0; k < stack.length; k++) {
            Rows.clear(half);
            Rows.clear(whole);
            for (int i = 0; i < h.numRows; i++) {
                Rows.addCombination(half[i], stack[k], i * h.numRows, right, 0, h.numRows);
            }
            Rows.addProduct(whole, left, 0, half);
            flatten(whole, result[k]);
        }
        return result;
    }

    /**
     * Solves {@code X[i] = D[i] + sum over j of W[i,j] T' X[j] T} by doubling: the right side's sum is added to X, and W
     * and T are squared, until X stops changing.
     *
     * @param x the stack D, which is overwritten by X
     * @return empty if the sum does not converge
     */
    public static Optional<double[][]> solveSylvester(DMatrixRMaj w, DMatrixRMaj t, double[][] x) {
        return solveSylvester(w, t, x, (stack, power) -> congruence(stack, power, 0));
    }

    /** The same where T acts on the stack in another way, which must be such that acting twice is acting with its square. */
    public static Optional<double[][]> solveSylvester(
            DMatrixRMaj w, DMatrixRMaj t, double[][] x, BiFunction<double[][], DMatrixRMaj, double[][]> action) {
        DMatrixRMaj wPower = w;
        DMatrixRMaj tPower = t;
        int width = x.length == 0 ? 0 : x[0].length;
        for (int step = 0; step < MAX_DOUBLINGS; step++) {
            Cancellation.check();
            double[][] change = Rows.times(Rows.of(wPower), action.apply(x, tPower), width);
            boolean settled = true;
            for (int i = 0; i < x.length; i++) {
                Rows.add(x[i], 1, change[i], 0);
                settled &= Rows.magnitude(change[i], 0, width) <= TOLERANCE * Rows.magnitude(x[i], 0, width);
            }
            // Within the first few periods a chain of leads or lags can leave the change zero by accident.
            if (settled
                    && (Rows.norm(x, 0, width) == 0 || Matrices.largest(wPower) * Matrices.largest(tPower) < 1e-3)) {
                return Optional.of(x);
            }
            wPower = Matrices.times(wPower, wPower);
            tPower = Matrices.times(tPower, tPower);
        }
        return Optional.empty();
    }

    /** Writes a square matrix, row after row, at the start of an array. */
    public static void flatten(double[][] rows, double[] into) {
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, into, i * rows.length, rows.length);
        }
    }
}
