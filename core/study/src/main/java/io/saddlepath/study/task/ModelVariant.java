package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyModel;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.study.solution.Failure;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** How one scenario reads one model. */
public record ModelVariant(String model, Map<String, MacroValue> define, ModelEdits edits) {
    /** The name of the only model of a study that has no {@code models}. */
    static final String SOLE = "";

    /** Every variant of a study, by the name of its model and then by scenario. */
    public static Map<String, Map<String, ModelVariant>> all(Study study) {
        Map<String, Map<String, ModelVariant>> all = new LinkedHashMap<>();
        for (String name :
                study.models().isEmpty() ? Set.of(SOLE) : study.models().keySet()) {
            StudyModel entry = study.models().get(name);
            Map<String, ModelVariant> byScenario = new LinkedHashMap<>();
            study.scenarios()
                    .forEach((key, scenario) -> byScenario.put(
                            key,
                            entry == null
                                    ? new ModelVariant(
                                            study.modelOf(key),
                                            scenario.define(),
                                            new ModelEdits(Map.of(), Map.of(), scenario.replace()))
                                    : new ModelVariant(
                                            entry.model(),
                                            scenario.define(),
                                            new ModelEdits(entry.names(), entry.equations(), scenario.replace()))));
            all.put(name, byScenario);
        }
        return all;
    }

    /** A fault in reading this variant: at its key if the study's own text is to blame, and otherwise in the model's file. */
    public Problem problem(String modelName, String scenario, ModFileException e) {
        String file = e.location().file();
        String inModel = modelName.equals(SOLE) ? "" : " (in model '" + modelName + "')";
        if (edits.replace().keySet().stream().anyMatch(key -> file.equals(ModelEdits.REPLACE + key))) {
            return new InvalidInputException("scenarios." + scenario + "." + file, e.reason() + inModel).problem();
        }
        if (!modelName.equals(SOLE)
                && (file.startsWith(ModelEdits.NAMES) || file.startsWith(ModelEdits.EQUATIONS))
                && !file.endsWith(".mod")) {
            return new InvalidInputException("models." + modelName + "." + file, e.reason()).problem();
        }
        return Failure.at(
                e.location(),
                e.reason()
                        + (define.isEmpty() && edits.replace().isEmpty() ? "" : " (in scenario '" + scenario + "')"));
    }
}
