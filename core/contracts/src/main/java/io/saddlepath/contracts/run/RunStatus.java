package io.saddlepath.contracts.run;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.study.StudyState;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A run's progress. It is one task. */
public record RunStatus(
        String runId,
        String name,
        StudyState state,
        Instant acceptedAt,
        @Nullable Instant finishedAt,
        @Nullable Provenance provenance,
        @Nullable Problem problem)
        implements JobStatus {
    @Override
    public String id() {
        return runId;
    }

    @Override
    public int tasksDone() {
        return state == StudyState.COMPLETED ? 1 : 0;
    }

    @Override
    public String progress() {
        return state.label();
    }
}
