package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.BlockLu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Schur;
import io.saddlepath.engine.linalg.Sparse;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.model.Hessians;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Optimal policy without commitment, for a linear model and a quadratic objective (Dennis, 2007).
 *
 * <p>Today's planner takes as given that expectations follow {@code f(t+1) = G b(t)} and that the future is worth
 * {@code b(t)' V b(t)}. Iterating on its first-order conditions from G = V = 0 gives the limit of a game with a last
 * period. A model may have other discretionary equilibria.
 */
public final class Discretion {
    private static final int MAX_STEPS = 200_000;
    private static final double TOLERANCE = 1e-13;

    private final CompanionForm companion;
    private final CompiledModel model;
    private final Location location;
    private final int size;
    private final int states;

    private Discretion(CompanionForm companion, Location location) {
        this.companion = companion;
        this.location = location;
        model = companion.model();
        size = companion.variables().size();
        states = companion.backward().length;
    }

    public static DecisionRule solve(CompanionForm companion, double[] steadyState, double discount, Location location)
            throws NoSolutionException {
        return new Discretion(companion, location).solve(steadyState, discount);
    }

    private DecisionRule solve(double[] steadyState, double discount) throws NoSolutionException {
        int[] backward = companion.backward();
        int[] forward = companion.forward();
        DMatrixRMaj weights = weights(steadyState);
        Sparse coefficients = companion.coefficients(steadyState);
        int[] constraints = IntStream.range(0, size)
                .filter(i -> !model.instrumentEquations().contains(i))
                .toArray();
        DMatrixRMaj all = Matrices.rows(
                Rows.matrix(coefficients.dense(0, coefficients.width()), 0, coefficients.width()), constraints);
        int firstShock = size + states + forward.length;
        DMatrixRMaj led = Matrices.columns(all, Matrices.range(size + states, firstShock));
        DMatrixRMaj given = new DMatrixRMaj(size + constraints.length, states + all.numCols - firstShock);
        Matrices.place(
                Matrices.scaled(
                        -1,
                        Matrices.sideBySide(
                                Matrices.columns(all, Matrices.range(size, size + states)),
                                Matrices.columns(all, Matrices.range(firstShock, all.numCols)))),
                given,
                size,
                0);

        DMatrixRMaj onStates = new DMatrixRMaj(size, states);
        DMatrixRMaj value = new DMatrixRMaj(states, states);
        // News takes a step for each link of a chain of leads or lags to arrive, so one quiet step proves nothing.
        for (int step = 0, quiet = 0; step < MAX_STEPS && Double.isFinite(Matrices.largest(value)); step++) {
            Cancellation.check();
            DMatrixRMaj current = Matrices.columns(all, Matrices.range(0, size));
            Matrices.addColumns(Matrices.times(led, Matrices.rows(onStates, forward)), current, backward);
            DMatrixRMaj cost = weights.copy();
            for (int k = 0; k < value.getNumElements(); k++) {
                cost.add(backward[k / states], backward[k % states], discount * value.get(k));
            }
            DMatrixRMaj rule = bestResponse(cost, current, given);
            DMatrixRMaj next = Matrices.columns(rule, Matrices.range(0, states));
            double change = Matrices.largest(Matrices.minus(next, onStates)) / Math.max(1, Matrices.largest(next));
            quiet = change <= TOLERANCE ? quiet + 1 : 0;
            if (quiet > states + forward.length) {
                return stable(next, Matrices.columns(rule, Matrices.range(states, rule.numCols)), change);
            }
            onStates = next;
            value = Matrices.times(Matrices.transposed(next), Matrices.times(cost, next));
        }
        throw new NoSolutionException(
                NoSolutionException.Kind.EXPLOSIVE,
                () -> "no discretionary equilibrium found: the planners' rules do not converge");
    }

    /** The y that makes {@code y' cost y} stationary subject to {@code current * y = given}, by Lagrange's conditions. */
    private DMatrixRMaj bestResponse(DMatrixRMaj cost, DMatrixRMaj current, DMatrixRMaj given)
            throws NoSolutionException {
        DMatrixRMaj conditions = new DMatrixRMaj(given.numRows, given.numRows);
        Matrices.place(cost, conditions, 0, 0);
        Matrices.place(Matrices.transposed(current), conditions, 0, size);
        Matrices.place(current, conditions, size, 0);
        BlockLu lu = BlockLu.of(conditions)
                .orElseThrow(
                        () -> new NoSolutionException(
                                NoSolutionException.Kind.RANK_FAILURE,
                                () ->
                                        "rank failure: an instrument has no effect on the planner's objective within the period. Give the instrument a small weight"));
        return Matrices.rows(lu.solve(given), Matrices.range(0, size));
    }

    /** The objective's second derivatives, up to sign. */
    private DMatrixRMaj weights(double[] steadyState) {
        int objective = model.objectiveVariable();
        double[] slopes = model.dynamic().derivatives(steadyState);
        for (int k = 0; k < slopes.length; k++) {
            EquationSet.Partial partial = model.dynamic().partials().get(k);
            Input input = partial.input();
            if (partial.equation() == objective && !(input.isUnknown() && input.index() == objective)) {
                require(
                        input.isUnknown() && input.lead() == 0,
                        "the objective may hold only today's endogenous variables; define a variable for anything else");
                require(
                        Math.abs(slopes[k]) < 1e-10,
                        "the objective must be quadratic around the steady state, with no linear term");
            }
        }
        require(model.linear(), "the model must be linear");
        DMatrixRMaj weights = new DMatrixRMaj(size, size);
        double[] values = model.hessians().values(steadyState);
        for (int k = 0; k < values.length; k++) {
            Hessians.Entry entry = model.hessians().entries().get(k);
            if (entry.equation() == objective) {
                weights.set(entry.first().index(), entry.second().index(), values[k]);
                weights.set(entry.second().index(), entry.first().index(), values[k]);
            }
        }
        return weights;
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ModFileException(location, "under discretion " + otherwise);
        }
    }

    private DecisionRule stable(DMatrixRMaj onStates, DMatrixRMaj onShocks, double change) throws NoSolutionException {
        StateSpace system = new StateSpace(
                Matrices.rows(onStates, companion.backward()),
                Matrices.rows(onShocks, companion.backward()),
                onStates,
                onShocks);
        List<Root> roots = FirstOrder.byModulus(Schur.roots(system.transition()));
        if (!roots.stream().allMatch(FirstOrder::isStable)) {
            throw new NoSolutionException(
                    NoSolutionException.Kind.EXPLOSIVE,
                    () -> "explosive: the discretionary equilibrium has a root of modulus "
                            + Phrases.number(roots.get(states - 1).modulus()));
        }
        return new DecisionRule(
                system.observing(
                        Matrices.range(0, model.file().model().endogenous().size())),
                () -> system,
                companion.states(),
                companion.forward().length,
                () -> roots,
                DecisionRule.Method.DISCRETION,
                change);
    }
}
