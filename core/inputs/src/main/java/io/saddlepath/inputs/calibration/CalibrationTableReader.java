package io.saddlepath.inputs.calibration;

import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputTable;
import io.saddlepath.inputs.table.InputText;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives every row of a table one fate: it is a value, the header, part of the note, a notice or a refusal. */
final class CalibrationTableReader {
    /** A name and a value in one cell, from a line typed with another separator. */
    private static final Pattern RUN_TOGETHER = Pattern.compile(
            "[A-Za-z_]\\w*(?: ?[;,=:|؛،] ?\"?[-+]?\\.?\\p{Nd}| [-+]?\\p{Nd}*[.,/٫]\\p{Nd}).*|[a-z_]\\w* [-+]?\\p{Nd}.*");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+−]?\\p{Nd}+");
    private static final Pattern DECIMALS = Pattern.compile("\\p{Nd}+(?:[eE][-+]?\\d+| ?[%٪])?|\\d{3}\\.\\d+");
    private static final Set<String> TITLES = Set.of("calibration", "parameters");
    private static final Set<String> TOTALS = Set.of("Total", "TOTAL", "Sum", "SUM");

    private final InputTable table;
    private final FileOrSheet place;
    private final CalibrationBuilder builder;
    private final CalibrationColumns columns;
    private final CalibrationColumns.Layout layout;
    private final @Nullable InputRow header;
    private boolean started;

    private CalibrationTableReader(InputTable table, CalibrationBuilder builder) {
        this.table = table;
        this.place = table.place();
        this.builder = builder;
        this.columns = new CalibrationColumns(table);
        this.layout = columns.layout();
        this.header = columns.headerRow();
    }

    static void read(InputTable table, CalibrationBuilder builder) {
        if (table.rows().isEmpty()) {
            return;
        }
        CalibrationTableReader reader = new CalibrationTableReader(table, builder);
        table.rows().forEach(reader::read);
        for (int column : reader.columns.unreadNumbers(reader.layout)) {
            builder.notice(table.place(), null, "column " + reader.columns.describe(column) + " was not read");
        }
    }

    private void read(InputRow row) {
        if (header != null && row.line() == header.line()) {
            started = true;
        } else if (row.isComment()) {
            skip(row, "comment");
        } else if (header != null && !started) {
            readAboveHeader(row);
        } else if (header != null && row.cells().equals(header.cells())) {
            skip(row, "repeated header");
        } else if (isRemark(row)) {
            if (started) {
                skip(row, "text");
            } else {
                builder.note(row.text());
            }
        } else {
            started = true;
            readParameter(row);
        }
    }

    private void readAboveHeader(InputRow row) {
        if (row.resemblesParameter() && row.cells().stream().noneMatch(cell -> cell.kind() == InputCell.Kind.DATE)) {
            throw place.refuse(
                    row.line(),
                    InputText.quote(row.text()) + " looks like a parameter but is above the header;"
                            + " move it below, or start the line with #");
        }
        builder.note(row.text());
    }

    /** A title, a section heading or a footnote: text that cannot be a parameter which has lost its value. */
    private boolean isRemark(InputRow row) {
        List<InputCell> filled = row.filled();
        InputCell name = row.cell(layout.name());
        if (filled.size() > 1) {
            return name.isBlank() && row.cell(layout.value()).isBlank() && !row.resemblesParameter();
        }
        InputCell only = filled.get(0);
        if (name.isName()) {
            return !started && TITLES.contains(only.text().toLowerCase(Locale.ROOT));
        }
        if (RUN_TOGETHER.matcher(only.text()).matches()) {
            throw place.refuse(
                    row.line(),
                    InputText.quote(only.text()) + " has a name and a number in one cell;"
                            + " separate them as in the other rows, or start the line with #");
        }
        return !row.cell(layout.value()).isNumeric();
    }

    private void readParameter(InputRow row) {
        InputCell name = row.cell(layout.name());
        InputCell value = row.cell(layout.value());
        if (name.isBlank()) {
            throw place.refuse(row.line(), "the value " + InputText.quote(value.text()) + " has no parameter's name");
        }
        if (row.filled().size() == 1 && name.isName()) {
            throw place.refuse(
                    row.line(),
                    InputText.quote(name.text()) + " has no value; if it is a heading, start the line with #");
        }
        if (TOTALS.contains(name.text())
                && row.line() == table.rows().get(table.rows().size() - 1).line()) {
            throw place.refuse(row.line(), "this looks like a row of totals; remove it, or start the line with #");
        }
        requireWholeCells(row, value);
        requireClearUnit(row, value);
        InputCell source =
                layout.source().isPresent() ? row.cell(layout.source().getAsInt()) : InputCell.BLANK;
        builder.add(place, row.line(), name.text(), value, source.text());
    }

    /** A separator without quotes splits 0,96 into a plausible 0 and a stray 96. */
    private void requireWholeCells(InputRow row, InputCell value) {
        if (table.separator().isEmpty()) {
            return;
        }
        int width = header == null ? row.cells().size() : header.cells().size();
        InputCell next = row.cell(layout.value() + 1);
        if (List.of(",", "،").contains(table.separator())
                && WHOLE_NUMBER.matcher(value.text()).matches()
                && DECIMALS.matcher(next.text()).matches()
                && (row.cells().size() > width
                        || columns.heading(layout.value() + 1) != CalibrationHeading.OTHER_NUMBER)) {
            throw place.refuse(
                    row.line(),
                    InputText.quote(value.text() + "," + next.text())
                            + " could be one number, split at its comma, or two"
                            + " cells; write the value with a decimal point");
        }
        if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
            throw place.refuse(
                    row.line(), "this row has more cells than the header; put quotes around text with the separator");
        }
    }

    /** Beside the unit "%", a model might want 5 or 0.05. */
    private void requireClearUnit(InputRow row, InputCell value) {
        boolean unitIsPercent = (header != null && CalibrationHeading.saysPercent(header.cell(layout.value())))
                || row.filled().stream()
                        .anyMatch(cell -> !cell.equals(row.cell(layout.name()))
                                && !cell.isNumeric()
                                && cell.text().length() <= "percentage".length()
                                && cell.text().codePoints().noneMatch(Character::isDigit)
                                && CalibrationHeading.saysPercent(cell));
        if (unitIsPercent && value.isNumeric() && !value.isPercent()) {
            throw place.refuse(
                    row.line(),
                    InputText.quote(value.text())
                            + " is said to be in percent, so it could be meant as it stands or divided"
                            + " by 100; write the percent sign in the value itself, or remove the unit");
        }
    }

    private void skip(InputRow row, String kind) {
        builder.notice(place, row.line(), "passed over the " + kind + " " + InputText.quote(row.text()));
    }
}
