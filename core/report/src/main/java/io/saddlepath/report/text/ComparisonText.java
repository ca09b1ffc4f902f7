package io.saddlepath.report.text;

import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Study;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's ranked loss tables, one for each shock. */
public final class ComparisonText {
    private static final int DIGITS = 8;

    private ComparisonText() {}

    public static String render(Comparison comparison, Style style) {
        Study study = comparison.study();
        StringBuilder text = new StringBuilder(style.heading(Text.printable(study.name()))).append('\n');
        text.append(Text.wrapped(
                "Loss = ",
                study.loss().weights().entrySet().stream()
                                .map(weight -> Figures.shortest(weight.getValue()) + " var(" + weight.getKey() + ")")
                                .collect(Collectors.joining(" + "))
                        + (study.scale() == 1 ? "" : ", with variables times " + Figures.shortest(study.scale()))));
        comparison.cells().stream()
                .collect(Collectors.groupingBy(Cell::shock, LinkedHashMap::new, Collectors.toList()))
                .forEach((shock, cells) -> text.append('\n')
                        .append(style.heading(title(study, shock)))
                        .append('\n')
                        .append(table(study, cells, style)));
        return text.append('\n').append(provenance(comparison.provenance())).toString();
    }

    private static String title(Study study, String shock) {
        String sizes = study.shocks().getOrDefault(shock, Map.of()).entrySet().stream()
                .map(size -> size.getKey() + " = " + Figures.shortest(size.getValue()))
                .collect(Collectors.joining(", "));
        return Text.printable("Shock: " + shock + (sizes.isEmpty() ? "" : " (" + sizes + ")"));
    }

    private static String table(Study study, List<Cell> cells, Style style) {
        Set<String> variables = study.loss().weights().keySet();
        TextTable table = new TextTable(
                2,
                Stream.concat(
                                Stream.of("rank", "scenario", "loss"),
                                variables.stream().map(v -> "var(" + v + ")"))
                        .toList());
        StringBuilder reasons = new StringBuilder();
        for (Cell cell : cells.stream()
                .sorted(Comparator.comparingInt(c -> Objects.requireNonNullElse(c.rank(), Integer.MAX_VALUE)))
                .toList()) {
            if (cell.rank() == null) {
                table.add(List.of("-", cell.scenario(), cell.status().label()));
                reasons.append(Text.wrapped("  ", cell.scenario() + ": " + cell.reason()));
                continue;
            }
            table.add(Stream.concat(
                            Stream.of(
                                    cell.rank() + (cell.rank() == 1 ? " *" : ""),
                                    cell.scenario(),
                                    Figures.significant(cell.loss(), DIGITS)),
                            variables.stream()
                                    .map(variable ->
                                            Figures.significant(cell.variance().get(variable), DIGITS)))
                    .toList());
            if (cell.rank() == 1) {
                table.mark();
            }
        }
        return table.render(style) + (reasons.isEmpty() ? "" : "\n" + reasons);
    }

    static String provenance(Provenance source) {
        return Text.printable(
                "Model " + source.model() + " (" + source.modelHash().substring(0, 12) + ")"
                        + (source.calibration() == null ? "" : ", calibration " + source.calibration())
                        + (source.seed() == null ? "" : ", seed " + source.seed())
                        + ", Saddlepath " + source.engineVersion() + "\n");
    }
}
