package io.saddlepath.engine.moments;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Matrices;
import java.util.ArrayList;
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

    private final List<DMatrixRMaj> powers;

    private Lyapunov(List<DMatrixRMaj> powers) {
        this.powers = powers;
    }

    /** A solver, unless A's powers have not died out after the given number of squarings. */
    static Optional<Lyapunov> of(DMatrixRMaj transition, int squarings) {
        List<DMatrixRMaj> powers = new ArrayList<>();
        DMatrixRMaj power = transition;
        while (!(Matrices.largest(power) <= NEGLIGIBLE_POWER)) {
            if (powers.size() == squarings || !Double.isFinite(Matrices.largest(power))) {
                return Optional.empty();
            }
            Cancellation.check();
            powers.add(power);
            power = Matrices.times(power, power);
        }
        return Optional.of(new Lyapunov(powers));
    }

    DMatrixRMaj solve(DMatrixRMaj impact) {
        return solveFor(Matrices.timesTransposed(impact, impact));
    }

    /** The X of {@code X = A X A' + Q}, for any symmetric Q. */
    DMatrixRMaj solveFor(DMatrixRMaj constant) {
        DMatrixRMaj sum = constant;
        for (DMatrixRMaj power : powers) {
            Cancellation.check();
            sum = Matrices.plus(sum, Matrices.timesTransposed(Matrices.times(power, sum), power));
        }
        return sum;
    }
}
