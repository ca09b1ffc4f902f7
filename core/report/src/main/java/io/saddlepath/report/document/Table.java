package io.saddlepath.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A table for the eye, with its numbers already rounded. Its label columns come first. */
public final class Table implements Block {
    private final String caption;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Entry>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private int mostRows = Integer.MAX_VALUE;
    private int mostColumns = Integer.MAX_VALUE;
    private String wholeFile = "";

    /** A heading. Neighbours with the same group share a heading above theirs. */
    record Column(String group, Entry heading, boolean numeric) {}

    /** A heading that spans columns. */
    record Span(String title, int first, int count) {}

    public Table(String caption) {
        this.caption = caption;
    }

    public Table labels(String... headings) {
        Arrays.stream(headings).forEach(heading -> columns.add(new Column("", Entry.words(heading), false)));
        return this;
    }

    public Table numbers(String... headings) {
        return numbers("", Arrays.asList(headings));
    }

    public Table numbers(String group, Collection<String> headings) {
        headings.forEach(heading -> columns.add(new Column(group, Entry.name(heading), true)));
        return this;
    }

    /** Adds a row. One that ends early is blank to the right. */
    public Table row(List<Entry> entries) {
        List<Entry> row = new ArrayList<>(entries);
        row.addAll(Collections.nCopies(columns.size() - entries.size(), Entry.BLANK));
        rows.add(row);
        return this;
    }

    public Table row(Entry... entries) {
        return row(Arrays.asList(entries));
    }

    public Table row(List<Entry> first, Stream<Entry> rest) {
        return row(Stream.concat(first.stream(), rest).toList());
    }

    public Table note(String sentence) {
        notes.add(sentence);
        return this;
    }

    /** Says so if the rows are only the first of so many. */
    public Table outOf(int all, String file) {
        return all > rows.size()
                ? note("These are the first " + rows.size() + " of " + all + " rows; " + file + " has all.")
                : this;
    }

    /** A report file shows only the top left, and names the file that has all. A terminal shows the whole. */
    public Table inFilesAtMost(int shownRows, int shownColumns, String file) {
        mostRows = shownRows;
        mostColumns = shownColumns;
        wholeFile = file;
        return this;
    }

    Table shortened() {
        if (rows.size() <= mostRows && columns.size() <= mostColumns) {
            return this;
        }
        Table part = new Table(caption);
        int width = Math.min(mostColumns, columns.size());
        part.columns.addAll(columns.subList(0, width));
        rows.stream().limit(mostRows).forEach(row -> part.row(row.subList(0, width)));
        part.notes.addAll(notes);
        return width == columns.size()
                ? part.outOf(rows.size(), wholeFile)
                : part.note("This is the top left of " + rows.size() + " rows and "
                        + columns.stream().filter(Column::numeric).count() + " columns; " + wholeFile + " has all.");
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    String caption() {
        return caption;
    }

    String notes() {
        return String.join(" ", notes).strip();
    }

    List<Column> columns() {
        return columns;
    }

    List<List<Entry>> rows() {
        return rows;
    }

    /** The upper row of headings over these columns, or nothing if none has a group. */
    static List<Span> spans(List<Column> columns) {
        List<Span> spans = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            String group = columns.get(j).group();
            if (j > 0 && group.equals(columns.get(j - 1).group())) {
                Span open = spans.remove(spans.size() - 1);
                spans.add(new Span(group, open.first(), open.count() + 1));
            } else {
                spans.add(new Span(group, j, 1));
            }
        }
        return spans.stream().allMatch(span -> span.title().isEmpty()) ? List.of() : spans;
    }
}
