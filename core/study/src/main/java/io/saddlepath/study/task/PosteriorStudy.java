package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Distribution;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.calibration.ShockMomentName;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.study.ranking.StudyAnalyses;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.hipparchus.stat.StatUtils;

/** Fits the draws of a posterior to a study and its models, and says what is drawn. */
final class PosteriorStudy {
    private final Collection<ModelSolver> solvers;
    private final Map<String, Distribution> drawn;
    private final List<String> notices = new ArrayList<>();
    private Study study;

    /** A study without a posterior is left as it is. */
    PosteriorStudy(Study asked, PinnedInputs inputs, Collection<ModelSolver> solvers) {
        this.solvers = solvers;
        study = asked;
        drawn = new LinkedHashMap<>();
        Vary vary = asked.vary();
        if (vary == null || vary.posterior() == null) {
            return;
        }
        Draws draws = Objects.requireNonNull(vary.draws());
        drawn.putAll(draws.parameters());
        leaveOut(this::isMeasurementError, "a measurement error moves no variable of the model");
        if (!asked.shocks().isEmpty() || !asked.announced().isEmpty()) {
            leaveOut(name -> ShockMomentName.parse(name).isPresent(), "the study gives its own sizes under 'shocks'");
        }
        leaveOut(
                name -> solvers.stream()
                        .allMatch(solver -> ShockMomentName.parse(name).isPresent() && solver.lacks(name)),
                "no scenario's model declares such shocks");
        if (drawn.isEmpty()) {
            throw new InvalidInputException(
                    "vary.posterior",
                    "nothing in " + vary.posterior() + " bears on this study: " + String.join("; ", notices));
        }
        study = asked.withVary(new Vary(Map.of(), new Draws(draws.count(), draws.seed(), drawn), vary.posterior()));
        if (asked.shockNames().isEmpty() && !(asked.calibration() instanceof CalibrationChoice.Named)) {
            sizeUnsizedShocks();
        }
        Set<String> calibrated =
                inputs.values(StudyAnalyses.ownCalibration(study)).keySet();
        List<String> placeholders = drawn.keySet().stream()
                .filter(name -> !calibrated.contains(name))
                .toList();
        notices.add("the draws are those of the posterior " + vary.posterior()
                + (placeholders.isEmpty()
                        ? ""
                        : ". The table of losses is not at the estimates: it has the model file's own "
                                + Phrases.list(placeholders)
                                + ". To put it there, name the estimation's calibration under 'calibration'"));
    }

    Study study() {
        return study;
    }

    List<String> notices() {
        return notices;
    }

    private boolean isMeasurementError(String name) {
        return ShockMomentName.parse(name).stream()
                .anyMatch(moment -> solvers.stream()
                        .anyMatch(solver -> moment.among(
                                        solver.model().file().model().endogenous())
                                .isPresent()));
    }

    private void leaveOut(Predicate<String> unused, String reason) {
        List<String> names = drawn.keySet().stream().filter(unused).toList();
        if (!names.isEmpty()) {
            names.forEach(drawn::remove);
            notices.add("the posterior's draws of " + Phrases.list(names) + " are not used, because " + reason);
        }
    }

    /** A file that estimates a shock's size often has none in a shocks block, and the table needs one. */
    private void sizeUnsizedShocks() {
        List<String> sized = StudyAnalyses.shocks(study, Set.of(), solvers);
        Map<String, Double> means = new LinkedHashMap<>();
        drawn.forEach((name, distribution) -> ShockMomentName.parse(name)
                .filter(moment -> !moment.isCorrelation() && !sized.contains(moment.first()))
                .ifPresent(moment -> means.put(name, mean(((Distribution.Values) distribution).values()))));
        if (!means.isEmpty()) {
            notices.add("the model file gives no value for " + Phrases.list(List.copyOf(means.keySet()))
                    + ", so the table of losses takes the posterior mean");
            study = study.withInputs(
                    study.model(),
                    new CalibrationChoice.Values(StudyAnalyses.overlay(means, StudyAnalyses.ownCalibration(study))));
        }
    }

    static double mean(List<Double> draws) {
        return StatUtils.mean(draws.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
