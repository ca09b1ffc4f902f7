package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.internal.Fields;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The other calibrations at which to repeat a study: a grid, random draws, or a posterior.
 *
 * @param grid increasing values by parameter; every combination is a point, and the last parameter varies fastest
 * @param posterior a calibration that an estimation registered. A study that is accepted has its values as {@code draws}
 */
public record Vary(
        Map<String, List<Double>> grid,
        @Nullable Draws draws,
        @Nullable String posterior) {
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
        boolean listed =
                draws == null || draws.parameters().values().stream().allMatch(Distribution.Values.class::isInstance);
        if (posterior == null ? grid.isEmpty() == (draws == null) : !grid.isEmpty() || !listed) {
            throw new InvalidInputException("give either a grid or draws, or else a posterior");
        }
    }

    public Vary(Map<String, List<Double>> grid, @Nullable Draws draws) {
        this(grid, draws, null);
    }

    /** The parameters, shock sizes and correlations of a posterior, each draw once. */
    public static Vary over(String name, PosteriorDraws posterior) {
        Map<String, Distribution> values = new LinkedHashMap<>();
        posterior.draws().forEach((parameter, draws) -> values.put(parameter, new Distribution.Values(draws)));
        int count = posterior.draws().values().iterator().next().size();
        return new Vary(Map.of(), new Draws(count, posterior.seed(), values), name);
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
