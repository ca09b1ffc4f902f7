package io.saddlepath.contracts.study;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobRequest;
import org.jspecify.annotations.Nullable;

/** A study to run. Without a {@code studyId}, the id derives from the study and the versions it is pinned to. */
public record StudyRequest(Integer schemaVersion, @Nullable String studyId, Study study) implements JobRequest {
    public StudyRequest {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("studyId", studyId);
        Fields.required("study", study);
    }

    @Override
    public @Nullable String id() {
        return studyId;
    }

    @Override
    public String model() {
        return study.model();
    }

    @Override
    public String name() {
        return study.name();
    }
}
