package io.saddlepath.messaging;

/** Kafka did not acknowledge a message. Sending it again may succeed. */
final class BrokerUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BrokerUnavailableException(Throwable cause) {
        super("Kafka did not acknowledge a message: " + innermost(cause), cause);
    }

    private static Throwable innermost(Throwable failure) {
        return failure.getCause() == null ? failure : innermost(failure.getCause());
    }
}
