package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How two calibrations differ.
 *
 * @param changes the parameters whose value or source differs, by name
 */
public record CalibrationDiff(String from, String to, String fromModel, String toModel, List<Change> changes) {
    public CalibrationDiff {
        changes = List.copyOf(Fields.required("changes", changes));
    }

    /** A parameter that was added has no {@code from}; one that was removed has no {@code to}. */
    public record Change(
            String parameter,
            @Nullable Double from,
            @Nullable Double to,
            @Nullable String fromSource,
            @Nullable String toSource) {}
}
