package io.saddlepath.modfile.text;

import io.saddlepath.modfile.ModFileException;
import java.util.OptionalDouble;

/** What names, numbers and blanks look like. The macro language, Dynare and MATLAB agree on these. */
public final class Scanning {
    private static final int LONGEST_QUOTE = 60;

    private Scanning() {}

    /** The character at an offset, or zero outside the text. */
    public static char at(String text, int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : 0;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean startsName(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    public static boolean continuesName(char c) {
        return startsName(c) || isDigit(c);
    }

    /** White space within a line, with the no-break and zero-width kinds that pasted text brings along. */
    public static boolean isBlank(char c) {
        if (c < 0x80) {
            return c == ' ' || c == '\t' || c == '\f' || c == 0x0B;
        }
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    public static int skipBlanks(String text, int from) {
        int end = from;
        while (isBlank(at(text, end))) {
            end++;
        }
        return end;
    }

    /** The offset of the next line break, or the end of the text. */
    public static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** The offset after the block comment that starts here. */
    public static int commentEnd(LocatedText source, int start) {
        int close = source.text().indexOf("*/", start + 2);
        if (close < 0) {
            source.requireComplete();
            throw new ModFileException(source.locate(start), "this comment is never closed; add '*/'");
        }
        return close + 2;
    }

    public static int nameEnd(String text, int from) {
        int end = from;
        while (continuesName(at(text, end))) {
            end++;
        }
        return end;
    }

    public static boolean startsNumber(String text, int offset) {
        char c = at(text, offset);
        return isDigit(c) || (c == '.' && isDigit(at(text, offset + 1)));
    }

    /** The end of a number such as {@code 1}, {@code 1.}, {@code .5}, {@code 1e-3} or {@code 1D3}. */
    public static int numberEnd(String text, int from) {
        int end = digitsEnd(text, from);
        if (at(text, end) == '.' && !text.startsWith("...", end)) {
            end = digitsEnd(text, end + 1);
        }
        if ("eEdD".indexOf(at(text, end)) >= 0) {
            int digits = at(text, end + 1) == '+' || at(text, end + 1) == '-' ? end + 2 : end + 1;
            if (isDigit(at(text, digits))) {
                end = digitsEnd(text, digits);
            }
        }
        return end;
    }

    /** The value of a number that {@link #numberEnd} delimited. */
    public static double number(String literal) {
        return Double.parseDouble(literal.replace('d', 'e').replace('D', 'e'));
    }

    /** The value of a text that is one number, with or without a sign, and nothing else. */
    public static OptionalDouble signedNumber(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return startsNumber(text, start) && numberEnd(text, start) == text.length()
                ? OptionalDouble.of(number(text))
                : OptionalDouble.empty();
    }

    /** A piece of the user's text, quoted and cut to suit a one-line message. */
    public static String quote(String text) {
        int end = Math.min(lineEnd(text, 0), LONGEST_QUOTE);
        StringBuilder shown = new StringBuilder("'");
        text.substring(0, end).chars().forEach(c -> shown.append(Character.isISOControl(c) ? ' ' : (char) c));
        return shown.append(end < text.length() ? "...'" : "'").toString();
    }

    private static int digitsEnd(String text, int from) {
        int end = from;
        while (isDigit(at(text, end))) {
            end++;
        }
        return end;
    }
}
