package io.saddlepath.report.text;

import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Published;
import io.saddlepath.contracts.study.PublishedFigure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Published figures beside computed ones: a row for each cell's sizes, and one for each sign. */
final class PublishedText {
    private PublishedText() {}

    static void render(Comparison comparison, Page page) {
        Published published = comparison.study().published();
        if (published == null) {
            return;
        }
        Map<Boolean, List<PublishedFigure>> isSign = comparison.published().stream()
                .collect(Collectors.partitioningBy(figure -> figure.publishedSign() != null));
        sizes(Objects.requireNonNull(isSign.get(false)), published, page);
        signs(Objects.requireNonNull(isSign.get(true)), published, page);
        Stream.concat(
                        Stream.ofNullable(published.note()),
                        published.figures().stream().flatMap(figures -> Stream.ofNullable(figures.note())))
                .forEach(page::paragraph);
    }

    private static void sizes(List<PublishedFigure> figures, Published published, Page page) {
        List<String> columns =
                figures.stream().map(Descriptions::quantity).distinct().toList();
        Map<String, Integer> widths = figures.stream()
                .collect(Collectors.toMap(
                        Descriptions::quantity, figure -> computed(figure).length(), Math::max));
        TextTable table = new TextTable(
                2,
                Stream.concat(Stream.of("shock", "scenario"), columns.stream()).toList());
        figures.stream()
                .collect(Collectors.groupingBy(PublishedText::cell, LinkedHashMap::new, Collectors.toList()))
                .forEach((cell, own) -> table.add(Stream.concat(
                                cell.stream(),
                                columns.stream()
                                        .map(column -> own.stream()
                                                .filter(figure -> Descriptions.quantity(figure)
                                                        .equals(column))
                                                .findFirst()
                                                .map(figure -> pair(figure, widths.getOrDefault(column, 0)))
                                                .orElse("")))
                        .toList()));
        if (!figures.isEmpty()) {
            page.section("Published | computed: " + published.source(), table);
        }
    }

    /** The computed figure is padded to the given width, so that a column's bars line up. */
    private static String pair(PublishedFigure figure, int width) {
        String computed = computed(figure);
        return Figures.shortest(Objects.requireNonNull(figure.published())) + " | "
                + " ".repeat(width - computed.length()) + computed;
    }

    private static String computed(PublishedFigure figure) {
        return figure.quantity() == PublishedFigure.Quantity.RANK && figure.computed() != null
                ? Figures.shortest(figure.computed())
                : Figures.significant(figure.computed(), 4);
    }

    private static void signs(List<PublishedFigure> figures, Published published, Page page) {
        TextTable table = new TextTable(4, List.of("shock", "scenario", "quantity", "published", "computed", "agrees"));
        figures.forEach(figure -> table.add(Stream.concat(
                        cell(figure).stream(),
                        Stream.of(
                                Descriptions.quantity(figure),
                                Objects.requireNonNull(figure.publishedSign()).label(),
                                Figures.significant(figure.computed(), 4),
                                figure.agrees() == null ? "-" : figure.agrees() ? "yes" : "NO"))
                .toList()));
        if (!figures.isEmpty()) {
            page.section("Published directions: " + published.source(), table);
        }
    }

    private static List<String> cell(PublishedFigure figure) {
        return List.of(new Contest(figure.shock(), figure.weightSet()).label(), figure.scenario());
    }
}
