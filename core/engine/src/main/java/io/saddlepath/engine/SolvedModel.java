package io.saddlepath.engine;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.CubicSystem;
import io.saddlepath.engine.perturbation.DecisionRule;
import io.saddlepath.engine.perturbation.Expectations;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.SecondOrder;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.perturbation.ThirdOrder;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A model's unique stable first-order solution at one calibration.
 *
 * @param optimalRule the coefficients that the file's {@code osr} chose, if it has one
 */
public record SolvedModel(
        SteadyState steadyState,
        DecisionRule rule,
        DMatrixRMaj shockCovariance,
        OptimalSimpleRule.@Nullable Found optimalRule) {
    /** What must be said of the steady state and of the optimal rule. */
    public List<String> cautions() {
        return Stream.concat(
                        steadyState.cautions().stream(),
                        optimalRule == null ? Stream.of() : optimalRule.cautions().stream())
                .toList();
    }

    /** The declared variables' solution to second order. */
    public QuadraticSystem secondOrder() throws NoSolutionException {
        return secondOrderOfAll(shockCovariance)
                .observing(Matrices.range(0, rule.system().variableCount()));
    }

    /** The same for the added variables too, and for shocks of the given covariance. */
    public QuadraticSystem secondOrderOfAll(DMatrixRMaj covariance) throws NoSolutionException {
        return SecondOrder.solve(steadyState.companion(), steadyState.point(), rule, covariance);
    }

    /** The solution of all variables, added ones included, to third order. */
    public CubicSystem thirdOrderOfAll() throws NoSolutionException {
        return new ThirdOrder(
                        steadyState.companion(),
                        steadyState.point(),
                        secondOrderOfAll(shockCovariance),
                        shockCovariance)
                .solve();
    }

    /** What shocks that are known from the first period, a column for each period, do to the declared variables. */
    public DMatrixRMaj responseToAnnounced(DMatrixRMaj shocks) throws NoSolutionException {
        StateSpace all = rule.allVariables().get();
        DMatrixRMaj effects = new Expectations(steadyState.companion(), steadyState.point(), all)
                .anticipated(Matrices.times(all.onShocks(), shocks));
        for (int t = 1; t < effects.numCols; t++) {
            Matrices.place(
                    Matrices.plus(
                            Matrices.columns(effects, t),
                            Matrices.times(
                                    all.onStates(),
                                    Matrices.select(
                                            effects, steadyState.companion().backward(), new int[] {t - 1}))),
                    effects,
                    0,
                    t);
        }
        return Matrices.rows(effects, Matrices.range(0, rule.system().variableCount()));
    }
}
