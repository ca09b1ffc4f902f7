package io.saddlepath.study.ranking;

import io.saddlepath.contracts.internal.ModelAverages;
import io.saddlepath.contracts.study.AcrossModels;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Study;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Ranks scenarios across models. */
public final class Standings {
    private Standings() {}

    /** From the cells of all models; nothing if the study has only one. */
    public static List<AcrossModels> of(Study study, List<Cell> cells) {
        if (study.models().isEmpty()) {
            return List.of();
        }
        return Cells.ranked(ModelAverages.of(study, cells)).stream()
                .map(mean -> new AcrossModels(
                        mean.scenario(),
                        mean.shock(),
                        mean.weightSet(),
                        mean.loss(),
                        mean.loss() == null
                                ? null
                                : worstRatio(
                                        mean.scenario(),
                                        cells.stream()
                                                .filter(cell ->
                                                        cell.contest().equals(mean.contest()) && cell.loss() != null)
                                                .toList()),
                        mean.rank(),
                        mean.reason()))
                .toList();
    }

    private static @Nullable Double worstRatio(String scenario, List<Cell> ranked) {
        double worst = 1;
        for (Cell own : ranked) {
            if (own.scenario().equals(scenario) && !Objects.equals(own.rank(), 1)) {
                double lowest = ranked.stream()
                        .filter(cell -> Objects.equals(cell.model(), own.model()))
                        .mapToDouble(cell -> Objects.requireNonNull(cell.loss()))
                        .min()
                        .orElseThrow();
                worst = Math.max(worst, Objects.requireNonNull(own.loss()) / lowest);
            }
        }
        return Double.isFinite(worst) ? worst : null;
    }
}
