package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Root;
import java.util.List;

/**
 * The unique stable first-order solution, with the evidence for it.
 *
 * @param system the declared variables' deviations from the steady state, in the model's units
 * @param roots all roots, by modulus
 * @param residual how far the rule is from solving the linearised model, relative to the size of its terms
 */
public record DecisionRule(StateSpace system, List<Dated> states, List<Root> roots, Method method, double residual) {
    /** The algorithm that answered. */
    public enum Method {
        DOUBLING,
        QZ
    }

    /** There are as many unstable roots, or the solution would not be unique. */
    public int forwardVariables() {
        return roots.size() - states.size();
    }

    public double largestStableRoot() {
        return states.isEmpty() ? 0 : roots.get(states.size() - 1).modulus();
    }
}
