package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Precision;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The losses of a study with one scenario, which has nothing to rank: a row for each shock and set of weights. */
final class SoleScenario {
    private SoleScenario() {}

    static Table losses(ComparisonView subject) {
        List<Cell> cells = subject.comparison.cells();
        Study study = subject.study;
        boolean sets = study.weightSets().get(0).name() != null;
        List<String> variables = study.weightSets().stream()
                .flatMap(set -> set.weights().keySet().stream())
                .distinct()
                .toList();
        List<String> coefficients = cells.stream()
                .flatMap(cell -> cell.optimized().keySet().stream())
                .distinct()
                .toList();
        Precision losses = Precision.telling(Rankings.losses(cells));
        Precision terms = Precision.of(cells.stream()
                .flatMap(cell -> variables.stream().map(variable -> subject.contribution(cell, variable)))
                .toList());
        Precision rules = Precision.of(cells.stream()
                .flatMap(cell -> cell.optimized().values().stream())
                .toList());
        Table table = new Table("Loss of " + subject.scenarios().get(0))
                .labels("Shock")
                .numbers("Weight", sets ? variables : List.of())
                .numbers("Loss")
                .numbers("Weight × variance", variables)
                .numbers("Best rule", coefficients);
        for (Cell cell : cells) {
            List<Entry> row = new ArrayList<>(List.of(Entry.words(subject.label(cell.contest()))));
            if (sets) {
                variables.forEach(variable -> row.add(Entry.number(
                        NumberText.shortest(study.weightsOf(cell.weightSet()).getOrDefault(variable, 0.0)))));
            }
            table.row(
                    row,
                    cell.loss() == null
                            ? Stream.of(Entry.words(cell.status().label()))
                            : Stream.of(
                                            Stream.of(losses.entry(cell.loss())),
                                            variables.stream()
                                                    .map(variable -> terms.entry(subject.contribution(cell, variable))),
                                            coefficients.stream()
                                                    .map(name -> rules.entry(
                                                            cell.optimized().get(name))))
                                    .flatMap(part -> part));
        }
        Descriptions.bindings(cells, Cell::binding, cell -> subject.label(cell.contest()))
                .forEach(table::note);
        return table;
    }
}
