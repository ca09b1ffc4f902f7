package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;

/**
 * A stochastic simulation from the steady state, with normal innovations. The same seed gives the same paths.
 *
 * @param drop how many of the first periods the sample moments leave out
 *
 * @param start the deviations of the solution's states before the first period, by name; the others are 0
 */
public record PathOptions(
        Integer periods,
        Long seed,
        Integer drop,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> start) {
    public static final int MAX_PERIODS = 1_000_000;

    public PathOptions {
        Fields.between("periods", Fields.required("periods", periods), 1, 1, MAX_PERIODS);
        Fields.required("seed", seed);
        drop = Fields.between("drop", drop, 0, 0, periods - 1);
        start = Fields.numbers("start", start);
    }

    public PathOptions(Integer periods, Long seed, Integer drop) {
        this(periods, seed, drop, Map.of());
    }
}
