package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.report.chart.BarChart;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Precision;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The losses: side by side, as bars, and ranked with each variable's contribution. */
final class RankingSection {
    private static final int MOST_SHADES = 6;
    private static final int MOST_COLUMNS = 8;

    private final ComparisonView subject;

    private RankingSection(ComparisonView subject) {
        this.subject = subject;
    }

    static List<Block> blocks(ComparisonView subject) {
        if (Rankings.losses(subject.comparison.cells()).isEmpty()) {
            return List.of();
        }
        RankingSection section = new RankingSection(subject);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(Descriptions.loss(subject.study) + "."
                + BasisSentences.of(subject.comparison)
                        .map(basis -> " " + basis)
                        .orElse("")));
        if (subject.scenarios().size() == 1) {
            blocks.add(SoleScenario.losses(subject));
            return blocks;
        }
        if (subject.study.weightSets().get(0).name() != null) {
            blocks.add(new Block.Items(subject.study.weightSets().stream()
                    .map(set -> "Weights " + set.name() + ": " + Descriptions.formula(set.weights()))
                    .toList()));
        }
        if (subject.contests.size() > 1) {
            blocks.add(section.summary());
        }
        // A welfare cost has no parts to stack, and may be negative.
        if (!subject.study.lossVariables().isEmpty()) {
            blocks.add(Block.Gallery.of(section.bars()));
        }
        subject.detailed().forEach(contest -> blocks.add(section.ranking(contest)));
        if (subject.contests.size() > ComparisonView.MOST_CONTESTS) {
            blocks.add(new Block.Paragraph("This report details the first " + ComparisonView.MOST_CONTESTS
                    + " rankings. The CSV files have all."));
        }
        return blocks;
    }

    /** Scenarios run down the page, unless there are many rankings and more of them than scenarios. */
    private Table summary() {
        Map<Contest, Map<String, Entry>> entries = new LinkedHashMap<>();
        subject.contests.forEach((contest, cells) -> {
            Precision precision = Precision.telling(Rankings.losses(cells));
            entries.put(
                    contest,
                    cells.stream()
                            .collect(Collectors.toMap(
                                    Cell::scenario,
                                    cell -> cell.loss() == null
                                            ? Entry.words(cell.status().label())
                                            : Entry.number(precision.text(cell.loss()) + " (" + cell.rank() + ")")
                                                    .boldIf(Rankings.isBest(cell)))));
        });
        Table table = new Table("Loss of each scenario").note("Ranks are in brackets, and the lowest loss is in bold.");
        if (entries.size() > MOST_COLUMNS
                && entries.size() > subject.scenarios().size()) {
            table.labels("Shock").numbers("", subject.scenarios());
            entries.forEach((contest, own) -> table.row(
                    List.of(Entry.words(subject.label(contest))),
                    subject.scenarios().stream().map(scenario -> own.getOrDefault(scenario, Entry.NONE))));
            return table;
        }
        table.labels("Scenario");
        entries.keySet()
                .forEach(contest -> table.numbers(
                        contest.weightSet() == null ? "Shock" : "Weights " + contest.weightSet(),
                        List.of(contest.shock())));
        subject.scenarios()
                .forEach(scenario -> table.row(
                        List.of(subject.entry(scenario)),
                        entries.values().stream().map(own -> own.getOrDefault(scenario, Entry.NONE))));
        return table;
    }

    private Figure bars() {
        List<String> variables = subject.study.weightSets().stream()
                .flatMap(set -> set.weights().keySet().stream())
                .distinct()
                .toList();
        int shades = Math.min(MOST_SHADES, variables.size());
        Map<Key.Patch, List<String>> parts = new LinkedHashMap<>();
        for (int i = 0; i < shades; i++) {
            List<String> own = variables.subList(i, i + 1 < shades ? i + 1 : variables.size());
            parts.put(
                    new Key.Patch(
                            own.size() > 1 ? "other variables" : subject.longName(own.get(0)),
                            LineStyle.shade(0.85 * i / Math.max(1, shades - 1))),
                    own);
        }
        List<BarChart> charts = new ArrayList<>();
        for (Contest contest : subject.detailed()) {
            List<Cell> cells = Rankings.inOrder(subject.cells(contest)).stream()
                    .limit(ComparisonView.MOST_LINES)
                    .toList();
            List<Double> losses = Rankings.losses(cells);
            Precision precision = Precision.telling(losses);
            charts.add(new BarChart(
                    subject.label(contest),
                    subject.size(contest),
                    cells.stream().map(cell -> bar(cell, parts, precision)).toList(),
                    losses.isEmpty() ? 0 : Collections.max(losses)));
        }
        return Figure.of(
                "losses",
                "Losses and where they come from",
                List.copyOf(parts.keySet()),
                charts,
                "Each part is a weight times a variance." + (charts.size() > 1 ? " Each panel has its own scale." : "")
                        + (subject.undrawn().isEmpty()
                                ? ""
                                : " Only the best " + ComparisonView.MOST_LINES + " scenarios are drawn."));
    }

    private BarChart.Bar bar(Cell cell, Map<Key.Patch, List<String>> parts, Precision precision) {
        if (cell.loss() == null) {
            return new BarChart.Bar(cell.scenario(), cell.status().label(), false, List.of());
        }
        List<BarChart.Part> stack = new ArrayList<>();
        parts.forEach((key, variables) -> {
            double length = variables.stream()
                    .mapToDouble(variable -> subject.contribution(cell, variable))
                    .sum();
            stack.add(new BarChart.Part(key.name() + ": " + NumberText.significant(length, 4), key.colour(), length));
        });
        return new BarChart.Bar(cell.scenario(), precision.text(cell.loss()), Rankings.isBest(cell), stack);
    }

    private Table ranking(Contest contest) {
        List<Cell> cells = Rankings.inOrder(subject.cells(contest));
        Map<String, Double> weights = subject.study.weightsOf(contest.weightSet());
        List<String> coefficients = cells.stream()
                .flatMap(cell -> cell.optimized().keySet().stream())
                .distinct()
                .toList();
        List<Double> losses = Rankings.losses(cells);
        Precision precision = Precision.telling(losses);
        List<Cell> ranked = cells.subList(0, losses.size());
        Precision terms = Precision.of(ranked.stream()
                .flatMap(cell -> weights.keySet().stream().map(variable -> subject.contribution(cell, variable)))
                .toList());
        Precision rules = Precision.of(ranked.stream()
                .flatMap(cell -> cell.optimized().values().stream())
                .toList());
        boolean relative = losses.size() > 1 && losses.get(0) > 0;
        Precision ratios = Precision.telling(losses.stream()
                .filter(loss -> relative)
                .map(loss -> loss / losses.get(0))
                .toList());
        Table table = new Table("Ranking under " + subject.label(contest) + " (" + subject.size(contest) + ")")
                .labels("Rank", "Scenario")
                .numbers("", relative ? List.of("Loss", "Ratio to best") : List.of("Loss"))
                .numbers("Weight × variance", weights.keySet())
                .numbers("Best rule", coefficients)
                .note(contest.weightSet() == null ? "" : "Loss = " + Descriptions.formula(weights) + ".");
        for (Cell cell : cells) {
            if (cell.loss() == null) {
                table.row(
                        Entry.NONE,
                        subject.entry(cell.scenario()),
                        Entry.words(cell.status().label()));
                continue;
            }
            List<Entry> row = new ArrayList<>(List.of(
                    Entry.number(String.valueOf(cell.rank())),
                    subject.entry(cell.scenario()),
                    precision.entry(cell.loss())));
            row.replaceAll(entry -> entry.boldIf(Rankings.isBest(cell)));
            if (relative) {
                row.add(ratios.entry(cell.loss() / losses.get(0)));
            }
            weights.keySet().forEach(variable -> row.add(terms.entry(subject.contribution(cell, variable))));
            table.row(
                    row,
                    coefficients.stream()
                            .map(name -> rules.entry(cell.optimized().get(name))));
            cell.binds()
                    .forEach((name, periods) -> table.note(
                            "In " + cell.scenario() + ", " + name + " " + Descriptions.binds(periods) + "."));
            Optional.ofNullable(cell.simulated())
                    .ifPresent(simulated -> table.note("The loss of " + cell.scenario()
                            + " is simulated, with standard error "
                            + NumberText.significant(simulated.standardError(), 2)
                            + simulated.bindingShare().entrySet().stream()
                                    .map(share -> "; " + share.getKey() + " binds in "
                                            + NumberText.significant(100 * share.getValue(), 3) + "% of periods")
                                    .collect(Collectors.joining())
                            + "."));
            if (!cell.binding().isEmpty()) {
                table.note("In " + cell.scenario() + ", " + Descriptions.binding(cell.binding()) + ".");
            }
        }
        return table;
    }
}
