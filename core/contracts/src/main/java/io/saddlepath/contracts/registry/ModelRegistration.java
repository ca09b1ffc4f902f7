package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model to register. Its content is {@code source} alone.
 *
 * @param define macro variables to parse it with, for a model that does not parse without them
 */
public record ModelRegistration(
        ModelSource source,
        Map<String, MacroValue> define,
        @Nullable String author,
        @Nullable String note) {
    public ModelRegistration {
        Fields.required("source", source).files().forEach((path, text) -> {
            RegistryLimits.text("source.files", path, RegistryLimits.MAX_NOTE_LENGTH);
            RegistryLimits.text("source.files." + path, text, RegistryLimits.MAX_BODY_BYTES);
        });
        define = Fields.map("define", define);
        RegistryLimits.text("author", author, RegistryLimits.MAX_AUTHOR_LENGTH);
        RegistryLimits.text("note", note, RegistryLimits.MAX_NOTE_LENGTH);
    }
}
