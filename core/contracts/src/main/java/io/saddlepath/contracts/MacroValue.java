package io.saddlepath.contracts;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;

/** The value of a macro variable: in JSON a string, a number, a boolean or an array of these. */
public sealed interface MacroValue {
    /** This value as a literal of the macro language. */
    String literal();

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static MacroValue from(JsonNode json) {
        if (json.isTextual()) {
            return new Text(json.textValue());
        }
        if (json.isNumber()) {
            return new Real(json.doubleValue());
        }
        if (json.isBoolean()) {
            return new Flag(json.booleanValue());
        }
        if (json.isArray()) {
            return new Array(json.valueStream().map(MacroValue::from).toList());
        }
        throw new InvalidInputException("a macro variable is text, a number, true, false or a list of these");
    }

    /** A string. */
    record Text(@JsonValue String value) implements MacroValue {
        public Text {
            if (value.chars().anyMatch(c -> c == '"' || Character.isISOControl(c))) {
                throw new InvalidInputException("a macro string cannot hold a double quote or a line break");
            }
        }

        @Override
        public String literal() {
            return '"' + value + '"';
        }
    }

    /** A number. */
    record Real(@JsonValue double value) implements MacroValue {
        public Real {
            if (!Double.isFinite(value)) {
                throw new InvalidInputException("a macro number must be finite");
            }
        }

        @Override
        public String literal() {
            return Double.toString(value);
        }
    }

    /** A boolean. */
    record Flag(@JsonValue boolean value) implements MacroValue {
        @Override
        public String literal() {
            return Boolean.toString(value);
        }
    }

    /** A list. */
    record Array(@JsonValue List<MacroValue> values) implements MacroValue {
        public Array {
            values = List.copyOf(values);
        }

        @Override
        public String literal() {
            return values.stream().map(MacroValue::literal).collect(Collectors.joining(", ", "[", "]"));
        }
    }
}
