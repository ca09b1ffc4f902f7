package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Sparse;
import org.ejml.data.DMatrixRMaj;

/**
 * The linear model once expectations follow the first-order rule: {@code M y(t) + led x(t+1) + rest = 0}, where x is
 * whatever the forward-looking variables are expected to do beyond that rule.
 */
public final class Expectations {
    private final BlockLu lu;
    private final double[][] onFuture;
    private final int[] forward;

    /** The first-order solution is that for all variables, added ones included. */
    public Expectations(CompanionForm companion, double[] steadyState, StateSpace first) throws NoSolutionException {
        int size = first.variableCount();
        int states = first.transition().numRows;
        forward = companion.forward();
        Sparse coefficients = companion.coefficients(steadyState);
        DMatrixRMaj led =
                Rows.matrix(coefficients.dense(size + states, size + states + forward.length), 0, forward.length);
        DMatrixRMaj current = Rows.matrix(coefficients.dense(0, size), 0, size);
        Matrices.addColumns(
                Matrices.times(led, Matrices.rows(first.onStates(), forward)), current, companion.backward());
        lu = BlockLu.of(Matrices.scaled(-1, current)).orElseThrow(Expectations::singular);
        onFuture = lu.solveInPlace(Rows.of(led));
    }

    /** The effect on every variable of further terms in the equations, which are overwritten. */
    double[][] effectOf(double[][] terms) {
        return lu.solveInPlace(terms);
    }

    /** The effect on every variable of x, {@code -M^-1 led}. */
    double[][] onFuture() {
        return onFuture;
    }

    /** Its rows for the forward-looking variables. */
    DMatrixRMaj amongForward() {
        return Rows.matrix(Rows.select(onFuture, forward), 0, forward.length);
    }

    /** Adds to the effects of each period's shocks, a column each, what agents do because they know those of later periods. */
    public DMatrixRMaj anticipated(DMatrixRMaj onImpact) {
        DMatrixRMaj effects = onImpact.copy();
        DMatrixRMaj reach = Rows.matrix(onFuture, 0, forward.length);
        for (int t = effects.numCols - 2; t >= 0; t--) {
            Matrices.place(
                    Matrices.plus(
                            Matrices.columns(effects, t),
                            Matrices.times(reach, Matrices.select(effects, forward, new int[] {t + 1}))),
                    effects,
                    0,
                    t);
        }
        return effects;
    }

    static NoSolutionException singular() {
        return new NoSolutionException(
                NoSolutionException.Kind.RANK_FAILURE,
                () -> "rank failure beyond first order: a root is too near 1 for the higher terms to be found");
    }
}
