package io.saddlepath.inputs.data;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.inputs.table.DecimalMark;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table brought into the form of a row for each period, whatever its layout in the file.
 *
 * @param columns where each series stands
 * @param inAnyOrder whether the layout leaves the order of the rows open
 * @param lineOf the line in the file of a row's value for a series
 */
record SeriesRows(
        FileOrSheet place,
        InputRow header,
        List<InputRow> rows,
        Map<String, Integer> columns,
        boolean inAnyOrder,
        ToIntBiFunction<InputRow, String> lineOf) {
    private static final Set<String> GAPS =
            Set.of("", "nan", "na", "n/a", "n.a.", "#n/a", "null", ".", "..", "...", "…", ":", "-", "–", "—");

    static boolean isGap(InputCell cell) {
        return GAPS.contains(InputText.bare(cell.text()).toLowerCase(Locale.ROOT));
    }

    DataSet values(PeriodColumns.Dated dated, Consumer<Problem> notices) {
        DecimalMark mark = rows.stream()
                .flatMap(row -> columns.values().stream().map(row::cell))
                .map(InputCell::mark)
                .reduce(DecimalMark.UNKNOWN, DecimalMark::and);
        Map<String, List<@Nullable Double>> series = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            List<@Nullable Double> values = new ArrayList<>();
            dated.rows().forEach(row -> values.add(value(row, name, row.cell(column), mark)));
            series.put(name, values);
            if (rows.stream().anyMatch(row -> row.cell(column).isPercent())) {
                notices.accept(
                        place.problem(null, name + " has percentages, which were read as fractions: 5% is 0.05"));
            }
        });
        return new DataSet(dated.labels(), series);
    }

    private @Nullable Double value(InputRow row, String name, InputCell cell, DecimalMark mark) {
        try {
            return isGap(cell) ? null : cell.number(mark);
        } catch (InvalidInputException unreadable) {
            throw place.refuse(
                    lineOf.applyAsInt(row, name),
                    name + ": " + unreadable.problem().message());
        }
    }
}
