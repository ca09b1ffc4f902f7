package io.saddlepath.contracts.study;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;

/** One regime: the macro variables that select its equations, and the parameters that it changes. */
public record Scenario(Map<String, MacroValue> define, Map<String, Double> parameters) {
    public Scenario {
        define = Fields.map("define", define);
        parameters = Fields.numbers("parameters", parameters);
    }
}
