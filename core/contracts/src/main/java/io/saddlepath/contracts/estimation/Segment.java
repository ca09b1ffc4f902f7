package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a chain.
 *
 * @param draws those that are kept: the values of the unknowns, then the log posterior
 *
 * @param logWeight in adaptive sampling, the log of the mean importance weight of its independent proposals, unless all were 0
 *
 */
public record Segment(
        Checkpoint end, List<List<Double>> draws, @Nullable Double logWeight) {
    public Segment {
        draws = Numbers.table(
                "draws", draws, Fields.required("end", end).position().size() + 1);
    }

    public Segment(Checkpoint end, List<List<Double>> draws) {
        this(end, draws, null);
    }
}
