package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.internal.Fields;
import org.jspecify.annotations.Nullable;

/** How a study ended: with a comparison if it completed, else with a problem. */
public record StudyResult(
        Integer schemaVersion,
        String studyId,
        StudyState state,
        @Nullable Comparison comparison,
        @Nullable Problem problem)
        implements Message {
    public StudyResult {
        Fields.schemaVersion(schemaVersion);
        Fields.required("studyId", studyId);
        Fields.required("state", state);
    }
}
