package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.internal.Fields;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A data set to register. Its content is {@code data} alone. */
public record DataSetRegistration(
        DataSet data, @Nullable String author, @Nullable String note) {
    public DataSetRegistration {
        Fields.required("data", data);
        Stream.concat(data.periods().stream(), data.series().keySet().stream())
                .forEach(label -> RegistryLimits.text("data", label, RegistryLimits.MAX_NOTE_LENGTH));
        RegistryLimits.text("author", author, RegistryLimits.MAX_AUTHOR_LENGTH);
        RegistryLimits.text("note", note, RegistryLimits.MAX_NOTE_LENGTH);
    }
}
