package io.saddlepath.report.content;

import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.task.Determinacy;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that the results of one model share. */
record ModelTables(Map<String, String> longNames) {
    static final int MOST_ROWS = 200;
    static final int DIGITS = 6;
    private static final int MOST_COLUMNS = 25;
    private static final int MOST_MATRIX_ROWS = 60;

    static Entry number(@Nullable Double value) {
        return value == null ? Entry.NONE : Entry.number(NumberText.significant(value, DIGITS));
    }

    Table byVariable(
            String caption,
            List<String> columns,
            Collection<String> variables,
            Function<String, Stream<Entry>> values,
            String file) {
        Table table = new Table(caption).labels("Variable", "").numbers("", columns);
        variables.forEach(variable -> table.row(
                List.of(Entry.name(variable), Entry.name(longNames.getOrDefault(variable, ""))),
                values.apply(variable)));
        return table.inFilesAtMost(MOST_ROWS, MOST_COLUMNS, file);
    }

    /** A level, such as the mean, beside the spread. */
    Table moments(
            String caption,
            String heading,
            Function<String, @Nullable Double> level,
            Map<String, @Nullable Double> variances) {
        return byVariable(
                caption,
                List.of(heading, "Standard deviation", "Variance"),
                variances.keySet(),
                variable -> {
                    Double variance = variances.get(variable);
                    return Stream.of(
                            number(level.apply(variable)),
                            variance == null ? Entry.words("unit root") : number(Math.sqrt(variance)),
                            number(variance));
                },
                "moments.csv");
    }

    /** Nothing, if it has no columns. */
    static List<Block> matrix(String caption, Map<String, Map<String, Double>> rows, int places, String file) {
        List<String> columns = rows.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
        Table table = new Table(caption).labels("").numbers("", columns);
        rows.forEach((label, row) -> table.row(
                List.of(Entry.name(label)),
                columns.stream()
                        .map(column -> Optional.ofNullable(row.get(column))
                                .map(value -> Entry.number(NumberText.decimals(value, places)))
                                .orElse(Entry.NONE))));
        return columns.isEmpty() ? List.of() : List.of(table.inFilesAtMost(MOST_MATRIX_ROWS, MOST_COLUMNS, file));
    }

    List<ResponseGallery.Topic> responses(Map<String, Map<String, List<Double>>> irfs) {
        List<ResponseGallery.Topic> topics = new ArrayList<>();
        irfs.forEach((shock, paths) -> topics.add(new ResponseGallery.Topic(
                shock,
                "Responses to one standard deviation of " + shock
                        + (longNames.containsKey(shock) ? " (" + longNames.get(shock) + ")" : ""),
                List.of(new ResponseGallery.Series("", LineStyle.number(0), paths)))));
        return topics;
    }

    static String unique(int unstable, int forward) {
        return "The stable solution is unique, with " + Descriptions.count(unstable, "unstable root") + " for "
                + Descriptions.count(forward, "forward-looking variable") + ".";
    }

    static String evidence(Determinacy evidence) {
        String root = NumberText.decimals(evidence.largestStableRoot(), 4);
        if (evidence.method().equals("discretion")) {
            return "The equilibrium is discretionary, and its largest root is " + root + ".";
        }
        return unique(evidence.unstableRoots(), evidence.forwardVariables()) + " The largest stable root is " + root
                + ". It was found by " + evidence.method() + ", with residual "
                + NumberText.significant(evidence.residual(), 2) + ".";
    }

    /** Tables that a command made itself. The file has all that a long one leaves out. */
    static List<Block> of(List<ResultTable> results, String file) {
        List<Block> blocks = new ArrayList<>();
        for (ResultTable result : results) {
            Table table =
                    new Table(result.title()).labels(result.labelHeading()).numbers("", result.columns());
            result.rows()
                    .forEach(row -> table.row(
                            List.of(Entry.name(row.label())),
                            row.cells().stream()
                                    .map(cell -> cell.match(
                                            number -> Entry.number(
                                                    number == Math.rint(1e4 * number) / 1e4
                                                            ? NumberText.shortest(number)
                                                            : NumberText.significant(number, 6)),
                                            Entry::name))));
            blocks.add(table.inFilesAtMost(MOST_ROWS, 13, file));
        }
        return blocks;
    }
}
