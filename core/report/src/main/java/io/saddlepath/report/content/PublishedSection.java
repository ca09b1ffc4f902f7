package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Published;
import io.saddlepath.contracts.study.PublishedFigure;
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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A paper's figures beside the computed ones. */
final class PublishedSection {
    /** With more quantities than this, each figure gets a row instead of a pair of columns. */
    private static final int MOST_PAIRS = 5;

    private PublishedSection() {}

    static List<Block> blocks(ComparisonView subject) {
        Published published = subject.study.published();
        if (published == null) {
            return List.of();
        }
        List<PublishedFigure> figures = subject.comparison.published();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(("Source: " + published.source() + ". " + agreement(figures)).strip()));
        Optional.ofNullable(published.note()).ifPresent(note -> blocks.add(new Block.Paragraph(note)));
        Stream.of(
                        sizes(
                                subject,
                                figures.stream()
                                        .filter(figure -> figure.published() != null)
                                        .toList()),
                        signs(
                                subject,
                                figures.stream()
                                        .filter(figure -> figure.publishedSign() != null)
                                        .toList()))
                .filter(table -> !table.isEmpty())
                .forEach(blocks::add);
        List<String> notes = published.figures().stream()
                .flatMap(entry -> Stream.ofNullable(entry.note()))
                .distinct()
                .toList();
        if (!notes.isEmpty()) {
            blocks.add(new Block.Items(notes));
        }
        return blocks;
    }

    private static String agreement(List<PublishedFigure> figures) {
        List<String> counts = new ArrayList<>();
        for (boolean ranks : List.of(true, false)) {
            List<Boolean> checked = figures.stream()
                    .filter(figure -> ranks == (figure.quantity() == PublishedFigure.Quantity.RANK))
                    .flatMap(figure -> Stream.ofNullable(figure.agrees()))
                    .toList();
            if (!checked.isEmpty()) {
                counts.add(Collections.frequency(checked, true) + " of "
                        + Descriptions.count(checked.size(), ranks ? "rank" : "direction"));
            }
        }
        return counts.isEmpty() ? "" : "The computed results agree in " + Descriptions.list(counts) + ".";
    }

    private static List<Entry> cell(ComparisonView subject, PublishedFigure figure) {
        return List.of(
                Entry.words(subject.label(new Contest(figure.shock(), figure.weightSet()))),
                subject.entry(figure.scenario()));
    }

    private static Table sizes(ComparisonView subject, List<PublishedFigure> figures) {
        List<String> quantities =
                figures.stream().map(Descriptions::quantity).distinct().toList();
        Table table = new Table("Published and computed figures")
                .labels("Shock", "Scenario")
                .note(quantities.contains("rank") ? "Ranks are among the scenarios that have a published loss." : "");
        if (quantities.size() > MOST_PAIRS) {
            table.labels("Figure").numbers("Published", "Computed");
            figures.forEach(figure -> table.row(
                    cell(subject, figure),
                    Stream.concat(Stream.of(Entry.words(Descriptions.quantity(figure))), pair(figure))));
            return table;
        }
        quantities.forEach(quantity -> table.numbers(quantity, List.of("publ.", "comp.")));
        figures.stream()
                .collect(
                        Collectors.groupingBy(figure -> cell(subject, figure), LinkedHashMap::new, Collectors.toList()))
                .forEach((cell, own) -> table.row(
                        cell,
                        quantities.stream()
                                .flatMap(quantity -> own.stream()
                                        .filter(figure ->
                                                Descriptions.quantity(figure).equals(quantity))
                                        .findFirst()
                                        .map(PublishedSection::pair)
                                        .orElseGet(() -> Stream.of(Entry.BLANK, Entry.BLANK)))));
        return table.note("Each pair is the published figure, then the computed one.");
    }

    private static Stream<Entry> pair(PublishedFigure figure) {
        Double computed = figure.computed();
        return Stream.of(
                Entry.number(NumberText.shortest(Objects.requireNonNull(figure.published()))),
                computed != null && figure.quantity() == PublishedFigure.Quantity.RANK
                        ? Entry.number(NumberText.shortest(computed))
                        : Entry.number(computed));
    }

    /** A ratio gets the digits that show on which side of 1 it is. */
    private static Entry direction(PublishedFigure figure) {
        Double computed = figure.computed();
        return computed != null && figure.quantity() == PublishedFigure.Quantity.CHANGE
                ? Precision.telling(List.of(1.0, computed)).entry(computed)
                : Entry.number(computed);
    }

    private static Table signs(ComparisonView subject, List<PublishedFigure> figures) {
        Table table = new Table("Published directions")
                .labels("Shock", "Scenario", "Figure")
                .numbers("Published", "Computed", "Agrees");
        figures.forEach(figure -> table.row(
                cell(subject, figure),
                Stream.of(
                        Entry.words(Descriptions.quantity(figure)),
                        Entry.words(
                                Objects.requireNonNull(figure.publishedSign()).label()),
                        direction(figure),
                        figure.agrees() == null
                                ? Entry.NONE
                                : Entry.words(figure.agrees() ? "yes" : "no").boldIf(!figure.agrees()))));
        boolean ratios = figures.stream().anyMatch(figure -> figure.quantity() == PublishedFigure.Quantity.CHANGE);
        return table.note(ratios ? "A ratio is to " + subject.scenarios().get(0) + ", so up means above 1." : "");
    }
}
