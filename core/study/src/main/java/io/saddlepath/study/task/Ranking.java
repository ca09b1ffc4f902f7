package io.saddlepath.study.task;

import java.util.Arrays;

/** Ranks losses from 1 for the lowest. Losses that differ by rounding alone share a rank. */
public final class Ranking {
    private static final double ROUNDING = 1e-10;

    private Ranking() {}

    public static int rank(double loss, double[] all) {
        return 1
                + (int) Arrays.stream(all)
                        .filter(other -> other < loss - ROUNDING * loss)
                        .count();
    }
}
