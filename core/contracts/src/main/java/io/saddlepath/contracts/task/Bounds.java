package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The range of a rule coefficient: in JSON {@code [lower, upper]}. */
public record Bounds(double lower, double upper) {
    public static final int MAX_COEFFICIENTS = 20;

    public Bounds {
        if (!(lower < upper && Double.isFinite(upper - lower))) {
            throw new InvalidInputException("bounds are [lower, upper], with the lower one smaller");
        }
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Bounds of(List<Double> pair) {
        if (Fields.list("bounds", pair).size() != 2) {
            throw new InvalidInputException("bounds are two numbers, [lower, upper]");
        }
        return new Bounds(pair.get(0), pair.get(1));
    }

    @JsonValue
    public List<Double> pair() {
        return List.of(lower, upper);
    }

    /** A copy of the coefficients of an {@code optimize} key, empty if absent. */
    public static Map<String, Bounds> checked(@Nullable Map<String, Bounds> coefficients) {
        Map<String, Bounds> copy = Fields.map("optimize", coefficients);
        if (copy.size() > MAX_COEFFICIENTS) {
            throw new InvalidInputException(
                    "optimize", "a search is over at most " + MAX_COEFFICIENTS + " coefficients");
        }
        return copy;
    }
}
