package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.Bounds;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One regime: the macro variables that select its equations, and the parameters that it changes.
 *
 * @param optimize if present, replaces the study's rule coefficients to search over; if empty, none are searched
 * @param model its own model, in place of the study's
 * @param replace new equations, by the name tag or number of those that they replace
 */
public record Scenario(
        Map<String, MacroValue> define,
        Map<String, Double> parameters,
        @Nullable Map<String, Bounds> optimize,
        @Nullable String model,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> replace) {
    public Scenario {
        replace = Fields.formulas("replace", replace);
        define = Fields.map("define", define);
        parameters = Fields.numbers("parameters", parameters);
        optimize = optimize == null ? null : Bounds.checked(optimize);
    }

    public Scenario(Map<String, MacroValue> define, Map<String, Double> parameters) {
        this(define, parameters, null);
    }

    public Scenario(
            Map<String, MacroValue> define, Map<String, Double> parameters, @Nullable Map<String, Bounds> optimize) {
        this(define, parameters, optimize, null, Map.of());
    }
}
