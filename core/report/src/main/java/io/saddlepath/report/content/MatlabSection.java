package io.saddlepath.report.content;

import io.saddlepath.contracts.run.Plot;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Document;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a file's MATLAB code printed and drew. */
final class MatlabSection {
    private MatlabSection() {}

    static List<Document.Section> of(RunReport run) {
        List<Document.Section> sections = new ArrayList<>();
        if (!run.output().isBlank()) {
            sections.add(new Document.Section("Output of the MATLAB code", List.of(new Block.Listing(run.output()))));
        }
        if (!run.figures().isEmpty()) {
            sections.add(new Document.Section(
                    "Figures of the MATLAB code",
                    IntStream.range(0, run.figures().size())
                            .<Block>mapToObj(
                                    i -> Block.Gallery.of(figure(run.figures().get(i), i + 1)))
                            .toList()));
        }
        return sections;
    }

    /** A name has one pen in all the panels, since they share a legend. */
    private static Figure figure(Plot plot, int number) {
        Map<String, LineStyle> pens = new LinkedHashMap<>();
        Plot.Panel named = plot.panels().stream()
                .filter(panel -> !panel.lines().get(0).name().isEmpty())
                .findFirst()
                .orElse(null);
        List<LineChart> charts = new ArrayList<>();
        for (Plot.Panel panel : plot.panels()) {
            List<LineChart.Line> lines = new ArrayList<>();
            for (Plot.Line line : panel.lines()) {
                // Code often gives one legend for panels that are all drawn alike.
                String name = line.name().isEmpty()
                                && named != null
                                && named.lines().size() == panel.lines().size()
                        ? named.lines().get(lines.size()).name()
                        : line.name();
                LineStyle pen = pens.computeIfAbsent(
                        name.isEmpty() ? "\n" + lines.size() : name, key -> LineStyle.number(pens.size()));
                lines.add(new LineChart.Line(name, pen, line.x(), line.y()));
            }
            charts.add(new LineChart(
                    LineChart.Kind.PATHS, panel.title(), panel.yLabel(), panel.xLabel(), lines, List.of()));
        }
        List<Key> legend = pens.entrySet().stream()
                .filter(pen -> !pen.getKey().startsWith("\n"))
                .<Key>map(pen -> new Key.Stroke(pen.getKey(), pen.getValue()))
                .toList();
        return Figure.of("figure", plot.name().isEmpty() ? "Figure " + number : plot.name(), legend, charts, "");
    }
}
