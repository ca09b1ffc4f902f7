package io.saddlepath.inputs.data;

import io.saddlepath.inputs.table.InputCell;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A way to write periods. A cell such as 01/04/15 or 2015-03 has several readings, and only its whole column shows which is meant. */
enum PeriodSpelling {
    LABEL,
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST,
    NUMBERED_MONTH,
    NUMBERED_QUARTER,
    FRACTION_OF_YEAR,
    DAY_COUNT;

    private static final String YEAR = "((?:1[2-9]|2[01])\\d\\d)";
    private static final Pattern THREE_NUMBERS = Pattern.compile("(\\d{1,4})[-/.](\\d{1,2})[-/.](\\d{1,4})(?:[ t].*)?");
    private static final Pattern EIGHT_DIGITS = Pattern.compile(YEAR + "(\\d\\d)[0-3]\\d");
    private static final Pattern NAMED_MONTH = Pattern.compile(
            "(?:\\d{1,2}[- ]?(\\p{L}+)\\.?[- ]?|(\\p{L}+)\\.?[- ]\\d{1,2},? )(\\d{4}|\\d\\d)(?: \\d\\d?:.*)?");
    private static final Pattern YEAR_AND_NUMBER = Pattern.compile(YEAR + "[-/._: ]?(\\d{1,2})");
    private static final Pattern NUMBER_AND_YEAR = Pattern.compile("(\\d{1,2})[-/._: ]" + YEAR);
    private static final Pattern DECIMAL_YEAR = Pattern.compile(YEAR + "(?:[.,](\\d+))?");
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    /** MATLAB's datenum of that day. */
    private static final int MATLAB_DAYS = 693_960;

    /** A date gives its month. */
    Optional<Period> read(InputCell cell) {
        String text = cell.text().length() > 60 ? "" : Period.plain(cell.text());
        if (cell.kind() == InputCell.Kind.DATE) {
            return this == DAY_COUNT ? afterDays(Double.parseDouble(text)) : Optional.empty();
        }
        return switch (this) {
            case LABEL -> Period.parse(text).or(() -> namedDate(text));
            case DAY_FIRST -> date(text, 3, 2);
            case MONTH_FIRST -> date(text, 3, 1);
            case YEAR_FIRST ->
                date(text, 1, 2)
                        .or(() -> match(EIGHT_DIGITS, text).flatMap(date -> of(date.group(1), date.group(2), 12)));
            case NUMBERED_MONTH -> numbered(text, 12);
            case NUMBERED_QUARTER -> numbered(text, 4);
            case FRACTION_OF_YEAR -> match(DECIMAL_YEAR, text).flatMap(PeriodSpelling::fraction);
            // A spreadsheet's count may have lost its format. These are the years 1927 to 2064, and MATLAB's 1916 to
            // 2080.
            case DAY_COUNT ->
                text.matches("[1-5]\\d{4}|7[0-5]\\d{4}")
                        ? afterDays(Integer.parseInt(text) % MATLAB_DAYS)
                        : Optional.empty();
        };
    }

    /** Every reading of a column. A spreadsheet may have turned only some of its cells into dates, so dates of several spellings may be mixed. */
    static Stream<List<Optional<Period>>> readings(List<InputCell> cells) {
        Stream<List<PeriodSpelling>> mixed =
                Stream.of(DAY_FIRST, MONTH_FIRST).map(order -> List.of(LABEL, order, YEAR_FIRST, DAY_COUNT));
        return Stream.concat(Stream.of(values()).map(List::of), mixed)
                .map(spellings -> cells.stream()
                        .map(cell -> spellings.stream()
                                .flatMap(spelling -> spelling.read(cell).stream())
                                .findFirst())
                        .toList());
    }

    /** Whether a cell surely names a period, whatever its header. */
    static boolean isPeriod(InputCell cell) {
        return cell.kind() == InputCell.Kind.DATE
                || (!Period.plain(cell.text()).matches("\\d*[.,/]?\\d*") && isReadable(cell));
    }

    static boolean isReadable(InputCell cell) {
        return Stream.of(values()).anyMatch(spelling -> spelling.read(cell).isPresent());
    }

    private static Optional<Period> date(String text, int year, int month) {
        return match(THREE_NUMBERS, text)
                .filter(date -> date.group(year).length() % 2 == 0
                        && date.group(4 - year).length() <= 2)
                .flatMap(date -> of(date.group(year), date.group(month), 12));
    }

    private static Optional<Period> namedDate(String text) {
        return match(NAMED_MONTH, text)
                .flatMap(date ->
                        Period.parse(Objects.requireNonNullElse(date.group(1), date.group(2)) + " " + date.group(3)));
    }

    private static Optional<Period> numbered(String text, int perYear) {
        return match(YEAR_AND_NUMBER, text)
                .flatMap(both -> of(both.group(1), both.group(2), perYear))
                .or(() -> match(NUMBER_AND_YEAR, text).flatMap(both -> of(both.group(2), both.group(1), perYear)));
    }

    /** 2015.25 starts the fourth month. */
    private static Optional<Period> fraction(Matcher year) {
        double months = year.group(2) == null ? 0 : 12 * Double.parseDouble("0." + year.group(2));
        return Math.abs(months - Math.rint(months)) > 0.061
                ? Optional.empty()
                : Period.of(Integer.parseInt(year.group(1)), (int) Math.rint(months) + 1, 12);
    }

    private static Optional<Period> afterDays(double days) {
        return Math.abs(days) > 1e6
                ? Optional.empty()
                : Optional.of(SPREADSHEET_EPOCH.plusDays((long) days))
                        .map(date -> new Period(date.getYear(), date.getMonthValue(), 12));
    }

    private static Optional<Period> of(String year, String part, int perYear) {
        return Period.of(Period.year(year, false), Integer.parseInt(part), perYear);
    }

    private static Optional<Matcher> match(Pattern pattern, String text) {
        return Optional.of(pattern.matcher(text)).filter(Matcher::matches);
    }
}
