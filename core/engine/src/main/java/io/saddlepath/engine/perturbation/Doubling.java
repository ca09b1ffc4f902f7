package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.MatrixPower;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Schur;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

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
 * stability or uniqueness. But once X has settled, {@code (I - YX)^-1 E} is the k-th power of the transition, and
 * {@code (I - XY)^-1 F} has the k-th powers of the other roots' reciprocals, so small norms do prove both.
 */
final class Doubling {
    private static final int MAX_STEPS = 40;
    /** Convergence is quadratic, so the change after one this small would be lost in rounding. */
    private static final double TOLERANCE = 1e-9;
    /** A norm below 1/2 at k up to 2^16 keeps the roots 1e-5 away from the unit circle, ten times the margin needed. */
    private static final int LAST_CONCLUSIVE_STEP = 16;

    private static final double CONCLUSIVE_NORM = 0.5;
    /** The eigenvalues of a larger power may be too sensitive to its errors. */
    private static final double LARGEST_TRUSTED_NORM = 1e5;

    private final LinearModel model;
    private final int states;
    private final int width;
    /** The model solved for y(t): its coefficients on b(t-1), f(t+1) and e(t). */
    private final double[][] solved;
    /** [E Y]. */
    private double[][] backward;
    /** [X F]. */
    private double[][] forward;

    /** Room for the next step's matrices: fresh memory for each would cost a fifth of the time. */
    private double[][] spareBackward;

    private double[][] spareForward;
    private boolean stable;
    private boolean unique;

    /** Takes the factors of the coefficients on y(t). */
    private Doubling(LinearModel model, BlockLu current) {
        this.model = model;
        states = model.backward().length;
        width = states + model.forward().length;
        solved = current.solveInPlace(
                model.coefficients().dense(model.size(), model.coefficients().width()));
        for (double[] row : solved) {
            Rows.scale(row, -1);
        }
        backward = firstStep(model.backward());
        forward = firstStep(model.forward());
        spareBackward = Rows.zeros(backward.length, width);
        spareForward = Rows.zeros(forward.length, width);
    }

    private double[][] firstStep(int[] variables) {
        double[][] rows = new double[variables.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Arrays.copyOf(solved[variables[i]], width);
        }
        return rows;
    }

    /**
     * A run for the error of X, which writes {@code f(t) = X b(t-1) + g(t)} in the model itself and has g in place of f. That
     * removes the rounding of a step at which I - XY, or the model's coefficients on y(t), were nearly singular.
     */
    Optional<Doubling> refined() {
        return BlockLu.of(model.currentGiven(Rows.matrix(forward, 0, states)))
                .map(current -> {
                    Doubling error = new Doubling(model, current);
                    for (int i = 0; i < forward.length; i++) {
                        for (int j = 0; j < states; j++) {
                            error.forward[i][j] -= forward[i][j];
                        }
                    }
                    return error;
                })
                .filter(Doubling::iterate);
    }

    /** The iteration at its end, unless a matrix is singular on the way or it does not settle. */
    static Optional<Doubling> converge(LinearModel model) {
        return start(model).filter(Doubling::iterate);
    }

    private static Optional<Doubling> start(LinearModel model) {
        return model.columns()
                .currentBlocks()
                .flatMap(blocks -> BlockLu.of(model.coefficients(), blocks))
                .map(current -> new Doubling(model, current));
    }

    /**
     * The model's roots with no iteration, which cannot settle if a complex pair lies across the split. They are those of
     * {@code A = [E 0; X -I]} against {@code B = [I -Y; 0 -F]}, and so {@code shift + 1 / m} for each eigenvalue m of
     * {@code (A - shift B)^-1 B}.
     */
    static Optional<List<Root>> roots(LinearModel model, double shift) {
        return start(model).flatMap(first -> first.roots(shift));
    }

    private Optional<List<Root>> roots(double shift) {
        double[][] shifted = Rows.zeros(width, width);
        double[][] later = Rows.zeros(width, width);
        for (int i = 0; i < width; i++) {
            double[] row = i < states ? backward[i] : forward[i - states];
            System.arraycopy(row, 0, shifted[i], 0, states);
            Rows.add(later[i], -1, row, states);
            if (i < states) {
                later[i][i] = 1;
            } else {
                shifted[i][i] = -1;
            }
            Rows.add(shifted[i], -shift, later[i], 0);
        }
        return Lu.inPlace(shifted)
                .map(lu -> Schur.roots(Rows.matrix(lu.solveInPlace(later), 0, width)).stream()
                        .map(Root::reciprocal)
                        .map(root -> new Root(shift + root.real(), root.imaginary()))
                        .toList());
    }

