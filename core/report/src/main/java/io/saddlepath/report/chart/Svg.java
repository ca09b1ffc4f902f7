package io.saddlepath.report.chart;

import io.saddlepath.report.markup.Direction;
import io.saddlepath.report.markup.Element;

/** What all charts draw with. */
final class Svg {
    static final String INK = "#1c2430";
    static final String MUTED = "#5a6472";
    static final String RULE = "#e4e7eb";

    /** The height of a panel's title and subtitle. */
    static final int HEADING = 40;

    private Svg() {}

    static Element canvas(double width, double height) {
        StringBuilder box = new StringBuilder("0 0 ");
        Element.appendLength(width, box);
        Element.appendLength(height, box.append(' '));
        return Element.of("svg")
                .set("width", width)
                .set("height", height)
                .set("viewBox", box.toString())
                .set("font-family", "Helvetica, Arial, sans-serif")
                .set("font-size", 11)
                .set("fill", MUTED);
    }

    static Element panel(String title, String subtitle, int width, int height) {
        return canvas(width, height)
                .set("role", "img")
                .set("aria-label", title + ", " + subtitle)
                .add(
                        fitted(title, 0, 13, (width - 6) / 1.22)
                                .set("font-size", 12.5)
                                .set("font-weight", "bold")
                                .set("fill", INK),
                        fitted(subtitle, 0, 28, width - 6));
    }

    static Element text(String text, double x, double y) {
        return Element.of("text").set("x", x).set("y", y).text(text);
    }

    /** A label that is cut to the room it has, and then shows itself whole on hover. */
    static Element fitted(String text, double x, double y, double room) {
        String cut = cut(text, room);
        Element label = text(Direction.isolateRuns(cut), x, y);
        return cut.equals(text) ? label : label.add(Element.of("title", text));
    }

    static String cut(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int end = 0;
        for (double used = 10; end < text.length() && used < room; end = text.offsetByCodePoints(end, 1)) {
            used += width(text.charAt(end));
        }
        return text.substring(0, end).stripTrailing() + "…";
    }

    /** An estimate for Helvetica at 11 pixels: a server has no fonts to measure. */
    static double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += width(text.charAt(i));
        }
        return width;
    }

    private static double width(char c) {
        if (" .,:;()-fijlrt".indexOf(c) >= 0) {
            return 3.2;
        }
        return Character.isIdeographic(c) ? 11 : Character.isUpperCase(c) || c == 'm' || c == 'w' ? 8.3 : 6.1;
    }

    static Element box(double x, double y, double width, double height, String fill) {
        return Element.of("rect")
                .set("x", x)
                .set("y", y)
                .set("width", width)
                .set("height", height)
                .set("fill", fill);
    }

    static String move(double x, double y) {
        return point('M', x, y, new StringBuilder()).toString();
    }

    static StringBuilder point(char command, double x, double y, StringBuilder path) {
        Element.appendLength(x, path.append(command));
        Element.appendLength(y, path.append(' '));
        return path;
    }

    static Element rule(double x1, double y1, double x2, double y2, String colour) {
        return Element.of("path")
                .set(
                        "d",
                        point('L', x2, y2, point('M', x1, y1, new StringBuilder()))
                                .toString())
                .set("stroke", colour);
    }
}
