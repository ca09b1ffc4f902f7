package io.saddlepath.report.content;

import io.saddlepath.contracts.estimation.Band;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Fit;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Responses, smoothed history and forecasts of an estimated model. */
final class FitSection {
    private static final int MOST_VARIABLES = 12;
    private static final int MOST_SHOCKS = 24;

    private FitSection() {}

    /** One figure, whose legend is that of its first panel; nothing if there are no panels. */
    static List<Block> gallery(String name, String caption, List<LineChart> charts, String note) {
        if (charts.isEmpty()) {
            return List.of();
        }
        List<Key> legend = charts.get(0).lines().stream()
                .<Key>map(line -> new Key.Stroke(line.name(), line.pen()))
                .toList();
        return List.of(
                Block.Gallery.of(Figure.of(name, caption, legend.size() > 1 ? legend : List.of(), charts, note)));
    }

    private static <T> List<LineChart> charts(Map<String, T> byName, int most, BiFunction<String, T, LineChart> chart) {
        return byName.entrySet().stream()
                .limit(most)
                .map(entry -> chart.apply(entry.getKey(), entry.getValue()))
                .toList();
    }

    static String rest(Map<String, ?> byName, int most, String file) {
        return byName.size() > most
                ? " These are the first " + most + " of " + byName.size() + "; " + file + " has all."
                : "";
    }

    static List<Block> responses(Fit fit, EstimationReport report) {
        boolean banded = report.schedule() != null;
        String note = banded
                ? "Posterior medians, with central " + NumberText.shortest(100 * report.coverage())
                        + "% credible bands."
                : "At the mode.";
        List<Block> blocks = new ArrayList<>();
        fit.irfs().entrySet().stream()
                .limit(MOST_SHOCKS)
                .forEach(shock -> blocks.addAll(gallery(
                        "responses-" + shock.getKey(),
                        "Responses to one standard deviation of " + shock.getKey(),
                        charts(
                                shock.getValue(),
                                MOST_VARIABLES,
                                (variable, band) -> new LineChart(
                                        LineChart.Kind.RESPONSES,
                                        variable,
                                        "",
                                        "period",
                                        lines(band, List.of(), banded),
                                        List.of())),
                        note + rest(shock.getValue(), MOST_VARIABLES, "irfs.csv"))));
        if (fit.irfs().size() > MOST_SHOCKS) {
            blocks.add(new Block.Paragraph(
                    rest(fit.irfs(), MOST_SHOCKS, "irfs.csv").strip()));
        }
        return blocks;
    }

    static List<Block> forecasts(Fit fit, EstimationReport report) {
        List<Double> times = TimeAxis.of(fit.forecastPeriods());
        return gallery(
                "forecasts",
                "Forecasts",
                charts(
                        fit.forecasts(),
                        MOST_VARIABLES,
                        (variable, band) ->
                                PathCharts.fan(variable, times, "median", band.median(), band.lower(), band.upper())),
                "Medians with central " + NumberText.shortest(100 * fit.forecastCoverage())
                        + "% bands, for the uncertainty about " + (report.schedule() == null ? "" : "the parameters, ")
                        + "the last state and the coming shocks."
                        + rest(fit.forecasts(), MOST_VARIABLES, "forecasts.csv"));
    }

    private static List<LineChart.Line> lines(Band band, List<Double> x, boolean banded) {
        LineChart.Line median = new LineChart.Line("median", LineStyle.number(0), x, band.median());
        String colour = LineStyle.shade(0.45);
        return banded
                ? List.of(
                        median,
                        new LineChart.Line("lower", new LineStyle(colour, "2 2", 0), x, band.lower()),
                        new LineChart.Line("upper", new LineStyle(colour, "5 2", 0), x, band.upper()))
                : List.of(median);
    }

    static List<Block> history(Fit fit) {
        List<Double> times = TimeAxis.of(fit.periods());
        String at = "At the " + fit.at() + ".";
        List<Block> blocks = new ArrayList<>(gallery(
                "smoothed",
                "Data and smoothed variables",
                charts(fit.smoothed(), MOST_VARIABLES, (variable, path) -> {
                    Stream<LineChart.Line> observed = Stream.ofNullable(
                                    fit.data().get(variable))
                            .map(values -> new LineChart.Line(
                                    "data",
                                    LineStyle.number(1),
                                    times,
                                    values.stream()
                                            .map(value -> Objects.requireNonNullElse(value, Double.NaN))
                                            .toList()));
                    return over(
                            variable,
                            Stream.concat(
                                            Stream.of(new LineChart.Line("smoothed", LineStyle.number(0), times, path)),
                                            observed)
                                    .toList());
                }),
                at + " The two differ by measurement errors alone."
                        + rest(fit.smoothed(), MOST_VARIABLES, "smoothed.csv")));
        blocks.addAll(gallery(
                "shocks",
                "Smoothed shocks",
                charts(
                        fit.shocks(),
                        MOST_SHOCKS,
                        (shock, path) ->
                                over(shock, List.of(new LineChart.Line(shock, LineStyle.number(0), times, path)))),
                at + rest(fit.shocks(), MOST_SHOCKS, "shocks.csv")));
        blocks.addAll(
                PathCharts.decomposition(
                        "Historical shock decomposition",
                        fit.decomposition(),
                        times,
                        at
                                + " The bars sum to the smoothed variable's deviation from its steady state and trend; decomposition.csv has every shock and variable."));
        return blocks;
    }

    private static LineChart over(String title, List<LineChart.Line> lines) {
        return new LineChart(LineChart.Kind.PATHS, title, "", "period", lines, List.of());
    }
}
