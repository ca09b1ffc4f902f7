package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Distribution;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.Driver;
import io.saddlepath.contracts.study.Ordering;
import io.saddlepath.contracts.study.Robustness;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.report.chart.BarChart;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** How the ranking fares over random calibrations. */
final class DrawSection {
    private static final int MOST_ORDERINGS = 4;
    private static final int MOST_DRIVERS = 5;
    private static final List<String> PERCENTILES = List.of("5", "50", "95");

    private final ComparisonView subject;
    private final boolean ranks;

    private DrawSection(ComparisonView subject) {
        this.subject = subject;
        ranks = subject.study.loss() != null && subject.scenarios().size() > 1;
    }

    static List<Block> blocks(ComparisonView subject) {
        Vary vary = subject.study.vary();
        Draws draws = vary == null ? null : vary.draws();
        if (vary == null || draws == null || subject.comparison.robustness().isEmpty()) {
            return List.of();
        }
        DrawSection section = new DrawSection(subject);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                "The study was repeated at " + Descriptions.count(draws.count(), "random calibration") + " of "
                        + Descriptions.count(draws.parameters().size(), "parameter") + "."));
        Table drawn = new Table("How the parameters are drawn").labels("Parameter", "Distribution");
        String posterior = vary.posterior();
        draws.parameters()
                .forEach((parameter, distribution) -> drawn.row(
                        Entry.name(parameter),
                        Entry.words(posterior == null ? words(distribution) : "the posterior " + posterior)));
        if (section.ranks) {
            blocks.add(Block.Gallery.of(section.bars(draws)));
        }
        Stream.of(section.shares(), section.orderings(), section.drivers(), drawn)
                .filter(table -> !table.isEmpty())
                .forEach(blocks::add);
        return blocks;
    }

    private static String words(Distribution distribution) {
        if (distribution instanceof Distribution.Values) {
            return "from a list";
        }
        if (distribution instanceof Distribution.Same same) {
            return "equal to " + same.parameter();
        }
        String family = distribution.json().fieldNames().next();
        List<String> pair = distribution
                .json()
                .path(family)
                .valueStream()
                .map(number -> NumberText.shortest(number.doubleValue()))
                .toList();
        return distribution instanceof Distribution.Uniform
                ? "uniform from " + pair.get(0) + " to " + pair.get(1)
                : family + " with mean " + pair.get(0) + " and standard deviation " + pair.get(1);
    }

    private List<Robustness> rows(Contest contest) {
        return subject.comparison.robustness().stream()
                .filter(row -> contest.equals(new Contest(row.shock(), row.weightSet())))
                .sorted(Comparator.comparingDouble(Robustness::best).reversed())
                .toList();
    }

    private Figure bars(Draws draws) {
        List<BarChart> charts = new ArrayList<>();
        for (Contest contest : subject.detailed()) {
            List<Robustness> rows = rows(contest);
            charts.add(new BarChart(
                    subject.label(contest),
                    "share of " + Descriptions.count(draws.count(), "draw"),
                    rows.stream()
                            .limit(ComparisonView.MOST_LINES)
                            .map(row -> new BarChart.Bar(
                                    row.scenario(),
                                    NumberText.percent(row.best()),
                                    row.best() > 0 && row.best() == rows.get(0).best(),
                                    List.of(new BarChart.Part(
                                            row.scenario(),
                                            subject.pen(row.scenario()).colour(),
                                            row.best()))))
                            .toList(),
                    1));
        }
        return Figure.of(
                "robustness",
                "How often each scenario has the lowest loss",
                List.of(),
                charts,
                "Ties are split evenly. Shares fall short of 100% by the draws in which no scenario has a loss.");
    }

    /** The contest's name, on its first row alone. */
    private Entry label(Contest contest, int row) {
        return row == 0 ? Entry.words(subject.label(contest)) : Entry.BLANK;
    }

    private Table shares() {
        boolean losses = subject.study.loss() != null;
        Table table = new Table("Outcomes over the draws")
                .labels("Shock", "Scenario")
                .numbers("Share of draws", ranks ? List.of("best", "failed") : List.of("failed"))
                .numbers("Loss, by percentile", losses ? List.of("5th", "median", "95th") : List.of())
                .note(losses ? "Percentiles are over the draws in which the scenario has a loss." : "");
        for (Contest contest : subject.detailed()) {
            List<Robustness> rows = rows(contest);
            for (int i = 0; i < rows.size(); i++) {
                Robustness row = rows.get(i);
                table.row(
                        List.of(label(contest, i), subject.entry(row.scenario())),
                        Stream.concat(
                                Stream.of(row.best(), row.failed())
                                        .skip(ranks ? 0 : 1)
                                        .map(share -> Entry.number(NumberText.percent(share))),
                                PERCENTILES.stream()
                                        .filter(any -> losses)
                                        .map(percentile ->
                                                Entry.number(row.lossQuantiles().get(percentile)))));
            }
        }
        return table;
    }

    private Table orderings() {
        Table table = new Table("Commonest full rankings")
                .labels("Shock", "From the lowest loss up")
                .numbers("Share");
        for (Contest contest : ranks ? subject.detailed() : List.<Contest>of()) {
            List<Ordering> orderings = subject.comparison.orderings().stream()
                    .filter(ordering -> contest.equals(new Contest(ordering.shock(), ordering.weightSet())))
                    .limit(MOST_ORDERINGS)
                    .toList();
            for (int i = 0; i < orderings.size(); i++) {
                table.row(
                        label(contest, i),
                        Entry.words(Descriptions.ordering(orderings.get(i), subject.scenarios())),
                        Entry.number(NumberText.percent(orderings.get(i).share())));
            }
        }
        return table;
    }

    private Table drivers() {
        Table table = new Table("The parameters that matter most")
                .labels("Shock", "Outcome", "Parameter")
                .numbers("Influence")
                .numbers("Mean of the parameter", List.of("with it", "without"))
                .note(
                        "Influence is the Kolmogorov-Smirnov distance between the draws with the outcome and those without:"
                                + " 0 is none, and 1 means that the parameter decides it alone.");
        for (Contest contest : subject.detailed()) {
            List<Driver> drivers = subject.comparison.drivers().stream()
                    .filter(driver -> contest.equals(new Contest(driver.shock(), driver.weightSet())))
                    .limit(MOST_DRIVERS)
                    .toList();
            for (int i = 0; i < drivers.size(); i++) {
                Driver driver = drivers.get(i);
                table.row(
                        label(contest, i),
                        Entry.words(
                                driver.scenario() + (driver.outcome() == Driver.Outcome.BEST ? " is best" : " fails")),
                        Entry.name(driver.parameter()),
                        Entry.number(NumberText.decimals(driver.influence(), 2)),
                        Entry.number(driver.meanWith()),
                        Entry.number(driver.meanWithout()));
            }
        }
        return table;
    }
}
