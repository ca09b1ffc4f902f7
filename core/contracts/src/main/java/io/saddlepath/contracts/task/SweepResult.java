package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.WelfareCell;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link Sweep} found: a part of the grid, the losses of some draws, or the study's own cells and welfare. */
public record SweepResult(@Nullable Grid grid, List<Losses> draws, List<Cell> cells, List<WelfareCell> welfare) {
    public SweepResult {
        draws = Fields.list("draws", draws);
        cells = Fields.list("cells", cells);
        welfare = Fields.list("welfare", welfare);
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
