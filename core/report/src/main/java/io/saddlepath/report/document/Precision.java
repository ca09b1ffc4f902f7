package io.saddlepath.report.document;

import io.saddlepath.report.text.NumberText;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way of rounding for numbers that are read together, so that their decimal points line up. */
public final class Precision {
    private static final int MOST_PLACES = 6;
    private static final int MOST_EXTRA_DIGITS = 8;

    /** Absent if the numbers are too small, too large or too far apart for a common number of decimals. */
    private final @Nullable Integer places;

    private final int extra;

    private Precision(@Nullable Integer places, int extra) {
        this.places = places;
        this.extra = extra;
    }

    /** At least four digits of the largest and two of the smallest; three, if they are within a factor of 100. */
    public static Precision of(Collection<Double> values) {
        double most = values.stream().mapToDouble(Math::abs).max().orElse(0);
        if (most == 0) {
            return new Precision(0, 0);
        }
        // What is left of an exact zero after rounding errors does not count as the smallest.
        double least = values.stream()
                .mapToDouble(Math::abs)
                .filter(size -> size > 1e-12 * most)
                .min()
                .orElse(most);
        int places = (int) Math.max(0, Math.max(3 - Math.floor(Math.log10(most)), 1 - Math.floor(Math.log10(least))));
        places += most < 100 * least && least * Math.pow(10, places) < 100 ? 1 : 0;
        return new Precision(places > MOST_PLACES || most >= 1e9 ? null : places, 0);
    }

    /** With as many more digits as it takes for losses that differ to look different. */
    public static Precision telling(Collection<Double> losses) {
        List<Double> sorted = losses.stream().sorted().toList();
        Precision precision = of(losses);
        for (int i = 1; i < sorted.size(); i++) {
            double lower = sorted.get(i - 1);
            double higher = sorted.get(i);
            while (higher - lower > 1e-10 * higher
                    && precision.extra < MOST_EXTRA_DIGITS
                    && precision.text(lower).equals(precision.text(higher))) {
                precision = new Precision(precision.places, precision.extra + 1);
            }
        }
        return precision;
    }

    public String text(double value) {
        return places == null ? NumberText.significant(value, 4 + extra) : NumberText.decimals(value, places + extra);
    }

    public Entry entry(@Nullable Double value) {
        return value == null ? Entry.NONE : Entry.number(text(value));
    }
}
