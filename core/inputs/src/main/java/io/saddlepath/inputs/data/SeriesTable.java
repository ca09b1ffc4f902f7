package io.saddlepath.inputs.data;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.DataSet;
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
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads named series from a table. Where it has a row for each period, every row is data, the header, a notice or a refusal. */
record SeriesTable(SeriesNames names, String sheet) implements TableKind {

    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(?:grand |sub)?(?:totals?|sum|mean|average|جمع|مجموع|میانگین)\\b.*", Pattern.UNICODE_CHARACTER_CLASS);

    @Override
    public String noun() {
        return "data set";
    }

    @Override
    public String content() {
        return "the series " + String.join(", ", names.wanted());
    }

    @Override
    public boolean isEntry(InputRow row) {
        return !row.isComment() && row.hasNumber();
    }

    @Override
    public long score(List<InputRow> rows) {
        // A sheet of notes may name the series too, but has no numbers under or beside the names.
        List<InputRow> named = rows.stream().filter(row -> names.count(row) > 0).toList();
        long inHeader = named.stream().mapToLong(names::count).max().orElse(0);
        boolean hasNumbers = named.stream().anyMatch(row -> row.hasNumber() || headsNumbers(rows, row));
        return hasNumbers ? inHeader + names.wanted().size() : inHeader;
    }

    @Override
    public long doubtfulScore() {
        return names.wanted().size();
    }

    private boolean headsNumbers(List<InputRow> rows, InputRow header) {
        List<Integer> columns = names.wanted().stream()
                .flatMap(name -> names.columnsOf(header, name).stream())
                .toList();
        int at = rows.indexOf(header);
        return rows.subList(at + 1, Math.min(rows.size(), at + 1000)).stream()
                .anyMatch(row -> columns.stream()
                        .map(row::cell)
                        .anyMatch(cell -> cell.isNumeric() && !PeriodSpelling.isPeriod(cell)));
    }

    DataSet read(InputTable table, Consumer<Problem> notices) {
        SeriesRows rows = SeriesInRows.of(table, names, notices)
                .or(() -> LongForm.of(table, names, notices))
                .orElseGet(() -> inColumns(table, notices));
        return rows.values(
                new PeriodColumns(rows, notices).read().orElseGet(() -> undated(table, rows.rows())), notices);
    }

    private SeriesRows inColumns(InputTable table, Consumer<Problem> notices) {
        FileOrSheet place = table.place();
        long best = table.rows().stream().mapToLong(names::count).max().orElse(0);
        List<InputRow> headers = table.rows().stream()
                .filter(row -> best > 0 ? names.count(row) == best : !row.isComment())
                .limit(10)
                .toList();
        InputRow header = headers.stream()
                .filter(row -> headsNumbers(table.rows(), row))
                .findFirst()
                .or(() -> headers.stream().findFirst())
                .orElseThrow(() -> place.refuse("the file has no data"));
        Map<String, Integer> columns = new LinkedHashMap<>();
        names.wanted().forEach(name -> columns.put(name, column(place, header, name, notices)));
        return new SeriesRows(
                place,
                header,
                body(table, header, columns.values(), notices),
                columns,
                false,
                (row, name) -> row.line());
    }

    private int column(FileOrSheet place, InputRow header, String name, Consumer<Problem> notices) {
        List<Integer> found = names.columnsOf(header, name);
        if (found.isEmpty()) {
            List<String> headers = header.filled().stream()
                    .map(InputCell::text)
                    .filter(text -> !names.wanted().contains(text))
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
                    && !PeriodSpelling.isPeriod(row.filled().get(0))
                    && !SeriesRows.isGap(row.filled().get(0))
                    && (header.filled().size() > 1 || row.text().contains(" "));
            if (row.isComment()
                    || footnote
                    || (rows.isEmpty() && givesUnits(table, row, columns))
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

    /** Whether a row just below the header describes the series, and is not a period without data. */
    private static boolean givesUnits(InputTable table, InputRow row, Collection<Integer> columns) {
        if (row.text().codePoints().anyMatch(Character::isDigit)) {
            // Such as Index 2015=100: words over the series, and no period.
            return row.cells().stream()
                            .noneMatch(
                                    cell -> PeriodSpelling.isReadable(cell) || (cell.isNumeric() && !cell.isPercent()))
                    && columns.stream()
                            .map(row::cell)
                            .allMatch(cell -> cell.isBlank() || cell.text().matches(".*(?:\\p{L}{2}|=|%$).*"));
        }
        boolean dated = table.rows().stream()
                .filter(below -> below.line() > row.line())
                .limit(1)
                .flatMap(below -> below.filled().stream())
                .anyMatch(PeriodSpelling::isPeriod);
        if (dated || row.filled().stream().noneMatch(SeriesRows::isGap)) {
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

    static void requireWhole(InputTable table, InputRow header, InputRow row, Collection<Integer> columns) {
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
    private static PeriodColumns.Dated undated(InputTable table, List<InputRow> rows) {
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
        return new PeriodColumns.Dated(rows, List.of());
    }
}
