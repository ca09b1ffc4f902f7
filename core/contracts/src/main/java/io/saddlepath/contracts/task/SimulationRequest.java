package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Asks for an analysis of either a {@code solution} or a {@code model}, which is then solved first.
 *
 * @param taskId names the result; if absent it derives from the request and the versions it resolves to
 * @param provenance where the solution came from, to be repeated in the result
 *
 * @param replace equations in place of the model's, by name tag or number
 */
public record SimulationRequest(
        Integer schemaVersion,
        @Nullable String taskId,
        @Nullable String studyId,
        @Nullable Solution solution,
        @Nullable Provenance provenance,
        @Nullable String model,
        @Nullable String calibration,
        Map<String, MacroValue> define,
        Map<String, Double> parameters,
        Analysis analysis,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> replace)
        implements Message {
    public SimulationRequest {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("taskId", taskId);
        Fields.identifier("studyId", studyId);
        define = Fields.map("define", define);
        parameters = Fields.numbers("parameters", parameters);
        analysis = Objects.requireNonNullElse(analysis, Analysis.DEFAULT);
        if ((solution == null) == (model == null)) {
            throw new InvalidInputException("give either a solution or a model");
        }
        if (solution != null && (calibration != null || !define.isEmpty() || !parameters.isEmpty())) {
            throw new InvalidInputException("calibration, define and parameters go with a model, not with a solution");
        }
        replace = Fields.map("replace", replace);
    }

    public SimulationRequest(
            Integer schemaVersion,
            @Nullable String taskId,
            @Nullable String studyId,
            @Nullable Solution solution,
            @Nullable Provenance provenance,
            @Nullable String model,
            @Nullable String calibration,
            Map<String, MacroValue> define,
            Map<String, Double> parameters,
            Analysis analysis) {
        this(
                schemaVersion,
                taskId,
                studyId,
                solution,
                provenance,
                model,
                calibration,
                define,
                parameters,
                analysis,
                Map.of());
    }
}
