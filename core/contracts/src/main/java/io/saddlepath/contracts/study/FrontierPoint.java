package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.task.Optimum;
import java.util.Map;

/**
 * The best rule at one weight of a {@link Frontier}.
 *
 * @param variance that of the two axes' variables, as the loss measures it; empty unless solved
 * @param binding what stops each coefficient that would go further
 */
public record FrontierPoint(
        String scenario,
        String shock,
        double weight,
        Status status,
        Map<String, Double> variance,
        Map<String, Double> optimized,
        Map<String, Optimum.Constraint> binding) {}
