package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The other calibrations at which to repeat a study: either a grid or random draws.
 *
 * @param grid increasing values by parameter; every combination is a point, and the last parameter varies fastest
 */
public record Vary(Map<String, List<Double>> grid, @Nullable Draws draws) {
    public static final int MAX_GRID_POINTS = 50_000;

    public Vary {
        Map<String, List<Double>> sorted = new LinkedHashMap<>();
        long points = 1;
        for (Map.Entry<String, List<Double>> axis : Fields.map("grid", grid).entrySet()) {
            String field = "grid." + axis.getKey();
            List<Double> values = Fields.list(field, axis.getValue()).stream()
                    .map(value -> value + 0.0)
                    .sorted()
                    .distinct()
                    .toList();
            if (values.isEmpty() || !values.stream().allMatch(Double::isFinite)) {
                throw new InvalidInputException(field, "give one or more numbers");
            }
            sorted.put(axis.getKey(), values);
            points *= values.size();
            if (points > MAX_GRID_POINTS) {
                throw new InvalidInputException("grid", "a grid has at most " + MAX_GRID_POINTS + " points");
            }
        }
        grid = Collections.unmodifiableMap(sorted);
        if (grid.isEmpty() == (draws == null)) {
            throw new InvalidInputException("give either a grid or draws");
        }
    }

    /** How many points or draws there are. */
    public int size() {
        return draws != null
                ? draws.count()
                : grid.values().stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
    }

    public Set<String> parameters() {
        return draws != null ? draws.parameters().keySet() : grid.keySet();
    }
}
