package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A calibration to register. Its content is the model version, the values, their sources and any draws.
 *
 * @param model the model it belongs to, as {@code name@3} or {@code name@latest}
 * @param sources where each value comes from, for those that say
 * @param parent the calibration it was derived from, which lends it no values; if absent, the name's latest version
 * @param defines further settings of macro variables, for parameters that the model declares only under them
 * @param posterior the draws, if the values are an estimation's posterior means
 */
public record CalibrationRegistration(
        String model,
        Map<String, Double> values,
        Map<String, String> sources,
        @Nullable String parent,
        List<Map<String, MacroValue>> defines,
        @Nullable String author,
        @Nullable String note,
        @Nullable PosteriorDraws posterior) {
    private static final int MAX_DEFINES = 1000;

    public CalibrationRegistration {
        Fields.required("model", model);
        values = Fields.numbers("values", values);
        if (values.isEmpty()) {
            throw new InvalidInputException("values", "a calibration needs at least one value");
        }
        sources = Fields.map("sources", sources);
        for (Map.Entry<String, String> source : sources.entrySet()) {
            String field = "sources." + source.getKey();
            if (!values.containsKey(source.getKey())) {
                throw new InvalidInputException(field, "this parameter has a source but no value");
            }
            RegistryLimits.text(field, source.getValue(), RegistryLimits.MAX_NOTE_LENGTH);
        }
        defines = Fields.list("defines", defines).stream()
                .map(define -> Fields.map("defines", define))
                .toList();
        if (defines.size() > MAX_DEFINES) {
            throw new InvalidInputException("defines", "at most " + MAX_DEFINES + " settings are accepted");
        }
        if (posterior != null
                && !values.keySet().containsAll(posterior.ofParameters().keySet())) {
            throw new InvalidInputException("posterior.draws", "every parameter that has draws needs a value");
        }
        RegistryLimits.text("author", author, RegistryLimits.MAX_AUTHOR_LENGTH);
        RegistryLimits.text("note", note, RegistryLimits.MAX_NOTE_LENGTH);
    }

    public CalibrationRegistration(
            String model,
            Map<String, Double> values,
            Map<String, String> sources,
            @Nullable String parent,
            List<Map<String, MacroValue>> defines,
            @Nullable String author,
            @Nullable String note) {
        this(model, values, sources, parent, defines, author, note, null);
    }
}
