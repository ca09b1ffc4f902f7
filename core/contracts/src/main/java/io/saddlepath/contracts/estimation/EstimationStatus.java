package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.study.StudyState;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An estimation's progress.
 *
 * @param steps how many the solvers have finished
 * @param drawsTotal of all the chains; 0 until the mode is found
 * @param warnings those known before the sampling
 */
public record EstimationStatus(
        String estimationId,
        StudyState state,
        int steps,
        int drawsDone,
        int drawsTotal,
        List<String> warnings,
        @Nullable String name,
        @Nullable Instant acceptedAt,
        @Nullable Instant finishedAt,
        @Nullable Provenance provenance,
        @Nullable Problem problem)
        implements JobStatus {
    public EstimationStatus {
        warnings = Fields.list("warnings", warnings);
    }

    public EstimationStatus(
            String estimationId, StudyState state, int steps, int drawsDone, int drawsTotal, List<String> warnings) {
        this(estimationId, state, steps, drawsDone, drawsTotal, warnings, null, null, null, null, null);
    }

    @Override
    public String id() {
        return estimationId;
    }

    @Override
    public int tasksDone() {
        return steps;
    }

    @Override
    public String progress() {
        if (state != StudyState.RUNNING) {
            return state.label();
        }
        if (drawsTotal > 0) {
            return drawsDone + " of " + drawsTotal + " draws done";
        }
        return steps == 0 ? "searching for the mode" : "writing the report";
    }
}
