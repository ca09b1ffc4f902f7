package io.saddlepath.report.chart;

import io.saddlepath.report.markup.Element;

/** An entry of a legend. */
public sealed interface Key {
    String name();

    /** The symbol, centred on {@code y} and {@link #width} wide. */
    Element symbol(double x, double y);

    int width();

    /** The symbol alone, to stand beside a name in a page. */
    default Element icon() {
        return Svg.canvas(width(), 12).set("aria-hidden", "true").styled("key").add(symbol(0, 6));
    }

    /** A stretch of line. */
    record Stroke(String name, LineStyle pen) implements Key {
        @Override
        public Element symbol(double x, double y) {
            return pen.sample(x, y);
        }

        @Override
        public int width() {
            return 28;
        }
    }

    /** A square of colour. */
    record Patch(String name, String colour) implements Key {
        @Override
        public Element symbol(double x, double y) {
            return Svg.box(x, y - 6, 12, 12, colour);
        }

        @Override
        public int width() {
            return 12;
        }
    }
}
