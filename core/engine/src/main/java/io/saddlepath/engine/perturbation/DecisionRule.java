package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Root;
import java.util.List;
import java.util.function.Supplier;

/**
 * The unique stable first-order solution, with the evidence for it.
 *
 * @param system the declared variables' deviations from the steady state, in the model's units
 * @param allVariables gives the same for the added variables too
 * @param forwardVariables there are as many unstable roots, or the solution would not be unique
 * @param allRoots works out the roots, which most solves never need
 * @param residual how far the rule is from solving the linearised model, relative to the size of its terms
 */
public record DecisionRule(
        StateSpace system,
        Supplier<StateSpace> allVariables,
        List<DatedName> states,
        int forwardVariables,
        Supplier<List<Root>> allRoots,
        Method method,
        double residual) {
    /** The algorithm that answered. */
    public enum Method {
        DOUBLING,
        QZ,
        DISCRETION
    }

    /** All roots, by modulus. */
    public List<Root> roots() {
        return allRoots.get();
    }

    public double largestStableRoot() {
        return states.isEmpty() ? 0 : roots().get(states.size() - 1).modulus();
    }
}
