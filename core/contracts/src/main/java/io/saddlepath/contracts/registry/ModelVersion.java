package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.internal.Fields;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A registered model.
 *
 * @param define the macro variables that it was parsed with when it was registered
 * @param parameters those that it declares under {@code define}
 */
public record ModelVersion(
        String name,
        int version,
        String hash,
        @Nullable String author,
        @Nullable String note,
        Instant createdAt,
        Map<String, MacroValue> define,
        List<String> parameters,
        ModelSource source) {
    public ModelVersion {
        define = Fields.map("define", define);
        parameters = Fields.list("parameters", parameters);
        Fields.required("source", source);
    }

    public String reference() {
        return name + "@" + version;
    }
}
