package io.saddlepath.report.content;

import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the draws of each estimated value look like. */
final class ChainSection {
    private static final int MOST_TRACES = 8;

    private ChainSection() {}

    private interface Lines {
        List<LineChart.Line> of(Estimate.Plots plots);
    }

    static List<Block> densities(EstimationReport report) {
        return figure(
                report,
                "posteriors",
                "Prior and posterior densities",
                "value",
                true,
                "The dotted vertical line is the mode.",
                plots -> List.of(
                        density("posterior", 0, plots.grid(), plots.posteriorDensity(), plots),
                        density("prior", 1, plots.grid(), plots.priorDensity(), plots)));
    }

    /** It starts on the axis, which keeps the scale linear. A prior that soars at an end of its support is cut off. */
    private static LineChart.Line density(
            String name, int pen, List<Double> grid, List<Double> values, Estimate.Plots plots) {
        double highest = Collections.max(plots.posteriorDensity());
        Stream<Double> shown = values.stream().map(value -> highest > 0 && value > 5 * highest ? Double.NaN : value);
        return new LineChart.Line(
                name,
                LineStyle.number(pen),
                Stream.concat(Stream.of(grid.get(0)), grid.stream()).toList(),
                Stream.concat(Stream.of(0.0), shown).toList());
    }

    static List<Block> convergence(EstimationReport report) {
        Schedule schedule = report.schedule();
        if (schedule == null) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(figure(
                report,
                "traces",
                "Traces after burn-in",
                "draw",
                false,
                "Chains that have converged wander over the same range, without drift."
                        + (schedule.chains() > MOST_TRACES ? " These are the first " + MOST_TRACES + " chains." : ""),
                plots -> IntStream.range(0, Math.min(MOST_TRACES, plots.traces().size()))
                        .mapToObj(chain -> overDraws(
                                "chain " + (chain + 1),
                                new LineStyle(LineStyle.number(chain).colour(), "none", 0),
                                schedule,
                                plots.traces().get(chain)))
                        .toList()));
        if (schedule.chains() > 1) {
            blocks.addAll(figure(
                    report,
                    "brooks-gelman",
                    "Width of the central 80% interval as the chains grow",
                    "draw",
                    false,
                    "The two lines meet and level off once the chains have converged (Brooks and Gelman, 1998).",
                    plots -> List.of(
                            overDraws("all chains together", LineStyle.number(0), schedule, plots.pooled()),
                            overDraws("within a chain", LineStyle.number(1), schedule, plots.within()))));
        }
        return blocks;
    }

    private static LineChart.Line overDraws(String name, LineStyle pen, Schedule schedule, List<Double> values) {
        double step = (double) (schedule.draws() - schedule.burnIn()) / values.size();
        return new LineChart.Line(
                name,
                pen,
                IntStream.rangeClosed(1, values.size())
                        .mapToObj(k -> Math.rint(schedule.burnIn() + k * step))
                        .toList(),
                values);
    }

    private static List<Block> figure(
            EstimationReport report,
            String name,
            String caption,
            String across,
            boolean marksMode,
            String note,
            Lines lines) {
        List<LineChart> charts = new ArrayList<>();
        report.parameters().forEach((unknown, estimate) -> {
            Estimate.Plots plots = estimate.plots();
            if (plots != null) {
                boolean marked = marksMode
                        && estimate.mode() >= plots.grid().get(0)
                        && estimate.mode() <= plots.grid().get(plots.grid().size() - 1);
                String subtitle =
                        marksMode || estimate.rHat() == null ? "" : "R-hat " + NumberText.decimals(estimate.rHat(), 3);
                charts.add(new LineChart(
                        LineChart.Kind.CURVES,
                        unknown,
                        subtitle,
                        across,
                        lines.of(plots),
                        marked ? List.of(estimate.mode()) : List.of()));
            }
        });
        return FitSection.gallery(name, caption, charts, note);
    }
}
