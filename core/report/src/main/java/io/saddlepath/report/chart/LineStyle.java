package io.saddlepath.report.chart;

import io.saddlepath.report.markup.Element;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a line is told from the others. The first eight differ in dashes, and each further eight has its own marker, so
 * that forty are distinct without colour.
 */
public record LineStyle(String colour, String dashes, int marker) {
    /** Okabe and Ito's (2008) colours for colour-blind readers, less the yellow, which is faint on white. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#222222", "#cc79a7", "#e69f00", "#56b4e9");

    private static final List<String> DASHES =
            List.of("none", "7 3", "2 2", "8 2.5 2 2.5", "13 3", "4 4", "8 2 2 2 2 2", "2 2 2 6");

    /** Closed outlines around the current point: none, circle, square, triangle, diamond. */
    private static final List<String> MARKERS = List.of(
            "",
            "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0z",
            "m-2.3-2.3h4.6v4.6h-4.6z",
            "m0-3.2l3.1 5.4h-6.2z",
            "m0-3.3l3.3 3.3-3.3 3.3-3.3-3.3z");

    /** The pen of the scenario at this place in its study. */
    public static LineStyle number(int index) {
        return new LineStyle(
                COLOURS.get(index % COLOURS.size()),
                DASHES.get(index % DASHES.size()),
                index / DASHES.size() % MARKERS.size());
    }

    /** One of several lines that have an order and are not scenarios. */
    public static LineStyle step(int index, int count) {
        LineStyle plain = number(count - 1 - index);
        return new LineStyle(shade(0.6 * (count - 1 - index) / Math.max(1, count - 1)), plain.dashes, plain.marker);
    }

    /** Slate, from dark at 0 to light at 1. It stands for what is not a scenario. */
    public static String shade(double lightness) {
        return String.format(
                Locale.ROOT,
                "#%02x%02x%02x",
                Math.round(38 + 182 * lightness),
                Math.round(54 + 172 * lightness),
                Math.round(78 + 156 * lightness));
    }

    /** The colour thinned with white, for an area. */
    public String tint() {
        return IntStream.of(1, 3, 5)
                .mapToObj(at -> String.valueOf((Integer.parseInt(colour.substring(at, at + 2), 16) * 3 + 255 * 2) / 5))
                .collect(Collectors.joining(",", "rgb(", ")"));
    }

    Element stroke(String path) {
        Element line = Element.of("path").set("d", path).set("stroke", colour);
        return dashes.equals("none") ? line : line.set("stroke-dasharray", dashes);
    }

    /** The pen's marker at a point, or a circle if it has none. */
    Element mark(double x, double y) {
        return Element.of("path")
                .set("d", Svg.move(x, y) + MARKERS.get(Math.max(1, marker)))
                .set("fill", colour);
    }

    /** A short stretch of the line, for a legend. */
    Element sample(double x, double y) {
        Element sample = Element.of("g").set("stroke-width", 2).add(stroke(Svg.move(x, y) + "h28"));
        return marker == 0 ? sample : sample.add(mark(x + 14, y));
    }
}
