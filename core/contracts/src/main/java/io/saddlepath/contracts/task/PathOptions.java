package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;

/**
 * A stochastic simulation from the steady state, with normal innovations. The same seed gives the same paths.
 *
 * @param drop how many of the first periods the sample moments leave out
 */
public record PathOptions(Integer periods, Long seed, Integer drop) {
    public static final int MAX_PERIODS = 1_000_000;

    public PathOptions {
        Fields.between("periods", Fields.required("periods", periods), 1, 1, MAX_PERIODS);
        Fields.required("seed", seed);
        drop = Fields.between("drop", drop, 0, 0, periods - 1);
    }
}
