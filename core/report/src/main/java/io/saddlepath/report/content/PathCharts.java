package io.saddlepath.report.content;

import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Charts over dates: fans around forecasts, and decompositions as stacked bars. */
final class PathCharts {
    static final int MOST_PANELS = 12;

    /** In a decomposition, the causes beyond this many are summed. */
    private static final int MOST_CAUSES = 6;

    private static final String OTHERS = "all others";

    private PathCharts() {}

    static LineChart fan(
            String title,
            List<Double> times,
            String centre,
            List<Double> path,
            List<Double> lower,
            List<Double> upper) {
        return new LineChart(
                LineChart.Kind.PATHS,
                title,
                "",
                "period",
                List.of(new LineChart.Line(centre, LineStyle.number(0), times, path)),
                List.of(),
                List.of(new LineChart.Area("band", LineStyle.number(0).tint(), times, lower, upper, 0)));
    }

    /** Shades the periods, counted from 1, in which each constraint binds. */
    static List<LineChart.Area> shading(Map<String, List<Integer>> binds, IntFunction<String> colour) {
        List<LineChart.Area> areas = new ArrayList<>();
        binds.forEach((name, periods) -> areas.add(new LineChart.Area(
                name + " binds",
                colour.apply(areas.size()),
                periods.stream().map(Integer::doubleValue).toList(),
                Collections.nCopies(periods.size(), Double.NEGATIVE_INFINITY),
                Collections.nCopies(periods.size(), Double.POSITIVE_INFINITY),
                1)));
        return areas;
    }

    /** The contributions are by variable, and then by cause. */
    static List<Block> decomposition(
            String caption, Map<String, Map<String, List<Double>>> contributions, List<Double> times, String note) {
        List<String> causes = mainCauses(contributions);
        List<Key> legend = new ArrayList<>();
        causes.forEach(cause -> legend.add(new Key.Patch(cause, colour(cause, causes))));
        legend.add(new Key.Stroke("sum", total()));
        List<LineChart> charts = contributions.entrySet().stream()
                .limit(MOST_PANELS)
                .map(each -> bars(each.getKey(), each.getValue(), causes, times))
                .toList();
        return charts.isEmpty()
                ? List.of()
                : List.of(Block.Gallery.of(Figure.of("decomposition", caption, legend, charts, note)));
    }

    private static LineStyle total() {
        return new LineStyle("#222222", "none", 0);
    }

    /** The pen that is black belongs to the sum. */
    private static String colour(String cause, List<String> causes) {
        int place = causes.indexOf(cause);
        return cause.equals(OTHERS)
                ? LineStyle.shade(0.7)
                : LineStyle.number(place < 3 ? place : place + 1).colour();
    }

    private static LineChart bars(
            String title, Map<String, List<Double>> parts, List<String> causes, List<Double> times) {
        double[] above = new double[times.size()];
        double[] below = new double[times.size()];
        List<LineChart.Area> areas = new ArrayList<>();
        for (String cause : causes) {
            List<List<Double>> paths = parts.entrySet().stream()
                    .filter(part -> cause.equals(causes.contains(part.getKey()) ? part.getKey() : OTHERS))
                    .map(Map.Entry::getValue)
                    .toList();
            List<Double> from = new ArrayList<>();
            List<Double> to = new ArrayList<>();
            for (int t = 0; t < times.size(); t++) {
                int period = t;
                double value =
                        paths.stream().mapToDouble(path -> path.get(period)).sum();
                double[] side = value < 0 ? below : above;
                from.add(side[t]);
                side[t] += value;
                to.add(side[t]);
            }
            areas.add(new LineChart.Area(
                    cause,
                    colour(cause, causes),
                    times,
                    from,
                    to,
                    0.85 * (times.size() > 1 ? times.get(1) - times.get(0) : 1)));
        }
        List<Double> sums = IntStream.range(0, times.size())
                .mapToObj(t -> above[t] + below[t])
                .toList();
        return new LineChart(
                LineChart.Kind.PATHS,
                title,
                "",
                "period",
                List.of(new LineChart.Line("sum", total(), times, sums)),
                List.of(),
                areas);
    }

    /** Those with the largest shares in the variables' sums of squares, and then a name for the rest. */
    private static List<String> mainCauses(Map<String, Map<String, List<Double>>> contributions) {
        Map<String, Double> shares = new LinkedHashMap<>();
        ToDoubleFunction<List<Double>> squares =
                path -> path.stream().mapToDouble(value -> value * value).sum();
        for (Map<String, List<Double>> parts : contributions.values()) {
            double total = parts.values().stream().mapToDouble(squares).sum();
            parts.forEach((cause, path) ->
                    shares.merge(cause, total > 0 ? squares.applyAsDouble(path) / total : 0, Double::sum));
        }
        return Stream.concat(
                        shares.entrySet().stream()
                                .sorted(Map.Entry.<String, Double>comparingByValue()
                                        .reversed())
                                .limit(MOST_CAUSES)
                                .map(Map.Entry::getKey),
                        Stream.of(OTHERS).limit(shares.size() > MOST_CAUSES ? 1 : 0))
                .toList();
    }
}
