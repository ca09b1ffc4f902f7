package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.internal.Fields;
import org.jspecify.annotations.Nullable;

/** A study to run. Without a {@code studyId}, the id derives from the study and the versions it is pinned to. */
public record StudyRequest(Integer schemaVersion, @Nullable String studyId, Study study) implements Message {
    public StudyRequest {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("studyId", studyId);
        Fields.required("study", study);
    }
}
