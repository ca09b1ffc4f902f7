package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;
import java.util.Objects;

/** Random calibrations. A draw depends only on the seed, its number, and the parameter's name and distribution. */
public record Draws(Integer count, Long seed, Map<String, Distribution> parameters) {
    public static final int MAX_COUNT = 1_000_000;

    public Draws {
        Fields.between("count", Fields.required("count", count), 1, 1, MAX_COUNT);
        seed = Objects.requireNonNullElse(seed, 0L);
        parameters = Fields.map("parameters", parameters);
        if (parameters.isEmpty()) {
            throw new InvalidInputException("parameters", "give a distribution for at least one parameter");
        }
        for (Map.Entry<String, Distribution> entry : parameters.entrySet()) {
            if (entry.getValue() instanceof Distribution.Values listed
                    && listed.values().size() != count) {
                throw new InvalidInputException(
                        "parameters." + entry.getKey(), "values takes one number for each of the " + count + " draws");
            }
            if (entry.getValue() instanceof Distribution.Same same
                    && parameters.getOrDefault(same.parameter(), same) instanceof Distribution.Same) {
                throw new InvalidInputException(
                        "parameters." + entry.getKey(),
                        "'" + same.parameter() + "' has no distribution of its own here");
            }
        }
    }
}
