package io.saddlepath.contracts.registry;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A version without its content. */
public record VersionSummary(
        String name,
        int version,
        String hash,
        @Nullable String author,
        @Nullable String note,
        Instant createdAt) {
    public String reference() {
        return name + "@" + version;
    }
}
