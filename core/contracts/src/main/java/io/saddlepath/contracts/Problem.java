package io.saddlepath.contracts;

import io.saddlepath.contracts.internal.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Why an input was refused, and where.
 *
 * @param field the path to the offending key of a study or message, such as {@code loss.weights.y}
 */
public record Problem(
        String message,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable Integer column,
        @Nullable String field) {
    public Problem {
        Fields.required("message", message);
    }

    public static Problem of(String message) {
        return new Problem(message, null, null, null, null);
    }

    public static Problem inField(String field, String message) {
        return new Problem(message, null, null, null, field);
    }

    /** One line for a person: {@code file:line:column: message}, with as much of the place as is known. */
    public String describe() {
        if (file == null) {
            return field == null ? message : field + ": " + message;
        }
        return file + (line == null ? "" : ":" + line) + (column == null ? "" : ":" + column) + ": " + message;
    }
}
