package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.LinkedHashMap;
import java.util.Map;

/** A study's calibration: in JSON either an object of values or a reference. */
public sealed interface CalibrationChoice {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static CalibrationChoice from(JsonNode json) {
        if (json.isTextual()) {
            return new Named(json.textValue());
        }
        if (!json.isObject()) {
            throw new InvalidInputException("expected parameter values, or name@version");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        json.forEachEntry((parameter, value) -> {
            if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
                throw new InvalidInputException(parameter, "expected a number");
            }
            values.put(parameter, value.doubleValue());
        });
        return new Values(values);
    }

    /** Values given in place. */
    record Values(@JsonValue Map<String, Double> values) implements CalibrationChoice {
        public Values {
            values = Fields.numbers("calibration", values);
        }
    }

    /** {@code name@3} or {@code name@latest}; in a study file also a path. */
    record Named(@JsonValue String reference) implements CalibrationChoice {}
}
