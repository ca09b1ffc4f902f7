package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonValue;
import io.saddlepath.contracts.internal.Fields;
import java.util.Locale;
import java.util.Map;

/**
 * The best rule found.
 *
 * @param binding the coefficients that something stops from lowering the loss further
 */
public record Optimum(Map<String, Double> parameters, Map<String, Constraint> binding) {
    public Optimum {
        parameters = Fields.numbers("parameters", parameters);
        binding = Fields.map("binding", binding);
    }

    /** What stops a coefficient. */
    public enum Constraint {
        LOWER,
        UPPER,
        /** Just beyond, the model has no unique stable solution. */
        DETERMINACY;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
