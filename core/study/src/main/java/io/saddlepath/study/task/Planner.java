package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.study.ranking.ModelDifferences;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.ranking.StudyBasis;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.sweep.HistoricalEpisode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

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
        StudyModels compiled = StudyModels.of(asked, catalog, models);
        PinnedInputs inputs = PinnedInputs.fetch(
                catalog,
                compiled.pinnedReference(asked.model()),
                asked.calibration() instanceof CalibrationChoice.Named named ? named.reference() : null);
        String calibration = inputs.calibrationReference();
        Study withVersions = asked.withModels(compiled::pinnedReference);
        Study pinned = HistoryPlan.completed(
                withVersions.withInputs(
                        withVersions.model(),
                        calibration == null ? asked.calibration() : new CalibrationChoice.Named(calibration)),
                catalog,
                compiled.first());
        String contentId = Ids.of(pinned, inputs.provenance());
        String studyId = Objects.requireNonNullElse(request.studyId(), contentId);

        PosteriorStudy fitted = new PosteriorStudy(pinned, inputs, compiled.all());
        Study study = fitted.study();
        List<String> notices = new ArrayList<>(fitted.notices());
        notices.addAll(StudyCheck.check(study, inputs, compiled));
        notices.addAll(StudyBasis.caveats(study, compiled.labelled()));
        Basis basis = basis(study, inputs.values(StudyAnalyses.ownCalibration(study)), compiled, notices);
        Map<String, String> longNames = new LinkedHashMap<>();
        if (study.models().isEmpty()) {
            compiled.all()
                    .forEach(solver ->
                            Solutions.longNames(solver.model().file().model()).forEach(longNames::putIfAbsent));
        }
        Draws draws = study.vary() == null ? null : study.vary().draws();
        return new StudyPlan(
                studyId,
                study,
                new TaskList(study, studyId, contentId, compiled, inputs).tasks(),
                longNames,
                notices,
                draws == null ? inputs.provenance() : inputs.provenance().withSeed(draws.seed()),
                basis);
    }

    private static Basis basis(
            Study study, Map<String, Double> calibration, StudyModels compiled, List<String> notices) {
        List<Basis.Difference> differences = ModelDifferences.of(study, compiled.first(), calibration);
        ModelDifferences.notice(differences).ifPresent(notices::add);
        Optional<Basis.Episode> episode = Optional.ofNullable(study.history())
                .map(History::scenario)
                .flatMap(held -> HistoricalEpisode.describe(
                        study,
                        Objects.requireNonNull(compiled.first().get(held)),
                        StudyAnalyses.overlay(
                                calibration,
                                Objects.requireNonNull(study.scenarios().get(held))
                                        .parameters()),
                        notices));
        return StudyBasis.of(
                study, calibration.keySet(), compiled.labelled(), compiled.hashes(), differences, episode.orElse(null));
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
}
