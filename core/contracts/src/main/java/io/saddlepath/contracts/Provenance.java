package io.saddlepath.contracts;

import io.saddlepath.contracts.internal.Fields;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to repeat a result.
 *
 * @param model {@code name@3} for a registered model, else the file's name
 * @param calibration {@code name@3} or a file's name; absent if the values stand in the request or the model
 * @param seed absent if nothing was drawn at random
 */
public record Provenance(
        String model,
        String modelHash,
        @Nullable String calibration,
        @Nullable String calibrationHash,
        String engineVersion,
        @Nullable Long seed) {
    public Provenance {
        Fields.required("model", model);
        Fields.required("modelHash", modelHash);
        Fields.required("engineVersion", engineVersion);
    }

    public Provenance withSeed(long newSeed) {
        return new Provenance(model, modelHash, calibration, calibrationHash, engineVersion, newSeed);
    }
}
