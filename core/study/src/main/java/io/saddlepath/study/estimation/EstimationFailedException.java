package io.saddlepath.study.estimation;

import io.saddlepath.study.solution.Failure;

/** An estimation that gave no report, for a reason that its status sorts. */
public final class EstimationFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Failure failure;

    public EstimationFailedException(Failure failure) {
        super(failure.problem().describe());
        this.failure = failure;
    }

    public Failure failure() {
        return failure;
    }
}
