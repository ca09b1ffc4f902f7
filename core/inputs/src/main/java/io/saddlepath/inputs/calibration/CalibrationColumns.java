package io.saddlepath.inputs.calibration;

import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputTable;
import io.saddlepath.inputs.table.InputText;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;

/** Finds which columns of a table hold the names, the values and the sources: by its header, else by their content. */
final class CalibrationColumns {
    private final FileOrSheet place;
    private final @Nullable InputRow header;
    /** The rows below the header that have a number, which leaves out titles and section headings. */
    private final List<InputRow> sample;

    private final int width;

    /** Column numbers, from 0. */
    record Layout(int name, int value, OptionalInt source) {}

    CalibrationColumns(InputTable table) {
        place = table.place();
        header = header(table.rows()).orElse(null);
        int headerLine = header == null ? 0 : header.line();
        sample = table.rows().stream()
                .filter(row -> row.line() > headerLine && !row.isComment() && row.hasNumber())
                .toList();
        width = table.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if ((long) width * table.rows().size() > 10L * InputTable.MAX_CELLS) {
            throw place.refuse("the table is too large for a calibration");
        }
    }

    /** A row that heads both names and values, in plain words if possible, or else one that heads either. */
    static Optional<InputRow> header(List<InputRow> rows) {
        List<InputRow> live = rows.stream()
                .filter(row -> !row.isComment() && row.filled().size() > 1)
                .toList();
        return first(rows, row -> hasWord(row, CalibrationHeading.NAME) && hasWord(row, CalibrationHeading.VALUE))
                .or(() -> first(
                        live,
                        row -> !row.hasNumber()
                                && has(row, CalibrationHeading.NAME)
                                && has(row, CalibrationHeading.VALUE)))
                .or(() -> first(live, row -> row.resemblesParameter() || headsEither(row))
                        .filter(CalibrationColumns::headsEither));
    }

    private static Optional<InputRow> first(List<InputRow> rows, Predicate<InputRow> test) {
        return rows.stream().filter(test).findFirst();
    }

    /** With years as headers the row has numbers, and then its first cell must be just such a word as "parameter". */
    private static boolean headsEither(InputRow row) {
        return row.hasNumber()
                ? isWord(row.filled().get(0), CalibrationHeading.NAME)
                : has(row, CalibrationHeading.NAME) || has(row, CalibrationHeading.VALUE);
    }

    private static boolean has(InputRow row, CalibrationHeading heading) {
        return row.filled().stream().anyMatch(cell -> CalibrationHeading.of(cell) == heading);
    }

    private static boolean hasWord(InputRow row, CalibrationHeading heading) {
        return row.filled().stream().anyMatch(cell -> isWord(cell, heading));
    }

    private static boolean isWord(InputCell cell, CalibrationHeading heading) {
        return CalibrationHeading.of(cell) == heading
                && cell.text().codePoints().allMatch(Character::isLetter);
    }

    @Nullable
    InputRow headerRow() {
        return header;
    }

    Layout layout() {
        int value = valueColumn();
        int name = nameColumn(value);
        return new Layout(name, value, sourceColumn(name, value));
    }

    /** The other columns with numbers, which a user might take to have been read. */
    List<Integer> unreadNumbers(Layout layout) {
        return columns(column -> column != layout.value()
                && !layout.source().equals(OptionalInt.of(column))
                && heading(column) != CalibrationHeading.OTHER_NUMBER
                && count(column, InputCell::isNumeric) > 0);
    }

    CalibrationHeading heading(int column) {
        return header == null ? CalibrationHeading.UNKNOWN : CalibrationHeading.of(header.cell(column));
    }

    /** Its letter as in a spreadsheet, with its header if it has one. */
    String describe(int column) {
        String letter = CellAddress.convertNumToColString(column);
        return header == null || header.cell(column).isBlank()
                ? letter
                : letter + " (" + InputText.quote(header.cell(column).text()) + ")";
    }

    private int valueColumn() {
        List<Integer> headed = columns(column -> heading(column) == CalibrationHeading.VALUE);
        List<Integer> numeric = columns(column -> count(column, InputCell::isNumeric) > 0
                && (heading(column) == CalibrationHeading.UNKNOWN || heading(column) == CalibrationHeading.NAME));
        return only(headed.isEmpty() ? numeric : headed, "values", "value");
    }

    private int nameColumn(int value) {
        List<Integer> headed = columns(column -> column != value && heading(column) == CalibrationHeading.NAME);
        IntPredicate mostlyNames = column -> count(column, InputCell::isName) * 2 > sample.size();
        List<Integer> found = headed.isEmpty()
                ? columns(column ->
                        column != value && heading(column) == CalibrationHeading.UNKNOWN && mostlyNames.test(column))
                : headed;
        if (header == null && value == 1 && count(0, InputCell::isName) > 0) {
            // Name, value, source is the order without a header, though a source such as "assumed" is a name too.
            return 0;
        }
        // "Parameter" often heads a description, beside a "Symbol" that heads the names.
        found = narrow(found, mostlyNames);
        found = narrow(found, column -> count(column, InputCell::isName) == sample.size());
        return only(found, "names", "name");
    }

    private OptionalInt sourceColumn(int name, int value) {
        List<Integer> found = header == null
                ? columns(column -> column != name && column != value && count(column, cell -> !cell.isBlank()) > 0)
                : columns(column -> heading(column) == CalibrationHeading.SOURCE);
        return found.isEmpty() ? OptionalInt.empty() : OptionalInt.of(only(found, "sources", "source"));
    }

    private int only(List<Integer> found, String content, String word) {
        if (found.size() == 1) {
            return found.get(0);
        }
        String cause = found.isEmpty()
                ? "no column holds the parameters' " + content + "; give each parameter a row, under the header"
                        + " name, value, source"
                : "columns " + found.stream().limit(5).map(this::describe).collect(Collectors.joining(" and "))
                        + " could each hold the " + content + "; give just one of them a header with the word '"
                        + word + "'";
        if (header != null) {
            throw place.refuse(header.line(), cause);
        }
        throw sample.isEmpty()
                ? place.refuse(cause)
                : place.refuse(sample.get(0).line(), cause);
    }

    private static List<Integer> narrow(List<Integer> columns, IntPredicate preferred) {
        List<Integer> kept = columns.stream().filter(preferred::test).toList();
        return kept.isEmpty() ? columns : kept;
    }

    private List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, width).filter(test).boxed().toList();
    }

    private long count(int column, Predicate<InputCell> test) {
        return sample.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isBlank() && test.test(cell))
                .count();
    }
}
