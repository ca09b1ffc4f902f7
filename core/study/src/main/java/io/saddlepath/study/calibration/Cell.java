package io.saddlepath.study.calibration;

/** What one cell of a table, or one scalar of a YAML file, holds. */
record Cell(String text, Kind kind) {
    static final Cell BLANK = new Cell("", Kind.TEXT);

    enum Kind {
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

    static Cell typed(String text) {
        return Texts.bare(text).isEmpty() ? BLANK : new Cell(Texts.tidy(text), Kind.TEXT);
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    boolean isName() {
        return kind == Kind.TEXT && Texts.isName(Texts.bare(text));
    }

    /** Whether it was meant as a number, even one that will be refused. */
    boolean isNumeric() {
        return kind != Kind.TEXT || NumberParser.resemblesNumber(text);
    }

    boolean isPercent() {
        return kind == Kind.PERCENTAGE || NumberParser.isPercent(text);
    }
}
