package io.saddlepath.inputs.table;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells what a workbook's cell holds. A date is stored as a plain number, and only its format gives it away. */
final class WorkbookCells {
    /** Quoted and escaped text, padding, colours, conditions and locales, but not elapsed time such as [h]. */
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", Pattern.CASE_INSENSITIVE);

    private static final Pattern DATE_PART = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
    /** How a workbook stores a control character, such as _x000D_. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final int DAYS_TO_1904 = 1462;

    private WorkbookCells() {}

    static InputCell read(org.dhatim.fastexcel.reader.Cell cell, WorkbookArchive archive, boolean from1904) {
        if (cell.getFormula() != null && hasNoResult(cell, archive)) {
            return new InputCell("=" + cell.getFormula(), InputCell.Kind.UNCOMPUTED);
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number.toString(), cell.getDataFormatId(), cell.getDataFormatString(), from1904);
        }
        return InputCell.typed(ESCAPE.matcher(cell.getText())
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    /** A date always counts days from 1900, though a workbook from a Mac may count from 1904. */
    static InputCell number(String digits, @Nullable Integer formatId, @Nullable String format, boolean from1904) {
        InputCell.Kind kind = kind(formatId, format);
        return new InputCell(
                kind == InputCell.Kind.DATE && from1904
                        ? Double.toString(Double.parseDouble(digits) + DAYS_TO_1904)
                        : digits,
                kind);
    }

    /** Libraries that write workbooks cannot compute formulas, and store either nothing or a zero. */
    private static boolean hasNoResult(org.dhatim.fastexcel.reader.Cell cell, WorkbookArchive archive) {
        boolean emptyText = "".equals(cell.getRawValue()) && !archive.resultsArePlaceholders();
        return cell.getValue() == null
                ? !emptyText
                : archive.resultsArePlaceholders()
                        && cell.getValue() instanceof BigDecimal number
                        && number.signum() == 0;
    }

    private static InputCell.Kind kind(@Nullable Integer formatId, @Nullable String format) {
        if (format == null) {
            return formatId != null && isRegionalDate(formatId) ? InputCell.Kind.DATE : InputCell.Kind.NUMBER;
        }
        String code = DECORATION.matcher(format).replaceAll("");
        if (DATE_PART.matcher(code).find()) {
            return InputCell.Kind.DATE;
        }
        return code.contains("%") ? InputCell.Kind.PERCENTAGE : InputCell.Kind.NUMBER;
    }

    /** Built-in formats that have a number but no code (ECMA-376, part 1, 18.8.30). */
    private static boolean isRegionalDate(int id) {
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    }
}
