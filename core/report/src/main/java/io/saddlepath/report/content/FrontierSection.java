package io.saddlepath.report.content;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Frontier;
import io.saddlepath.contracts.study.FrontierPoint;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Precision;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** How one variance trades against another at the best rules. */
final class FrontierSection {
    private static final int MOST_ROWS = 120;

    private FrontierSection() {}

    static List<Block> blocks(ComparisonView subject) {
        Frontier frontier = subject.study.frontier();
        List<FrontierPoint> points = subject.comparison.frontier();
        if (frontier == null || points.isEmpty()) {
            return List.of();
        }
        List<String> scenarios = subject.drawn().stream()
                .filter(scenario ->
                        points.stream().anyMatch(point -> point.scenario().equals(scenario)))
                .toList();
        List<LineChart> charts = points.stream()
                .map(FrontierPoint::shock)
                .distinct()
                .limit(ComparisonView.MOST_CONTESTS)
                .map(shock -> new LineChart(
                        LineChart.Kind.TRACES,
                        Rankings.shock(subject.study, shock),
                        "variance of " + subject.longName(frontier.against()),
                        "variance of " + subject.longName(frontier.variable()),
                        scenarios.stream()
                                .map(scenario -> line(subject, frontier, shock, scenario))
                                .toList(),
                        List.of()))
                .toList();
        return List.of(
                Block.Gallery.of(Figure.of(
                        "frontier",
                        "Efficient policy frontier",
                        subject.legend(scenarios),
                        charts,
                        "Each point is the best rule at one weight on " + frontier.variable()
                                + ". Lower and further left is better." + subject.undrawn())),
                table(subject, frontier, points));
    }

    private static LineChart.Line line(ComparisonView subject, Frontier frontier, String shock, String scenario) {
        List<FrontierPoint> own = subject.comparison.frontier().stream()
                .filter(point -> point.shock().equals(shock)
                        && point.scenario().equals(scenario)
                        && point.variance().size() == 2)
                .sorted(Comparator.comparingDouble(FrontierPoint::weight))
                .toList();
        Function<String, List<Double>> variances = variable -> own.stream()
                .map(point -> point.variance().getOrDefault(variable, Double.NaN))
                .toList();
        return new LineChart.Line(
                scenario,
                subject.pen(scenario),
                variances.apply(frontier.variable()),
                variances.apply(frontier.against()));
    }

    private static Table table(ComparisonView subject, Frontier frontier, List<FrontierPoint> points) {
        List<String> axes = List.of(frontier.variable(), frontier.against());
        List<String> coefficients = points.stream()
                .flatMap(point -> point.optimized().keySet().stream())
                .distinct()
                .toList();
        Table table = new Table("Best rules as the weight on " + frontier.variable() + " varies")
                .labels("Shock", "Scenario")
                .numbers("Weight")
                .numbers("Variance", axes)
                .numbers("Best rule", coefficients);
        Precision rules = Precision.of(points.stream()
                .flatMap(point -> point.optimized().values().stream())
                .toList());
        points.stream()
                .limit(MOST_ROWS)
                .forEach(point -> table.row(
                        List.of(
                                Entry.name(point.shock()),
                                subject.entry(point.scenario()),
                                Entry.number(NumberText.shortest(point.weight()))),
                        point.status() != Status.SOLVED
                                ? Stream.of(Entry.words(point.status().label()))
                                : Stream.concat(
                                        axes.stream()
                                                .map(variable -> Entry.number(
                                                        point.variance().get(variable))),
                                        coefficients.stream()
                                                .map(name -> rules.entry(
                                                        point.optimized().get(name))))));
        Descriptions.bindings(points.stream().limit(MOST_ROWS).toList()).forEach(table::note);
        return table.outOf(points.size(), "frontier.csv");
    }
}
