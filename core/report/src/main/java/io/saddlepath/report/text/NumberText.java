package io.saddlepath.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers for the eye. Files and JSON keep every digit. */
public final class NumberText {
    private static final Pattern TRAILING_ZEROS = Pattern.compile("(?:\\.0*|(\\.[0-9]*?)0+)(e|$)");

    private static final List<String> LEADING_ZEROS = List.of("0.", "0.0", "0.00", "0.000", "0.0000", "0.00000");

    private NumberText() {}

    /** The given number of significant digits, with an exponent only for the very small and very large. */
    public static String significant(@Nullable Double value, int digits) {
        if (value == null) {
            return "-";
        }
        if (value == 0) {
            return "0";
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent >= 9) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        return rounded.setScale(Math.max(0, digits - 1 - exponent), RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /**
     * Up to 15 significant digits as {@link BigDecimal#toString} writes them, and a dash for what is not finite. It works in
     * whole numbers, since a report holds tens of thousands of these.
     */
    public static void appendRounded(double value, int digits, StringBuilder out) {
        double size = Math.abs(value);
        if (!(size >= 1e-280 && size <= Double.MAX_VALUE)) {
            out.append(size < 1 ? '0' : '-');
            return;
        }
        int places = digits - 1 - (int) Math.floor(Math.log10(size));
        String figures = Long.toString(Math.abs(Math.round(value * Math.pow(10, places))));
        int whole = figures.length() - places;
        if (value < 0) {
            out.append('-');
        }
        int start = out.length();
        if (places < 0 || whole < -5) {
            out.append(figures).insert(start + 1, figures.length() > 1 ? "." : "");
            out.append(whole > 0 ? "E+" : "E").append(whole - 1);
        } else if (whole > 0) {
            out.append(figures).insert(start + whole, places > 0 ? "." : "");
        } else {
            out.append(LEADING_ZEROS.get(-whole)).append(figures);
        }
    }

    /** The same as {@link #significant} without trailing zeros, for a number that a user typed. */
    public static String shortest(double value) {
        return TRAILING_ZEROS.matcher(significant(value, 8)).replaceFirst("$1$2");
    }

    /** Every digit, for a value that is an input. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String decimals(double value, int places) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString()
                : String.valueOf(value);
    }

    /** A share as a percentage. Only none and all are shown as 0% and 100%. */
    public static String percent(double share) {
        if (share == 0 || share == 1) {
            return decimals(100 * share, 0) + "%";
        }
        return share < 0.0005 ? "<0.1%" : share >= 0.9995 ? ">99.9%" : decimals(100 * share, 1) + "%";
    }
}
