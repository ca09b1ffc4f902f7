package io.saddlepath.contracts.internal;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks and immutable copies for record constructors, to which JSON passes null for an absent key. */
public final class Fields {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._:-]{0,127}");

    private Fields() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(field, "a value is required");
        }
        return value;
    }

    public static void schemaVersion(@Nullable Integer version) {
        if (required("schemaVersion", version) != Message.SCHEMA_VERSION) {
            throw new InvalidInputException(
                    "schemaVersion", "this release reads version " + Message.SCHEMA_VERSION + ", not " + version);
        }
    }

    /** An optional study or task id, which must be safe as a Kafka key and in a URL. */
    public static void identifier(String field, @Nullable String id) {
        if (id != null && !IDENTIFIER.matcher(id).matches()) {
            throw new InvalidInputException(
                    field, "an id is up to 128 letters, digits and . _ : - and starts with a letter or digit");
        }
    }

    /** A name that people choose, in any script. */
    public static void label(String field, @Nullable String label) {
        String text = required(field, label);
        if (text.isBlank() || text.length() > 200 || text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException(field, "a name is one line of 1 to 200 characters");
        }
    }

    public static int between(String field, @Nullable Integer value, int absent, int least, int most) {
        int number = value == null ? absent : value;
        if (number < least || number > most) {
            throw new InvalidInputException(field, "must be from " + least + " to " + most + ", not " + number);
        }
        return number;
    }

    public static double positive(String field, @Nullable Double value, double absent) {
        double number = value == null ? absent : value;
        if (!(number > 0 && Double.isFinite(number))) {
            throw new InvalidInputException(field, "must be a positive number, not " + number);
        }
        return number;
    }

    /** A copy, empty if absent. */
    public static <T> List<T> list(String field, @Nullable List<T> values) {
        if (values == null) {
            return List.of();
        }
        values.forEach(value -> required(field, value));
        return List.copyOf(values);
    }

    /** A copy in the same order, empty if absent. */
    public static <T> Map<String, T> map(String field, @Nullable Map<String, T> values) {
        Map<String, T> copy = mapWithGaps(values);
        copy.forEach((key, value) -> required(field + "." + key, value));
        return copy;
    }

    /** A copy in the same order that keeps nulls, empty if absent. */
    public static <T extends @Nullable Object> Map<String, T> mapWithGaps(@Nullable Map<String, T> values) {
        return values == null ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** A copy of named finite numbers, empty if absent. */
    public static Map<String, Double> numbers(String field, @Nullable Map<String, Double> values) {
        Map<String, Double> copy = map(field, values);
        copy.forEach((key, value) -> {
            if (!Double.isFinite(value)) {
                throw new InvalidInputException(field + "." + key, "must be a finite number");
            }
        });
        return copy;
    }

    /** Named shocks, each the signed sizes of one or more innovations. */
    public static Map<String, Map<String, Double>> shocks(@Nullable Map<String, Map<String, Double>> shocks) {
        Map<String, Map<String, Double>> copy = new LinkedHashMap<>();
        map("shocks", shocks).forEach((name, sizes) -> {
            String field = "shocks." + name;
            label(field, name);
            copy.put(name, numbers(field, sizes));
            if (sizes.values().stream().allMatch(size -> size == 0)) {
                throw new InvalidInputException(field, "a shock needs an innovation whose size is not zero");
            }
        });
        return Collections.unmodifiableMap(copy);
    }

    /** One announced shock: the values of one or more innovations, by period. */
    public static Map<String, List<Double>> shockPaths(
            String field, @Nullable Map<String, List<Double>> paths, int longest) {
        Map<String, List<Double>> copy = new LinkedHashMap<>();
        map(field, paths).forEach((innovation, values) -> {
            copy.put(innovation, list(field + "." + innovation, values));
            if (values.size() > longest || !values.stream().allMatch(Double::isFinite)) {
                throw new InvalidInputException(
                        field + "." + innovation, "must be up to " + longest + " finite numbers");
            }
        });
        if (copy.values().stream().flatMap(List::stream).allMatch(value -> value == 0)) {
            throw new InvalidInputException(field, "an announced shock needs a value that is not zero");
        }
        return Collections.unmodifiableMap(copy);
    }

    /** A copy of a loss's weights by variable. */
    public static Map<String, Double> weights(String field, @Nullable Map<String, Double> weights) {
        Map<String, Double> copy = numbers(field, weights);
        copy.forEach((variable, weight) -> {
            if (weight < 0) {
                throw new InvalidInputException(field + "." + variable, "a weight cannot be negative");
            }
        });
        if (copy.values().stream().noneMatch(weight -> weight > 0)) {
            throw new InvalidInputException(field, "the loss needs a variable with a positive weight");
        }
        return copy;
    }

    /** Pieces of a model's language by name. */
    public static Map<String, String> formulas(String field, @Nullable Map<String, String> given) {
        Map<String, String> formulas = map(field, given);
        formulas.forEach((name, text) -> {
            label(field + "." + name, name);
            if (text.isBlank() || text.length() > 10_000) {
                throw new InvalidInputException(field + "." + name, "give a formula of up to 10000 characters");
            }
        });
        return formulas;
    }
}
