package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.internal.Fields;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A registered data set. */
public record DataSetVersion(
        String name,
        int version,
        String hash,
        @Nullable String author,
        @Nullable String note,
        Instant createdAt,
        DataSet data) {
    public DataSetVersion {
        Fields.required("data", data);
    }

    public String reference() {
        return name + "@" + version;
    }
}
