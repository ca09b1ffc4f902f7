package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;

/**
 * A stretch of a chain.
 *
 * @param draws those that are kept: the values of the unknowns, then the log posterior
 */
public record Segment(Checkpoint end, List<List<Double>> draws) {
    public Segment {
        draws = Numbers.table(
                "draws", draws, Fields.required("end", end).position().size() + 1);
    }
}
