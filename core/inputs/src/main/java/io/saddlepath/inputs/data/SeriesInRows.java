package io.saddlepath.inputs.data;

import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputTable;
import io.saddlepath.inputs.table.InputText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The layout of the World Bank, the IMF and Eurostat's TSV: a row for each series, and the periods along the header. */
final class SeriesInRows {
    /** Eurostat's marks for provisional, estimated and other values. */
    private static final Pattern FLAGGED = Pattern.compile("(.*\\d|:) [bcdefnprsuz]{1,3}");

    private SeriesInRows() {}

    /** Nothing, unless a row of periods comes before any that names a series. */
    static Optional<SeriesRows> of(InputTable table, SeriesNames names, Consumer<Problem> notices) {
        List<InputRow> rows =
                table.rows().stream().filter(row -> !row.isComment()).toList();
        int first = IntStream.range(0, rows.size())
                .filter(i -> names.count(rows.get(i)) > 0)
                .findFirst()
                .orElse(0);
        OptionalInt top = IntStream.range(0, first)
                .filter(i -> periodsIn(rows.get(i)).length >= 2)
                .findFirst();
        if (top.isEmpty()
                || rows.get(first).cells().stream()
                        .map(SeriesInRows::withoutFlag)
                        .noneMatch(InputCell::isNumeric)) {
            return Optional.empty();
        }
        InputRow periods = rows.get(top.getAsInt());
        int[] dated = periodsIn(periods);
        // Under merged years comes a row of quarters or months.
        InputRow below = rows.get(top.getAsInt() + 1);
        boolean twoRows = top.getAsInt() + 1 < first
                && periods.cell(dated[0] + 1)
                        .text()
                        .matches(Pattern.quote(periods.cell(dated[0]).text()) + "|");
        int end = twoRows ? below.cells().size() : dated[dated.length - 1] + 1;
        Map<String, InputRow> series = new LinkedHashMap<>();
        names.wanted()
                .forEach(name -> series.put(name, rowOf(table.place(), rows.subList(first, rows.size()), names, name)));
        List<InputRow> turned = new ArrayList<>();
        for (int j = dated[0]; j < end; j++) {
            List<InputCell> cells =
                    new ArrayList<>(List.of(periods.cell(j), twoRows ? below.cell(j) : InputCell.BLANK));
            for (InputRow row : series.values()) {
                cells.add(withoutFlag(row.cell(j)));
            }
            turned.add(new InputRow(periods.line(), cells));
        }
        requireAligned(table, periods, series.values(), end);
        return Optional.of(new SeriesRows(
                table.place(),
                new InputRow(periods.line(), List.of(InputCell.typed("period"))),
                withData(table.place(), turned, twoRows, notices),
                names.columnsFrom(2),
                false,
                (row, name) -> Objects.requireNonNull(series.get(name)).line()));
    }

    private static int[] periodsIn(InputRow row) {
        return IntStream.range(1, row.cells().size())
                .filter(j -> PeriodSpelling.isReadable(row.cell(j)))
                .toArray();
    }

    private static InputRow rowOf(FileOrSheet place, List<InputRow> rows, SeriesNames names, String name) {
        List<InputRow> found = rows.stream()
                .filter(row -> names.isIn(row, name) && row.filled().size() > 1)
                .toList();
        if (found.isEmpty()) {
            throw place.refuse("the series are in rows, and no row is labelled '" + name + "', which varobs lists");
        }
        if (found.size() > 1) {
            throw place.refuse(
                    found.get(1).line(),
                    "this row is labelled '" + name + "', and so is "
                            + place.line(found.get(0).line()) + "; keep one country or unit");
        }
        return found.get(0);
    }

    private static void requireAligned(InputTable table, InputRow periods, Collection<InputRow> series, int end) {
        int width = Math.max(end, periods.cells().size());
        for (InputRow row : series) {
            if ((!table.separator().isEmpty() && row.cells().size() < end)
                    || row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
                throw table.place()
                        .refuse(
                                row.line(),
                                "this row has " + InputText.count(row.cells().size(), "cell") + " and the header has "
                                        + width + "; give it one for each period");
            }
        }
    }

    /** Such a header spans all the years of a database, though a series may start late. */
    private static List<InputRow> withData(
            FileOrSheet place, List<InputRow> rows, boolean keepsAll, Consumer<Problem> notices) {
        int[] filled = IntStream.range(0, rows.size())
                .filter(t -> !rows.get(t).cells().stream().skip(2).allMatch(SeriesRows::isGap))
                .toArray();
        if (keepsAll || filled.length == 0 || (filled[0] == 0 && filled[filled.length - 1] == rows.size() - 1)) {
            return rows;
        }
        notices.accept(place.problem(rows.get(0).line(), "the periods at either end that have no data were left out"));
        return rows.subList(filled[0], filled[filled.length - 1] + 1);
    }

    private static InputCell withoutFlag(InputCell cell) {
        Matcher flagged = FLAGGED.matcher(cell.text());
        return flagged.matches() ? InputCell.typed(flagged.group(1)) : cell;
    }
}
