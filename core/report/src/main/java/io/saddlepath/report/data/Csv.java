package io.saddlepath.report.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** A sheet as a CSV file in UTF-8, with every digit of each number. */
public final class Csv {

    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*[=+@-])");

    private Csv() {}

    public static byte[] of(Sheet sheet) {

        StringBuilder text = new StringBuilder();

        text.append(line(sheet.columns().stream().map(Csv::guarded).toList())).append('\n');
        for (Sheet.Row row : sheet.rows()) {
            String line = line(row.values.stream().map(Csv::field).toList());
            if (!sheet.holdsPaths()) {
                text.append(line).append('\n');
            }
            for (int t = 0; t < row.path.size(); t++) {
                text.append(line).append(',').append(t + 1).append(',');
                text.append(NumberOutput.toString(row.path.get(t).doubleValue(), true))
                        .append('\n');
            }
        }

        // Excel takes a file for UTF-8 only if it starts with a byte-order mark. Plain ASCII needs none, and R
        // would make it part of the first column's name.
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        return bytes.length == text.length()
                ? bytes
                : text.insert(0, (char) 0xFEFF).toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The fields, quoted where they need it, without the line's end. */
    private static String line(List<String> fields) {
        StringBuilder line = new StringBuilder();
        try {
            for (int i = 0; i < fields.size(); i++) {
                CSVFormat.RFC4180.print(fields.get(i).isEmpty() ? null : fields.get(i), line, i == 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static String field(Sheet.Value value) {
        if (value instanceof Sheet.Amount amount) {
            return amount.number() instanceof Double real
                    ? NumberOutput.toString(real.doubleValue(), true)
                    : amount.number().toString();
        }
        return value instanceof Sheet.Words words ? guarded(words.text()) : "";
    }

    /**
     * A user's text, with an apostrophe wherever a spreadsheet might start a formula: at its beginning, and after a
     * semicolon or tab, at which Excel splits a line in many languages.
     */
    private static String guarded(String text) {
        return FORMULA.matcher(text).replaceAll("$1'");
    }
}
