package io.saddlepath.study.task;

import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Provenance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ids that derive from content, so that a repeated request is the same request. */
final class Ids {
    private Ids() {}

    static String of(Record request, @Nullable Provenance pinned) {
        return of(Json.text(request), pinned == null ? "" : Json.text(pinned));
    }

    static String of(String... parts) {
        return ContentHash.ofParts(List.of(parts)).substring(0, 32);
    }
}
