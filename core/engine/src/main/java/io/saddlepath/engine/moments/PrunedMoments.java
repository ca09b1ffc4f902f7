package io.saddlepath.engine.moments;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.MatrixStacks;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What the second-order terms add to the covariances of a pruned solution (Andreasen, Fernandez-Villaverde and
 * Rubio-Ramirez, 2018).
 *
 * <p>Let z(t) hold last period's first-order states and today's shocks, with covariance S, and let
 * {@code W(t) = z(t) z(t)' - S}. Less their means, the second-order parts of the states and variables follow
 *
 * <pre>
 * s(t) = A s(t-1) + H . W(t)
 * y(t) = C s(t-1) + G . W(t)
 * </pre>
 *
 * where {@code G[i] . W} sums the products of two matrices' entries. Normal shocks have no third moments, so these parts
 * are uncorrelated with the first-order ones. Their fourth moments give {@code E (G[i] . W) W = 2 S G[i] S}. The
 * products of states never form one long state vector, so the work grows as n^4 with the n states, and not as n^6.
 */
public final class PrunedMoments implements AddedMoments {
    private final StationaryStates stationary;
    private final DMatrixRMaj a;
    private final DMatrixRMaj c;
    /** A row for each state: its H, flattened. */
    private final DMatrixRMaj h;
    /** A row for each variable: its G, flattened. */
    private final DMatrixRMaj g;
    /** The F of {@code z(t+1) = F z(t) + news}. */
    private final DMatrixRMaj f;
    /** A row for each variable: E y(t) s(t-1)'. */
    private final DMatrixRMaj withStates;
    /** A row for each variable: E y(t) W(t), flattened. */
    private final DMatrixRMaj withProducts;

    private final DMatrixRMaj s;
    private final DMatrixRMaj x;
    private final DMatrixRMaj v;

    /** The shocks are the loading times independent ones of unit variance. */
    public PrunedMoments(QuadraticSystem system, DMatrixRMaj loading) {
        StateSpace linear = system.linear();
        stationary = new StationaryStates(system);
        int[] kept = stationary.indices();
        int[] inputs = IntStream.concat(
                        Arrays.stream(kept), IntStream.range(linear.transition().numRows, system.inputs()))
                .toArray();
        int[] pairs = Arrays.stream(inputs)
                .flatMap(i -> Arrays.stream(inputs).map(j -> i * system.inputs() + j))
                .toArray();
        a = Matrices.select(linear.transition(), kept, kept);
        c = Matrices.columns(linear.onStates(), kept);
        h = Matrices.select(system.stateTerms(), kept, pairs);
        g = Matrices.columns(system.variableTerms(), pairs);
        DMatrixRMaj impact = Matrices.rows(linear.impact(), kept);
        f = new DMatrixRMaj(inputs.length, inputs.length);
        Matrices.place(Matrices.sideBySide(a, impact), f, 0, 0);

        Lyapunov lyapunov = Lyapunov.of(a, SecondMoments.BARELY_STABLE).orElseThrow();
        s = new DMatrixRMaj(inputs.length, inputs.length);
        Matrices.place(lyapunov.solve(Matrices.times(impact, loading)), s, 0, 0);
        Matrices.place(Matrices.timesTransposed(loading, loading), s, kept.length, kept.length);

        // X[j] = E s[j](t-1) W(t) solves X[j] = F (sum over l of A[j,l] X[l] + 2 S H[j] S) F'.
        DMatrixRMaj fourth = Matrices.scaled(2, sandwich(s, h));
        x = Rows.matrix(
                MatrixStacks.solveSylvester(a, Matrices.transposed(f), Rows.of(sandwich(f, fourth)))
                        .orElseThrow(() -> new ArithmeticException("The pruned variances do not converge")),
                0,
                pairs.length);

        // V = E s s' solves V = A V A' + A (X . H) + (H . X) A' + H . 2 S H S.
        DMatrixRMaj cross = Matrices.times(a, Matrices.timesTransposed(x, h));
        v = lyapunov.solveFor(
                Matrices.plus(Matrices.plus(cross, Matrices.transposed(cross)), Matrices.timesTransposed(h, fourth)));

        withStates = Matrices.plus(Matrices.times(c, v), Matrices.timesTransposed(g, x));
        withProducts = Matrices.plus(Matrices.times(c, x), Matrices.scaled(2, sandwich(s, g)));
    }

    /** The addition to each variance. It is NaN for a variable that depends on a state with a unit root. */
    @Override
    public double[] variances() {
        return IntStream.range(0, c.numRows)
                .mapToDouble(i -> stationary.determine(i)
                        ? Math.max(0, Matrices.rowProduct(withStates, c, i) + Matrices.rowProduct(withProducts, g, i))
                        : Double.NaN)
                .toArray();
    }

    /** The addition to the covariance matrix. Rows and columns mean nothing where {@link #variances} is NaN. */
    @Override
    public DMatrixRMaj covariance() {
        DMatrixRMaj covariance =
                Matrices.plus(Matrices.timesTransposed(withStates, c), Matrices.timesTransposed(withProducts, g));
        CommonOps_DDRM.symmLowerToFull(covariance);
        return covariance;
    }

    /** The addition to each variable's covariance with its own past: a row per variable, a column per lag from 1. */
    @Override
    public DMatrixRMaj autocovariances(int lags) {
        DMatrixRMaj result = new DMatrixRMaj(c.numRows, lags);
        DMatrixRMaj laterStates = withStates;
        DMatrixRMaj laterProducts = withProducts;
        for (int lag = 0; lag < lags; lag++) {
            Cancellation.check();
            // One period on, s is A s + H . W, and W is expected to be F W F'.
            laterStates =
                    Matrices.plus(Matrices.timesTransposed(laterStates, a), Matrices.timesTransposed(laterProducts, h));
            laterProducts = sandwich(f, laterProducts);
            for (int i = 0; i < c.numRows; i++) {
                result.set(i, lag, Matrices.rowProduct(laterStates, c, i) + Matrices.rowProduct(laterProducts, g, i));
            }
        }
        return result;
    }

    /** S. */
    DMatrixRMaj inputCovariance() {
        return s;
    }

    /** A row for each state: E s(t-1) W(t), flattened. */
    DMatrixRMaj statesWithProducts() {
        return x;
    }

    /** E s s'. */
    DMatrixRMaj stateCovariance() {
        return v;
    }

    DMatrixRMaj inputTransition() {
        return f;
    }

    /** M X M' for the flattened matrix X in each row of the stack. */
    private static DMatrixRMaj sandwich(DMatrixRMaj m, DMatrixRMaj stack) {
        return Rows.matrix(MatrixStacks.congruence(Rows.of(stack), Matrices.transposed(m), 0), 0, stack.numCols);
    }
}
