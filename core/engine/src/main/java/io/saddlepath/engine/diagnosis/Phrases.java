package io.saddlepath.engine.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Pieces of sentences for messages. */
public final class Phrases {
    private static final int LONGEST_LIST = 15;

    private Phrases() {}

    /** "a", "a and b", "a, b and c"; a long list is cut short. */
    public static String list(List<String> items) {
        return list(items, LONGEST_LIST);
    }

    public static String list(List<String> items, int longest) {
        int size = items.size();
        if (size <= 1) {
            return size == 0 ? "none" : items.get(0);
        }
        if (size > longest + 1) {
            return String.join(", ", items.subList(0, longest)) + " and " + (size - longest) + " more";
        }
        return String.join(", ", items.subList(0, size - 1)) + " and " + items.get(size - 1);
    }

    public static String list(int[] indices, IntFunction<String> name) {
        return list(Arrays.stream(indices).mapToObj(name).distinct().toList());
    }

    /** "1 root", "2 roots". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Up to six significant digits. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e9
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }
}
