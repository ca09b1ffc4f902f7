package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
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

    /** Throws {@link InvalidInputException} if the study, its model or its calibration is wrong. */
    public StudyPlan plan(StudyRequest request) {
        Study asked = Pinning.withPosterior(request.study(), catalog);
        StudyModels compiled = StudyModels.of(asked, catalog, models);
        PinnedInputs inputs = Pinning.inputs(asked, compiled.pinned(), catalog);
        Study pinned = HistoryPlan.completed(
                Pinning.withVersions(asked, compiled.pinned(), inputs), catalog, compiled.first());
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
}
