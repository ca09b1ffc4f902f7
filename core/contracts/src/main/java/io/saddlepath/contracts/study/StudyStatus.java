package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.job.JobStatus;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A study's progress, as report-service serves it. */
public record StudyStatus(
        String studyId,
        String name,
        StudyState state,
        int tasksDone,
        int tasksTotal,
        Instant acceptedAt,
        @Nullable Instant finishedAt,
        @Nullable Provenance provenance,
        @Nullable Problem problem)
        implements JobStatus {
    @Override
    public String id() {
        return studyId;
    }

    @Override
    public String progress() {
        return state == StudyState.RUNNING && tasksTotal == 0
                ? "waiting for a solver to plan it"
                : tasksDone + " of " + tasksTotal + " tasks done";
    }
}
