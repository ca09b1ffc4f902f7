package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Bounds;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question: which scenario loses least under each shock? It has the keys of a study file.
 *
 * @param model {@code name@3} or {@code name@latest}; in a study file also a path
 * @param shocks signed sizes of innovations by shock name; if empty, each shock of the model and all together
 * @param scale multiplies responses, so 100 gives percent, and its square multiplies variances
 * @param loss if absent, the scenarios' responses and variances are compared and nothing is ranked
 * @param variables the variables to report besides those of the loss; if empty, all
 * @param optimize the rule coefficients to search over, for the scenarios that name none of their own
 * @param note shown with the results
 * @param welfare if present, the household whose welfare is reported beside the loss
 * @param announced shocks whose whole path is known in period 1: by name and innovation, the values from period 1
 * @param models if not empty, each scenario is solved in all of these. {@code model} may then be left out, as it may if every scenario has its own
 * @param history if present, the scenarios are ranked on this episode
 */
public record Study(
        String name,
        String model,
        @Nullable CalibrationChoice calibration,
        Map<String, Scenario> scenarios,
        Map<String, Map<String, Double>> shocks,
        Double scale,
        Integer horizon,
        @Nullable Loss loss,
        List<String> variables,
        Map<String, Bounds> optimize,
        @Nullable Vary vary,
        @Nullable Frontier frontier,
        @Nullable Published published,
        @Nullable String note,
        @Nullable Household welfare,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Map<String, List<Double>>> announced,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, StudyModel> models,
        @Nullable History history) {
    public static final int MAX_SCENARIOS = 1000;
    public static final int MAX_MODELS = 200;

    public Study {
        Fields.label("name", name);
        scenarios = Fields.map("scenarios", scenarios);
        models = Fields.map("models", models);
        model = mainModel(model, models, scenarios);
        if (scenarios.isEmpty() || scenarios.size() > MAX_SCENARIOS) {
            throw new InvalidInputException("scenarios", "a study has from 1 to " + MAX_SCENARIOS + " scenarios");
        }
        scenarios.keySet().forEach(scenario -> Fields.label("scenarios." + scenario, scenario));
        shocks = Fields.shocks(shocks);
        Map<String, Map<String, List<Double>>> checked = new LinkedHashMap<>();
        Fields.map("announced", announced).forEach((shock, paths) -> {
            Fields.label("announced." + shock, shock);
            checked.put(shock, Fields.shockPaths("announced." + shock, paths, Analysis.MAX_HORIZON));
        });
        announced = Collections.unmodifiableMap(checked);
        scale = Fields.positive("scale", scale, 1);
        horizon = Fields.between("horizon", horizon, Analysis.DEFAULT_HORIZON, 1, Analysis.MAX_HORIZON);
        variables = Fields.list("variables", variables);
        optimize = Bounds.checked(optimize);
        if (welfare == null && loss != null && loss.welfare() != null) {
            throw new InvalidInputException(
                    "loss.welfare", "a loss in terms of welfare needs the study's 'welfare' key");
        }
        if (loss == null && welfare != null) {
            loss = new Loss(Map.of(), Map.of(), null, null, WelfareMeasure.CONDITIONAL);
        }
        if (loss == null && variables.isEmpty()) {
            throw new InvalidInputException(
                    "loss", "a value is required, unless 'variables' lists what to compare without a ranking");
        }
    }

    public Study(
            String name,
            String model,
            @Nullable CalibrationChoice calibration,
            Map<String, Scenario> scenarios,
            Map<String, Map<String, Double>> shocks,
            Double scale,
            Integer horizon,
            @Nullable Loss loss,
            List<String> variables,
            Map<String, Bounds> optimize,
            @Nullable Vary vary,
            @Nullable Frontier frontier,
            @Nullable Published published,
            @Nullable String note,
            @Nullable Household welfare,
            Map<String, Map<String, List<Double>>> announced) {
        this(
                name,
                model,
                calibration,
                scenarios,
                shocks,
                scale,
                horizon,
                loss,
                variables,
                optimize,
                vary,
                frontier,
                published,
                note,
                welfare,
                announced,
                Map.of(),
                null);
    }

    /** A study of one calibration, with no search and no published figures. */
    public Study(
            String name,
            String model,
            @Nullable CalibrationChoice calibration,
            Map<String, Scenario> scenarios,
            Map<String, Map<String, Double>> shocks,
            Double scale,
            Integer horizon,
            @Nullable Loss loss,
            List<String> variables) {
        this(
                name,
                model,
                calibration,
                scenarios,
                shocks,
                scale,
                horizon,
                loss,
                variables,
                Map.of(),
                null,
                null,
                null,
                null,
                null,
                Map.of());
    }

    /** The same study of another model and calibration, such as the versions that {@code latest} resolved to. */
    public Study withInputs(String newModel, @Nullable CalibrationChoice newCalibration) {
        return new Study(
                name,
                newModel,
                newCalibration,
                scenarios,
                shocks,
                scale,
                horizon,
                loss,
                variables,
                optimize,
                vary,
                frontier,
                published,
                note,
                welfare,
                announced,
                models,
                history);
    }

    /** The same study with each of its references to a model exchanged. */
    public Study withModels(UnaryOperator<String> exchange) {
        Map<String, Scenario> newScenarios = new LinkedHashMap<>(scenarios);
        newScenarios.replaceAll((key, old) -> new Scenario(
                old.define(),
                old.parameters(),
                old.optimize(),
                old.model() == null ? null : exchange.apply(old.model()),
                old.replace()));
        Map<String, StudyModel> newModels = new LinkedHashMap<>(models);
        newModels.replaceAll((key, old) -> old.withModel(exchange.apply(old.model())));
        return new Study(
                name,
                exchange.apply(model),
                calibration,
                newScenarios,
                shocks,
                scale,
                horizon,
                loss,
                variables,
                optimize,
                vary,
                frontier,
                published,
                note,
                welfare,
                announced,
                newModels,
                history);
    }

    public Study withHistory(History newHistory) {
        return new Study(
                name,
                model,
                calibration,
                scenarios,
                shocks,
                scale,
                horizon,
                loss,
                variables,
                optimize,
                vary,
                frontier,
                published,
                note,
                welfare,
                announced,
                models,
                newHistory);
    }

    /** The model in which a scenario is solved, unless the study is across models. */
    public String modelOf(String scenario) {
        return Objects.requireNonNullElse(
                Objects.requireNonNull(scenarios.get(scenario)).model(), model);
    }

    /** The same study over other calibrations. */
    public Study withVary(Vary newVary) {
        return new Study(
                name,
                model,
                calibration,
                scenarios,
                shocks,
                scale,
                horizon,
                loss,
                variables,
                optimize,
                newVary,
                frontier,
                published,
                note,
                welfare,
                announced,
                models,
                history);
    }

    /** The shocks that the study itself names, then the announced ones and history. If there are none, the model's own are used. */
    public List<String> shockNames() {
        return Stream.of(
                        shocks.keySet().stream(),
                        announced.keySet().stream(),
                        Stream.ofNullable(history).map(episode -> History.SHOCK))
                .flatMap(names -> names)
                .toList();
    }

    /** The rule coefficients that are searched over in a scenario. */
    public Map<String, Bounds> searchedIn(String scenario) {
        return Objects.requireNonNullElse(
                Objects.requireNonNull(scenarios.get(scenario)).optimize(), optimize);
    }

    /** The sets of weights. A study without a loss has one, which is empty. */
    public List<Loss.WeightSet> weightSets() {
        return loss == null ? List.of(new Loss.WeightSet(null, Map.of())) : loss.weightSets();
    }

    /** The weights of a cell, by the name of its set. */
    public Map<String, Double> weightsOf(@Nullable String weightSet) {
        return weightSets().stream()
                .filter(set -> Objects.equals(set.name(), weightSet))
                .findFirst()
                .orElseThrow()
                .weights();
    }

    /** The variables that have a weight in some set, or an axis of the frontier. */
    public List<String> lossVariables() {
        Stream<String> axes = frontier == null ? Stream.of() : Stream.of(frontier.variable(), frontier.against());
        return Stream.concat(weightSets().stream().flatMap(set -> set.weights().keySet().stream()), axes)
                .distinct()
                .toList();
    }

    private static String mainModel(
            @Nullable String given, Map<String, StudyModel> models, Map<String, Scenario> scenarios) {
        if (models.size() > MAX_MODELS) {
            throw new InvalidInputException("models", "a study has at most " + MAX_MODELS + " models");
        }
        models.keySet().forEach(name -> Fields.label("models." + name, name));
        if (models.isEmpty()) {
            boolean allOwn =
                    !scenarios.isEmpty() && scenarios.values().stream().allMatch(scenario -> scenario.model() != null);
            return Fields.required(
                    "model",
                    given == null && allOwn
                            ? scenarios.values().iterator().next().model()
                            : given);
        }
        String first = models.values().iterator().next().model();
        if ((given != null && !given.equals(first))
                || scenarios.values().stream().anyMatch(scenario -> scenario.model() != null)) {
            throw new InvalidInputException(
                    "models", "this key takes the place of 'model', in the study and in its scenarios");
        }
        return first;
    }
}
