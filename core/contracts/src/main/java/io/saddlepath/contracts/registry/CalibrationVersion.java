package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.internal.Fields;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A registered calibration.
 *
 * @param model the model version that it belongs to, as {@code name@3}
 * @param parent the calibration version that it was derived from
 * @param posterior the draws, if an estimation registered it
 */
public record CalibrationVersion(
        String name,
        int version,
        String hash,
        @Nullable String author,
        @Nullable String note,
        Instant createdAt,
        String model,
        @Nullable String parent,
        Map<String, Double> values,
        Map<String, String> sources,
        @Nullable PosteriorDraws posterior) {
    public CalibrationVersion {
        values = Fields.numbers("values", Fields.required("values", values));
        sources = Fields.map("sources", sources);
    }

    public CalibrationVersion(
            String name,
            int version,
            String hash,
            @Nullable String author,
            @Nullable String note,
            Instant createdAt,
            String model,
            @Nullable String parent,
            Map<String, Double> values,
            Map<String, String> sources) {
        this(name, version, hash, author, note, createdAt, model, parent, values, sources, null);
    }

    public String reference() {
        return name + "@" + version;
    }
}
