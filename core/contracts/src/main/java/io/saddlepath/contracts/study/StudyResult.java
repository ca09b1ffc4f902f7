package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobResult;
import org.jspecify.annotations.Nullable;

/** How a study ended: with a comparison if it completed, else with a problem. */
public record StudyResult(
        Integer schemaVersion,
        String studyId,
        StudyState state,
        @Nullable Comparison comparison,
        @Nullable Problem problem)
        implements JobResult {
    public StudyResult {
        Fields.schemaVersion(schemaVersion);
        Fields.required("studyId", studyId);
        Fields.required("state", state);
    }
}
