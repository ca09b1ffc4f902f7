package io.saddlepath.report.text;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
        comparison.byContest().forEach((contest, cells) -> {
            if (study.loss() != null) {
                text.ranking(contest, cells);
            } else {
                text.responses(contest, cells);
            }
            cells.stream()
                    .filter(cell -> cell.reason() != null)
                    .forEach(cell -> page.paragraph(cell.scenario() + ": " + cell.reason()));
        });
        if (study.loss() != null && !study.variables().isEmpty()) {
            comparison.byContest().forEach((contest, cells) -> text.deviations(contest, cells, comparison));
        }
        WelfareText.render(comparison, page);
        new SweepText(comparison, page).render();
        PublishedText.render(comparison, page);
        return page.finish(comparison.provenance());
    }

    private void ranking(Contest contest, List<Cell> cells) {
        Set<String> variables = study.weightsOf(contest.weightSet()).keySet();
        List<String> coefficients = cells.stream()
                .flatMap(cell -> cell.optimized().keySet().stream())
                .distinct()
                .toList();
        TextTable table = new TextTable(
                2,
                Stream.of(
                                Stream.of("rank", "scenario", "loss"),
                                variables.stream().map(v -> "var(" + v + ")"),
                                coefficients.stream())
                        .flatMap(part -> part)
                        .toList());
        for (Cell cell : cells.stream()
                .sorted(Comparator.comparingInt(c -> Objects.requireNonNullElse(c.rank(), Integer.MAX_VALUE)))
                .toList()) {
            if (cell.rank() == null) {
                table.add(List.of("-", cell.scenario(), cell.status().label()));
                continue;
            }
            table.add(Stream.of(
                            Stream.of(
                                    cell.rank() + (cell.rank() == 1 ? " *" : ""),
                                    cell.scenario(),
                                    Figures.significant(cell.loss(), DIGITS)),
                            variables.stream()
                                    .map(variable -> Figures.significant(
                                            cell.lossVariance().get(variable), DIGITS)),
                            coefficients.stream()
                                    .map(name ->
                                            Figures.significant(cell.optimized().get(name), 4)))
                    .flatMap(part -> part)
                    .toList());
            if (cell.rank() == 1) {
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
