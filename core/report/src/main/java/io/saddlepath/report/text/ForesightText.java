package io.saddlepath.report.text;

import io.saddlepath.contracts.run.Step;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the terminal and the report say of a perfect-foresight simulation. */
public final class ForesightText {
    private static final int DIGITS = 6;

    private ForesightText() {}

    /** The periods that a table has room for. */
    private static List<Integer> periodsShown(Step.Foresight step) {
        return IntStream.concat(
                        IntStream.of(1, 2, 4, 8, 20, 40).filter(t -> t < step.periods()), IntStream.of(step.periods()))
                .boxed()
                .toList();
    }

    public static List<String> columns(Step.Foresight step) {
        return Stream.concat(periodsShown(step).stream().map(String::valueOf), Stream.of("terminal"))
                .toList();
    }

    /** A variable's entries under {@link #columns}. */
    public static Stream<String> row(Step.Foresight step, String variable) {
        List<Double> path = Objects.requireNonNull(step.paths().get(variable));
        return Stream.concat(
                        periodsShown(step).stream().map(period -> path.get(period - 1)),
                        Stream.of(Objects.requireNonNull(step.terminal().get(variable))))
                .map(value ->
                        Math.abs(value) < 1e6 ? Figures.decimals(value, DIGITS) : Figures.significant(value, DIGITS));
    }

    public static String evidence(Step.Foresight step) {
        return "Every equation holds in " + (step.periods() == 1 ? "period 1" : "all " + step.periods() + " periods")
                + ", with relative residual " + Figures.significant(step.residual(), 2)
                + (step.homotopySteps() == 0
                        ? "."
                        : ", after " + Descriptions.count(step.homotopySteps(), "homotopy step") + ".");
    }

    static void write(Step.Foresight step, Page page) {
        TextTable table = TextTable.of("variable", columns(step));
        step.paths().keySet().forEach(variable -> table.add(variable, row(step, variable)));
        page.section("Perfect-foresight path, by period (line " + step.line() + ")", table);
        page.paragraph(evidence(step));
    }
}
