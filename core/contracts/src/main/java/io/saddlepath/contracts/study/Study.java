package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.Analysis;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A question: which scenario loses least under each shock? It has the keys of a study file.
 *
 * @param model {@code name@3} or {@code name@latest}; in a study file also a path
 * @param shocks signed sizes of innovations by shock name; if empty, each shock of the model and all together
 * @param scale multiplies responses, so 100 gives percent, and its square multiplies variances
 * @param variables the variables to report besides those of the loss; if empty, all
 */
public record Study(
        String name,
        String model,
        @Nullable CalibrationChoice calibration,
        Map<String, Scenario> scenarios,
        Map<String, Map<String, Double>> shocks,
        Double scale,
        Integer horizon,
        Loss loss,
        List<String> variables) {
    public static final int MAX_SCENARIOS = 1000;

    public Study {
        Fields.label("name", name);
        Fields.required("model", model);
        scenarios = Fields.map("scenarios", scenarios);
        if (scenarios.isEmpty() || scenarios.size() > MAX_SCENARIOS) {
            throw new InvalidInputException("scenarios", "a study has from 1 to " + MAX_SCENARIOS + " scenarios");
        }
        scenarios.keySet().forEach(scenario -> Fields.label("scenarios." + scenario, scenario));
        shocks = Fields.shocks(shocks);
        scale = Fields.positive("scale", scale, 1);
        horizon = Fields.between("horizon", horizon, Analysis.DEFAULT_HORIZON, 1, Analysis.MAX_HORIZON);
        Fields.required("loss", loss);
        variables = Fields.list("variables", variables);
    }

    /** The same study of another model and calibration, such as the versions that {@code latest} resolved to. */
    public Study withInputs(String newModel, @Nullable CalibrationChoice newCalibration) {
        return new Study(name, newModel, newCalibration, scenarios, shocks, scale, horizon, loss, variables);
    }
}
