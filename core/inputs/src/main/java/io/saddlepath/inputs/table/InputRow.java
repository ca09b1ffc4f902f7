package io.saddlepath.inputs.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One row of a table, with the line that it starts on. */
public record InputRow(int line, List<InputCell> cells) {
    /** A spreadsheet's errors, such as #N/A and #####, also start with the sign. */
    private static final Pattern COMMENT = Pattern.compile("(?!#[A-Z/0]+[!?]$|#N/A$|#{4,}$)(?:#|//).*");

    public InputCell cell(int column) {
        return column < cells.size() ? cells.get(column) : InputCell.BLANK;
    }

    public List<InputCell> filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).toList();
    }

    public boolean isBlank() {
        return cells.stream().allMatch(InputCell::isBlank);
    }

    public boolean isComment() {
        return !isBlank() && COMMENT.matcher(filled().get(0).text()).matches();
    }

    public boolean hasNumber() {
        return cells.stream().anyMatch(InputCell::isNumeric);
    }

    /** Whether it has both a name and a number. */
    public boolean resemblesParameter() {
        return !isComment() && hasNumber() && cells.stream().anyMatch(InputCell::isName);
    }

    public String text() {
        return filled().stream().map(InputCell::text).collect(Collectors.joining(" "));
    }
}
