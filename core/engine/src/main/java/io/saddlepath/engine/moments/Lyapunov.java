package io.saddlepath.engine.moments;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Solves {@code X = A X A' + B B'} for one A and any number of B by doubling (Smith, 1968):
 * {@code X <- X + A^k X A^k'} for k = 1, 2, 4 and so on.
 */
final class Lyapunov {
    /** What is left out is of the order of its square. */
    private static final double NEGLIGIBLE_POWER = 1e-10;

    /** A^k and its transpose, as rows. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Power(double[][] rows, double[][] transposed) {}

    private final List<Power> powers;

    private Lyapunov(List<Power> powers) {
        this.powers = powers;
    }

    /** A solver, unless A's powers have not died out after the given number of squarings. */
    static Optional<Lyapunov> of(DMatrixRMaj transition, int squarings) {
        int n = transition.numRows;
        List<Power> powers = new ArrayList<>();
        for (double[][] power = Rows.of(transition); ; power = Rows.times(power, power, n)) {
            double largest = Matrices.largest(Rows.matrix(power, 0, n));
            if (largest <= NEGLIGIBLE_POWER) {
                return Optional.of(new Lyapunov(powers));
            }
            if (powers.size() == squarings || !Double.isFinite(largest)) {
                return Optional.empty();
            }
            Cancellation.check();
            powers.add(new Power(power, Rows.transposed(power, n)));
        }
    }

    /** While X = K K' has a narrow K, a step only adds the columns A^k K to it. */
    DMatrixRMaj solve(DMatrixRMaj impact) {
        int n = impact.numRows;
        double[][] columns = Rows.transposed(Rows.of(impact), impact.numCols);
        int step = 0;
        for (; step < powers.size() && columns.length < n; step++) {
            double[][] later = Rows.times(columns, powers.get(step).transposed(), n);
            columns = Arrays.copyOf(columns, 2 * later.length);
            System.arraycopy(later, 0, columns, later.length, later.length);
        }
        return finish(Rows.times(Rows.transposed(columns, n), columns, n), step);
    }

    /** The X of {@code X = A X A' + Q}, for any symmetric Q. */
    DMatrixRMaj solveFor(DMatrixRMaj constant) {
        return finish(Rows.of(constant), 0);
    }

    private DMatrixRMaj finish(double[][] sum, int from) {
        double[][] half = Rows.zeros(sum.length, sum.length);
        for (Power power : powers.subList(from, powers.size())) {
            Cancellation.check();
            Rows.clear(half);
            Rows.addProduct(half, power.rows(), 0, sum);
            Rows.addProduct(sum, half, 0, power.transposed());
        }
        return Rows.matrix(sum, 0, sum.length);
    }
}
