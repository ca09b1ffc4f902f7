package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of an estimation, whose result depends on nothing but this and the model. Without a mode it finds one; with a
 * checkpoint it samples a segment; otherwise it writes the report, or gives a mode with a further round if adaptive chains have not converged.
 *
 * @param segments for the report: every segment of every chain, in any order
 */
public record EstimationTask(
        EstimationJob job, @Nullable Mode mode, @Nullable Checkpoint from, List<Segment> segments) {
    public EstimationTask {
        Fields.required("job", job);
        segments = Fields.list("segments", segments);
        if (from != null || !segments.isEmpty()) {
            Fields.required("mode", mode);
        }
    }
}
