package io.saddlepath.inputs.data;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.inputs.table.DecimalMark;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputTable;
import io.saddlepath.inputs.table.InputText;
import io.saddlepath.inputs.table.TableKind;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads named columns from a table with a row for each period. Every row is data, the header, a notice or a refusal. */
record SeriesTable(List<String> wanted, String sheet) implements TableKind {
    private static final Set<String> GAPS =
            Set.of("", "nan", "na", "n/a", "n.a.", "#n/a", "null", ".", "..", "...", "-", "–", "—");
    private static final Set<String> DATE_HEADERS = Set.of(
            "", "date", "dates", "period", "quarter", "month", "time", "year", "obs", "تاریخ", "دوره", "فصل", "سال");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(?:grand |sub)?(?:totals?|sum|mean|average|جمع|مجموع|میانگین)\\b.*", Pattern.UNICODE_CHARACTER_CLASS);

    @Override
    public String noun() {
        return "data set";
    }

    @Override
    public String content() {
        return "the series " + String.join(", ", wanted);
    }

    @Override
    public boolean isEntry(InputRow row) {
        return !row.isComment() && row.hasNumber();
    }

    @Override
    public long score(List<InputRow> rows) {
        return rows.stream().mapToLong(this::namesIn).max().orElse(0);
    }

    private long namesIn(InputRow row) {
        return row.isComment()
                ? 0
                : wanted.stream()
                        .filter(name -> !columnsOf(row, name).isEmpty())
                        .count();
    }

    /** A name in other capitals counts, unless the header also has it as declared or another variable is spelt so. */
    private List<Integer> columnsOf(InputRow header, String name) {
        List<Integer> alike = IntStream.range(0, header.cells().size())
                .filter(j -> header.cell(j).text().length() <= 2 * name.length() + 8
                        && InputText.bare(header.cell(j).text()).equalsIgnoreCase(name))
                .boxed()
                .toList();
        List<Integer> exact = alike.stream()
                .filter(j -> InputText.bare(header.cell(j).text()).equals(name))
                .toList();
        return exact.isEmpty() && wanted.stream().filter(name::equalsIgnoreCase).count() == 1 ? alike : exact;
    }

