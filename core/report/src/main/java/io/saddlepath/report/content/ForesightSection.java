package io.saddlepath.report.content;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A perfect-foresight path. */
final class ForesightSection {
    private ForesightSection() {}

    static List<Block> blocks(Step.Foresight step, Map<String, String> longNames) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(evidence(step)));
        Map<String, List<Double>> gaps = new LinkedHashMap<>();
        step.terminal()
                .forEach((variable, terminal) -> gaps.put(
                        variable,
                        Objects.requireNonNull(step.paths().get(variable)).stream()
                                .map(level -> level - terminal)
                                .toList()));
        ResponseGallery.Topic topic = new ResponseGallery.Topic(
                "foresight",
                "Perfect-foresight path",
                List.of(new ResponseGallery.Series("", LineStyle.number(0), gaps)));
        blocks.addAll(new ResponseGallery(
                        longNames,
                        "deviation",
                        "Deviations from the terminal values. All shocks are known in period 1.")
                .blocks("paths", List.of(topic), List.of(), 6));
        blocks.add(new ModelTables(longNames)
                .byVariable(
                        "Levels by period",
                        columns(step),
                        step.paths().keySet(),
                        variable -> row(step, variable).map(Entry::number),
                        "paths.csv"));
        return blocks;
    }

    private static List<Integer> periodsShown(Step.Foresight step) {
        return IntStream.concat(
                        IntStream.of(1, 2, 4, 8, 20, 40).filter(t -> t < step.periods()), IntStream.of(step.periods()))
                .boxed()
                .toList();
    }

    private static List<String> columns(Step.Foresight step) {
        return Stream.concat(periodsShown(step).stream().map(String::valueOf), Stream.of("terminal"))
                .toList();
    }

    private static Stream<String> row(Step.Foresight step, String variable) {
        List<Double> path = Objects.requireNonNull(step.paths().get(variable));
        return Stream.concat(
                        periodsShown(step).stream().map(period -> path.get(period - 1)),
                        Stream.of(Objects.requireNonNull(step.terminal().get(variable))))
                .map(value -> Math.abs(value) < 1e6 ? NumberText.decimals(value, 6) : NumberText.significant(value, 6));
    }

    private static String evidence(Step.Foresight step) {
        return "Every equation holds in " + (step.periods() == 1 ? "period 1" : "all " + step.periods() + " periods")
                + ", with relative residual " + NumberText.significant(step.residual(), 2)
                + (step.homotopySteps() == 0
                        ? "."
                        : ", after " + Descriptions.count(step.homotopySteps(), "homotopy step") + ".");
    }
}
