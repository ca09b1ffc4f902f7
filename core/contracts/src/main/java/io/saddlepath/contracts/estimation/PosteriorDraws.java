package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.internal.Fields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Evenly spaced draws of the estimated values, and what it takes to draw them again.
 *
 * @param data {@code name@3}, or a file's name
 * @param draws by name, as in the report; the i-th of each belong together
 */
public record PosteriorDraws(
        String model, String modelHash, String data, String dataHash, Long seed, Map<String, List<Double>> draws) {
    public static final int MAX_DRAWS = 2000;

    public PosteriorDraws {
        Fields.label("model", model);
        Fields.label("modelHash", modelHash);
        Fields.required("data", data);
        Fields.label("dataHash", dataHash);
        Fields.required("seed", seed);
        draws = Fields.map("draws", draws);
        int count = draws.values().stream().mapToInt(List::size).max().orElse(0);
        Fields.between("draws", count, 0, 1, MAX_DRAWS);
        Numbers.table("draws", List.copyOf(draws.values()), count);
    }

    /** Only the names of deviations and correlations have a space. */
    public static boolean isParameter(String name) {
        return !name.contains(" ");
    }

    /** Without the deviations and correlations. */
    public Map<String, List<Double>> ofParameters() {
        Map<String, List<Double>> parameters = new LinkedHashMap<>(draws);
        parameters.keySet().removeIf(name -> !isParameter(name));
        return parameters;
    }

    public String hash() {
        return ContentHash.of(Json.write(this));
    }
}
