package io.saddlepath.engine.policy;

import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.moments.Means;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The expected discounted sum of a model's period utility, to second order.
 *
 * @param conditional starting from the given state
 * @param fromSteadyState starting from the model's own steady state, with today's shocks zero
 * @param unconditional averaged over the long run; NaN if utility depends on a unit root
 * @param withoutPromises as the conditional one, but with a Ramsey planner's multipliers starting at zero
 * @param steady with no shocks ever
 */
public record Welfare(
        double conditional, double fromSteadyState, double unconditional, double withoutPromises, double steady) {
    /** The loading times independent shocks of unit variance gives the model's shocks. The discount is below 1. */
    public static Welfare of(SolvedModel solved, DMatrixRMaj loading, double discount, InitialState initial)
            throws NoSolutionException {
        SteadyState steadyState = solved.steadyState();
        CompiledModel model = steadyState.model();
        QuadraticSystem utility = solved.secondOrderOfAll(Matrices.timesTransposed(loading, loading))
                .observing(model.utilityVariable());
        double steady = steadyState.valueOf(model.utilityVariable()) / (1 - discount);
        List<DatedName> states = solved.rule().states();
        DMatrixRMaj start = initial.deviations(solved);
        DMatrixRMaj noPromises = start.copy();
        for (int multiplier : model.multipliers()) {
            IntStream.range(0, states.size())
                    .filter(j -> states.get(j).name().equals(model.variableName(multiplier)))
                    .forEach(j -> noPromises.set(j, -steadyState.valueOf(multiplier)));
        }
        ToDoubleFunction<DMatrixRMaj> from = z -> steady + Means.discountedSums(utility, loading, discount, z)[0];
        double conditional = from.applyAsDouble(start);
        return new Welfare(
                conditional,
                Matrices.largest(start) == 0 ? conditional : from.applyAsDouble(start.createLike()),
                steady + Means.unconditional(utility, loading)[0] / (1 - discount),
                Arrays.equals(start.data, noPromises.data) ? conditional : from.applyAsDouble(noPromises),
                steady);
    }

    /** The same with this value of the transition in place of its second-order approximation. */
    public Welfare withTransition(double value) {
        double exact = fromSteadyState + value;
        return new Welfare(exact, fromSteadyState, unconditional, withoutPromises + exact - conditional, steady);
    }
}
