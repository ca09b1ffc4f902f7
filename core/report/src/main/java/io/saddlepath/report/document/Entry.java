package io.saddlepath.report.document;

import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.text.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * What one cell of a table shows.
 *
 * @param pen the line of the scenario that it names
 */
public record Entry(
        Kind kind, String text, boolean bold, @Nullable LineStyle pen) {
    public static final Entry BLANK = words("");

    /** Where a number does not exist. */
    public static final Entry NONE = words("–");

    /** How the text is set. */
    public enum Kind {
        /** Ours, perhaps with names among them. */
        WORDS,
        /** A user's, in any script. */
        NAME,
        NUMBER
    }

    public static Entry words(String text) {
        return new Entry(Kind.WORDS, text, false, null);
    }

    public static Entry name(String text) {
        return new Entry(Kind.NAME, text, false, null);
    }

    public static Entry scenario(String name, LineStyle pen) {
        return new Entry(Kind.NAME, name, false, pen);
    }

    public static Entry number(String digits) {
        return new Entry(Kind.NUMBER, digits, false, null);
    }

    /** Four significant digits, for a number that shares no scale with its neighbours. */
    public static Entry number(@Nullable Double value) {
        return value == null ? NONE : number(NumberText.significant(value, 4));
    }

    public Entry boldIf(boolean best) {
        return new Entry(kind, text, best, pen);
    }
}
