package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The structure-preserving doubling algorithm in its first standard form (Huang, Li and Lin, 2018).
 *
 * <p>Solving the model for y(t) removes the static variables and leaves, with k = 1,
 *
 * <pre>
 * b(t+k-1) = E b(t-1) + Y f(t+k)
 * f(t)     = X b(t-1) + F f(t+k)
 * </pre>
 *
 * <p>Each step doubles k, and X tends to the rule that keeps the smallest roots. Convergence proves nothing about
 * stability or uniqueness: the caller checks both.
 */
final class Doubling {
    private static final int MAX_STEPS = 40;
    private static final double TOLERANCE = 1e-15;

    private Doubling() {}

    /** The rule {@code f(t) = X b(t-1)}, unless a matrix is singular on the way or the iteration does not settle. */
    static Optional<DMatrixRMaj> forwardRule(LinearModel model) {
        Optional<BlockLu> current = BlockLu.of(model.current());
        if (current.isEmpty()) {
            return Optional.empty();
        }
        DMatrixRMaj onPast = Matrices.scaled(-1, current.get().solve(model.lagged()));
        DMatrixRMaj onFuture = Matrices.scaled(-1, current.get().solve(model.led()));
        DMatrixRMaj e = Matrices.rows(onPast, model.backward());
        DMatrixRMaj y = Matrices.rows(onFuture, model.backward());
        DMatrixRMaj x = Matrices.rows(onPast, model.forward());
        DMatrixRMaj f = Matrices.rows(onFuture, model.forward());
        DMatrixRMaj identity = CommonOps_DDRM.identity(f.numRows);
        for (int step = 0; step < MAX_STEPS; step++) {
            Optional<Lu> feedback = Lu.of(Matrices.minus(identity, Matrices.times(x, y)));
            if (feedback.isEmpty()) {
                return Optional.empty();
            }
            // With W = (I - XY)^-1, the other inverse is (I - YX)^-1 = I + YWX.
            DMatrixRMaj wxe = feedback.get().solve(Matrices.times(x, e));
            DMatrixRMaj wf = feedback.get().solve(f);
            DMatrixRMaj change = Matrices.times(f, wxe);
            x = Matrices.plus(x, change);
            if (!Double.isFinite(Matrices.largest(x))) {
                return Optional.empty();
            }
            if (Matrices.largest(change) <= TOLERANCE * Matrices.largest(x)) {
                return Optional.of(x);
            }
            DMatrixRMaj ey = Matrices.times(e, y);
            y = Matrices.plus(y, Matrices.times(ey, wf));
            e = Matrices.plus(Matrices.times(e, e), Matrices.times(ey, wxe));
            f = Matrices.times(f, wf);
        }
        return Optional.empty();
    }
}
