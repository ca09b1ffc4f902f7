package io.saddlepath.inputs.data;

import io.saddlepath.inputs.table.InputText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A year, quarter or month of the Gregorian or the Solar Hijri calendar, which both have four quarters of three months. */
public record Period(int year, int part, int perYear) {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})(?:[-_ :/.]*([QM]) ?|:)(\\d{1,2})");
    private static final Pattern PART_FIRST = Pattern.compile("([QM])(\\d{1,2})[-_ :/.]+(\\d{4})");
    private static final Pattern SEASON = Pattern.compile("(\\d{4})?[- ]*(بهار|تابستان|پاییز|زمستان)[- ]*(\\d{4})?");
    private static final List<String> SEASONS = List.of("بهار", "تابستان", "پاییز", "زمستان");

    /** Reads {@code 1399Q4}, {@code Q4 1399}, {@code 1399:4}, {@code 2020M07}, {@code 2020} or a Persian season and year. */
    public static Optional<Period> parse(String label) {
        String text =
                inLatinDigits(label).toUpperCase(Locale.ROOT).replace('ي', 'ی').replace('ئ', 'ی');
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches()) {
            return of(match.group(1), Integer.parseInt(match.group(3)), match.group(2));
        }
        if (match.usePattern(PART_FIRST).matches()) {
            return of(match.group(3), Integer.parseInt(match.group(2)), match.group(1));
        }
        if (match.usePattern(SEASON).matches() && (match.group(1) == null) != (match.group(3) == null)) {
            return of(
                    Objects.requireNonNullElse(match.group(1), match.group(3)),
                    SEASONS.indexOf(match.group(2)) + 1,
                    "Q");
        }
        return text.matches("\\d{4}Y?")
                ? Optional.of(new Period(Integer.parseInt(text.substring(0, 4)), 1, 1))
                : Optional.empty();
    }

    static String inLatinDigits(String text) {
        StringBuilder latin = new StringBuilder();
        InputText.bare(text)
                .codePoints()
                .forEach(c -> latin.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return latin.toString();
    }

    private static Optional<Period> of(String year, int part, @Nullable String unit) {
        int perYear = "M".equals(unit) ? 12 : 4;
        return part >= 1 && part <= perYear
                ? Optional.of(new Period(Integer.parseInt(year), part, perYear))
                : Optional.empty();
    }

    public Period plus(int periods) {
        int count = year * perYear + part - 1 + periods;
        return new Period(count / perYear, count % perYear + 1, perYear);
    }

    @Override
    public String toString() {
        return year + (perYear == 1 ? "" : (perYear == 4 ? "Q" : "M") + part);
    }
}
