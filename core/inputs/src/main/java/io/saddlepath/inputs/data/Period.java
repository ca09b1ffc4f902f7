package io.saddlepath.inputs.data;

import io.saddlepath.inputs.table.InputText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A year, quarter or month of the Gregorian or the Solar Hijri calendar, which both have four quarters of three months. */
public record Period(int year, int part, int perYear) {
    private static final String YEAR = "(?<year>\\d{4}|'?\\d{2})";
    private static final String GAP = "[-_ :/.,]*";
    private static final String UNIT = "(?<unit>[qmtk]|qtr|quarter|month)";

    /** A year and a part in either order. Without a unit, the part is a name, or follows a colon. */
    private static final List<Pattern> FORMS = Stream.of(
                    YEAR + GAP + UNIT + " ?(?<part>\\d{1,2})",
                    UNIT + " ?(?<part>\\d{1,2})[-_ :/.,]+" + YEAR,
                    "(?<part>[1-4])" + UNIT + GAP + YEAR,
                    "(?<year>\\d{4}):(?<unit>)(?<part>\\d{1,2})",
                    YEAR + GAP + "(?<unit>)(?<part>(?:\\d(?=st|nd|rd|th))?\\p{L}\\D*)",
                    "(?<unit>)(?<part>(?:\\d(?=st|nd|rd|th))?\\p{L}\\D*?)" + GAP + YEAR)
            .map(Pattern::compile)
            .toList();

    private static final int LONGEST = 60;

    /** Reads such as {@code 1399Q4}, {@code Q4 1399}, {@code 4Q20}, {@code 1399:4}, {@code 2020M07}, {@code 2020}, or a year with the name of a quarter or month. */
    public static Optional<Period> parse(String label) {
        // The World Bank writes 2015 [YR2015].
        String text = label.length() > LONGEST
                ? ""
                : plain(label).replaceFirst(" ?\\[yr.*]$", "").replaceAll("^yr? ?(?=\\d{4})|سال ", "");
        if (text.matches("\\d{4}[ya]?")) {
            return Optional.of(new Period(Integer.parseInt(text.substring(0, 4)), 1, 1));
        }
        for (Pattern form : FORMS) {
            Matcher match = form.matcher(text);
            if (match.matches()) {
                String part = match.group("part");
                int year =
                        year(match.group("year").replace("'", ""), text.chars().anyMatch(c -> c > 0x600));
                return part.matches("\\d+")
                        ? of(year, Integer.parseInt(part), match.group("unit").startsWith("m") ? 12 : 4)
                        : PeriodNames.in(year, part);
            }
        }
        return Optional.empty();
    }

    /** Two digits stand for 1941 to 2040, or in Persian text for 1331 to 1430. */
    static int year(String digits, boolean solar) {
        int year = Integer.parseInt(digits);
        if (digits.length() > 2) {
            return year;
        }
        return solar ? year + (year > 30 ? 1300 : 1400) : year + (year > 40 ? 1900 : 2000);
    }

    /** In lower case, Latin digits and Persian letters. */
    static String plain(String text) {
        return inLatinDigits(text)
                .toLowerCase(Locale.ROOT)
                .replace('ي', 'ی')
                .replace('ئ', 'ی')
                .replace('ك', 'ک');
    }

    private static String inLatinDigits(String text) {
        StringBuilder latin = new StringBuilder();
        InputText.bare(text)
                .codePoints()
                .forEach(c -> latin.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return latin.toString();
    }

    static Optional<Period> of(int year, int part, int perYear) {
        return part >= 1 && part <= perYear ? Optional.of(new Period(year, part, perYear)) : Optional.empty();
    }

    /** Its place in the count of such periods. */
    int index() {
        return year * perYear + part - 1;
    }

    public Period plus(int periods) {
        int count = index() + periods;
        return new Period(count / perYear, count % perYear + 1, perYear);
    }

    @Override
    public String toString() {
        return year + (perYear == 1 ? "" : (perYear == 4 ? "Q" : "M") + part);
    }
}
