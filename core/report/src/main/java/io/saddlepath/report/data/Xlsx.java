package io.saddlepath.report.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.saddlepath.report.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Sheets as one workbook. Numbers are numbers and text is never a formula. A path runs along its row. */
public final class Xlsx {
    /** A sheet of more cells is left to its CSV file. That also keeps within Excel's million rows. */
    private static final int MOST_CELLS = 1_000_000;

    private static final int MOST_COLUMNS = 16_384;

    /** The workbook's library writes any number by its text, and Java 17's for a double is slow to make. */
    private static final class Shortest extends Number {
        private static final long serialVersionUID = 1L;

        private final double value;

        Shortest(double value) {
            this.value = value;
        }

        @Override
        public int intValue() {
            return (int) value;
        }

        @Override
        public long longValue() {
            return (long) value;
        }

        @Override
        public float floatValue() {
            return (float) value;
        }

        @Override
        public double doubleValue() {
            return value;
        }

        @Override
        public String toString() {
            return NumberOutput.toString(value, true);
        }
    }

    private Xlsx() {}

    /** The workbook, whose first sheet gives the facts about it. */
    public static byte[] of(Map<String, String> about, List<Sheet> sheets) {
        Sheet front = new Sheet("about", List.of("item", "value"));
        about.forEach((item, value) -> front.row().text(item).text(value));
        sheets.stream()
                .filter(sheet -> !fits(sheet))
                .forEach(
                        sheet -> front.row().text("Too large for this workbook").text(sheet.name() + ".csv"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Saddlepath", "1.0")) {
            workbook.setCompressionLevel(1);
            Stream.concat(Stream.of(front), sheets.stream().filter(Xlsx::fits))
                    .forEach(sheet -> fill(workbook.newWorksheet(sheet.name()), sheet));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static int periods(Sheet sheet) {
        return sheet.rows().stream().mapToInt(row -> row.path.size()).max().orElse(0);
    }

    private static boolean fits(Sheet sheet) {
        long columns = (long) sheet.columns().size() + periods(sheet);
        return columns <= MOST_COLUMNS && columns * sheet.rows().size() <= MOST_CELLS;
    }

    private static void fill(Worksheet target, Sheet sheet) {
        int labels = sheet.rows().get(0).values.size();
        int[] widths = new int[labels];
        for (int j = 0; j < labels; j++) {
            target.value(0, j, sheet.columns().get(j));
            widths[j] = Math.max(11, sheet.columns().get(j).length());
        }
        int periods = periods(sheet);
        for (int t = 0; t < periods; t++) {
            target.value(0, labels + t, t + 1);
            target.width(labels + t, 11);
        }
        for (int i = 0; i < sheet.rows().size(); i++) {
            Sheet.Row row = sheet.rows().get(i);
            for (int j = 0; j < labels; j++) {
                if (row.values.get(j) instanceof Sheet.Words words) {
                    // A cell holds at most 32,767 characters.
                    String text = Text.printable(words.text());
                    target.value(i + 1, j, text.substring(0, Math.min(text.length(), Short.MAX_VALUE)));
                    widths[j] = Math.max(widths[j], Math.min(90, text.length()));
                } else if (row.values.get(j) instanceof Sheet.Amount amount) {
                    target.value(
                            i + 1, j, amount.number() instanceof Double real ? new Shortest(real) : amount.number());
                }
            }
            for (int t = 0; t < row.path.size(); t++) {
                target.value(i + 1, labels + t, new Shortest(row.path.get(t)));
            }
        }
        for (int j = 0; j < labels; j++) {
            target.width(j, widths[j] + 2);
        }
        target.range(0, 0, 0, labels + periods - 1).style().bold().set();
        target.freezePane(periods > 0 ? labels : 0, 1);
    }
}
