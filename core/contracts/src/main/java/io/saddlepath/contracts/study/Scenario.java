package io.saddlepath.contracts.study;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.Bounds;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One regime: the macro variables that select its equations, and the parameters that it changes.
 *
 * @param optimize if present, replaces the study's rule coefficients to search over; if empty, none are searched
 */
public record Scenario(
        Map<String, MacroValue> define,
        Map<String, Double> parameters,
        @Nullable Map<String, Bounds> optimize) {
    public Scenario {
        define = Fields.map("define", define);
        parameters = Fields.numbers("parameters", parameters);
        optimize = optimize == null ? null : Bounds.checked(optimize);
    }

    public Scenario(Map<String, MacroValue> define, Map<String, Double> parameters) {
        this(define, parameters, null);
    }
}
