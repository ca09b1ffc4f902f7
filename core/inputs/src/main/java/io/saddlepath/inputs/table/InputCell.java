package io.saddlepath.inputs.table;

import io.saddlepath.contracts.InvalidInputException;

/** What one cell of a table, or one scalar of a YAML file, holds. */
public record InputCell(String text, Kind kind) {
    public static final InputCell BLANK = new InputCell("", Kind.TEXT);

    public enum Kind {
        /** As typed. */
        TEXT,
        /** Stored by a spreadsheet as a number, so the text has one reading. */
        NUMBER,
        /** A stored number that is shown times 100. */
        PERCENTAGE,
        /** A stored number that is shown as a date or a time. */
        DATE,
        /** A formula that was saved without its result. */
        UNCOMPUTED
    }

    public static InputCell typed(String text) {
        return InputText.bare(text).isEmpty() ? BLANK : new InputCell(InputText.tidy(text), Kind.TEXT);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean isName() {
        return kind == Kind.TEXT && InputText.isName(InputText.bare(text));
    }

    /** Whether it was meant as a number, even one that will be refused. */
    public boolean isNumeric() {
        return kind != Kind.TEXT || NumberParser.resemblesNumber(text);
    }

    public boolean isPercent() {
        return kind == Kind.PERCENTAGE || NumberParser.isPercent(text);
    }

    /** The mark that this cell proves its file to have. */
    public DecimalMark mark() {
        return kind == Kind.TEXT ? NumberParser.markOf(text) : DecimalMark.UNKNOWN;
    }

    /** Throws an {@link InvalidInputException}, with the cause but no place, if it is not one number. */
    public double number(DecimalMark mark) {
        return switch (kind) {
            case TEXT -> NumberParser.parse(text, mark);
            case NUMBER, PERCENTAGE -> NumberParser.parse(text, DecimalMark.POINT);
            case DATE ->
                throw new InvalidInputException("the spreadsheet has turned the value into a date or a time;"
                        + " format the cell as a number and type the value again");
            case UNCOMPUTED ->
                throw new InvalidInputException("the formula " + InputText.quote(text)
                        + " was saved without its result; open the workbook in a spreadsheet and save it");
        };
    }
}
