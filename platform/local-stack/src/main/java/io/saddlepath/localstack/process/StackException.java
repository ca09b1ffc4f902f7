package io.saddlepath.localstack.process;

/** Part of the local stack cannot start or has stopped. The message is for the person who runs it. */
public final class StackException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StackException(String message) {
        super(message);
    }

    public StackException(String message, Throwable cause) {
        super(message, cause);
    }
}
