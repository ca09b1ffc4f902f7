package io.saddlepath.report.chart;

import io.saddlepath.report.markup.Element;
import io.saddlepath.report.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Lines over a shared pair of axes.
 *
 * @param across the name of the horizontal axis
 * @param flags values on that axis to mark with a vertical line
 *
 * @param areas drawn beneath the lines
 */
public record LineChart(
        Kind kind, String title, String subtitle, String across, List<Line> lines, List<Double> flags, List<Area> areas)
        implements Chart {

    public LineChart(Kind kind, String title, String subtitle, String across, List<Line> lines, List<Double> flags) {
        this(kind, title, subtitle, across, lines, flags, List.of());
    }

    private static final int MOST_DOTS = 16;

    /** What the lines are, which settles the axes. */
    public enum Kind {
        /** Over periods from 1, around a zero line. */
        RESPONSES,
        /** Over shared values of a parameter; on a log scale if they span more than two powers of ten. */
        CURVES,
        /** Each through its own points. */
        TRACES,
        /** Over dates or periods, without markers. */
        PATHS
    }

    /** A NaN leaves a gap. Responses need no {@code x}. */
    public record Line(String name, LineStyle pen, List<Double> x, List<Double> y) {
        double xAt(int index) {
            return x.isEmpty() ? index + 1 : x.get(index);
        }

        boolean has(int index) {
            return index >= 0 && index < y.size() && Double.isFinite(y.get(index));
        }
    }

    /** The region between two paths: a band, or with a width a bar at each x. Infinite ends reach the edges. */
    public record Area(
            String name, String colour, List<Double> x, List<Double> low, List<Double> high, double barWidth) {}

    private record Plot(Axis x, Axis y, double left, double right, double bottom) {
        double atX(double value) {
            return left + x.share(value) * (right - left);
        }

        double atY(double value) {
            return bottom - y.share(value) * (bottom - Svg.HEADING);
        }
    }

    @Override
    public int height(int width) {
        return 100 + width * 3 / 8;
    }

    @Override
    public Element draw(int width) {
        Axis y = vertical();
        double labels = y.ticks().stream()
                .mapToDouble(tick -> Svg.width(y.label(tick)))
                .max()
                .orElse(0);
        Plot plot = new Plot(horizontal(), y, Math.max(34, labels + 8), width - 16, height(width) - 34);
        Element svg = Svg.panel(title, subtitle + (y.logarithmic() ? ", log scale" : ""), width, height(width));
        areas.forEach(area -> svg.add(fill(area, plot)));
        axes(plot, svg);
        flags.forEach(value -> svg.add(Svg.rule(plot.atX(value), Svg.HEADING, plot.atX(value), plot.bottom(), Svg.MUTED)
                .set("stroke-dasharray", "1 3")));
        Element strokes =
                Element.of("g").set("fill", "none").set("stroke-width", 1.7).set("stroke-linejoin", "round");
        lines.forEach(line -> trace(line, plot, strokes));
        if (kind != Kind.TRACES
                && !lines.isEmpty()
                && (kind != Kind.PATHS
                        || lines.stream()
                                .allMatch(line -> line.x().equals(lines.get(0).x())))) {
            // What the page's script needs to show the values at a point.
            svg.set("data-across", across)
                    .set(
                            "data-frame",
                            plot.left() + " " + plot.right() + " " + Svg.HEADING + " " + plot.bottom() + " "
                                    + plot.x().low() + " " + plot.x().high());
            if (kind != Kind.RESPONSES) {
                svg.set("data-x", compact(lines.get(0).x(), 8));
            }
        }
        return svg.add(strokes);
    }

    /** The lines, and the outlines of the areas. */
    private List<Line> extent() {
        List<Line> all = new ArrayList<>(lines);
        for (Area area : areas) {
            all.add(new Line(
                    "",
                    LineStyle.number(0),
                    area.x().stream().map(x -> x - area.barWidth() / 2).toList(),
                    area.low()));
            all.add(new Line(
                    "",
                    LineStyle.number(0),
                    area.x().stream().map(x -> x + area.barWidth() / 2).toList(),
                    area.high()));
        }
        return all;
    }

    private static Element fill(Area area, Plot plot) {
        StringBuilder path = new StringBuilder();
        DoubleUnaryOperator atY =
                value -> Double.isFinite(value) ? plot.atY(value) : value > 0 ? Svg.HEADING : plot.bottom();
        DoubleUnaryOperator atX = value -> Math.max(plot.left(), Math.min(plot.right(), plot.atX(value)));
        int count = area.x().size();
        for (int i = 0; i < count; i++) {
            double x = area.x().get(i);
            if (area.barWidth() == 0) {
                Svg.point(
                        i == 0 ? 'M' : 'L',
                        plot.atX(x),
                        atY.applyAsDouble(area.high().get(i)),
                        path);
            } else if (Math.abs(atY.applyAsDouble(area.high().get(i))
                            - atY.applyAsDouble(area.low().get(i)))
                    > 0.05) {
                for (int corner = 0; corner < 4; corner++) {
                    Svg.point(
                            corner == 0 ? 'M' : 'L',
                            atX.applyAsDouble(x + (corner < 2 ? -0.5 : 0.5) * area.barWidth()),
                            atY.applyAsDouble((corner % 3 == 0 ? area.low() : area.high()).get(i)),
                            path);
                }
            }
        }
        for (int i = count - 1; i >= 0 && area.barWidth() == 0; i--) {
            Svg.point(
                    'L', plot.atX(area.x().get(i)), atY.applyAsDouble(area.low().get(i)), path);
        }
        return Element.of("path")
                .set("d", path.toString())
                .set("fill", area.colour())
                .add(Element.prose("title", area.name()));
    }

    private Axis horizontal() {
        if (kind == Kind.RESPONSES) {
            return Axis.periods(
                    lines.stream().mapToInt(line -> line.y().size()).max().orElse(1));
        }
        Range range = Range.of(extent(), Line::x);
        return kind != Kind.TRACES
                ? Axis.between(range.least(), range.most())
                : Axis.around(range.least(), range.most());
    }

    private Axis vertical() {
        Range range = Range.of(extent(), Line::y);
        if (kind == Kind.RESPONSES) {
            return Axis.around(Math.min(0, range.least()), Math.max(0, range.most()));
        }
        return kind == Kind.CURVES && range.least() > 1e-12 * range.most() && range.most() > 100 * range.least()
                ? Axis.powers(range.least(), range.most())
                : Axis.around(range.least(), range.most());
    }

    private record Range(double least, double most) {
        static Range of(List<Line> lines, Function<Line, List<Double>> values) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Line line : lines) {
                for (double value : values.apply(line)) {
                    if (Double.isFinite(value)) {
                        least = Math.min(least, value);
                        most = Math.max(most, value);
                    }
                }
            }
            return least <= most ? new Range(least, most) : new Range(0, 1);
        }
    }

    private void axes(Plot plot, Element svg) {
        StringBuilder grid = new StringBuilder();
        Element side = Element.of("g").set("text-anchor", "end");
        for (BigDecimal tick : plot.y().ticks()) {
            double at = plot.atY(tick.doubleValue());
            Svg.point('L', plot.right(), at, Svg.point('M', plot.left(), at, grid));
            side.add(Svg.text(plot.y().label(tick), plot.left() - 5, at + 3.8));
        }
        StringBuilder marks = new StringBuilder();
        Element foot = Element.of("g").set("text-anchor", "middle");
        for (BigDecimal tick : plot.x().ticks()) {
            double at = plot.atX(tick.doubleValue());
            Svg.point('M', at, plot.bottom(), marks).append("v4");
            foot.add(Svg.text(plot.x().label(tick), at, plot.bottom() + 15));
        }
        foot.add(Svg.fitted(across, (plot.left() + plot.right()) / 2, plot.bottom() + 29, plot.right() - plot.left()));
        svg.add(
                Element.of("path").set("d", grid.toString()).set("stroke", Svg.RULE),
                Element.of("path").set("d", marks.toString()).set("stroke", "#aab1bb"),
                side,
                foot);
        if (plot.y().low() <= 0 && plot.y().high() >= 0) {
            svg.add(Svg.rule(plot.left(), plot.atY(0), plot.right(), plot.atY(0), "#7c8591"));
        }
    }

    private void trace(Line line, Plot plot, Element strokes) {
        int count = line.y().size();
        StringBuilder path = new StringBuilder(10 * count);
        List<Element> dots = new ArrayList<>();
        double lastX = 0;
        double lastY = 0;
        boolean few = kind == Kind.TRACES || (kind == Kind.CURVES && count <= MOST_DOTS && lines.size() <= 8);
        boolean joined = false;
        for (int i = 0; i < count; i++) {
            double value = line.y().get(i);
            boolean follows = joined;
            joined = Double.isFinite(value);
            if (!joined) {
                continue;
            }
            // Steps are shorter to write than places. They join rounded places, so that no error builds up.
            double x = Math.round(10 * plot.atX(line.xAt(i))) / 10.0;
            double y = Math.round(10 * plot.atY(value)) / 10.0;
            Svg.point(follows ? ' ' : 'm', x - lastX, y - lastY, path);
            lastX = x;
            lastY = y;
            boolean alone = !follows && !line.has(i + 1);
            if (alone || few || (line.pen().marker() != 0 && i % Math.max(1, count / 8) == 0)) {
                dots.add(line.pen().mark(x, y));
                if (kind == Kind.TRACES) {
                    dots.get(dots.size() - 1)
                            .add(Element.prose(
                                    "title",
                                    line.name() + ": " + NumberText.significant(line.xAt(i), 4) + ", "
                                            + NumberText.significant(line.y().get(i), 4)));
                }
            }
        }
        strokes.add(line.pen()
                        .stroke(path.toString())
                        .set("data-name", line.name())
                        .set("data-y", compact(line.y(), kind == Kind.RESPONSES ? 4 : 7)))
                .add(dots);
    }

    private static String compact(List<Double> values, int digits) {
        StringBuilder text = new StringBuilder(values.size() * (digits + 6));
        for (double value : values) {
            NumberText.appendRounded(value, digits, text.isEmpty() ? text : text.append(' '));
        }
        return text.toString();
    }
}
