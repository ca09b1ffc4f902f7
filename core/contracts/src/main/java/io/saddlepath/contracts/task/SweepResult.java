package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Grid;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link Sweep} found: a part of the grid, or the losses of some draws. */
public record SweepResult(@Nullable Grid grid, List<Losses> draws) {
    public SweepResult {
        draws = Fields.list("draws", draws);
    }

    /**
     * One cell across the draws.
     *
     * @param losses one for each draw, null where there is none
     * @param failures how many draws have none, by status
     */
    public record Losses(
            String scenario,
            String shock,
            @Nullable String weightSet,
            List<@Nullable Double> losses,
            Map<String, Integer> failures) {}
}