    private boolean iterate() {
        double[][] feedback = Rows.zeros(forward.length, width);
        double[][] midway = Rows.zeros(states, width);
        for (int step = 0; step < MAX_STEPS; step++) {
            Cancellation.check();
            // With W = (I - XY)^-1, this is W [XE F].
            Rows.clear(feedback);
            Rows.addProduct(feedback, forward, 0, backward);
            Optional<Lu> lu = identityLess(feedback);
            if (lu.isEmpty()) {
                return false;
            }
            for (int i = 0; i < forward.length; i++) {
                System.arraycopy(forward[i], states, feedback[i], states, forward.length);
            }
            double[][] ahead = lu.get().solveInPlace(feedback);
            double change = advanceForward(ahead);
            if (!Double.isFinite(change)) {
                return false;
            }
            // [E 0] + Y W [XE F], whose left part is (I - YX)^-1 E.
            for (int i = 0; i < states; i++) {
                System.arraycopy(backward[i], 0, midway[i], 0, states);
                Arrays.fill(midway[i], states, width, 0);
            }
            Rows.addProduct(midway, backward, states, ahead);
            if (change <= TOLERANCE) {
                stable = step <= LAST_CONCLUSIVE_STEP && isPowerOfStable(midway, 1 << step);
                unique = step <= LAST_CONCLUSIVE_STEP && Rows.norm(ahead, states, width) < CONCLUSIVE_NORM;
                return true;
            }
            advanceBackward(midway);
        }
        return false;
    }

    /** A unit root keeps the norm large. The power's own roots then decide, if they pass by half the margin. */
    private boolean isPowerOfStable(double[][] power, int exponent) {
        double norm = Rows.norm(power, 0, states);
        if (norm < CONCLUSIVE_NORM || !(norm < LARGEST_TRUSTED_NORM)) {
            return norm < CONCLUSIVE_NORM;
        }
        try {
            return MatrixPower.isRadiusAtMost(power, 1 + exponent * (FirstOrder.STABILITY_LIMIT - 1) / 2);
        } catch (ArithmeticException notConverged) {
            return false;
        }
    }

    /** [X F] becomes [X 0] + F W [XE F]. Gives the change in X relative to its size. */
    private double advanceForward(double[][] ahead) {
        double[][] next = spareForward;
        Rows.clear(next);
        Rows.addProduct(next, forward, states, ahead);
        double change = Rows.norm(next, 0, states);
        for (int i = 0; i < next.length; i++) {
            // F has served.
            Arrays.fill(forward[i], states, width, 0);
            Rows.add(next[i], 1, forward[i], 0);
        }
        spareForward = forward;
        forward = next;
        return change == 0 ? 0 : change / Rows.norm(next, 0, states);
    }

    /** [E Y] becomes [0 Y] + E times the midway matrix. */
    private void advanceBackward(double[][] midway) {
        double[][] next = spareBackward;
        for (int i = 0; i < states; i++) {
            Arrays.fill(next[i], 0, states, 0);
            System.arraycopy(backward[i], states, next[i], states, width - states);
        }
        Rows.addProduct(next, backward, 0, midway);
        spareBackward = backward;
        backward = next;
    }

    /** The factors of the identity less the rows' part that belongs to the forward-looking variables. */
    private Optional<Lu> identityLess(double[][] rows) {
        double[][] difference = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            difference[i] = Arrays.copyOfRange(rows[i], states, width);
            Rows.scale(difference[i], -1);
            difference[i][i] += 1;
        }
        return Lu.inPlace(difference);
    }

    /** The whole solution that X implies, unless it implies none. */
    Optional<CandidateSolution> candidate() {
        int shocks = model.shockCount();
        // E f(t+1) = X b(t), and b(t) itself depends on E f(t+1).
        double[][] expected = Rows.times(forward, Rows.select(solved, model.backward()), width + shocks);
        return identityLess(expected).map(lu -> {
            double[][] expectations = lu.solveInPlace(withoutLeads(expected));
            double[][] rule = withoutLeads(solved);
            Rows.addProduct(rule, solved, states, expectations);
            return new CandidateSolution(model, rule, () -> onFuture(lu));
        });
    }

    /** A matrix whose eigenvalues are the reciprocals of the roots that the rule leaves out. */
    private DMatrixRMaj onFuture(Lu feedback) {
        return feedback.solve(Rows.matrix(Rows.select(solved, model.forward()), states, width));
    }

    private double[][] withoutLeads(double[][] rows) {
        double[][] kept = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            kept[i] = Arrays.copyOf(rows[i], states + model.shockCount());
            System.arraycopy(rows[i], width, kept[i], states, model.shockCount());
        }
        return kept;
    }

    /** Whether the iteration has proved the rule's own roots stable. If not, they may still be. */
    boolean provesStable() {
        return stable;
    }

    /** Whether it has proved the other roots unstable. If not, they may still be. */
    boolean provesUnique() {
        return unique;
    }
}
