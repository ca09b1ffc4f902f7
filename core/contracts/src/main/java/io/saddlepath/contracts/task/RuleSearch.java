package io.saddlepath.contracts.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;

/** Asks for the coefficients, within bounds, at which the loss under one shock is least and the solution unique. */
public record RuleSearch(Map<String, Bounds> optimize, Map<String, Double> weights, String shock) {
    public RuleSearch {
        optimize = Bounds.checked(optimize);
        if (optimize.isEmpty()) {
            throw new InvalidInputException("optimize", "a search needs a coefficient");
        }
        weights = Fields.weights("weights", weights);
        Fields.label("shock", shock);
    }
}
