package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code sprintf}: C's conversions, with the format repeated until the arguments are used up. */
public final class Sprintf {
    private static final Pattern CONVERSION =
            Pattern.compile("%([-+ 0#]*)(\\d{1,4}|\\*)?(?:\\.(\\d{0,3}|\\*))?l?([diufFeEgGxXcs%])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([ntrab\\\\])");

    private final Deque<Matrix> pending = new ArrayDeque<>();
    private int next;

    private Sprintf(List<Value> arguments) {
        arguments.forEach(argument -> pending.add(Values.matrix(argument)));
    }

    public static String format(String written, List<Value> arguments) {
        String format = ESCAPE.matcher(written)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        String.valueOf("\n\t\r\007\b\\".charAt("ntrab\\".indexOf(escape.group(1))))));
        Sprintf formatter = new Sprintf(arguments);
        StringBuilder out = new StringBuilder();
        boolean consumed;
        do {
            consumed = false;
            Matcher conversion = CONVERSION.matcher(format);
            int done = 0;
            while (conversion.find()) {
                out.append(format, done, conversion.start());
                done = conversion.end();
                if (conversion.group(4).equals("%")) {
                    out.append('%');
                    continue;
                }
                if (formatter.pending.isEmpty() && !arguments.isEmpty()) {
                    return out.toString();
                }
                out.append(formatter.convert(conversion));
                consumed = true;
            }
            out.append(format, done, format.length());
            if (out.length() > Shape.MOST_ELEMENTS) {
                throw MatlabException.refused("a text would pass the limit of " + Shape.MOST_ELEMENTS + " characters");
            }
        } while (consumed && !formatter.pending.isEmpty());
        return out.toString();
    }

    private String convert(Matcher conversion) {
        String flags = conversion.group(1);
        int width = amount(conversion.group(2), 0);
        int precision = amount(conversion.group(3), -1);
        char kind = conversion.group(4).charAt(0);
        Matrix head = pending.peek();
        String text;
        if (head == null
                || head.isEmpty()
                || (next == 0
                        && head.isText()
                        && (kind == 's' || (head.count() > 1 && pending.size() > 1 && kind != 'c')))) {
            text = head == null ? "" : pending.pop().text();
            text = precision >= 0 && kind == 's' ? text.substring(0, Math.min(precision, text.length())) : text;
        } else {
            text = number(take(), kind, precision);
            text = !text.startsWith("-") && "cs".indexOf(kind) < 0
                    ? (flags.contains("+") ? "+" : flags.contains(" ") ? " " : "") + text
                    : text;
        }
        int missing = Math.max(0, width - text.length());
        return flags.contains("-")
                ? text + " ".repeat(missing)
                : flags.contains("0") && text.matches("[-+ ]?\\d.*")
                        ? text.replaceFirst("(?=\\d)", "0".repeat(missing))
                        : " ".repeat(missing) + text;
    }

    private int amount(@Nullable String given, int absent) {
        return given == null
                ? absent
                : given.equals("*") ? (int) Math.min(9999, take()) : Integer.parseInt("0" + given);
    }

    private double take() {
        Matrix head = pending.element();
        double value = head.at(next++);
        if (next == head.count()) {
            pending.pop();
            next = 0;
        }
        return value;
    }

    static String number(double value, char kind, int precision) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e18;
        int digits = precision < 0 ? 6 : precision;
        String text = switch (Character.toLowerCase(kind)) {
            case 'f' ->
                (value < 0 ? "-" : "")
                        + new BigDecimal(Math.abs(value))
                                .setScale(digits, RoundingMode.HALF_EVEN)
                                .toPlainString();
            case 'e' -> scientific(value, digits);
            case 'g' -> general(value, Math.max(1, digits));
            case 'c', 's' -> whole ? String.valueOf((char) value) : general(value, precision < 0 ? 6 : digits);
            case 'x' -> Long.toHexString((long) value);
            default -> whole ? Long.toString((long) value) : general(value, 6);
        };
        return Character.isUpperCase(kind) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private static String scientific(double value, int digits) {
        return String.format(
                Locale.ROOT,
                "%." + digits + "e",
                value == 0
                        ? (Number) 0.0
                        : new BigDecimal(value).round(new MathContext(digits + 1, RoundingMode.HALF_EVEN)));
    }

    static String general(double value, int digits) {
        if (!Double.isFinite(value)) {
            return number(value, 'f', 0);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < digits
                ? rounded.stripTrailingZeros().toPlainString()
                : scientific(value, digits - 1)
                        .replaceFirst("(\\.\\d*?)0*e", "$1e")
                        .replace(".e", "e");
    }
}
