package io.saddlepath.report;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tidy CSV file in UTF-8, with every digit of each number. */
final class Csv {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CsvGenerator generator;

    Csv(String... header) {
        try {
            generator = new CsvFactory()
                    .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
                    .createGenerator(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        row(header);
    }

    /** A user's text, behind an apostrophe if a spreadsheet would otherwise run it as a formula. */
    static String text(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return "";
        }
        return "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
    }

    static String number(@Nullable Number number) {
        return number == null ? "" : number.toString();
    }

    void row(String... cells) {
        try {
            generator.writeStartArray();
            for (String cell : cells) {
                generator.writeString(cell);
            }
            generator.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A row for each period of each path: the labels, then variable, period and value. */
    void paths(Map<String, List<Double>> paths, String... labels) {
        paths.forEach((variable, path) -> {
            for (int t = 0; t < path.size(); t++) {
                row(Stream.concat(Arrays.stream(labels), Stream.of(text(variable), number(t + 1), number(path.get(t))))
                        .toArray(String[]::new));
            }
        });
    }

    byte[] finish() {
        try {
            generator.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
