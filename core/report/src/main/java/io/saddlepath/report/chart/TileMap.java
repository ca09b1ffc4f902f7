package io.saddlepath.report.chart;

import io.saddlepath.report.markup.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The outcome at each point of a grid. Values are spaced evenly, whatever their size.
 *
 * @param rows from the bottom up
 */
public record TileMap(String title, String subtitle, String across, List<String> columns, List<Row> rows)
        implements Chart {
    /** What a tile shows. Its name is written in its region, so that the map needs no colour. */
    public record Outcome(String name, String colour) {}

    /** An outcome for each column. */
    public record Row(String label, List<Outcome> outcomes) {}

    private record Run(Outcome outcome, double x, double y, double width) {}

    @Override
    public int height(int width) {
        return Svg.HEADING + Math.min(Math.max(width * 3 / 5, 240), 24 * rows.size()) + 34;
    }

    @Override
    public Element draw(int width) {
        Element svg = Svg.panel(title, subtitle, width, height(width));
        double widest =
                rows.stream().mapToDouble(row -> Svg.width(row.label())).max().orElse(0);
        double left = Math.min(width / 3.0, 1.15 * widest) + 8;
        double bottom = height(width) - 34;
        double tileWidth = (width - 16 - left) / columns.size();
        double tileHeight = (bottom - Svg.HEADING) / rows.size();
        Element tiles = Element.of("g").set("shape-rendering", "crispEdges");
        Map<Outcome, List<Run>> runs = new LinkedHashMap<>();
        int rowsPerLabel = (int) Math.ceil(15 / tileHeight);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double y = bottom - (i + 1) * tileHeight;
            for (int from = 0; from < columns.size(); ) {
                Outcome outcome = row.outcomes().get(from);
                int to = from + 1;
                while (to < columns.size() && row.outcomes().get(to).equals(outcome)) {
                    to++;
                }
                Run run = new Run(outcome, left + from * tileWidth, y, (to - from) * tileWidth);
                runs.computeIfAbsent(outcome, first -> new ArrayList<>()).add(run);
                tiles.add(Svg.box(run.x(), y, run.width() + 0.1, tileHeight + 0.1, outcome.colour())
                        .add(Element.prose(
                                "title",
                                row.label() + ", " + across + " from " + columns.get(from) + " to "
                                        + columns.get(to - 1) + ": " + outcome.name())));
                from = to;
            }
            if (i % rowsPerLabel == 0) {
                svg.add(Svg.fitted(row.label(), left - 5, y + tileHeight / 2 + 3.8, left - 7)
                        .set("text-anchor", "end"));
            }
        }
        Element labels = Element.of("g").set("text-anchor", "middle");
        double labelWidth = columns.stream().mapToDouble(Svg::width).max().orElse(0) + 14;
        for (int j = 0; j < columns.size(); j += (int) Math.ceil(labelWidth / tileWidth)) {
            double x = left + (j + 0.5) * tileWidth;
            labels.add(Svg.rule(x, bottom, x, bottom + 4, "#aab1bb"), Svg.text(columns.get(j), x, bottom + 15));
        }
        labels.add(Svg.fitted(across, (left + width - 16) / 2, bottom + 29, width - left));
        runs.values().forEach(region -> name(region, tileHeight, labels));
        return svg.add(tiles, labels);
    }

    /** Writes an outcome's name across the middle one of its widest runs, if there is room. */
    private static void name(List<Run> region, double tileHeight, Element labels) {
        double widest = region.stream().mapToDouble(Run::width).max().orElse(0);
        List<Run> wide =
                region.stream().filter(run -> run.width() > 0.8 * widest).toList();
        Run run = wide.get(wide.size() / 2);
        if (run.width() < 44) {
            return;
        }
        double width = Svg.width(Svg.cut(run.outcome().name(), run.width() - 14)) + 8;
        double x = run.x() + run.width() / 2;
        double y = run.y() + tileHeight / 2;
        labels.add(
                Svg.box(x - width / 2, y - 7, width, 14, "#fff").set("rx", 2).set("opacity", "0.85"),
                Svg.fitted(run.outcome().name(), x, y + 3.8, run.width() - 14).set("fill", Svg.INK));
    }
}
