package io.saddlepath.report.text;

/** Makes users' text safe to print and fit to read. */
public final class Text {
    private static final int LINE = 100;

    private Text() {}

    /** Without the control characters with which a name could move the cursor or recolour a terminal. */
    public static String printable(String text) {
        char[] safe = text.toCharArray();
        for (int i = 0; i < safe.length; i++) {
            safe[i] = Character.isISOControl(safe[i]) && safe[i] != '\n' ? ' ' : safe[i];
        }
        return new String(safe);
    }

    /** Broken at spaces into lines of a readable length. */
    public static String wrapped(String text) {
        StringBuilder lines = new StringBuilder();
        int length = 0;
        for (String word : printable(text).split("\\s+", -1)) {
            if (length > 0) {
                boolean full = length + word.length() >= LINE;
                lines.append(full ? '\n' : ' ');
                length = full ? 0 : length + 1;
            }
            lines.append(word);
            length += word.length();
        }
        return lines + "\n";
    }

    /** How many columns a terminal gives the text: none to a vowel sign or joiner, two to an ideograph. */
    public static int width(String text) {
        return text.codePoints()
                .map(c -> {
                    int type = Character.getType(c);
                    return type == Character.NON_SPACING_MARK || type == Character.FORMAT
                            ? 0
                            : Character.isIdeographic(c) ? 2 : 1;
                })
                .sum();
    }
}
