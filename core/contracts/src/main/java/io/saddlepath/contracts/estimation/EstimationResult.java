package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.job.JobResult;
import io.saddlepath.contracts.study.StudyState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an estimation ended.
 *
 * @param status that of the step that ended it; absent if it was cancelled
 * @param calibration the version that holds the estimates
 * @param problem why there is no report or, beside one, no calibration
 */
public record EstimationResult(
        String estimationId,
        StudyState state,
        @Nullable Status status,
        @Nullable EstimationReport report,
        @Nullable String calibration,
        @Nullable Problem problem,
        Integer schemaVersion)
        implements JobResult {
    public EstimationResult {
        // Release 0.1.0 stored these without it.
        schemaVersion = Objects.requireNonNullElse(schemaVersion, Message.SCHEMA_VERSION);
    }

    public EstimationResult(
            String estimationId,
            StudyState state,
            @Nullable Status status,
            @Nullable EstimationReport report,
            @Nullable String calibration,
            @Nullable Problem problem) {
        this(estimationId, state, status, report, calibration, problem, Message.SCHEMA_VERSION);
    }
}
