package io.saddlepath.study.ranking;

import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Announcement;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.calibration.ShockMomentName;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.analysis.Impulse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study asks of each scenario. */
public final class StudyAnalyses {
    private StudyAnalyses() {}

    /** Responses and variances of the reported variables. */
    public static Analysis inFull(Study study, boolean inLogs) {

        return analysis(study, reported(study), study.horizon(), inLogs);
    }

    /** The variables that cells hold; none stands for all. */
    public static List<String> reported(Study study) {
        return study.variables().isEmpty()
                ? List.of()
                : Stream.concat(study.lossVariables().stream(), study.variables().stream())
                        .distinct()
                        .toList();
    }

    /** The same under one of the study's announced shocks. */
    public static Announcement announced(Study study, String shock) {
        Analysis full = inFull(study, false);
        return new Announcement(
                shock,
                Objects.requireNonNull(study.announced().get(shock)),
                full.variables(),
                full.scale(),
                full.horizon(),
                full.lossHorizon());
    }

    /** Only what the loss needs. */
    public static Analysis lossOnly(Study study, boolean inLogs) {
        return analysis(study, study.lossVariables(), 0, inLogs);
    }

    private static Analysis analysis(Study study, List<String> variables, int horizon, boolean inLogs) {
        return new Analysis(
                variables,
                study.shocks(),
                study.scale(),
                horizon,
                false,
                inLogs,
                null,
                null,
                study.loss() == null ? null : study.loss().horizon(),
                1);
    }

    /** The values that stand in the study's own {@code calibration} key. */
    public static Map<String, Double> ownCalibration(Study study) {
        return study.calibration() instanceof CalibrationChoice.Values given ? given.values() : Map.of();
    }

    /** The later values replace the earlier. */
    public static Map<String, Double> overlay(Map<String, Double> earlier, Map<String, Double> later) {
        Map<String, Double> values = new LinkedHashMap<>(earlier);
        values.putAll(later);
        return values;
    }

    /**
     * The study's shocks; failing any, those that have a size in a model's shocks block, the calibration or a scenario,
     * and all together.
     *
     * @param calibrated the names that the study's calibration gives values to
     */
    public static List<String> shocks(Study study, Set<String> calibrated, Collection<ModelSolver> solvers) {
        if (!study.shockNames().isEmpty()) {
            return study.shockNames();
        }
        Set<String> sized = Stream.of(
                        calibrated.stream(),
                        ownCalibration(study).keySet().stream(),
                        study.scenarios().values().stream()
                                .flatMap(scenario -> scenario.parameters().keySet().stream()))
                .flatMap(given -> given)
                .flatMap(name -> ShockMomentName.parse(name).stream())
                .filter(moment -> !moment.isCorrelation())
                .map(ShockMomentName::first)
                .collect(Collectors.toSet());
        List<String> names = new ArrayList<>();
        for (ModelSolver solver : solvers) {
            Set<Symbol> mentioned = solver.model().file().statements().stream()
                    .flatMap(statement ->
                            statement instanceof Statement.Shocks block ? block.moments().stream() : Stream.of())
                    .map(Statement.ShockMoment::first)
                    .collect(Collectors.toSet());
            solver.model().file().model().exogenous().stream()
                    .filter(shock -> mentioned.contains(shock.symbol()) || sized.contains(shock.name()))
                    .forEach(shock -> names.add(shock.name()));
        }
        if (!names.isEmpty()) {
            names.add(Impulse.nameOfAll(names));
        }
        return names.stream().distinct().toList();
    }
}
