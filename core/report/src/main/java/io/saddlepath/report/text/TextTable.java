package io.saddlepath.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with aligned columns. One too wide for a terminal is cut into several that repeat its label columns. */
final class TextTable {
    private static final int WIDEST = 132;
    private static final String GAP = "  ";

    private final int labels;
    private final List<List<String>> rows = new ArrayList<>();
    private final BitSet marked = new BitSet();

    /** The first columns are labels, aligned left; the rest are numbers, aligned right. */
    TextTable(int labels, List<String> header) {
        this.labels = labels;
        add(header);
    }

    /** A table of one label column and the given number columns. */
    static TextTable of(String label, Collection<String> columns) {
        return new TextTable(
                1, Stream.concat(Stream.of(label), columns.stream()).toList());
    }

    void add(List<String> row) {
        rows.add(row.stream()
                .map(cell -> Text.printable(cell).replace('\n', ' '))
                .toList());
    }

    void add(String label, Stream<String> numbers) {
        add(Stream.concat(Stream.of(label), numbers).toList());
    }

    /** Emphasises the row last added. */
    void mark() {
        marked.set(rows.size() - 1);
    }

    String render(Style style) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(widths, j -> Math.max(widths[j], Text.width(cell(row, j)))));
        StringJoiner parts = new StringJoiner("\n");
        int from = labels;
        do {
            int to = from;
            int used = Arrays.stream(widths, 0, labels)
                    .map(width -> width + GAP.length())
                    .sum();
            while (to < widths.length && (to == from || used + widths[to] + GAP.length() <= WIDEST)) {
                used += widths[to++] + GAP.length();
            }
            parts.add(part(
                    IntStream.concat(IntStream.range(0, labels), IntStream.range(from, to))
                            .toArray(),
                    widths,
                    style));
            from = to;
        } while (from < widths.length);
        return parts.toString();
    }

    private String part(int[] columns, int[] widths, Style style) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            StringBuilder line = new StringBuilder();
            for (int j : columns) {
                String cell = cell(rows.get(i), j);
                String padding = " ".repeat(widths[j] - Text.width(cell));
                line.append(GAP).append(j < labels ? cell + padding : padding + cell);
            }
            String trimmed = line.toString().stripTrailing();
            text.append(marked.get(i) ? style.best(trimmed) : trimmed).append('\n');
        }
        return text.toString();
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
