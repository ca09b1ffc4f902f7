package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Precision;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Impulse responses with the scenarios overlaid, and standard deviations. */
final class ResponseSection {
    private static final int MOST_ROWS = 60;

    private ResponseSection() {}

    static List<Block> blocks(ComparisonView subject) {
        int sets = subject.study.weightSets().size();
        List<ResponseGallery.Topic> topics = subject.scenarios().size() == 1
                        && subject.searches()
                        && sets > 1
                        && sets <= ComparisonView.MOST_OVERLAID
                ? byWeights(subject)
                : byScenario(subject);
        List<Block> blocks = new ArrayList<>(gallery(subject, subject.undrawn())
                .blocks(
                        "responses",
                        topics,
                        wanted(subject.study),
                        subject.study.variables().isEmpty() ? 6 : 0));
        if (subject.study.loss() == null) {
            BasisSentences.of(subject.comparison).ifPresent(basis -> blocks.add(0, new Block.Paragraph(basis)));
            blocks.add(ResponseGallery.inTables(topics, wanted(subject.study)));
        }
        if (!subject.study.variables().isEmpty()) {
            subject.experiments().stream()
                    .limit(ComparisonView.MOST_CONTESTS)
                    .map(contest -> deviations(subject, contest))
                    .filter(table -> !table.isEmpty())
                    .forEach(blocks::add);
        }
        return blocks;
    }

    /** In a study across models, a figure for each model and shock. */
    static List<Block> byModel(Comparison comparison) {
        List<ResponseGallery.Topic> topics = comparison.study().models().keySet().stream()
                .flatMap(model -> byScenario(AcrossModelsSection.in(comparison, model)).stream()
                        .map(topic -> new ResponseGallery.Topic(
                                topic.name() + " in " + model, topic.caption() + " in " + model, topic.series())))
                .toList();
        ComparisonView all = new ComparisonView(comparison);
        return gallery(all, all.undrawn()).blocks("responses", topics, wanted(comparison.study()), 0);
    }

    private static List<ResponseGallery.Topic> byScenario(ComparisonView subject) {
        List<String> drawn = subject.drawn();
        return subject.experiments().stream()
                .filter(contest -> !subject.isHistory(contest.shock()))
                .map(contest -> new ResponseGallery.Topic(
                        subject.experiment(contest),
                        "Responses to " + subject.experiment(contest) + " (" + subject.size(contest) + ")",
                        subject.cells(contest).stream()
                                .filter(cell -> drawn.contains(cell.scenario()))
                                .map(cell -> new ResponseGallery.Series(
                                        drawn.size() > 1 ? cell.scenario() : "",
                                        subject.pen(cell.scenario()),
                                        cell.irfs(),
                                        cell.binds()))
                                .toList()))
                .toList();
    }

    /** A sole scenario's best rules, one for each set of weights, in one figure for each shock. */
    private static List<ResponseGallery.Topic> byWeights(ComparisonView subject) {
        List<ResponseGallery.Topic> topics = new ArrayList<>();
        subject.comparison.cells().stream()
                .filter(cell -> !subject.isHistory(cell.shock()))
                .collect(Collectors.groupingBy(Cell::shock, LinkedHashMap::new, Collectors.toList()))
                .forEach((shock, cells) -> topics.add(new ResponseGallery.Topic(
                        shock,
                        "Responses to " + shock + " ("
                                + subject.size(cells.get(0).contest()) + ") at the best rule for each set of weights",
                        IntStream.range(0, cells.size())
                                .mapToObj(i -> new ResponseGallery.Series(
                                        String.valueOf(cells.get(i).weightSet()),
                                        LineStyle.step(i, cells.size()),
                                        cells.get(i).irfs()))
                                .toList())));
        return topics;
    }

    static List<String> wanted(Study study) {
        return Stream.concat(study.lossVariables().stream(), study.variables().stream())
                .distinct()
                .toList();
    }

    static ResponseGallery gallery(ComparisonView subject, String remark) {
        String percent = subject.study.scale() == 100 ? ", which is percent for a variable in logs" : "";
        return new ResponseGallery(
                subject.comparison.longNames(),
                "deviation" + subject.scale(),
                "Deviations from the steady state" + subject.scale() + percent + ". The shock strikes in period 1."
                        + remark);
    }

    private static Table deviations(ComparisonView subject, Contest contest) {
        List<Cell> solved = subject.cells(contest).stream()
                .filter(cell -> !cell.variance().isEmpty())
                .limit(ComparisonView.MOST_LINES)
                .toList();
        Table table = new Table("Standard deviations" + subject.scale() + " under " + subject.experiment(contest));
        if (solved.isEmpty()) {
            return table;
        }
        List<Cell> rivals = solved.size() <= 4 ? solved.subList(1, solved.size()) : List.of();
        table.labels("Variable", "")
                .numbers(
                        rivals.isEmpty() ? "" : "Standard deviation",
                        solved.stream().map(Cell::scenario).toList())
                .numbers(
                        "Ratio to " + solved.get(0).scenario(),
                        rivals.stream().map(Cell::scenario).toList());
        List<String> variables = wanted(subject.study);
        Precision precision = Precision.of(solved.stream()
                .flatMap(cell -> variables.stream().flatMap(variable -> deviation(cell, variable).stream()))
                .toList());
        for (String variable : variables.subList(0, Math.min(MOST_ROWS, variables.size()))) {
            Optional<Double> base = deviation(solved.get(0), variable).filter(value -> value > 0);
            table.row(
                    List.of(
                            Entry.name(variable),
                            Entry.name(subject.comparison.longNames().getOrDefault(variable, ""))),
                    Stream.concat(
                            solved.stream()
                                    .map(cell -> deviation(cell, variable)
                                            .map(precision::entry)
                                            .orElse(
                                                    cell.variance().containsKey(variable)
                                                            ? Entry.words("unit root")
                                                            : Entry.NONE)),
                            rivals.stream()
                                    .map(cell -> deviation(cell, variable)
                                            .flatMap(own -> base.map(
                                                    first -> Entry.number(NumberText.decimals(own / first, 2))))
                                            .orElse(Entry.NONE))));
        }
        return table.outOf(variables.size(), "variances.csv");
    }

    private static Optional<Double> deviation(Cell cell, String variable) {
        return Optional.ofNullable(cell.variance().get(variable)).map(Math::sqrt);
    }
}
