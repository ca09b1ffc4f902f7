package io.saddlepath.reportservice.job;

import io.saddlepath.reportservice.store.JobKey;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The table of the kinds of job. */
@Singleton
public final class JobKinds {
    /** Studies come last, since their tasks have no prefix. */
    private final List<JobKind<?, ?, ?>> kinds;

    JobKinds(EstimationKind estimations, RunKind runs, StudyKind studies) {
        kinds = List.of(estimations, runs, studies);
    }

    public JobKind<?, ?, ?> of(JobKey key) {
        return kinds.stream()
                .filter(kind -> kind.type().equals(key.type()))
                .findFirst()
                .orElseThrow();
    }

    JobKind<?, ?, ?> requestedOn(String topic) {
        return kinds.stream()
                .filter(kind -> kind.type().requestTopic().equals(topic))
                .findFirst()
                .orElseThrow();
    }

    /** The job that a task would belong to. */
    Optional<JobKey> owner(@Nullable String jobId, @Nullable String taskId) {
        return jobId == null
                ? Optional.empty()
                : kinds.stream()
                        .filter(kind -> Objects.requireNonNullElse(taskId, "").startsWith(kind.taskPrefix()))
                        .findFirst()
                        .map(kind -> new JobKey(kind.type(), jobId));
    }
}
