package io.saddlepath.inputs.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Clears text of what a reader cannot see. */
public final class InputText {
    private static final int QUOTED_LENGTH = 60;
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\x{85}]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    /** The zero-width joiner and non-joiner are left, as they are part of Persian spelling. */
    private static final Pattern MARKS = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\s\\x{85}\\x{200C}\\x{200D}]]");

    private InputText() {}

    /** One line with single spaces, composed accents, and no control characters or direction marks. */
    public static String tidy(String text) {
        if (isOneAsciiWord(text)) {
            return text;
        }
        String visible = MARKS.matcher(text).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** For names and numbers, in which no invisible character means anything. */
    public static String bare(String text) {
        return isOneAsciiWord(text) ? text : tidy(INVISIBLE.matcher(text).replaceAll(""));
    }

    /** As nearly every cell is, which spares loading Unicode's tables. */
    private static boolean isOneAsciiWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Whether a model could declare a parameter of this name. */
    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** Such as "1 cell" or "2 cells". */
    public static String count(int number, String noun) {
        return number + " " + (number == 1 ? noun : noun + "s");
    }

    /** The user's text, cut to fit in a message. */
    public static String quote(String text) {
        String line = tidy(text);
        return line.codePointCount(0, line.length()) <= QUOTED_LENGTH
                ? "'" + line + "'"
                : "'" + line.substring(0, line.offsetByCodePoints(0, QUOTED_LENGTH)) + "...'";
    }
}
