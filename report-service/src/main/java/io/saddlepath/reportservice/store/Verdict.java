package io.saddlepath.reportservice.store;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.StudyState;
import org.jspecify.annotations.Nullable;

/**
 * How a job ends that has no report.
 *
 * @param status that of the task that ended it, if one did
 */
public record Verdict(StudyState state, @Nullable Status status, Problem problem) {
    public static Verdict failed(Problem problem) {
        return of(Status.FAILED, problem);
    }

    public static Verdict of(Status status, Problem problem) {
        return new Verdict(status == Status.FAILED ? StudyState.FAILED : StudyState.REJECTED, status, problem);
    }
}
