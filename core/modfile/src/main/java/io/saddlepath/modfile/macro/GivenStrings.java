package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.Suggestions;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Watches the strings that the caller gave. One that is mistyped equals nothing, and would select the {@code @#else} branch in silence. */
final class GivenStrings {
    private static final String QUOTES = "\u201c\u201d\u201e\u201f\u00ab\u00bb\u2018\u2019";
    private static final String CURLY_QUOTED = "\"?[" + QUOTES + "]([^\"" + QUOTES + "]*)[" + QUOTES + "]\"?";
    /** A non-joiner between two letters is part of Persian spelling. */
    private static final String INVISIBLE = "[\\p{Cf}&&[^\\u200c]]|(?<!\\p{IsArabic})\\u200c|\\u200c(?!\\p{IsArabic})";

    /** The macro variable of each given string that has equalled nothing so far. */
    private final Map<String, String> unmatched = new LinkedHashMap<>();

    private final Map<String, ModFileException> nearMisses = new LinkedHashMap<>();

    /** A value's text without what word processors and web pages add to it. */
    static String clean(String source) {
        return isAscii(source)
                ? source
                : source.replaceAll(INVISIBLE, "").replace('\u00a0', ' ').replaceAll(CURLY_QUOTED, "\"$1\"");
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    void give(String name, MacroLiteral value) {
        strings(value).forEach(text -> unmatched.put(text, name));
    }

    /** The file itself gives this value, so it is spelt right. */
    void confirm(MacroLiteral value) {
        strings(value).forEach(unmatched::remove);
    }

    /** To be called at each {@code ==}, {@code !=} and {@code in}. */
    void compared(MacroLiteral left, MacroLiteral right, Location location) {
        if (unmatched.isEmpty() || !(left instanceof MacroLiteral.Text one)) {
            return;
        }
        for (String other : strings(right)) {
            if (other.equals(one.value())) {
                unmatched.remove(other);
            } else {
                note(one.value(), other, location);
                note(other, one.value(), location);
            }
        }
    }

    void requireNoNearMiss() {
        nearMisses.forEach((text, refusal) -> {
            if (unmatched.containsKey(text)) {
                throw refusal;
            }
        });
    }

    private void note(String given, String written, Location location) {
        String name = unmatched.get(given);
        if (name != null && isSlip(given, written)) {
            nearMisses.putIfAbsent(
                    given,
                    new ModFileException(
                            location,
                            "the value \"" + given + "\" given for '" + name + "' nearly matches \"" + written
                                    + "\", which the file compares it with. Write \"" + written
                                    + "\", or a value less like it if the other branch is meant"));
        }
    }

    /** Short names and numbered ones, such as CIT and DIT or rule1 and rule2, differ by one character on purpose. */
    private static boolean isSlip(String given, String written) {
        String a = plain(given);
        String b = plain(written);
        int length = Math.max(a.length(), b.length());
        if (a.equals(b)) {
            return true;
        }
        if (length > 200 || a.replaceAll("\\d", "").equals(b.replaceAll("\\d", ""))) {
            return false;
        }
        boolean swapped =
                Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
        return Suggestions.distance(a, b) <= (length >= 10 ? 2 : length >= 5 || (swapped && length >= 3) ? 1 : 0);
    }

    private static String plain(String text) {
        return (isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_'\\p{Pd}\\p{Cf}]", "");
    }

    private static List<String> strings(MacroLiteral value) {
        if (value instanceof MacroLiteral.Sequence sequence) {
            return sequence.elements().stream()
                    .flatMap(element -> strings(element).stream())
                    .toList();
        }
        return value instanceof MacroLiteral.Text text ? List.of(text.value()) : List.of();
    }
}
