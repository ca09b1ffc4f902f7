package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;

/**
 * One of the models across which a study ranks its scenarios.
 *
 * @param model as the study's own {@code model}
 * @param weight in the average loss; 1 by default
 * @param names the model's shocks, or expressions in its variables, by the names that all the models share
 * @param equations an equation's name tag or number, by the name that all the models share
 */
public record StudyModel(String model, Double weight, Map<String, String> names, Map<String, String> equations) {
    public StudyModel {
        Fields.required("model", model);
        weight = Fields.positive("weight", weight, 1);
        names = Fields.formulas("names", names);
        equations = Fields.formulas("equations", equations);
        for (String name : names.keySet()) {
            if (!name.matches("[A-Za-z_]\\w*")) {
                throw new InvalidInputException(
                        "names." + name, "a common name has Latin letters, digits and _, as a variable's does");
            }
        }
    }

    public StudyModel withModel(String newModel) {
        return new StudyModel(newModel, weight, names, equations);
    }
}
