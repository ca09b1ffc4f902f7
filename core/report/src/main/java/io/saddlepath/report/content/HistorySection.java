package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.History;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.text.Descriptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The paths of each scenario through an episode, drawn over the data. */
final class HistorySection {
    private static final int MOST_VARIABLES = 12;
    private static final int MOST_SERIES = 6;

    private final ComparisonView view;
    private final Basis.Episode episode;
    private final List<Double> times;

    private HistorySection(ComparisonView view, Basis.Episode episode) {
        this.view = view;
        this.episode = episode;
        times = TimeAxis.of(episode.periods());
    }

    static List<Block> blocks(ComparisonView view) {
        History history = view.study.history();
        Basis.Episode episode =
                view.comparison.basis() == null ? null : view.comparison.basis().episode();
        if (history == null || episode == null) {
            return List.of();
        }
        HistorySection section = new HistorySection(view, episode);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph("The shocks are smoothed from "
                + Descriptions.list(history.observe()) + " in " + history.data() + ", under " + history.scenario()
                + ". In " + history.from() + " each scenario takes over by surprise, and meets those shocks until "
                + episode.periods().get(episode.periods().size() - 1)
                + ". A variance is the mean of a path's squares.")));
        view.experiments().stream()
                .filter(contest -> contest.shock().equals(History.SHOCK))
                .limit(MOST_SERIES)
                .forEach(contest -> blocks.add(Block.Gallery.of(section.figure(contest))));
        return blocks;
    }

    private Figure figure(Contest contest) {
        List<Cell> cells = view.cells(contest).stream()
                .filter(cell ->
                        view.drawn().contains(cell.scenario()) && !cell.irfs().isEmpty())
                .toList();
        List<LineChart> charts = Stream.concat(
                        ResponseSection.wanted(view.study).stream(), episode.data().keySet().stream())
                .distinct()
                .limit(MOST_VARIABLES)
                .map(variable -> chart(variable, cells))
                .toList();
        List<Key> legend =
                new ArrayList<>(view.legend(cells.stream().map(Cell::scenario).toList()));
        legend.add(new Key.Stroke("data", dataStyle()));
        return Figure.of(
                "history",
                "What would have happened under each scenario"
                        + (contest.weightSet() == null ? "" : ", with weights " + contest.weightSet()),
                legend,
                charts,
                "Deviations from the steady state" + view.scale()
                        + ". The vertical line marks the takeover. The regime that held follows the data."
                        + view.undrawn());
    }

    private LineChart chart(String variable, List<Cell> cells) {
        List<LineChart.Line> lines = new ArrayList<>();
        Optional.ofNullable(episode.data().get(variable))
                .ifPresent(values -> lines.add(new LineChart.Line(
                        "data",
                        dataStyle(),
                        times,
                        values.stream()
                                .map(value -> Objects.requireNonNullElse(value, Double.NaN))
                                .toList())));
        for (Cell cell : cells) {
            Optional.ofNullable(cell.irfs().get(variable))
                    .ifPresent(path -> lines.add(new LineChart.Line(
                            cell.scenario(),
                            view.pen(cell.scenario()),
                            times,
                            Stream.concat(Collections.nCopies(episode.from(), Double.NaN).stream(), path.stream())
                                    .toList())));
        }
        return new LineChart(
                LineChart.Kind.CURVES,
                view.longName(variable),
                "",
                "period",
                lines,
                List.of(times.get(episode.from())));
    }

    private LineStyle dataStyle() {
        return LineStyle.number(view.scenarios().size());
    }
}
