package io.saddlepath.contracts.task;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the steady state and first-order solution of a model at one calibration.
 *
 * @param taskId names the result; if absent it derives from the request and the versions it resolves to
 * @param parameters replace the calibration's values, which replace the model's
 * @param analysis if present, a solved model goes on to the simulation service under the same task id
 */
public record SolveRequest(
        Integer schemaVersion,
        @Nullable String taskId,
        @Nullable String studyId,
        String model,
        @Nullable String calibration,
        Map<String, MacroValue> define,
        Map<String, Double> parameters,
        @Nullable Analysis analysis)
        implements Message {
    public SolveRequest {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("taskId", taskId);
        Fields.identifier("studyId", studyId);
        Fields.required("model", model);
        define = Fields.map("define", define);
        parameters = Fields.numbers("parameters", parameters);
    }
}
