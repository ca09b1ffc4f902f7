package io.saddlepath.inputs.data;

import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The layout of Eurostat, SDMX and tidy data: a row for each observation, with its series, its period and its value. */
final class LongForm {
    private static final Pattern VALUE = Pattern.compile("(?:obs(?:ervation)?[_ .]?)?values?|مقدار");
    /** Columns that date the download, or describe the periods. */
    private static final Pattern NOT_A_PERIOD = Pattern.compile(".*(?:update|realtime|format|base|release|vintage).*");

    private LongForm() {}

    /** Nothing, unless the series are named in rows of numbers, and some more than once. */
    static Optional<SeriesRows> of(InputTable table, SeriesNames names, Consumer<Problem> notices) {
        FileOrSheet place = table.place();
        List<InputRow> named =
                table.rows().stream().filter(row -> names.count(row) > 0).toList();
        if (named.size() <= names.wanted().size()
                || 2 * named.stream().filter(InputRow::hasNumber).count() <= named.size()) {
            return Optional.empty();
        }
        InputRow header = table.rows().stream()
                .filter(row -> row.line() < named.get(0).line()
                        && !row.isComment()
                        && !row.hasNumber()
                        && row.filled().size() >= 3)
                .reduce((above, below) -> below)
                .orElseThrow(() -> place.refuse(
                        named.get(0).line(), "there is a row for each observation, but no header above them"));
        List<Integer> dating = IntStream.range(0, header.cells().size())
                .filter(j -> PeriodColumns.isHeader(header.cell(j))
                        && !NOT_A_PERIOD
                                .matcher(Period.plain(header.cell(j).text()))
                                .matches())
                .boxed()
                .toList();
        int value = valueColumn(place, header, named, dating);
        Map<String, Integer> columns = names.columnsFrom(dating.size());
        Map<List<InputCell>, Map<String, InputRow>> byPeriod = new LinkedHashMap<>();
        for (String name : names.wanted()) {
            List<InputRow> own =
                    named.stream().filter(row -> names.isIn(row, name)).toList();
            if (own.isEmpty()) {
                throw place.refuse(
                        "there is a row for each observation, and none is of '" + name + "', which varobs lists");
            }
            for (InputRow row : own) {
                SeriesTable.requireWhole(table, header, row, List.of(value));
                InputRow twin = byPeriod.computeIfAbsent(
                                dating.stream().map(row::cell).toList(), period -> new HashMap<>())
                        .putIfAbsent(name, row);
                if (twin != null) {
                    throw place.refuse(
                            row.line(),
                            name + " has a value for this period in " + place.line(twin.line())
                                    + " too; keep one country, unit or vintage");
                }
            }
        }
        List<InputRow> rows = new ArrayList<>();
        byPeriod.forEach((period, observed) -> rows.add(new InputRow(
                observed.values().stream().mapToInt(InputRow::line).min().orElseThrow(),
                Stream.concat(
                                period.stream(),
                                names.wanted().stream()
                                        .map(name -> Optional.ofNullable(observed.get(name))
                                                .map(row -> row.cell(value))
                                                .orElse(InputCell.BLANK)))
                        .toList())));
        names.wanted().stream()
                .filter(name -> byPeriod.values().stream().anyMatch(observed -> !observed.containsKey(name)))
                .forEach(name -> notices.accept(
                        place.problem(null, "some periods have no row for " + name + ", and count as gaps in it")));
        return Optional.of(new SeriesRows(
                place,
                new InputRow(header.line(), dating.stream().map(header::cell).toList()),
                rows,
                columns,
                true,
                (row, name) -> Objects.requireNonNull(byPeriod.get(row.cells().subList(0, dating.size())))
                        .getOrDefault(name, row)
                        .line()));
    }

    private static int valueColumn(FileOrSheet place, InputRow header, List<InputRow> rows, List<Integer> dating) {
        int[] headed = IntStream.range(0, header.cells().size())
                .filter(j -> VALUE.matcher(Period.plain(header.cell(j).text())).matches())
                .toArray();
        int[] found = headed.length > 0
                ? headed
                : IntStream.range(0, header.cells().size())
                        .filter(j -> !dating.contains(j)
                                && rows.stream().anyMatch(row -> row.cell(j).isNumeric()))
                        .toArray();
        if (found.length != 1 || dating.isEmpty()) {
            throw place.refuse(
                    header.line(),
                    "there is a row for each observation; head the column of periods 'period', and the one column of values 'value'");
        }
        return found[0];
    }
}
