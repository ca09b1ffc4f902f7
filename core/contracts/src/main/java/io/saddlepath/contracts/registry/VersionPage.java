package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;

/**
 * Part of a list of versions.
 *
 * @param total the length of the whole list
 */
public record VersionPage(List<VersionSummary> items, long total) {
    public VersionPage {
        items = List.copyOf(Fields.required("items", items));
    }
}
