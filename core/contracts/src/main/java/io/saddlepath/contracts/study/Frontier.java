package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;

/**
 * Asks how one variance trades against another: the best rule is searched for at each of the weights.
 *
 * @param variable whose weight varies, while the other weights of the loss stay
 * @param against the variable on the other axis
 */
public record Frontier(String variable, String against, List<Double> weights) {
    public static final int MAX_WEIGHTS = 200;

    public Frontier {
        if (Fields.required("variable", variable).equals(Fields.required("against", against))) {
            throw new InvalidInputException("against", "must be another variable");
        }
        weights = Fields.list("weights", weights);
        if (weights.isEmpty()
                || weights.size() > MAX_WEIGHTS
                || !weights.stream().allMatch(w -> w >= 0 && Double.isFinite(w))) {
            throw new InvalidInputException("weights", "give from 1 to " + MAX_WEIGHTS + " weights, none negative");
        }
    }
}
