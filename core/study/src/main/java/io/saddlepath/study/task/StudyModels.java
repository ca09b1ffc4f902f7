package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.ranking.StudyAnalyses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The compiled models of a study.
 *
 * @param byModel by the name of the model, and then by scenario
 * @param pinned by the study's reference to it
 */
record StudyModels(Map<String, Map<String, ModelSolver>> byModel, Map<String, Catalog.PinnedModel> pinned) {
    /** The file's osr leaves alone what a scenario sets or searches over. */
    static StudyModels of(Study study, Catalog catalog, ModelCache cache) {
        Map<String, Catalog.PinnedModel> pinned = pin(study, catalog);
        Map<String, Map<String, ModelSolver>> byModel = new LinkedHashMap<>();
        ModelVariant.all(study)
                .forEach((name, variants) -> variants.forEach((scenario, variant) -> {
                    Catalog.PinnedModel model = Objects.requireNonNull(pinned.get(variant.model()));
                    Set<String> held = new HashSet<>(
                            Objects.requireNonNull(study.scenarios().get(scenario))
                                    .parameters()
                                    .keySet());
                    held.addAll(study.searchedIn(scenario).keySet());
                    try {
                        byModel.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                                .put(
                                        scenario,
                                        cache.get(model, variant.define(), variant.edits(), study.welfare())
                                                .holding(held));
                    } catch (ModFileException e) {
                        throw new InvalidInputException(variant.problem(name, scenario, e));
                    }
                }));
        return new StudyModels(byModel, pinned);
    }

    /** Each model of the study, by the study's reference to it. */
    static Map<String, Catalog.PinnedModel> pin(Study study, Catalog catalog) {
        Map<String, Catalog.PinnedModel> pinned = new LinkedHashMap<>();
        pinned.put(study.model(), PinnedInputs.inField("model", () -> catalog.model(study.model())));
        ModelVariant.all(study)
                .forEach((name, variants) -> variants.forEach((scenario, variant) -> pinned.computeIfAbsent(
                        variant.model(),
                        reference -> PinnedInputs.inField(
                                (study.models().isEmpty() ? "scenarios." + scenario : "models." + name) + ".model",
                                () -> catalog.model(reference)))));
        return pinned;
    }

    /** By scenario, in the only model or the first. */
    Map<String, ModelSolver> first() {
        return byModel.values().iterator().next();
    }

    List<ModelSolver> all() {
        return byModel.values().stream()
                .flatMap(solvers -> solvers.values().stream())
                .toList();
    }

    /** All of them, under names such as "peg" or "peg in forward". */
    Map<String, ModelSolver> labelled() {
        Map<String, ModelSolver> labelled = new LinkedHashMap<>();
        byModel.forEach((model, solvers) -> solvers.forEach((scenario, solver) ->
                labelled.put(scenario + (model.equals(ModelVariant.SOLE) ? "" : " in " + model), solver)));
        return labelled;
    }

    /** The shocks under which every model has cells. */
    List<String> shocks(Study study, Set<String> calibrated) {
        List<String> shared = new ArrayList<>(StudyAnalyses.shocks(study, calibrated, first().values()));
        byModel.values()
                .forEach(solvers -> shared.retainAll(StudyAnalyses.shocks(study, calibrated, solvers.values())));
        return shared;
    }

    /** The hash of each model by its pinned reference; nothing if there is only one. */
    Map<String, String> hashes() {
        Map<String, String> hashes = new LinkedHashMap<>();
        pinned.values().forEach(model -> hashes.put(model.reference(), model.hash()));
        return hashes.size() > 1 ? hashes : Map.of();
    }
}
