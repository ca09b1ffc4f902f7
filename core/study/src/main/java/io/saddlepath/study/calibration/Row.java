package io.saddlepath.study.calibration;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One row of a table, with the line that it starts on. */
record Row(int line, List<Cell> cells) {
    /** A spreadsheet's errors, such as #N/A and #####, also start with the sign. */
    private static final Pattern COMMENT = Pattern.compile("(?!#[A-Z/0]+[!?]$|#N/A$|#{4,}$)(?:#|//).*");

    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    List<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).toList();
    }

    boolean isBlank() {
        return cells.stream().allMatch(Cell::isBlank);
    }

    boolean isComment() {
        return !isBlank() && COMMENT.matcher(filled().get(0).text()).matches();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Cell::isNumeric);
    }

    /** Whether it has both a name and a number. */
    boolean resemblesParameter() {
        return !isComment() && hasNumber() && cells.stream().anyMatch(Cell::isName);
    }

    String text() {
        return filled().stream().map(Cell::text).collect(Collectors.joining(" "));
    }
}
