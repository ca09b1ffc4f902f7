package io.saddlepath.report.document;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A document's tables with booktabs rules, in a file that compiles as it is and from which each can be copied. */
public final class Latex {
    private static final Pattern EXPONENT = Pattern.compile("e\\+?(-?)0*(\\d+)");

    /** About how many characters of small type fit across an A4 page. */
    private static final int LINE = 104;

    private static final int WIDEST_LABEL = 46;
    private static final int MOST_ROWS_ON_A_PAGE = 36;
    private static final int PADDING = 3;

    private final StringBuilder out = new StringBuilder();
    private final TexText text = new TexText();

    private Latex() {}

    public static byte[] file(Document document) {
        Latex latex = new Latex();
        latex.line("\\section*{" + latex.text.escape(document.title()) + "}");
        latex.line(latex.text.escape(String.join(" ", document.answer())));
        document.tables().stream().map(Table::shortened).forEach(latex::table);
        return ("\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n"
                        + "\\usepackage{array,booktabs,longtable,iftex}\n" + latex.text.preamble()
                        + "\\begin{document}\n" + latex.out + "\n\\end{document}\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private void line(String line) {
        out.append(line).append('\n');
    }

    /** A table too wide for the page is cut into several, which repeat its first label columns. */
    private void table(Table table) {
        List<Table.Column> columns = table.columns();
        int firstNumber = IntStream.range(0, columns.size())
                .filter(j -> columns.get(j).numeric())
                .findFirst()
                .orElse(columns.size());
        int[] widths = IntStream.range(0, columns.size())
                .map(j -> Math.min(WIDEST_LABEL, length(table, j)) + PADDING)
                .toArray();
        int from = firstNumber;
        do {
            int used = Arrays.stream(widths, 0, firstNumber).sum();
            int to = from;
            while (to < columns.size() && (to == from || used + widths[to] <= LINE)) {
                used += widths[to++];
            }
            to = beforeItsGroup(columns, from, to);
            part(
                    table,
                    IntStream.concat(IntStream.range(0, firstNumber), IntStream.range(from, to))
                            .boxed()
                            .toList(),
                    from > firstNumber);
            from = to;
        } while (from < columns.size());
    }

    /** Moves a cut that would divide a group to that group's start, if something is left before it. */
    private static int beforeItsGroup(List<Table.Column> columns, int from, int cut) {
        int start = cut;
        while (cut < columns.size()
                && start > from
                && columns.get(start - 1).group().equals(columns.get(cut).group())) {
            start--;
        }
        return start > from ? start : cut;
    }

    private static int length(Table table, int column) {
        return Stream.concat(
                        Stream.of(table.columns().get(column).heading()),
                        table.rows().stream().map(row -> row.get(column)))
                .mapToInt(entry -> entry.text().length())
                .max()
                .orElse(0);
    }

    private void part(Table table, List<Integer> shown, boolean continued) {
        String caption = "\\caption{" + text.escape(table.caption()) + (continued ? " (continued)" : "") + "}";
        String layout = shown.stream().map(j -> alignment(table, j)).collect(Collectors.joining("", "{@{}", "@{}}"));
        boolean floats = table.rows().size() <= MOST_ROWS_ON_A_PAGE;
        line(
                floats
                        ? "\n\\begin{table}[!htbp]\n\\centering\\small\n" + caption + "\\smallskip\n\\begin{tabular}"
                                + layout
                        : "\n\\clearpage\n{\\small\n\\begin{longtable}" + layout + "\n" + caption + "\\\\");
        line("\\toprule");
        List<Table.Column> columns = shown.stream().map(table.columns()::get).toList();
        groups(Table.spans(columns));
        row(columns.stream().map(Table.Column::heading));
        line(floats ? "\\midrule" : "\\midrule\n\\endhead");
        table.rows().forEach(row -> row(shown.stream().map(row::get)));
        line("\\bottomrule");
        line(floats ? "\\end{tabular}" : "\\end{longtable}");
        if (!table.notes().isEmpty() && !continued) {
            line("\\par\\smallskip{\\footnotesize " + text.escape(table.notes()) + "\\par}");
        }
        line(floats ? "\\end{table}" : "}");
    }

    private static String alignment(Table table, int column) {
        if (length(table, column) > WIDEST_LABEL) {
            return ">{\\raggedright\\arraybackslash}p{7cm}";
        }
        return table.columns().get(column).numeric() ? "r" : "l";
    }

    private void groups(List<Table.Span> spans) {
        if (spans.isEmpty()) {
            return;
        }
        line(spans.stream()
                .map(span -> "\\multicolumn{" + span.count() + "}{c}{" + text.escape(span.title()) + "}")
                .collect(Collectors.joining(" & ", "", " \\\\")));
        line(spans.stream()
                .filter(span -> !span.title().isEmpty())
                .map(span -> "\\cmidrule(l){" + (span.first() + 1) + "-" + (span.first() + span.count()) + "}")
                .collect(Collectors.joining(" ")));
    }

    private void row(Stream<Entry> entries) {
        line(entries.map(this::entry).collect(Collectors.joining(" & ", "", " \\\\")));
    }

    private String entry(Entry entry) {
        String set = text.escape(entry.text());
        if (entry.kind() == Entry.Kind.NUMBER) {
            set = set.startsWith("-") ? "$-$" + set.substring(1) : set;
            set = set.contains("e") ? EXPONENT.matcher(set).replaceFirst("\\$\\\\times10^{$1$2}\\$") : set;
        }
        return entry.bold() ? "\\textbf{" + set + "}" : set;
    }
}
