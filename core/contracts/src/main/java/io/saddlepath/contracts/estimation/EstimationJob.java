package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.internal.Fields;
import java.util.Objects;

/**
 * An estimation with its data: with the model, all that each of its steps depends on.
 *
 * @param source where the data come from: {@code name@3}, or a file's name
 * @param data before any transform
 */
public record EstimationJob(String source, DataSet data, Estimation options) {
    public EstimationJob {
        Fields.required("source", source);
        Fields.required("data", data);
        options = Objects.requireNonNullElse(options, Estimation.AS_WRITTEN);
    }
}
