package io.saddlepath.messaging;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.registry.RegistryLimits;
import jakarta.inject.Singleton;

/** Passes a large message through the registry, and only its hash through Kafka. */
@Singleton
final class StoredPayloads {
    /** Leaves room for a key and headers within a broker's default limit of 1 MiB. */
    private static final int MAX_INLINE_BYTES = 900_000;

    private static final int MAX_BYTES = RegistryLimits.MAX_BODY_BYTES;

    private final RegistryClient registry;

    StoredPayloads(RegistryClient registry) {
        this.registry = registry;
    }

    /** What to send in place of a message: itself, if it is small. */
    byte[] shrink(byte[] message) {
        if (message.length <= MAX_INLINE_BYTES) {
            return message;
        }
        if (message.length > MAX_BYTES) {
            throw new InvalidInputException("the answer takes " + (message.length >> 20) + " MiB and the limit is "
                    + (MAX_BYTES >> 20) + " MiB; ask for fewer variables, shocks or periods");
        }
        Envelope envelope = Envelope.of(message);
        return Json.write(new Envelope(
                Message.SCHEMA_VERSION,
                envelope.studyId(),
                envelope.taskId(),
                registry.putPayload(message),
                envelope.estimationId(),
                envelope.runId()));
    }

    byte[] fetch(String hash) {
        try {
            return registry.payload(hash);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("storedPayload", e.problem().message());
        }
    }
}
