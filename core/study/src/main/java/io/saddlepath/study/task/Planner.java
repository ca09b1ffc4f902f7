package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.ranking.StudyBasis;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Pins a study to versions, checks it against its model, and cuts it into tasks. Thread-safe. */
public final class Planner {
    private final Catalog catalog;
    private final ModelCache models;

    public Planner(Catalog catalog) {
        this(catalog, new ModelCache());
    }

    public Planner(Catalog catalog, ModelCache models) {
        this.catalog = catalog;
        this.models = models;
    }

    /** The id of a study that came without one and could not be planned. */
    public static String idOf(Study study) {
        return Ids.of(study, null);
    }

    /** Throws {@link InvalidInputException} if the study, its model or its calibration is wrong. */
    public StudyPlan plan(StudyRequest request) {
        Study asked = withPosterior(request.study());
        PinnedInputs inputs = PinnedInputs.fetch(
                catalog,
                asked.model(),
                asked.calibration() instanceof CalibrationChoice.Named named ? named.reference() : null);
        String calibration = inputs.calibrationReference();
        Study pinned = asked.withInputs(
                inputs.model().reference(),
                calibration == null ? asked.calibration() : new CalibrationChoice.Named(calibration));
        String contentId = Ids.of(pinned, inputs.provenance());
        String studyId = Objects.requireNonNullElse(request.studyId(), contentId);

        Map<String, ModelSolver> solvers = models.forScenarios(inputs.model(), pinned);
        PosteriorStudy fitted = new PosteriorStudy(pinned, inputs, solvers.values());
        Study study = fitted.study();
        List<String> notices = new ArrayList<>(fitted.notices());
        notices.addAll(StudyCheck.check(study, inputs, solvers));
        notices.addAll(StudyBasis.caveats(study, solvers));
        Map<String, String> longNames = new LinkedHashMap<>();
        solvers.values()
                .forEach(solver ->
                        Solutions.longNames(solver.model().file().model()).forEach(longNames::putIfAbsent));
        Draws draws = study.vary() == null ? null : study.vary().draws();
        return new StudyPlan(
                studyId,
                study,
                new TaskList(study, studyId, contentId, solvers, inputs).tasks(),
                longNames,
                notices,
                draws == null ? inputs.provenance() : inputs.provenance().withSeed(draws.seed()),
                StudyBasis.of(
                        study,
                        inputs.values(StudyAnalyses.ownCalibration(study)).keySet(),
                        solvers));
    }

    private Study withPosterior(Study study) {
        Vary vary = study.vary();
        if (vary == null || vary.posterior() == null || vary.draws() != null) {
            return study;
        }
        String reference = vary.posterior();
        Catalog.PinnedCalibration estimated =
                PinnedInputs.inField("vary.posterior", () -> catalog.calibration(reference));
        if (estimated.posterior() == null) {
            throw new InvalidInputException(
                    "vary.posterior",
                    estimated.reference() + " is a calibration without draws; name one that an estimation registered");
        }
        return study.withVary(Vary.over(estimated.reference(), estimated.posterior()));
    }

    /** A fault in the model, with the scenario named if its macro variables may be the cause. */
    public static InvalidInputException inScenario(String name, Scenario scenario, ModFileException e) {
        return new InvalidInputException(Failure.at(
                e.location(), e.reason() + (scenario.define().isEmpty() ? "" : " (in scenario '" + name + "')")));
    }
}
