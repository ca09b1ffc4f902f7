package io.saddlepath.report.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** A sheet as a CSV file in UTF-8, with every digit of each number. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*[=+@-])");

    private Csv() {}

    public static byte[] of(Sheet sheet) {
        List<String> rows = new ArrayList<>();
        rows.add(line(sheet.columns().stream().map(Csv::guarded).toList()) + '\n');
        for (Sheet.Row row : sheet.rows()) {
            List<String> fields = new ArrayList<>();
            row.values.forEach(value -> fields.add(field(value)));
            rows.add(sheet.holdsPaths() ? lines(line(fields) + ',', row.path) : line(fields) + '\n');
        }
        String text = String.join("", rows);
        // Excel takes a file for UTF-8 only if it starts with a byte-order mark. Plain ASCII needs none, and R
        // would make it part of the first column's name.
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return bytes.length == text.length() ? bytes : ((char) 0xFEFF + text).getBytes(StandardCharsets.UTF_8);
    }

    /** One for each period. */
    private static String lines(String labels, List<Double> path) {
        StringBuilder text = new StringBuilder(path.size() * (labels.length() + 28));
        int period = 0;
        for (double value : path) {
            text.append(labels).append(++period).append(',');
            text.append(NumberOutput.toString(value, true)).append('\n');
        }
        return text.toString();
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
            return amount.digits();
        }
        return value instanceof Sheet.Words words ? guarded(words.text()) : "";
    }

    /**
     * A user's text, with an apostrophe wherever a spreadsheet might start a formula: at its beginning, and after a
     * semicolon or tab, at which Excel splits a line in many languages.
     */
    private static String guarded(String text) {
        boolean hasSign = text.contains("=") || text.contains("+") || text.contains("@") || text.contains("-");
        return hasSign ? FORMULA.matcher(text).replaceAll("$1'") : text;
    }
}
