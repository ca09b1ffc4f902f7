package io.saddlepath.report.content;

import io.saddlepath.contracts.internal.ModelAverages;
import io.saddlepath.contracts.study.AcrossModels;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.TileMap;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Precision;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Each scenario in each model, and on average. */
final class AcrossModelsSection {
    /** The upper ends of the map's classes of ratios to a model's lowest loss. */
    private static final List<Double> RATIOS = List.of(1.1, 1.5, 2.0);

    private static final List<TileMap.Outcome> CLASSES = List.of(
            new TileMap.Outcome("within 10%", "#a8d0e6"),
            new TileMap.Outcome("to 1.5×", "#e3edf5"),
            new TileMap.Outcome("to 2×", "#fbe3b8"),
            new TileMap.Outcome("over 2×", "#f0b060"));
    private static final TileMap.Outcome BEST = new TileMap.Outcome("best", "#5aa9d6");
    private static final String FAILED = "#b9bec7";

    private final Comparison comparison;
    private final ComparisonView averages;

    private AcrossModelsSection(Comparison comparison, ComparisonView averages) {
        this.comparison = comparison;
        this.averages = averages;
    }

    /** The comparison with the models' averages as its cells. One of a single model is returned as it is. */
    static Comparison averaged(Comparison comparison) {
        if (comparison.study().models().isEmpty()) {
            return comparison;
        }
        return comparison.withCells(ModelAverages.of(comparison.study(), comparison.cells()).stream()
                .map(cell -> standing(comparison, cell)
                        .map(AcrossModels::rank)
                        .map(cell::withRank)
                        .orElse(cell))
                .toList());
    }

    /** The cells of one model. */
    static ComparisonView in(Comparison comparison, String model) {
        return new ComparisonView(comparison.withCells(comparison.cells().stream()
                .filter(cell -> model.equals(cell.model()))
                .toList()));
    }

    static List<Block> blocks(Comparison comparison, ComparisonView averages) {
        if (comparison.study().models().isEmpty()) {
            return List.of();
        }
        AcrossModelsSection section = new AcrossModelsSection(comparison, averages);
        List<TileMap> maps = averages.detailed().stream().map(section::map).toList();
        List<Key> legend = Stream.concat(
                        Stream.concat(Stream.of(BEST), CLASSES.stream()),
                        Stream.of(new TileMap.Outcome("no loss", FAILED)))
                .<Key>map(outcome -> new Key.Patch(outcome.name(), outcome.colour()))
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(Block.Gallery.of(Figure.of(
                "across-models", "Each scenario's loss, against the lowest in the same model", legend, maps, ""))));
        averages.detailed().forEach(contest -> blocks.add(section.table(contest)));
        return blocks;
    }

    private static Optional<AcrossModels> standing(Comparison comparison, Cell average) {
        return comparison.acrossModels().stream()
                .filter(row -> row.scenario().equals(average.scenario())
                        && row.contest().equals(average.contest()))
                .findFirst();
    }

    private Table table(Contest contest) {
        List<Cell> means = Rankings.inOrder(averages.cells(contest));
        Table table = new Table("Loss in each model under " + averages.label(contest))
                .labels("Model")
                .numbers("Weight")
                .numbers("Scenario", means.stream().map(Cell::scenario).toList())
                .note(
                        "Ranks are in brackets. The worst ratio is the largest, over the models, of a scenario's loss to the lowest in that model.");
        comparison.study().models().forEach((name, model) -> {
            List<Cell> own = in(comparison, name).cells(contest);
            table.row(List.of(Entry.name(name), Entry.number(NumberText.shortest(model.weight()))), losses(means, own));
        });
        table.row(List.of(Entry.words("Weighted average"), Entry.BLANK), losses(means, means));
        return table.row(
                List.of(Entry.words("Worst ratio"), Entry.BLANK),
                means.stream()
                        .map(mean -> Entry.number(standing(comparison, mean)
                                .map(AcrossModels::worstRatio)
                                .orElse(null))));
    }

    private static Stream<Entry> losses(List<Cell> order, List<Cell> cells) {
        Precision precision = Precision.telling(Rankings.losses(cells));
        return order.stream()
                .map(column -> Rankings.of(column.scenario(), cells)
                        .map(cell -> cell.loss() == null
                                ? Entry.words(cell.status().label())
                                : Entry.number(precision.text(cell.loss()) + " (" + cell.rank() + ")")
                                        .boldIf(Rankings.isBest(cell)))
                        .orElse(Entry.NONE));
    }

    private TileMap map(Contest contest) {
        List<TileMap.Row> rows = new ArrayList<>();
        for (String model : comparison.study().models().keySet()) {
            List<Cell> own = in(comparison, model).cells(contest);
            double lowest = Rankings.losses(own).stream().min(Double::compare).orElse(Double.NaN);
            rows.add(
                    0,
                    new TileMap.Row(
                            model,
                            averages.drawn().stream()
                                    .map(scenario -> outcome(Rankings.of(scenario, own), lowest))
                                    .toList()));
        }
        return new TileMap(averages.label(contest), "", "scenario", averages.drawn(), rows);
    }

    private static TileMap.Outcome outcome(Optional<Cell> cell, double lowest) {
        Double loss = cell.map(Cell::loss).orElse(null);
        if (loss == null) {
            return new TileMap.Outcome(
                    cell.map(failed -> failed.status().label()).orElse("no loss"), FAILED);
        }
        return Rankings.isBest(cell.orElseThrow())
                ? BEST
                : CLASSES.get((int)
                        RATIOS.stream().filter(ratio -> loss > ratio * lowest).count());
    }
}
