package io.saddlepath.messaging;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.internal.Fields;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What any message says about itself. With a {@code storedPayload} it stands in for a message too large for Kafka.
 *
 * @param storedPayload the SHA-256 under which the registry keeps the message
 */
public record Envelope(
        Integer schemaVersion,
        @Nullable String studyId,
        @Nullable String taskId,
        @Nullable String storedPayload,
        @Nullable String estimationId,
        @Nullable String runId)
        implements Message {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    public Envelope {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("studyId", studyId);
        Fields.identifier("taskId", taskId);
        if (storedPayload != null && !HASH.matcher(storedPayload).matches()) {
            throw new InvalidInputException("storedPayload", "expected a SHA-256 as 64 lower-case hexadecimal digits");
        }
        Fields.identifier("estimationId", estimationId);
        Fields.identifier("runId", runId);
    }

    public Envelope(
            Integer schemaVersion, @Nullable String studyId, @Nullable String taskId, @Nullable String storedPayload) {
        this(schemaVersion, studyId, taskId, storedPayload, null, null);
    }

    static Envelope of(byte[] message) {
        return Json.readResult(message, Envelope.class);
    }

    /** The id of the job that it is about. */
    @Nullable
    String jobId() {
        return studyId != null ? studyId : estimationId != null ? estimationId : runId;
    }
}
