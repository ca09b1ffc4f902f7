package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.registry.VersionReference;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An estimation for the services to run.
 *
 * @param estimationId if absent, it derives from the request and the versions that it resolves to
 * @param model {@code name@3} or {@code name@latest}, with an estimation command
 * @param data a registered data set, in place of that command's {@code datafile}
 * @param calibration the name under which to register the estimates; if absent, the model's with {@code .estimated}
 * @param author of that calibration
 */
public record EstimationRequest(
        Integer schemaVersion,
        @Nullable String estimationId,
        String model,
        Map<String, MacroValue> define,
        String data,
        Estimation options,
        @Nullable String calibration,
        @Nullable String author)
        implements JobRequest {
    public EstimationRequest {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("estimationId", estimationId);
        Fields.required("model", model);
        define = Fields.map("define", define);
        Fields.required("data", data);
        options = Objects.requireNonNullElse(options, Estimation.AS_WRITTEN);
        if (calibration != null
                && VersionReference.tryParse(calibration + "@latest").isEmpty()) {
            throw new InvalidInputException(
                    "calibration", "give a name without a version: up to 100 letters, digits and . _ -");
        }
        if (author != null) {
            Fields.label("author", author);
        }
    }

    @Override
    public @Nullable String id() {
        return estimationId;
    }
}
