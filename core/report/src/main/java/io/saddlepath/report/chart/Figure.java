package io.saddlepath.report.chart;

import io.saddlepath.report.markup.Element;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Panels under one legend.
 *
 * @param name what it shows in a word or two, from which its file is named
 */
public record Figure(String name, String caption, List<Key> legend, List<Panel> panels, String note) {
    private static final int GAP = 16;

    /**
     * One chart.
     *
     * @param variable by which a reader picks it; empty if it is always shown
     * @param shown whether it is shown before the reader picks
     */
    public record Panel(Chart chart, String variable, boolean shown) {}

    public static Figure of(String name, String caption, List<Key> legend, List<? extends Chart> charts, String note) {
        return new Figure(
                name,
                caption,
                legend,
                charts.stream().map(chart -> new Panel(chart, "", true)).toList(),
                note);
    }

    public int columns() {
        return panels.size() <= 2 || panels.size() == 4 ? 2 : 3;
    }

    public int panelWidth() {
        return columns() == 2 ? 440 : 300;
    }

    private List<Chart> shown() {
        return panels.stream().filter(Panel::shown).map(Panel::chart).toList();
    }

    private int width() {
        return Math.min(columns(), panels.size()) * (panelWidth() + GAP) - GAP;
    }

    /** The legend of the file, for a page's script to put above the panels that the reader has picked. */
    public Element drawLegend() {
        return laidOutLegend().svg();
    }

    private record Legend(Element svg, double height) {}

    private Legend laidOutLegend() {
        int width = width();
        List<Element> entries = new ArrayList<>();
        double x = 0;
        double y = 8;
        for (Key key : legend) {
            double room = width / 1.1 - 40;
            double length = key.width() + 6 + 1.1 * Math.min(room, Svg.width(key.name()));
            if (x > 0 && x + length > width) {
                x = 0;
                y += 18;
            }
            entries.add(key.symbol(x, y));
            entries.add(Svg.fitted(key.name(), x + key.width() + 6, y + 4, room)
                    .set("font-size", 12)
                    .set("fill", Svg.INK));
            x += length + 20;
        }
        double height = legend.isEmpty() ? 0 : y + 8;
        return new Legend(Svg.canvas(width, height).add(entries), height);
    }

    /** An SVG file of the legend and the panels that are shown. The caption is its title, and is not drawn. */
    public byte[] svg() {
        Legend keys = laidOutLegend();
        List<Element> parts = new ArrayList<>(List.of(keys.svg().set("x", GAP).set("y", GAP)));
        List<Chart> charts = shown();
        double y = 2 * GAP + keys.height();
        for (int first = 0; first < charts.size(); first += columns()) {
            List<Chart> row = charts.subList(first, Math.min(charts.size(), first + columns()));
            for (int j = 0; j < row.size(); j++) {
                parts.add(row.get(j)
                        .draw(panelWidth())
                        .set("x", GAP + j * (panelWidth() + GAP))
                        .set("y", y));
            }
            y += GAP
                    + row.stream()
                            .mapToInt(chart -> chart.height(panelWidth()))
                            .max()
                            .orElse(0);
        }
        Element file = Svg.canvas(width() + 2 * GAP, y)
                .set("xmlns", "http://www.w3.org/2000/svg")
                .add(Element.of("title", caption), Svg.box(0, 0, width() + 2 * GAP, y, "#fff"))
                .add(parts);
        return (file.markup() + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
