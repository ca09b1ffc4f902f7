package io.saddlepath.messaging;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;

/** What a service does with a well-formed message. Each method may be called again for the same message. */
public interface Handler<T> {
    /** Returns once the effects are durable. An {@link InvalidInputException} makes the message a dead letter. */
    void handle(T message);

    /** Tells whoever waits on this message that {@link #handle} failed, before the message becomes a dead letter. */
    default void giveUp(T message, Status status, Problem problem) {}

    /** Whether a stored message is worth fetching from the registry. */
    default boolean wants(Envelope envelope) {
        return true;
    }
}
