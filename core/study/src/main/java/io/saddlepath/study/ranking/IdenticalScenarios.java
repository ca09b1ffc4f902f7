package io.saddlepath.study.ranking;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.WelfareCell;
import io.saddlepath.engine.diagnosis.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds scenarios with the same results, which mostly means that a setting did not take effect. */
public final class IdenticalScenarios {
    private record Results(
            List<Map<String, @Nullable Double>> variances,
            List<Map<String, List<Double>>> responses,
            List<Double> welfare) {}

    private IdenticalScenarios() {}

    public static List<String> notices(List<Cell> cells, List<WelfareCell> welfare) {
        Map<Results, List<String>> byResults = new LinkedHashMap<>();
        cells.stream()
                .collect(Collectors.groupingBy(Cell::scenario, LinkedHashMap::new, Collectors.toList()))
                .forEach((scenario, own) -> {
                    if (own.stream().noneMatch(cell -> cell.variance().isEmpty())) {
                        Results results = new Results(
                                own.stream().map(Cell::variance).toList(),
                                own.stream().map(Cell::irfs).toList(),
                                welfare.stream()
                                        .filter(row -> row.scenario().equals(scenario))
                                        .map(WelfareCell::conditional)
                                        .toList());
                        byResults
                                .computeIfAbsent(results, unused -> new ArrayList<>())
                                .add(scenario);
                    }
                });
        return byResults.values().stream()
                .filter(same -> same.size() > 1)
                .map(
                        same -> "the scenarios " + Phrases.list(same)
                                + " give identical results. If they should differ, check that each define selects the branch that it is meant to, and that the model uses each parameter")
                .toList();
    }
}
