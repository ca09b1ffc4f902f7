package io.saddlepath.contracts.internal;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Averages the cells of a study across its models. */
public final class ModelAverages {
    private record Key(Contest contest, String scenario) {}

    private ModelAverages() {}

    /** One unranked cell for each scenario and contest. It fails if any model's does, and its reason names that model. */
    public static List<Cell> of(Study study, List<Cell> cells) {
        return cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> new Key(cell.contest(), cell.scenario()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(own -> own.size() == study.models().size())
                .map(own -> average(study, own))
                .toList();
    }

    private static Cell average(Study study, List<Cell> cells) {
        Cell first = cells.get(0);
        List<Cell> failed = cells.stream().filter(cell -> cell.loss() == null).toList();
        if (!failed.isEmpty()) {
            Cell one = failed.get(0);
            String others = failed.stream().skip(1).map(Cell::model).collect(Collectors.joining(", "));
            String reason = "in " + one.model() + ": "
                    + Objects.requireNonNullElse(one.reason(), one.status().label())
                    + (others.isEmpty() ? "" : ". It also fails in " + others);
            return new Cell(
                    first.scenario(),
                    first.shock(),
                    first.weightSet(),
                    one.status(),
                    reason,
                    null,
                    null,
                    Map.of(),
                    Map.of(),
                    Map.of(),
                    Map.of(),
                    Map.of());
        }
        double total =
                study.models().values().stream().mapToDouble(StudyModel::weight).sum();
        double loss = 0;
        Map<String, Double> variances = new LinkedHashMap<>();
        for (Cell cell : cells) {
            double share =
                    Objects.requireNonNull(study.models().get(cell.model())).weight() / total;
            loss += share * Objects.requireNonNull(cell.loss());
            cell.lossVariance()
                    .forEach((variable, variance) -> variances.merge(variable, share * variance, Double::sum));
        }
        return new Cell(
                first.scenario(),
                first.shock(),
                first.weightSet(),
                Status.SOLVED,
                null,
                null,
                loss,
                Map.of(),
                Map.of(),
                variances,
                first.optimized(),
                first.binding());
    }
}
