package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Basis;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What differs between the scenarios' models. */
final class ModelDifferenceSection {
    /** More scenarios than this do not fit side by side. */
    private static final int MOST_COLUMNS = 3;

    private ModelDifferenceSection() {}

    static List<Block> blocks(ComparisonView view) {
        Map<Boolean, List<Basis.Difference>> isEquation = Stream.ofNullable(view.comparison.basis())
                .flatMap(basis -> basis.differences().stream())
                .collect(Collectors.partitioningBy(difference -> difference.kind() == Basis.Difference.Kind.EQUATION));
        Table values = new Table("Values that differ between the files")
                .labels("")
                .numbers("", view.scenarios())
                .note(
                        "Such a difference is often a slip. A value under 'calibration' in the study holds in every file.");
        for (Basis.Difference row : Objects.requireNonNull(isEquation.get(false))) {
            values.row(
                    List.of(Entry.words(
                            (row.kind() == Basis.Difference.Kind.SHOCK_SIZE ? "size of " : "") + row.name())),
                    view.scenarios().stream()
                            .map(scenario -> Optional.ofNullable(row.scenarios().get(scenario))
                                    .map(Entry::number)
                                    .orElse(Entry.NONE)));
        }
        return Stream.<Block>concat(
                        Stream.of(equations(view, Objects.requireNonNull(isEquation.get(true))))
                                .filter(table -> !table.isEmpty()),
                        Stream.of(values).filter(table -> !table.isEmpty()))
                .toList();
    }

    private static Table equations(ComparisonView view, List<Basis.Difference> rows) {
        Table table = new Table("Equations that differ").labels("Equation");
        if (view.scenarios().size() > MOST_COLUMNS) {
            table.labels("Scenario", "");
            rows.forEach(row -> row.scenarios()
                    .forEach((scenario, text) ->
                            table.row(Entry.name(row.name()), view.entry(scenario), Entry.name(text))));
            return table;
        }
        table.labels(view.scenarios().toArray(String[]::new));
        rows.forEach(row -> table.row(
                List.of(Entry.name(row.name())),
                view.scenarios().stream()
                        .map(scenario -> Optional.ofNullable(row.scenarios().get(scenario))
                                .map(Entry::name)
                                .orElse(Entry.NONE))));
        return table;
    }
}
