package io.saddlepath.inputs.data;

import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputText;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the column that dates a table's rows, and checks that they follow one another. */
final class PeriodColumn {
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?:[ T].*)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4})(?: .*)?");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("(?:\\d{1,2}[- ])?([a-z]{3})[a-z]*\\.?[- ](?:\\d{1,2},? )?(\\d{4})");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private PeriodColumn() {}

    /** Whether a cell surely names a period, whatever its header. */
    static boolean isDate(InputCell cell) {
        return cell.kind() == InputCell.Kind.DATE
                || (!cell.text().matches("[\\d.]+")
                        && (month(cell, true).isPresent()
                                || month(cell, false).isPresent()
                                || Period.parse(cell.text()).isPresent()));
    }

    /** The rows' labels, or none if the column is in no form that can be checked. */
    static List<String> labels(FileOrSheet place, List<InputRow> rows, int column, List<Integer> others) {
        InputCell first = rows.get(0).cell(column);
        boolean dayFirst = isDayFirst(rows, column);
        boolean byDay = month(first, dayFirst).isPresent();
        if (!byDay && Period.parse(first.text()).isEmpty()) {
            return List.of();
        }
        List<Period> periods = new ArrayList<>();
        for (InputRow row : rows) {
            InputCell cell = row.cell(column);
            periods.add((byDay ? month(cell, dayFirst) : Period.parse(cell.text()))
                    .orElseThrow(() -> place.refuse(
                            row.line(),
                            (cell.isBlank()
                                            ? "this row has no period"
                                            : InputText.quote(cell.text()) + " is not a period like those above")
                                    + "; correct it, or start the line with #")));
        }
        List<Period> dated = byDay ? coarsest(periods) : periods;
        if (!byDay
                && dated.get(0).perYear() == 1
                && 2 * dated.stream().distinct().count() <= dated.size() + 1
                && dated.size() > 2) {
            dated = withinYears(dated, rows, others);
        }
        for (int t = 1; t < dated.size(); t++) {
            Period expected = dated.get(t - 1).plus(1);
            if (!dated.get(t).equals(expected)) {
                throw place.refuse(
                        rows.get(t).line(),
                        dated.get(t) + " follows " + dated.get(t - 1) + ", where " + expected
                                + " should. Put the oldest period first, and give each one row, with empty cells for gaps");
            }
        }
        return dated.stream().map(Period::toString).toList();
    }

    /** Years that repeat take their quarter or month from another column. Empty if none has it. */
    private static List<Period> withinYears(List<Period> years, List<InputRow> rows, List<Integer> columns) {
        for (int column : columns) {
            List<String> parts = rows.stream()
                    .map(row -> Period.inLatinDigits(row.cell(column).text()).replaceFirst("^[QqMm]", ""))
                    .toList();
            for (String unit : List.of("Q", "M")) {
                List<Period> periods = IntStream.range(0, rows.size())
                        .mapToObj(t -> Period.parse(years.get(t).year() + unit + parts.get(t)))
                        .flatMap(Optional::stream)
                        .toList();
                if (periods.size() == rows.size()) {
                    return periods;
                }
            }
        }
        return List.of();
    }

    /** Dates three months apart are quarters, and twelve apart years. */
    private static List<Period> coarsest(List<Period> months) {
        int step = Stream.of(12, 3)
                .filter(apart -> months.stream()
                        .allMatch(month -> (month.part() - months.get(0).part()) % apart == 0))
                .findFirst()
                .orElse(1);
        return months.stream()
                .map(month -> new Period(month.year(), (month.part() - 1) / step + 1, 12 / step))
                .toList();
    }

    /** Of the two readings of 01/07/2019, only the right one gives every row a month of its own. */
    private static boolean isDayFirst(List<InputRow> rows, int column) {
        Function<Boolean, Long> months = dayFirst -> rows.stream()
                .flatMap(row -> month(row.cell(column), dayFirst).stream())
                .distinct()
                .count();
        return months.apply(true) >= months.apply(false);
    }

    private static Optional<Period> month(InputCell cell, boolean dayFirst) {
        String text = Period.inLatinDigits(cell.text()).toLowerCase(Locale.ROOT);
        // A spreadsheet's count of days may have lost its format. These are the years 1954 to 2064.
        if (cell.kind() == InputCell.Kind.DATE || text.matches("[2-5]\\d{4}")) {
            double days = Double.parseDouble(text);
            return Math.abs(days) > 1e6
                    ? Optional.empty()
                    : Optional.of(SPREADSHEET_EPOCH.plusDays((long) days))
                            .map(date -> new Period(date.getYear(), date.getMonthValue(), 12));
        }
        Matcher date = ISO_DATE.matcher(text);
        if (date.matches()) {
            return Period.parse(date.group(1) + "M" + date.group(2));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            return Period.parse(date.group(3) + "M" + date.group(dayFirst ? 2 : 1));
        }
        return date.usePattern(NAMED_MONTH).matches()
                ? Period.parse(date.group(2) + "M" + (MONTHS.indexOf(date.group(1)) + 1))
                : Optional.empty();
    }
}
