package io.saddlepath.report.content;

import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Figures of impulse responses, with as many variables to pick from as keep the report small. */
final class ResponseGallery {
    private static final int MOST_FIGURES = 40;
    private static final int MOST_PANELS = 360;
    private static final int MOST_POINTS = 50_000;
    private static final int MOST_SHOWN = 30;
    private static final int MOST_PERIODS = 400;

    /** A path that is this small beside the figure's largest is rounding error, and is drawn as zero. */
    private static final double NOISE = 1e-11;

    /** One line in every panel of a figure. */
    record Series(String name, LineStyle pen, Map<String, List<Double>> paths, Map<String, List<Integer>> binds) {
        Series(String name, LineStyle pen, Map<String, List<Double>> paths) {
            this(name, pen, paths, Map.of());
        }
    }

    /** The lines of one figure. */
    record Topic(String name, String caption, List<Series> series) {
        Stream<List<Double>> paths(String variable) {
            return series.stream().flatMap(one -> Stream.ofNullable(one.paths().get(variable)));
        }

        Stream<String> variables() {
            return series.stream().flatMap(one -> one.paths().keySet().stream());
        }

        /** The variables that respond in some line. */
        Set<String> moving() {
            Map<String, Double> peaks = new HashMap<>();
            series.forEach(one -> one.paths().forEach((variable, path) -> {
                double peak = 0;
                for (double value : path) {
                    peak = Math.max(peak, Math.abs(value));
                }
                peaks.merge(variable, peak, Math::max);
            }));
            double largest = peaks.isEmpty() ? 0 : Collections.max(peaks.values());
            peaks.values().removeIf(peak -> peak <= NOISE * largest);
            return peaks.keySet();
        }
    }

    private final Map<String, String> longNames;
    private final String unit;
    private final String note;

    /** The unit follows each variable's name; the note stands below each figure. */
    ResponseGallery(Map<String, String> longNames, String unit, String note) {
        this.longNames = longNames;
        this.unit = unit;
        this.note = note;
    }

    /** Shows the wanted variables, then the first that move until there are {@code atLeast}. */
    List<Block> blocks(String name, List<Topic> offered, List<String> wanted, int atLeast) {
        List<Topic> all = offered.stream()
                .filter(topic -> topic.variables().findAny().isPresent())
                .toList();
        List<Topic> topics = all.subList(0, Math.min(MOST_FIGURES, all.size()));
        int horizon = topics.stream()
                .flatMap(topic -> topic.variables().limit(1).flatMap(topic::paths))
                .mapToInt(List::size)
                .max()
                .orElse(0);
        if (horizon == 0) {
            return List.of();
        }
        List<Set<String>> moving = topics.stream().map(Topic::moving).toList();
        List<String> variables = Stream.concat(
                        wanted.stream(),
                        topics.stream()
                                .flatMap(Topic::variables)
                                .distinct()
                                .filter(variable -> moving.stream().anyMatch(set -> set.contains(variable))))
                .distinct()
                .toList();
        int shown = Math.min(Math.min(MOST_SHOWN, MOST_PANELS / topics.size()), Math.max(wanted.size(), atLeast));
        int points = Math.min(horizon, MOST_PERIODS)
                * topics.stream().mapToInt(topic -> topic.series().size()).sum();
        int kept = Math.min(
                variables.size(), Math.max(shown, Math.min(MOST_PANELS / topics.size(), MOST_POINTS / points)));
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < topics.size(); i++) {
            figures.add(figure(name, topics.get(i), variables.subList(0, kept), shown, moving.get(i)));
        }

