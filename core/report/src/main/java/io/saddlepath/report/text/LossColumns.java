package io.saddlepath.report.text;

import io.saddlepath.contracts.study.Cell;
import java.util.ArrayList;
import java.util.List;

/** What a loss table gives after its labels: the loss, the variances that it weighs, and the best rule. */
final class LossColumns {
    private final List<String> variables;
    private final List<String> coefficients;

    LossColumns(List<String> variables, List<Cell> cells) {
        this.variables = variables;
        coefficients = cells.stream()
                .flatMap(cell -> cell.optimized().keySet().stream())
                .distinct()
                .toList();
    }

    List<String> header(String... labels) {
        List<String> header = new ArrayList<>(List.of(labels));
        header.add("loss");
        variables.forEach(variable -> header.add("var(" + variable + ")"));
        header.addAll(coefficients);
        return header;
    }

    List<String> row(Cell cell, String... labels) {
        List<String> row = new ArrayList<>(List.of(labels));
        if (cell.loss() == null) {
            row.add(cell.status().label());
            return row;
        }
        row.add(Figures.significant(cell.loss(), ComparisonText.DIGITS));
        variables.forEach(
                variable -> row.add(Figures.significant(cell.lossVariance().get(variable), ComparisonText.DIGITS)));
        coefficients.forEach(
                name -> row.add(Figures.significant(cell.optimized().get(name), 4)));
        return row;
    }
}
