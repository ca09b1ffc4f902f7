package io.saddlepath.inputs.table;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import org.jspecify.annotations.Nullable;

/** A file, or one sheet of it, for messages. */
public record FileOrSheet(String file, @Nullable String sheet) {
    public Problem problem(@Nullable Integer line, String message) {
        String text = sheet == null ? message : "sheet " + InputText.quote(sheet) + ": " + message;
        return new Problem(text, file, line, null, null);
    }

    public InvalidInputException refuse(int line, String message) {
        return new InvalidInputException(problem(line, message));
    }

    public InvalidInputException refuse(String message) {
        return new InvalidInputException(problem(null, message));
    }

    /** Such as "row 4" or "line 4". */
    public String line(int line) {
        return (sheet == null ? "line " : "row ") + line;
    }
}
