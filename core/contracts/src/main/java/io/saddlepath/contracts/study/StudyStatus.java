package io.saddlepath.contracts.study;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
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
        @Nullable Problem problem) {}
