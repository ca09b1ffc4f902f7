package io.saddlepath.report.chart;

import io.saddlepath.report.markup.Element;
import java.util.List;

/**
 * Horizontal stacked bars, each below its name and value.
 *
 * @param full the length that fills the panel
 */
public record BarChart(String title, String subtitle, List<Bar> bars, double full) implements Chart {
    private static final int ROW = 33;

    /** One bar. It has no parts where its value does not exist. */
    public record Bar(String name, String value, boolean best, List<Part> parts) {}

    /** A stretch of a bar, with what it says on hover. */
    public record Part(String description, String colour, double length) {}

    @Override
    public int height(int width) {
        return Svg.HEADING + ROW * bars.size();
    }

    @Override
    public Element draw(int width) {
        Element svg = Svg.panel(title, subtitle, width, height(width));
        double room = width - 16;
        double y = Svg.HEADING + 9;
        for (Bar bar : bars) {
            svg.add(Element.of("g")
                    .set("fill", Svg.INK)
                    .set("font-weight", bar.best() ? "bold" : "normal")
                    .add(
                            Svg.fitted(bar.name(), 0, y, (room - Svg.width(bar.value())) / 1.1 - 14),
                            Svg.text(bar.value(), room, y).set("text-anchor", "end")));
            svg.add(Svg.box(0, y + 5, room, 11, "#f4f5f7"));
            double x = 0;
            for (Part part : bar.parts()) {
                double length = full > 0 ? room * part.length() / full : 0;
                svg.add(Svg.box(x, y + 5, length, 11, part.colour()).add(Element.prose("title", part.description())));
                x += length;
            }
            y += ROW;
        }
        return svg;
    }
}
