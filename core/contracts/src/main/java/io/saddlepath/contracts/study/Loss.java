package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;

/** The welfare loss: a weighted sum of unconditional variances. */
public record Loss(Map<String, Double> weights) {
    public Loss {
        weights = Fields.numbers("weights", weights);
        weights.forEach((variable, weight) -> {
            if (weight < 0) {
                throw new InvalidInputException("weights." + variable, "a weight cannot be negative");
            }
        });
        if (weights.values().stream().noneMatch(weight -> weight > 0)) {
            throw new InvalidInputException("weights", "the loss needs a variable with a positive weight");
        }
    }
}
