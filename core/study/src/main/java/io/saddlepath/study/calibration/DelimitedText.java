package io.saddlepath.study.calibration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV or TSV text into a table, whatever its separator. */
final class DelimitedText {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|", "،", "؛");
    /** Excel's way to name the separator. It pads the line with separators when it saves the file again. */
    private static final Pattern DECLARATION = Pattern.compile("\\A\"?(?i:sep)=([^\"\\n\\w])\"?[,; \\t]*(?=\\n|\\z)");

    private static final int SAMPLE_LINES = 200;

    private DelimitedText() {}

    static Table table(Place place, String text) {
        if (text.chars()
                        .filter(c -> c == '\n' || SEPARATORS.contains(Character.toString(c)))
                        .count()
                > Table.MAX_CELLS) {
            throw place.refuse("the table is too large for a calibration (the limit is " + Table.MAX_CELLS + " cells)");
        }
        Matcher declared = DECLARATION.matcher(text);
        return declared.find()
                ? split(place, text.substring(declared.end()), declared.group(1))
                : split(place, text, separator(place, text));
    }

    /** The separator under which the text looks most like a calibration. Counting commas would fail on 0,96. */
    private static String separator(Place place, String text) {
        record Trial(String separator, long score) {}
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
        List<Trial> trials = SEPARATORS.stream()
                .map(separator -> new Trial(separator, score(lines, separator)))
                .sorted(Comparator.comparingLong(Trial::score).reversed())
                .toList();
        Trial best = trials.get(0);
        if (best.score() > 0 && best.score() == trials.get(1).score()) {
            throw place.refuse("the rows do not agree on a separator; use one, such as a comma, throughout");
        }
        return best.separator();
    }

    private static long score(List<String> lines, String separator) {
        List<Row> rows = lines.stream().map(line -> roughly(line, separator)).toList();
        return rows.stream().filter(Row::resemblesParameter).count()
                + (Columns.header(rows).isPresent() ? SAMPLE_LINES : 0);
    }

    /** Splits a line with no regard to quotes, which may be invalid under the wrong separator. */
    private static Row roughly(String line, String separator) {
        String[] cells = line.replace("\"", "").split(Pattern.quote(separator), -1);
        return new Row(1, Arrays.stream(cells).map(Cell::typed).toList());
    }

    private static Table split(Place place, String text, String separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (records.hasNext()) {
                List<String> cells = records.next().toList();
                if (cells.stream().anyMatch(cell -> hidesRow(cell, separator))) {
                    throw place.refuse(line, "a quotation mark opens here and takes in the parameters that follow");
                }
                rows.add(new Row(line, cells.stream().map(Cell::typed).toList()));
                line = Math.toIntExact(parser.getCurrentLineNumber()) + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw place.refuse(
                    line, "the quotation marks do not pair up; put them around a whole cell, and double any inside it");
        }
        return new Table(place, rows, separator);
    }

    /** Two ditto marks are valid CSV: one cell, which holds every row between them. */
    private static boolean hidesRow(String cell, String separator) {
        return cell.lines().skip(1).anyMatch(line -> roughly(line, separator).resemblesParameter());
    }
}
