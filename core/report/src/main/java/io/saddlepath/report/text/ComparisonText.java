package io.saddlepath.report.text;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's ranked loss tables, one for each shock, and whatever else it asked for. */
public final class ComparisonText {
    static final int DIGITS = 8;
    /** Responses are printed for at most this many variables; the report has them all. */
    private static final int MOST_VARIABLES = 30;

    private final Study study;
    private final Page page;

    private ComparisonText(Study study, Page page) {
        this.study = study;
        this.page = page;
    }

    public static String render(Comparison comparison, Style style) {
        Study study = comparison.study();
        Page page = new Page(style);
        page.heading(study.name());
        Optional.ofNullable(study.note()).ifPresent(page::paragraph);
        ComparisonText text = new ComparisonText(study, page);
        if (study.loss() != null) {
            page.paragraph(Descriptions.loss(study));
        }
        BasisText.of(comparison).ifPresent(page::paragraph);
        BasisText.constraints(comparison).ifPresent(page::paragraph);
        if (study.loss() != null
                && study.scenarios().size() == 1
                && study.weightSets().size() > 1) {
            text.byWeights(comparison.cells());
        } else {
            comparison.byContest().forEach((contest, cells) -> {
                if (study.loss() != null) {
                    text.ranking(contest, cells);
                } else {
                    text.responses(contest, cells);
                }
                text.reasons(cells, Cell::scenario);
            });
        }
        if (study.loss() != null && !study.variables().isEmpty()) {
            comparison.byContest().forEach((contest, cells) -> text.deviations(contest, cells, comparison));
        }
        WelfareText.render(comparison, page);
        new SweepText(comparison, page).render();
        PublishedText.render(comparison, page);
        return page.finish(comparison.provenance());
    }

    private void reasons(List<Cell> cells, Function<Cell, String> label) {
        cells.stream()
                .filter(cell -> cell.reason() != null)
                .forEach(cell -> page.paragraph(label.apply(cell) + ": " + cell.reason()));
    }

    /** One scenario has nothing to rank, so its sets of weights share a table. */
    private void byWeights(List<Cell> cells) {
        List<String> variables = study.weightSets().stream()
                .flatMap(set -> set.weights().keySet().stream())
                .distinct()
                .toList();
        LossColumns columns = new LossColumns(variables, cells);
        TextTable table = new TextTable(3, columns.header("shock", "set", "weights"));
        for (Cell cell : cells) {
            Map<String, Double> weights = study.weightsOf(cell.weightSet());
            table.add(columns.row(
                    cell,
                    cell.shock(),
                    String.valueOf(cell.weightSet()),
                    variables.stream()
                            .map(variable -> Figures.shortest(weights.getOrDefault(variable, 0.0)))
                            .collect(Collectors.joining(", "))));
        }
        page.section("Losses of " + cells.get(0).scenario(), table);
        Descriptions.bindings(cells, Cell::binding, cell -> cell.contest().label())
                .forEach(page::paragraph);
        reasons(cells, cell -> cell.contest().label());
    }

    private void ranking(Contest contest, List<Cell> cells) {
        LossColumns columns =
                new LossColumns(List.copyOf(study.weightsOf(contest.weightSet()).keySet()), cells);
        TextTable table = new TextTable(2, columns.header("rank", "scenario"));
        for (Cell cell : cells.stream()
                .sorted(Comparator.comparingInt(c -> Objects.requireNonNullElse(c.rank(), Integer.MAX_VALUE)))
                .toList()) {
            boolean best = Objects.equals(cell.rank(), 1);
            table.add(columns.row(cell, Objects.toString(cell.rank(), "-") + (best ? " *" : ""), cell.scenario()));
            if (best) {
                table.mark();
            }
        }
        page.section(Descriptions.contest(study, contest), table);
        cells.stream()
                .filter(cell -> !cell.binding().isEmpty())
                .forEach(cell -> page.paragraph(cell.scenario() + ": " + Descriptions.binding(cell.binding()) + "."));
    }

    /** Once for each shock, unless the rule, and with it the variances, changes with the weights. */
    private void deviations(Contest contest, List<Cell> cells, Comparison comparison) {
        boolean repeats =
                !Objects.equals(contest.weightSet(), study.weightSets().get(0).name());
        List<Cell> solved =
                cells.stream().filter(cell -> !cell.variance().isEmpty()).toList();
        if (repeats || solved.size() < 2 || solved.size() > 3) {
            return;
        }
        Cell first = solved.get(0);
        TextTable table = new TextTable(
                2,
                Stream.of(
                                Stream.of("variable", ""),
                                solved.stream().map(Cell::scenario),
                                solved.stream()
                                        .skip(1)
                                        .map(cell -> solved.size() == 2 ? "ratio" : cell.scenario() + " ratio"))
                        .flatMap(part -> part)
                        .toList());
        for (String variable : study.variables()) {
            table.add(Stream.of(
                            Stream.of(variable, comparison.longNames().getOrDefault(variable, "")),
                            solved.stream()
                                    .map(cell -> Figures.significant(
                                            deviation(cell, variable).orElse(null), 5)),
                            solved.stream()
                                    .skip(1)
                                    .map(cell -> deviation(cell, variable)
                                            .flatMap(own ->
                                                    deviation(first, variable).map(base -> own / base))
                                            .filter(Double::isFinite)
                                            .map(ratio -> Figures.decimals(ratio, 2))
                                            .orElse("-")))
                    .flatMap(part -> part)
                    .toList());
        }
        page.section("Standard deviations under " + contest.shock() + ", and ratios to " + first.scenario(), table);
    }

    /** Zero where it is only rounding, against the cell's largest, so that no ratio is taken to noise. */
    private static Optional<Double> deviation(Cell cell, String variable) {
        double largest = cell.variance().values().stream()
                .flatMap(Stream::ofNullable)
                .max(Double::compare)
                .orElse(0.0);
        return Optional.ofNullable(cell.variance().get(variable))
                .map(variance -> variance < 1e-26 * largest ? 0 : Math.sqrt(variance));
    }

    private void responses(Contest contest, List<Cell> cells) {
        List<Integer> periods = Descriptions.periodsShown(study.horizon());
        TextTable table = new TextTable(
                2,
                Stream.of(
                                Stream.of("variable", "scenario", "std. dev."),
                                periods.stream().map(t -> "period " + t))
                        .flatMap(part -> part)
                        .toList());
        study.variables().stream()
                .limit(MOST_VARIABLES)
                .forEach(variable -> cells.stream()
                        .filter(cell -> !cell.variance().isEmpty())
                        .forEach(cell -> {
                            List<Double> path = cell.irfs().getOrDefault(variable, List.of());
                            table.add(Stream.concat(
                                            Stream.of(
                                                    variable,
                                                    cell.scenario(),
                                                    deviation(cell, variable)
                                                            .map(value -> Figures.significant(value, 4))
                                                            .orElse("unit root")),
                                            periods.stream()
                                                    .filter(t -> t <= path.size())
                                                    .map(t -> Figures.significant(path.get(t - 1), 4)))
                                    .toList());
                        }));
        page.section(Descriptions.contest(study, contest), table);
    }
}