        List<String> cuts = new ArrayList<>();
        cut(topics.size(), all.size(), "figures", cuts);
        cut(kept, variables.size(), "variables", cuts);
        cut(MOST_PERIODS, horizon, "periods", cuts);
        String leftOut = cuts.isEmpty()
                ? ""
                : "To stay small, this report holds " + Descriptions.list(cuts) + ". The CSV files have all.";
        return List.of(new Block.Gallery(
                kept > 0 ? figures : List.of(),
                topics.stream().map(Topic::name).toList(),
                longNames,
                leftOut,
                List.of()));
    }

    private static void cut(int kept, int all, String what, List<String> cuts) {
        if (kept < all) {
            cuts.add("the first " + kept + " of " + all + " " + what);
        }
    }

    private Figure figure(String name, Topic topic, List<String> variables, int shown, Set<String> moving) {
        List<Figure.Panel> panels = new ArrayList<>();
        List<LineChart.Area> shaded = new ArrayList<>();
        for (Series series : topic.series()) {
            Map<String, List<Integer>> binds = new LinkedHashMap<>();
            int drawn = Math.min(
                    MOST_PERIODS,
                    series.paths().values().stream().mapToInt(List::size).max().orElse(0));
            series.binds()
                    .forEach((constraint, periods) -> binds.put(
                            (series.name() + " " + constraint).strip(),
                            periods.stream().filter(period -> period <= drawn).toList()));
            shaded.addAll(PathCharts.shading(binds, k -> series.pen().colour() + "22"));
        }
        shaded.removeIf(area -> area.x().isEmpty());
        for (String variable : variables) {
            boolean moves = moving.contains(variable);
            List<LineChart.Line> lines = new ArrayList<>();
            for (Series series : topic.series()) {
                List<Double> path = series.paths().getOrDefault(variable, List.of());
                int periods = Math.min(path.size(), MOST_PERIODS);
                if (periods > 0) {
                    lines.add(new LineChart.Line(
                            series.name(),
                            series.pen(),
                            List.of(),
                            moves ? path.subList(0, periods) : Collections.nCopies(periods, 0.0)));
                }
            }
            String title = longNames.getOrDefault(variable, variable);
            String subtitle = (title.equals(variable) ? "" : variable + ", ")
                    + (moves ? unit : lines.isEmpty() ? "not in this model" : "no response");
            panels.add(new Figure.Panel(
                    new LineChart(LineChart.Kind.RESPONSES, title, subtitle, "period", lines, List.of(), shaded),
                    variable,
                    panels.size() < shown));
        }
        List<Key> legend = topic.series().stream()
                .filter(series -> !series.name().isEmpty() && !series.paths().isEmpty())
                .<Key>map(series -> new Key.Stroke(series.name(), series.pen()))
                .toList();
        return new Figure(
                name + "-" + topic.name(),
                topic.caption(),
                legend,
                panels,
                note
                        + (shaded.isEmpty()
                                ? ""
                                : " Periods in which a constraint binds are shaded in the line's colour."));
    }

    /** The same responses at a few periods, for a terminal. Without wanted variables it has all. */
    static Block inTables(List<Topic> topics, List<String> wanted) {
        List<Table> tables = new ArrayList<>();
        for (Topic topic : topics) {
            List<Integer> periods = Descriptions.periodsShown(topic.variables()
                    .limit(1)
                    .flatMap(topic::paths)
                    .mapToInt(List::size)
                    .max()
                    .orElse(0));
            Table table = new Table(topic.caption())
                    .labels("Variable", "")
                    .numbers("Period", periods.stream().map(String::valueOf).toList());
            for (String variable :
                    wanted.isEmpty() ? topic.variables().distinct().toList() : wanted) {
                for (Series series : topic.series()) {
                    List<Double> path = series.paths().get(variable);
                    if (path != null && !periods.isEmpty()) {
                        table.row(
                                List.of(Entry.name(variable), Entry.name(series.name())),
                                periods.stream().map(t -> Entry.number(NumberText.decimals(path.get(t - 1), 6))));
                    }
                }
            }
            if (!table.isEmpty()) {
                tables.add(table);
            }
        }
        return Block.Gallery.inTables(tables);
    }
}
