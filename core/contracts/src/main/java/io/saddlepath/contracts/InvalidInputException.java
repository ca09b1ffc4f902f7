package io.saddlepath.contracts;

/** Input that is wrong or unsupported. Trying again with the same input cannot help. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public InvalidInputException(Problem problem) {
        super(problem.describe());
        this.problem = problem;
    }

    public InvalidInputException(String message) {
        this(Problem.of(message));
    }

    public InvalidInputException(String field, String message) {
        this(Problem.inField(field, message));
    }

    public Problem problem() {
        return problem;
    }
}
