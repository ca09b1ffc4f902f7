package io.saddlepath.rest;

import io.saddlepath.contracts.Problem;

/** A refusal with its own HTTP status. A plain {@link InvalidInputException} is answered with 400. */
public final class RefusalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Problem problem;

    public RefusalException(int status, Problem problem) {
        super(problem.describe());
        this.status = status;
        this.problem = problem;
    }

    public static RefusalException notFound(String message) {
        return new RefusalException(404, Problem.of(message));
    }

    public static RefusalException conflict(String message) {
        return new RefusalException(409, Problem.of(message));
    }

    /** The body is well formed, but what it says cannot be done. */
    public static RefusalException unprocessable(Problem problem) {
        return new RefusalException(422, problem);
    }

    public int status() {
        return status;
    }

    public Problem problem() {
        return problem;
    }
}
