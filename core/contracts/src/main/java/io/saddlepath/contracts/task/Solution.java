package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A first-order solution in deviations from the steady state, with matrices as lists of rows.
 *
 * <pre>
 * states(t)    = transition * states(t-1) + impact   * shocks(t)
 * variables(t) = onStates   * states(t-1) + onShocks * shocks(t)
 * </pre>
 *
 * @param secondOrder the further terms, if the model was solved to second order
 *
 * @param thirdOrder likewise for third order
 */
public record Solution(
        List<String> variables,
        List<String> states,
        List<String> shocks,
        List<Double> steadyState,
        List<List<Double>> transition,
        List<List<Double>> impact,
        List<List<Double>> onStates,
        List<List<Double>> onShocks,
        List<List<Double>> shockCovariance,
        @Nullable SecondOrderTerms secondOrder,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ThirdOrderTerms thirdOrder) {
    public Solution {
        variables = names("variables", variables);
        states = names("states", states);
        shocks = names("shocks", shocks);
        steadyState = row("steadyState", steadyState, variables.size());
        transition = matrix("transition", transition, states.size(), states.size());
        impact = matrix("impact", impact, states.size(), shocks.size());
        onStates = matrix("onStates", onStates, variables.size(), states.size());
        onShocks = matrix("onShocks", onShocks, variables.size(), shocks.size());
        shockCovariance = matrix("shockCovariance", shockCovariance, shocks.size(), shocks.size());
        if (secondOrder != null) {
            int inputs = states.size() + shocks.size();
            matrix("secondOrder.states", secondOrder.states(), states.size(), inputs * (inputs + 1) / 2 + 1);
            matrix("secondOrder.variables", secondOrder.variables(), variables.size(), inputs * (inputs + 1) / 2 + 1);
        }
        if (thirdOrder != null) {
            int inputs = states.size() + shocks.size();
            int width = inputs * (inputs + 1) * (inputs + 2) / 6 + inputs;
            Fields.required("secondOrder", secondOrder);
            matrix("thirdOrder.states", thirdOrder.states(), states.size(), width);
            matrix("thirdOrder.variables", thirdOrder.variables(), variables.size(), width);
        }
    }

    public Solution(
            List<String> variables,
            List<String> states,
            List<String> shocks,
            List<Double> steadyState,
            List<List<Double>> transition,
            List<List<Double>> impact,
            List<List<Double>> onStates,
            List<List<Double>> onShocks,
            List<List<Double>> shockCovariance,
            @Nullable SecondOrderTerms secondOrder) {
        this(
                variables,
                states,
                shocks,
                steadyState,
                transition,
                impact,
                onStates,
                onShocks,
                shockCovariance,
                secondOrder,
                null);
    }

    private static List<String> names(String field, List<String> names) {
        List<String> copy = Fields.list(field, names);
        if (Set.copyOf(copy).size() != copy.size()) {
            throw new InvalidInputException(field, "a name appears twice");
        }
        return copy;
    }

    private static List<List<Double>> matrix(String field, List<List<Double>> matrix, int rows, int columns) {
        List<List<Double>> copy = Fields.list(field, matrix);
        if (copy.size() != rows) {
            throw new InvalidInputException(field, "expected " + rows + " rows, found " + copy.size());
        }
        return copy.stream().map(row -> row(field, row, columns)).toList();
    }

    private static List<Double> row(String field, List<Double> row, int length) {
        List<Double> copy = Fields.list(field, row);
        if (copy.size() != length || !copy.stream().allMatch(Double::isFinite)) {
            throw new InvalidInputException(field, "expected " + length + " finite numbers in a row");
        }
        return copy;
    }
}
