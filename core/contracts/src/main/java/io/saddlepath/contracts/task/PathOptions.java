package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;

/** A stochastic simulation from the steady state, with normal innovations. The same seed gives the same paths. */
public record PathOptions(Integer periods, Long seed) {
    public static final int MAX_PERIODS = 1_000_000;

    public PathOptions {
        Fields.between("periods", Fields.required("periods", periods), 1, 1, MAX_PERIODS);
        Fields.required("seed", seed);
    }
}
