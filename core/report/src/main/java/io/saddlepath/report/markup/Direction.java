package io.saddlepath.report.markup;

import java.util.regex.Pattern;

/** Keeps right-to-left names from reordering the text around them (Unicode Standard Annex 9). */
public final class Direction {
    private static final String OPEN = Character.toString(0x2068);
    private static final String CLOSE = Character.toString(0x2069);
    private static final String LETTER = "[\\x{590}-\\x{8FF}\\x{FB1D}-\\x{FDFF}\\x{FE70}-\\x{FEFC}]";
    private static final String WITHIN_NAME =
            "[\\x{590}-\\x{8FF}\\x{FB1D}-\\x{FDFF}\\x{FE70}-\\x{FEFC}\\x{200C} _0-9-]";

    /** Words up to the next Latin letter or punctuation, with a bracket that holds nothing else. */
    private static final Pattern RUN = Pattern.compile(
            LETTER + "(?:" + WITHIN_NAME + "*" + LETTER + ")?(?: ?\\(" + LETTER + WITHIN_NAME + "*\\))?");

    private static final Pattern OVERRIDES = Pattern.compile("[\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private Direction() {}

    public static boolean hasRightToLeft(String text) {
        return !isPlain(text) && RUN.matcher(text).find();
    }

    /** Each name within a sentence. Without this, "a &lt; b" with two Persian names would read backwards. */
    public static String isolateRuns(String sentence) {
        return isPlain(sentence)
                ? sentence
                : RUN.matcher(withoutOverrides(sentence)).replaceAll(OPEN + "$0" + CLOSE);
    }

    /** The same as elements, for text that will be copied, where the invisible marks would come along. */
    static Element isolateRunsIn(Element parent, String text) {
        String[] parts = isolateRuns(text).split("[" + OPEN + CLOSE + "]", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 0) {
                parent.text(parts[i]);
            } else {
                parent.add(Element.of("bdi", parts[i]));
            }
        }
        return parent;
    }

    static String withoutOverrides(String text) {
        return isPlain(text) ? text : OVERRIDES.matcher(text).replaceAll("");
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x590) {
                return false;
            }
        }
        return true;
    }
}
