package io.saddlepath.inputs.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV or TSV text into a table, whatever its separator. */
public final class DelimitedText {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|", "،", "؛");
    /** Excel's way to name the separator. It pads the line with separators when it saves the file again. */
    private static final Pattern DECLARATION = Pattern.compile("\\A\"?(?i:sep)=([^\"\\n\\w])\"?[,; \\t]*(?=\\n|\\z)");

    private static final int SAMPLE_LINES = 200;

    private DelimitedText() {}

    public static InputTable table(FileOrSheet place, String text, TableKind subject) {
        if (text.chars()
                        .filter(c -> c == '\n' || SEPARATORS.contains(Character.toString(c)))
                        .count()
                > InputTable.MAX_CELLS) {
            throw place.refuse("the table is too large for a " + subject.noun() + " (the limit is "
                    + InputTable.MAX_CELLS + " cells)");
        }
        Matcher declared = DECLARATION.matcher(text);
        if (declared.find()) {
            return split(place, text.substring(declared.end()), declared.group(1), subject);
        }
        String separator = separator(place, text, subject);
        return split(
                place,
                separator.equals(" ")
                        ? text.lines().map(DelimitedText::spaced).collect(Collectors.joining("\n"))
                        : text,
                separator,
                subject);
    }

    /** With one blank between the cells of aligned columns. */
    private static String spaced(String line) {
        return line.strip().replaceAll("[ \\t]+", " ");
    }

    /** The separator under which the text looks most like its subject. Counting commas would fail on 0,96. */
    private static String separator(FileOrSheet place, String text, TableKind subject) {
        record Trial(String separator, long score) {}
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
        List<Trial> trials = SEPARATORS.stream()
                .map(separator -> new Trial(
                        separator,
                        subject.score(lines.stream()
                                .map(line -> roughly(line, separator))
                                .toList())))
                .sorted(Comparator.comparingLong(Trial::score).reversed())
                .toList();
        Trial best = trials.get(0);
        if (subject.score(lines.stream().map(line -> roughly(spaced(line), " ")).toList()) > best.score()) {
            return " ";
        }
        if (best.score() > 0
                && best.score() == trials.get(1).score()
                && text.contains(trials.get(1).separator())) {
            throw place.refuse("the rows do not agree on a separator; use one, such as a comma, throughout");
        }
        return best.separator();
    }

    /** Splits a line with no regard to quotes, which may be invalid under the wrong separator. */
    private static InputRow roughly(String line, String separator) {
        String[] cells = line.replace("\"", "").split(Pattern.quote(separator), -1);
        return new InputRow(1, Arrays.stream(cells).map(InputCell::typed).toList());
    }

    private static InputTable split(FileOrSheet place, String text, String separator, TableKind subject) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(!separator.equals(" "))
                .get();
        List<InputRow> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (records.hasNext()) {
                List<String> cells = records.next().toList();
                if (cells.stream().anyMatch(cell -> hidesRow(cell, separator, subject))) {
                    throw place.refuse(line, "a quotation mark opens here and takes in the rows that follow");
                }
                rows.add(new InputRow(line, cells.stream().map(InputCell::typed).toList()));
                line = Math.toIntExact(parser.getCurrentLineNumber()) + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw place.refuse(
                    line, "the quotation marks do not pair up; put them around a whole cell, and double any inside it");
        }
        return new InputTable(place, rows, separator);
    }

    /** Two ditto marks are valid CSV: one cell, which holds every row between them. */
    private static boolean hidesRow(String cell, String separator, TableKind subject) {
        return cell.lines().skip(1).anyMatch(line -> subject.isEntry(roughly(line, separator)));
    }
}
