package io.saddlepath.report.content;

import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** A smoothing, a decomposition, a forecast or a simulation. */
final class PathSection {
    private static final int PERIODS_SHOWN = 8;

    /** A longer simulation is drawn only so far. */
    private static final int PERIODS_DRAWN = 1000;

    private static final Map<String, String> TITLES = Map.of(
            "calib_smoother",
            "Smoothed variables",
            "shock_decomposition",
            "Shock decomposition",
            "plot_shock_decomposition",
            "Shock decomposition",
            "initial_condition_decomposition",
            "Decomposition of the initial condition",
            "realtime_shock_decomposition",
            "Real-time shock decomposition",
            "forecast",
            "Forecast",
            "conditional_forecast",
            "Conditional forecast",
            "occbin_solver",
            "Path under occasionally binding constraints",
            "extended_path",
            "Extended path",
            "perfect_foresight_with_expectation_errors_solver",
            "Path with expectation errors");

    private PathSection() {}

    static String title(PathStep step) {
        return TITLES.getOrDefault(step.command(), step.command());
    }

    static List<Block> blocks(PathStep step) {
        List<Block> blocks = new ArrayList<>();
        List<Double> times = TimeAxis.of(step.periods());
        String file = step.command().replace('_', '-') + ".csv";
        PathStep.Bands bands = step.bands();
        step.binds()
                .forEach((name, periods) -> blocks.add(
                        new Block.Paragraph("The constraint " + name + " " + Descriptions.binds(periods) + ".")));
        blocks.addAll(figure(
                "paths",
                title(step),
                step.paths(),
                (name, path) -> bands == null
                        ? line(name, times, path, step)
                        : PathCharts.fan(
                                name,
                                times,
                                "mean",
                                path,
                                Objects.requireNonNull(bands.lower().get(name)),
                                Objects.requireNonNull(bands.upper().get(name))),
                (bands == null
                                ? "Levels."
                                : "Means, with central " + NumberText.shortest(100 * bands.coverage())
                                        + "% bands for the coming shocks.")
                        + (step.binds().isEmpty() ? "" : " Shaded periods are those in which a constraint binds."),
                file));
        blocks.addAll(
                figure("shocks", "Shocks", step.shocks(), (name, path) -> line(name, times, path, step), "", file));
        blocks.addAll(PathCharts.decomposition(
                title(step),
                step.contributions(),
                times,
                "The bars sum to each variable's deviation from its steady state and trend."
                        + FitSection.rest(step.contributions(), PathCharts.MOST_PANELS, file)));
        Map<String, List<Double>> rows = new LinkedHashMap<>(step.paths());
        rows.putAll(step.shocks());
        step.contributions()
                .forEach((variable, parts) ->
                        parts.forEach((cause, path) -> rows.put(variable + " from " + cause, path)));
        // Of history the last periods matter most, and of the future the first.
        int count = Math.min(PERIODS_SHOWN, step.periods().size());
        int from = step.command().matches("calib.*|.*decomposition")
                ? step.periods().size() - count
                : 0;
        Table table = new Table(
                        count < step.periods().size()
                                ? (from > 0 ? "The last " : "The first ") + count + " of "
                                        + step.periods().size() + " periods"
                                : "By period")
                .labels("Series")
                .numbers("", step.periods().subList(from, from + count));
        rows.forEach((name, path) -> table.row(
                List.of(Entry.name(name)),
                path.subList(from, from + count).stream()
                        .map(value -> Entry.number(NumberText.significant(value, 5)))));
        blocks.add(table.inFilesAtMost(ModelTables.MOST_ROWS, PERIODS_SHOWN + 1, file));
        blocks.addAll(ModelTables.of(step.tables(), file));
        return blocks;
    }

    private static LineChart line(String name, List<Double> times, List<Double> path, PathStep step) {
        int count = Math.min(PERIODS_DRAWN, times.size());
        Map<String, List<Integer>> binds = new LinkedHashMap<>();
        step.binds()
                .forEach((constraint, periods) -> binds.put(
                        constraint,
                        periods.stream().filter(period -> period <= count).toList()));
        return new LineChart(
                LineChart.Kind.PATHS,
                name,
                "",
                "period",
                List.of(new LineChart.Line(name, LineStyle.number(0), times.subList(0, count), path.subList(0, count))),
                List.of(),
                PathCharts.shading(binds, k -> LineStyle.shade(1 - 0.15 * (k % 4))));
    }

    private static List<Block> figure(
            String name,
            String caption,
            Map<String, List<Double>> paths,
            BiFunction<String, List<Double>, LineChart> chart,
            String note,
            String file) {
        return FitSection.gallery(
                name,
                caption,
                paths.entrySet().stream()
                        .limit(PathCharts.MOST_PANELS)
                        .map(each -> chart.apply(each.getKey(), each.getValue()))
                        .toList(),
                note + FitSection.rest(paths, PathCharts.MOST_PANELS, file));
    }
}
