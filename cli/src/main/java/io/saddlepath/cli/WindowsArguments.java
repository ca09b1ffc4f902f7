package io.saddlepath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Java on Windows gets its arguments in the system's code page, which turns Persian letters into question marks. It gets
 * its environment in Unicode, so the launcher puts the command line there too.
 */
final class WindowsArguments {
    private static final String VARIABLE = "SADDLEPATH_TYPED";

    private WindowsArguments() {}

    /** A line in ASCII arrives whole, and with its wildcards expanded. */
    static String[] recover(String[] given, Map<String, String> environment) {
        String line = environment.get(VARIABLE);
        return line == null || line.chars().allMatch(letter -> letter < 128)
                ? given
                : split(line).toArray(String[]::new);
    }

    /** By the rules of Microsoft's C runtime: backslashes escape only in a run that ends at a quote. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char letter = line.charAt(i);
            if (letter == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(letter);
                } else if (quoted && line.startsWith("\"", i + 1)) {
                    word.append(line.charAt(++i));
                } else {
                    quoted = !quoted;
                }
                begun = true;
            } else if (quoted || (letter != ' ' && letter != '\t')) {
                word.append(letter);
                begun = true;
            } else if (begun) {
                words.add(word.toString());
                word.setLength(0);
                begun = false;
            }
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        if (begun) {
            words.add(word.toString());
        }
        return words;
    }

    static String quote(String word) {
        return '"' + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceFirst("(\\\\+)\\z", "$1$1") + '"';
    }
}
