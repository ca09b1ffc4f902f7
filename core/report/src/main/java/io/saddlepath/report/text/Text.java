package io.saddlepath.report.text;

/** Makes users' text safe to print and fit to read. */
public final class Text {
    private static final int LINE = 100;

    private Text() {}

    /** Without the control characters with which a name could move the cursor or recolour a terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> safe.appendCodePoint(Character.isISOControl(c) && c != '\n' ? ' ' : c));
        return safe.toString();
    }

    /** Broken at spaces into lines of a readable length, the later ones indented. */
    public static String wrapped(String prefix, String text) {
        StringBuilder lines = new StringBuilder(prefix);
        int length = prefix.length();
        String gap = "";
        for (String word : printable(text).split(" ", -1)) {
            if (length + word.length() >= LINE && !gap.isEmpty()) {
                gap = "\n" + " ".repeat(prefix.length());
                length = prefix.length() - 1;
            }
            lines.append(gap).append(word);
            length += word.length() + 1;
            gap = " ";
        }
        return lines + "\n";
    }

    /** How many columns a terminal gives the text: none to a vowel sign or joiner, two to an ideograph. */
    static int width(String text) {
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