    DataSet read(InputTable table, Consumer<Problem> notices) {
        FileOrSheet place = table.place();
        long best = score(table.rows());
        InputRow header = table.rows().stream()
                .filter(row -> best > 0 ? namesIn(row) == best : !row.isComment())
                .findFirst()
                .orElseThrow(() -> place.refuse("the file has no data"));
        Map<String, Integer> columns = new LinkedHashMap<>();
        wanted.forEach(name -> columns.put(name, column(place, header, name, notices)));
        List<InputRow> rows = body(table, header, columns.values(), notices);
        List<String> periods = periods(table, header, rows, columns.values(), notices);
        DecimalMark mark = rows.stream()
                .flatMap(row -> columns.values().stream().map(row::cell))
                .map(InputCell::mark)
                .reduce(DecimalMark.UNKNOWN, DecimalMark::and);
        Map<String, List<@Nullable Double>> series = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            List<@Nullable Double> values = new ArrayList<>();
            rows.forEach(row -> values.add(value(place, row, name, row.cell(column), mark)));
            series.put(name, values);
            if (rows.stream().anyMatch(row -> row.cell(column).isPercent())) {
                notices.accept(
                        place.problem(null, name + " has percentages, which were read as fractions: 5% is 0.05"));
            }
        });
        return new DataSet(periods, series);
    }

    private int column(FileOrSheet place, InputRow header, String name, Consumer<Problem> notices) {
        List<Integer> found = columnsOf(header, name);
        if (found.isEmpty()) {
            List<String> headers = header.filled().stream()
                    .map(InputCell::text)
                    .filter(text -> !wanted.contains(text))
                    .toList();
            throw place.refuse(
                    header.line(),
                    "no column is headed '" + name + "', which varobs lists; the header is "
                            + InputText.quote(header.text()) + Suggestions.hint(name, headers));
        }
        if (found.size() > 1) {
            throw place.refuse(
                    header.line(),
                    "columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1) + " are both headed '" + name
                            + "'; rename one");
        }
        String written = InputText.bare(header.cell(found.get(0)).text());
        if (!written.equals(name)) {
            notices.accept(
                    place.problem(header.line(), "the column " + InputText.quote(written) + " was read as " + name));
        }
        return found.get(0);
    }

    private List<InputRow> body(
            InputTable table, InputRow header, Collection<Integer> columns, Consumer<Problem> notices) {
        FileOrSheet place = table.place();
        List<InputRow> rows = new ArrayList<>();
        int last = table.rows().stream()
                .filter(row -> isEntry(row) || row.filled().size() > 1)
                .mapToInt(InputRow::line)
                .max()
                .orElse(0);
        for (InputRow row : table.rows()) {
            if (row.line() < header.line()
                    && !row.isComment()
                    && columns.stream().allMatch(j -> row.cell(j).isNumeric())) {
                throw place.refuse(
                        row.line(), "this row of numbers is above the header; move it below, or start the line with #");
            }
            if (row.line() <= header.line()) {
                continue;
            }
            boolean footnote = row.line() > last
                    && !PeriodColumn.isDate(row.filled().get(0))
                    && !isGap(row.filled().get(0))
                    && (header.filled().size() > 1 || row.text().contains(" "));
            if (row.isComment()
                    || footnote
                    || (rows.isEmpty() && givesUnits(table, row))
                    || row.cells().equals(header.cells())) {
                notices.accept(place.problem(row.line(), "passed over " + InputText.quote(row.text())));
            } else {
                requireWhole(table, header, row, columns);
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw place.refuse(header.line(), "there are no rows of data below the header");
        }
        return rows;
    }

    /** Whether a row just below the header has no digit, and is not a period without data. */
    private static boolean givesUnits(InputTable table, InputRow row) {
        if (row.text().codePoints().anyMatch(Character::isDigit)) {
            return false;
        }
        boolean dated = table.rows().stream()
                .filter(below -> below.line() > row.line())
                .limit(1)
                .flatMap(below -> below.filled().stream())
                .anyMatch(PeriodColumn::isDate);
        if (dated || row.filled().stream().noneMatch(SeriesTable::isGap)) {
            return true;
        }
        if (row.text().codePoints().noneMatch(Character::isLetter)) {
            throw table.place()
                    .refuse(
                            row.line(),
                            "this row could give units, or be a period without data; remove it, or write NaN in its cells");
        }
        return false;
    }

    private static void requireWhole(InputTable table, InputRow header, InputRow row, Collection<Integer> columns) {
        if (SUMMARY.matcher(row.filled().get(0).text()).matches()) {
            throw table.place()
                    .refuse(row.line(), "this looks like a row of totals; remove it, or start the line with #");
        }
        int width = header.cells().size();
        boolean shortened = row.cells().size() <= Collections.max(columns);
        if (!table.separator().isEmpty()
                && (shortened || row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank()))) {
            throw table.place()
                    .refuse(
                            row.line(),
                            "this row has " + InputText.count(row.cells().size(), "cell") + " and the header has "
                                    + width
                                    + "; give every column a header and every row a cell for it, and quote numbers that have the separator in them");
        }
    }

    /** Without dates, only the count of rows tells the time, so an empty one has two readings. */
    private static List<String> periods(
            InputTable table,
            InputRow header,
            List<InputRow> rows,
            Collection<Integer> columns,
            Consumer<Problem> notices) {
        List<Integer> dating = IntStream.range(0, rows.get(0).cells().size())
                .filter(j -> !columns.contains(j) && !rows.get(0).cell(j).isBlank())
                .filter(j -> PeriodColumn.isDate(rows.get(0).cell(j))
                        || (DATE_HEADERS.contains(header.cell(j).text().toLowerCase(Locale.ROOT))
                                && (j == 0 || !header.cell(j).isBlank())))
                .boxed()
                .toList();
        for (int column : dating) {
            List<String> labels = PeriodColumn.labels(table.place(), rows, column, dating);
            if (!labels.isEmpty()) {
                return labels;
            }
        }
        if (!dating.isEmpty()) {
            notices.accept(
                    table.place()
                            .problem(
                                    rows.get(0).line(),
                                    "periods are not written like 1399Q4, 2020M7 or 2020-07-01, so the rows are taken to be consecutive and oldest first"));
        }
        List<InputRow> all = table.rows();
        for (int i = 1; i < all.size(); i++) {
            int line = all.get(i).line();
            if (line > rows.get(0).line()
                    && line <= rows.get(rows.size() - 1).line()
                    && line > all.get(i - 1).line() + 1) {
                throw table.place()
                        .refuse(
                                line - 1,
                                "this empty row could be a period without data, or nothing; write NaN in its cells, or remove it");
            }
        }
        return List.of();
    }

    private static boolean isGap(InputCell cell) {
        return GAPS.contains(InputText.bare(cell.text()).toLowerCase(Locale.ROOT));
    }

    private static @Nullable Double value(
            FileOrSheet place, InputRow row, String name, InputCell cell, DecimalMark mark) {
        try {
            return isGap(cell) ? null : cell.number(mark);
        } catch (InvalidInputException unreadable) {
            throw place.refuse(row.line(), name + ": " + unreadable.problem().message());
        }
    }
}
