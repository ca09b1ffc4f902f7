package io.saddlepath.report.document;

import io.saddlepath.report.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in aligned columns. One too wide for a terminal is cut into several that repeat its label columns. */
final class PlainTable {
    private static final int WIDEST = 132;
    private static final int WIDEST_LABEL = 80;
    private static final String GAP = "  ";

    private final Table table;
    private final Style style;
    private final List<Table.Column> columns;
    private final int[] widths;

    PlainTable(Table table, Style style) {
        this.table = table;
        this.style = style;
        columns = table.columns();
        widths = columns.stream()
                .mapToInt(column -> Text.width(text(column.heading())))
                .toArray();
        table.rows()
                .forEach(row -> Arrays.setAll(
                        widths, j -> Math.max(widths[j], Math.min(WIDEST_LABEL, Text.width(text(row.get(j)))))));
        Table.spans(columns)
                .forEach(span -> widths[span.first()] +=
                        Math.max(0, Text.width(span.title()) - width(span.first(), span.first() + span.count())));
    }

    String render() {
        int labels =
                (int) columns.stream().takeWhile(column -> !column.numeric()).count();
        StringJoiner parts = new StringJoiner("\n");
        int from = labels;
        do {
            int to = Math.min(from + 1, widths.length);
            while (to < widths.length && width(0, labels) + width(from, to + 1) + 2 * GAP.length() <= WIDEST) {
                to++;
            }
            parts.add(part(IntStream.concat(IntStream.range(0, labels), IntStream.range(from, to))
                    .filter(j -> widths[j] > 0)
                    .toArray()));
            from = to;
        } while (from < widths.length);
        return parts.toString();
    }

    private String part(int[] shown) {
        StringBuilder out = new StringBuilder();
        List<Table.Span> spans =
                Table.spans(Arrays.stream(shown).mapToObj(columns::get).toList());
        if (!spans.isEmpty()) {
            out.append(line(spans.stream()
                    .map(span -> padded(
                            Text.printable(span.title()),
                            Arrays.stream(shown, span.first(), span.first() + span.count())
                                            .map(j -> widths[j] + GAP.length())
                                            .sum()
                                    - GAP.length(),
                            true))));
        }
        out.append(line(Arrays.stream(shown).mapToObj(j -> cell(columns.get(j).heading(), j))));
        table.rows()
                .forEach(row -> out.append(line(Arrays.stream(shown)
                        .mapToObj(j -> row.get(j).bold() ? style.best(cell(row.get(j), j)) : cell(row.get(j), j)))));
        return out.toString();
    }

    private String cell(Entry entry, int column) {
        return padded(text(entry), widths[column], columns.get(column).numeric());
    }

    /** A star stands for bold type, which is lost when the text is piped or pasted. */
    private static String text(Entry entry) {
        return (entry.bold() && entry.kind() == Entry.Kind.NUMBER ? "*" : "")
                + Text.printable(entry.text()).replace('\n', ' ').replace('–', '-');
    }

    private int width(int from, int to) {
        return Arrays.stream(widths, from, to)
                        .map(width -> width + GAP.length())
                        .sum()
                - GAP.length();
    }

    private static String padded(String text, int width, boolean right) {
        String blanks = " ".repeat(Math.max(0, width - Text.width(text)));
        return right ? blanks + text : text + blanks;
    }

    private static String line(Stream<String> cells) {
        return (GAP + cells.collect(Collectors.joining(GAP))).stripTrailing() + "\n";
    }
}
