package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One scenario under one shock.
 *
 * @param rank 1 for the lowest loss under this shock; equal losses share a rank; absent unless solved
 * @param variance by variable, null under a unit root
 * @param irfs deviations from the steady state by variable, from the period of impact
 */
public record Cell(
        String scenario,
        String shock,
        Status status,
        @Nullable String reason,
        @Nullable Integer rank,
        @Nullable Double loss,
        Map<String, @Nullable Double> variance,
        Map<String, List<Double>> irfs) {
    public Cell {
        variance = Fields.mapWithGaps(variance);
        irfs = Fields.map("irfs", irfs);
    }
}
