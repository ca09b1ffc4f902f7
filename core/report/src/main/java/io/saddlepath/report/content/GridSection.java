package io.saddlepath.report.content;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.report.chart.Chart;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.chart.TileMap;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Precision;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Losses, responses and determinacy over a grid of parameter values. */
final class GridSection {
    private static final int MOST_PANELS = 36;
    private static final int MOST_ROWS = 50;
    private static final int MOST_SENTENCES = 12;
    private static final TileMap.Outcome UNIQUE = new TileMap.Outcome("unique solution", "#e3edf5");

    private final ComparisonView subject;
    private final Grid grid;
    private final GridSlices slices;
    private final List<Block> blocks = new ArrayList<>();

    private GridSection(ComparisonView subject, Vary vary, Grid grid) {
        this.subject = subject;
        this.grid = grid;
        slices = new GridSlices(vary, grid);
    }

    static List<Block> blocks(ComparisonView subject) {
        Vary vary = subject.study.vary();
        Grid grid = subject.comparison.grid();
        if (vary == null || grid == null) {
            return List.of();
        }
        GridSection section = new GridSection(subject, vary, grid);
        if (subject.study.loss() != null) {
            section.curves();
            section.winners();
            section.sentences(
                    grid.flips(), Descriptions::flip, "flips.csv gives the %s at which two scenarios change places.");
            if (grid.points().size() <= MOST_ROWS) {
                subject.detailed().forEach(section::losses);
            }
        }
        if (subject.study.loss() == null || subject.scenarios().size() == 1) {
            section.responses();
        }
        section.determinacy();
        return section.blocks;
    }

    private void figure(String name, String caption, List<Key> legend, List<Supplier<Chart>> charts, String note) {
        String cut = charts.size() > MOST_PANELS
                ? " These are the first " + MOST_PANELS + " of " + charts.size()
                        + " panels; the CSV files have every point."
                : "";
        blocks.add(Block.Gallery.of(Figure.of(
                name,
                caption,
                legend,
                charts.stream().limit(MOST_PANELS).map(Supplier::get).toList(),
                (note + cut).strip())));
    }

    /** Where a second parameter has many values, the curves are drawn at its first, middle and last. */
    private void curves() {
        List<Map.Entry<Map<String, Double>, List<Grid.Point>>> all =
                List.copyOf(slices.holdingAllBut(1).entrySet());
        List<Map.Entry<Map<String, Double>, List<Grid.Point>>> some =
                all.size() <= 6 ? all : List.of(all.get(0), all.get(all.size() / 2), all.get(all.size() - 1));
        List<Supplier<Chart>> charts = new ArrayList<>();
        subject.detailed()
                .forEach(contest -> some.stream()
                        .filter(slice -> slice.getValue().stream()
                                .anyMatch(point -> !Rankings.losses(Rankings.in(contest, point))
                                        .isEmpty()))
                        .forEach(slice -> charts.add(() -> curve(contest, slice.getKey(), slice.getValue()))));
        if (!charts.isEmpty()) {
            figure(
                    "grid-losses",
                    "Loss as " + slices.across() + " varies",
                    subject.legend(subject.drawn()),
                    charts,
                    (grid.flips().isEmpty()
                                    ? ""
                                    : "A dotted vertical line marks where the best scenario is overtaken. ")
                            + (grid.points().stream()
                                            .flatMap(point -> point.cells().stream())
                                            .anyMatch(cell -> cell.loss() == null)
                                    ? "A line breaks off where its scenario has no loss."
                                    : "")
                            + subject.undrawn());
        }
    }

    private Chart curve(Contest contest, Map<String, Double> held, List<Grid.Point> points) {
        List<List<Cell>> cells =
                points.stream().map(point -> Rankings.in(contest, point)).toList();
        return new LineChart(
                LineChart.Kind.CURVES,
                subject.label(contest),
                held.isEmpty() ? "loss" : "loss at " + Descriptions.values(held),
                slices.across(),
                subject.drawn().stream()
                        .map(scenario -> new LineChart.Line(
                                scenario,
                                subject.pen(scenario),
                                slices.values(slices.across()),
                                cells.stream()
                                        .map(rivals -> Rankings.of(scenario, rivals)
                                                .map(Cell::loss)
                                                .orElse(Double.NaN))
                                        .toList()))
                        .toList(),
                grid.flips().stream()
                        .filter(flip ->
                                flip.at().equals(held) && contest.equals(new Contest(flip.shock(), flip.weightSet())))
                        .filter(flip -> Rankings.winners(cells.get(
                                                slices.values(slices.across()).indexOf(flip.from())))
                                        .contains(flip.betterBelow())
                                && Rankings.winners(cells.get(
                                                slices.values(slices.across()).indexOf(flip.to())))
                                        .contains(flip.betterAbove()))
                        .flatMap(flip -> Stream.ofNullable(flip.value()))
                        .toList());
    }

    private void winners() {
        if (slices.parameters.size() < 2 || subject.scenarios().size() < 2) {
            return;
        }
        TileMap.Outcome none = new TileMap.Outcome("none ranked", "#f0f1f3");
        TileMap.Outcome tie = new TileMap.Outcome("a tie", "#9aa3af");
        maps(
                "grid-winners",
                "The scenario with the lowest loss",
                subject.detailed(),
                subject::label,
                (contest, point) -> {
                    List<String> winners = Rankings.winners(Rankings.in(contest, point));
                    return winners.size() == 1
                            ? new TileMap.Outcome(
                                    winners.get(0), subject.pen(winners.get(0)).tint())
                            : winners.isEmpty() ? none : tie;
                });
    }

