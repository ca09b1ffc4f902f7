package io.saddlepath.messaging;

/** The service stopped while it waited out an outage. The message in hand will be delivered again. */
final class StoppingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoppingException() {
        super("stopping during an outage; the message will be delivered again", null, false, false);
    }
}
