package io.saddlepath.reportservice.workbench;

import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Frontier;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Published;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.inputs.table.NumberParser;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.vertx.ext.web.RoutingContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the sliders stand, as an address says it: {@code p.NAME} for a parameter of the study, {@code s.N.NAME} for one that
 * scenario N sets, and {@code w.NAME} for a weight in the set named by {@code set}.
 */
record Exploration(Study study, Map<String, String> query) {
    static Exploration of(Study study, RoutingContext context) {
        Map<String, String> query = new LinkedHashMap<>();
        context.queryParams().forEach(each -> query.put(each.getKey(), each.getValue()));
        return new Exploration(study, query);
    }

    /** Whether the stored cells no longer hold. New weights change them only if a rule is chosen for the weights. */
    boolean needsSolving() {
        boolean searches = study.scenarios().keySet().stream()
                .anyMatch(name -> !study.searchedIn(name).isEmpty());
        return !values("p.").isEmpty()
                || !values("s.").isEmpty()
                || (searches && !values("w.").isEmpty());
    }

    /** The study with the sliders' values, to be saved. Published figures are for the old values. */
    Study saved() {
        boolean moved =
                Stream.of("p.", "s.", "w.").anyMatch(prefix -> !values(prefix).isEmpty());
        Vary vary = study.vary() != null && study.vary().posterior() != null
                ? new Vary(Map.of(), null, study.vary().posterior())
                : study.vary();
        return changed(study.variables(), vary, study.frontier(), moved ? null : study.published());
    }

    /** The same at one calibration, and for these variables alone. */
    Study brief(List<String> variables) {
        return changed(variables, null, null, null);
    }

    /** The scenarios that a slider moves. */
    List<String> moved(String slider) {
        List<String> names = List.copyOf(study.scenarios().keySet());
        return IntStream.range(0, names.size())
                .filter(i -> slider.startsWith("p.")
                        ? follows(names.get(i), parameterOf(slider))
                        : slider.startsWith("s." + i + "."))
                .mapToObj(names::get)
                .toList();
    }

    static String parameterOf(String slider) {
        return slider.replaceFirst("^(p|s\\.\\d+)\\.", "");
    }

    private boolean follows(String scenario, String parameter) {
        return !Objects.requireNonNull(study.scenarios().get(scenario))
                        .parameters()
                        .containsKey(parameter)
                && !study.searchedIn(scenario).containsKey(parameter);
    }

    private Study changed(
            List<String> variables, @Nullable Vary vary, @Nullable Frontier frontier, @Nullable Published published) {
        Map<String, Double> common = values("p.");
        // A registered calibration is kept whole, so then each scenario takes the values.
        boolean registered = study.calibration() instanceof CalibrationChoice.Named;
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        study.scenarios().forEach((name, old) -> {
            Map<String, Double> own = new LinkedHashMap<>(old.parameters());
            common.forEach((parameter, value) -> {
                if (registered && follows(name, parameter)) {
                    own.put(parameter, value);
                }
            });
            own.putAll(values("s." + scenarios.size() + "."));
            scenarios.put(name, new Scenario(old.define(), own, old.optimize(), old.model(), old.replace()));
        });
        CalibrationChoice calibration = registered || common.isEmpty()
                ? study.calibration()
                : new CalibrationChoice.Values(StudyAnalyses.overlay(StudyAnalyses.ownCalibration(study), common));
        return new Study(
                study.name(),
                study.model(),
                calibration,
                scenarios,
                study.shocks(),
                study.scale(),
                study.horizon(),
                loss(),
                variables,
                study.optimize(),
                vary,
                frontier,
                published,
                study.note(),
                study.welfare(),
                study.announced(),
                study.models(),
                study.history());
    }

    private @Nullable Loss loss() {
        Loss old = study.loss();
        Map<String, Double> weights = values("w.");
        if (old == null || weights.isEmpty()) {
            return old;
        }
        Map<String, Map<String, Double>> sets = new LinkedHashMap<>(old.sets());
        sets.computeIfPresent(query.getOrDefault("set", ""), (name, set) -> StudyAnalyses.overlay(set, weights));
        return new Loss(
                sets.isEmpty() ? StudyAnalyses.overlay(old.weights(), weights) : Map.of(),
                sets,
                old.discount(),
                old.window(),
                old.welfare());
    }

    private Map<String, Double> values(String prefix) {
        Map<String, Double> values = new LinkedHashMap<>();
        query.forEach((key, text) -> {
            if (key.startsWith(prefix)) {
                values.put(key.substring(prefix.length()), NumberParser.parse(text));
            }
        });
        return values;
    }
}