    /** A map of the first two parameters for each topic, at each value of any others. */
    private <T> void maps(
            String name,
            String caption,
            List<T> topics,
            Function<T, String> title,
            BiFunction<T, Grid.Point, TileMap.Outcome> outcome) {
        Map<Map<String, Double>, List<Grid.Point>> planes = slices.holdingAllBut(2);
        List<Supplier<Chart>> charts = new ArrayList<>();
        topics.forEach(topic -> planes.forEach((held, plane) ->
                charts.add(() -> slices.map(title.apply(topic), held, plane, point -> outcome.apply(topic, point)))));
        figure(
                name,
                caption,
                legend(topics.stream()
                        .flatMap(topic -> grid.points().stream().map(point -> outcome.apply(topic, point)))),
                charts,
                "Each tile is one point of the grid.");
    }

    private static List<Key> legend(Stream<TileMap.Outcome> outcomes) {
        return outcomes.distinct()
                .<Key>map(outcome -> new Key.Patch(outcome.name(), outcome.colour()))
                .toList();
    }

    private <T> void sentences(List<T> findings, Function<T, String> sentence, String ifMany) {
        if (findings.size() > MOST_SENTENCES) {
            blocks.add(
                    new Block.Paragraph(ifMany.replace("%s", Descriptions.count(findings.size(), "parameter value"))));
        } else if (!findings.isEmpty()) {
            blocks.add(new Block.Items(findings.stream().map(sentence).toList()));
        }
    }

    private void losses(Contest contest) {
        Table table = new Table("Losses over the grid under " + subject.label(contest))
                .labels(grid.points().get(0).values().keySet().toArray(String[]::new))
                .numbers("", subject.drawn())
                .note(subject.scenarios().size() > 1 ? "The lowest loss in each row is in bold." : "");
        Precision precision = Precision.telling(grid.points().stream()
                .map(point -> Rankings.losses(Rankings.in(contest, point)))
                .flatMap(List::stream)
                .toList());
        for (Grid.Point point : grid.points()) {
            List<Cell> rivals = Rankings.in(contest, point);
            table.row(
                    point.values().values().stream()
                            .map(value -> Entry.number(NumberText.shortest(value)))
                            .toList(),
                    subject.drawn().stream()
                            .map(scenario -> Rankings.of(scenario, rivals)
                                    .map(cell -> cell.loss() == null
                                            ? Entry.words(cell.status().label())
                                            : precision
                                                    .entry(cell.loss())
                                                    .boldIf(rivals.size() > 1 && Rankings.isBest(cell)))
                                    .orElse(Entry.NONE)));
        }
        blocks.add(table);
    }

    private void responses() {
        List<Grid.Point> points = grid.points();
        if (points.size() > ComparisonView.MOST_OVERLAID) {
            return;
        }
        List<ResponseGallery.Topic> topics = new ArrayList<>();
        subject.experiments()
                .forEach(contest -> subject.drawn().forEach(scenario -> {
                    String name =
                            subject.experiment(contest) + (subject.scenarios().size() > 1 ? " in " + scenario : "");
                    topics.add(new ResponseGallery.Topic(
                            name,
                            "Responses to " + name + " over the grid",
                            IntStream.range(0, points.size())
                                    .mapToObj(i -> new ResponseGallery.Series(
                                            Descriptions.values(points.get(i).values()),
                                            LineStyle.step(i, points.size()),
                                            Rankings.of(scenario, Rankings.in(contest, points.get(i)))
                                                    .map(Cell::irfs)
                                                    .orElse(Map.of())))
                                    .toList()));
                }));
        blocks.addAll(ResponseSection.gallery(subject, "")
                .blocks("grid-responses", topics, ResponseSection.wanted(subject.study), 0));
    }

    private void determinacy() {
        if (grid.points().stream()
                .flatMap(point -> point.cells().stream())
                .allMatch(cell -> outcome(cell.status()).equals(UNIQUE))) {
            blocks.add(new Block.Paragraph("Every scenario has a unique stable solution at every point of the grid."));
            return;
        }
        BiFunction<String, Grid.Point, TileMap.Outcome> outcome =
                (scenario, point) -> Rankings.of(scenario, point.cells())
                        .map(cell -> outcome(cell.status()))
                        .orElse(UNIQUE);
        String caption = "Where the stable solution is unique";
        if (slices.parameters.size() > 1) {
            maps("determinacy", caption, subject.drawn(), scenario -> scenario, outcome);
        } else {
            List<TileMap.Row> rows = new ArrayList<>();
            subject.drawn()
                    .forEach(scenario -> rows.add(
                            0,
                            new TileMap.Row(
                                    scenario,
                                    grid.points().stream()
                                            .map(point -> outcome.apply(scenario, point))
                                            .toList())));
            figure(
                    "determinacy",
                    caption,
                    legend(rows.stream().flatMap(row -> row.outcomes().stream())),
                    List.of(() -> slices.map("Determinacy", "by scenario", rows)),
                    subject.undrawn());
        }
        sentences(
                grid.boundaries(),
                Descriptions::boundary,
                "boundaries.csv gives the %s at which a unique solution ends.");
    }

    /** The colours also differ in lightness, and none is a scenario's. */
    private static TileMap.Outcome outcome(Status status) {
        return switch (status) {
            case SOLVED, NON_STATIONARY, NO_PATH -> UNIQUE;
            case INDETERMINATE -> new TileMap.Outcome("indeterminate", "#e0b96a");
            case EXPLOSIVE -> new TileMap.Outcome("explosive", "#9c4a3c");
            case RANK_FAILURE -> new TileMap.Outcome("rank failure", "#8d8fb3");
            case NO_STEADY_STATE -> new TileMap.Outcome("no steady state", "#3a4150");
            case INVALID, FAILED -> new TileMap.Outcome(status.label(), "#000");
        };
    }
}
