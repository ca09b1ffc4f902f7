package io.saddlepath.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/**
 * Takes a Kafka record to its end: handled, or on the dead-letter topic. Either is durable when a method returns, so
 * the offset may be committed. An outage is neither: the record waits here until it is over.
 */
@Singleton
public final class RecordProcessor {
    private static final Logger LOG = Logger.getLogger(RecordProcessor.class);

    private final StoredPayloads payloads;
    private final DeadLetters deadLetters;
    private final Retries retries;
    private final MeterRegistry meters;
    private final FinishedTasks finished;

    RecordProcessor(
            StoredPayloads payloads,
            DeadLetters deadLetters,
            Retries retries,
            MeterRegistry meters,
            @Identifier("finished-tasks") FinishedTasks finished) {
        this.payloads = payloads;
        this.deadLetters = deadLetters;
        this.retries = retries;
        this.meters = meters;
        this.finished = finished;
    }

    /** Takes a request, in which an unknown key is refused. */
    public <T extends Message> void request(ConsumerRecord<byte[], byte[]> record, Class<T> type, Handler<T> handler) {
        finished.once(
                record,
                () -> take(
                        record,
                        handler,
                        json -> Json.readRequest(json, type),
                        json -> Json.readRequest(json, Envelope.class)));
    }

    /** Takes a result, in which keys that a later release added are passed over. */
    public <T extends Message> void result(ConsumerRecord<byte[], byte[]> record, Class<T> type, Handler<T> handler) {
        finished.once(record, () -> take(record, handler, json -> Json.readResult(json, type), Envelope::of));
    }

    private <T> void take(
            ConsumerRecord<byte[], byte[]> record,
            Handler<T> handler,
            Function<byte[], T> read,
            Function<byte[], Envelope> readStandIn) {
        long waited = System.currentTimeMillis() - record.timestamp();
        meters.timer("saddlepath.queue.wait", "topic", record.topic())
                .record(Math.max(0, waited), TimeUnit.MILLISECONDS);
        attempt(() -> {
                    byte[] value = record.value();
                    if (value == null || value.length == 0) {
                        throw new InvalidInputException("the message is empty");
                    }
                    Envelope envelope = Envelope.of(value);
                    String hash = envelope.storedPayload();
                    if (hash == null || handler.wants(readStandIn.apply(value))) {
                        T message = read.apply(hash == null ? value : payloads.fetch(hash));
                        StudyLog.within(envelope.jobId(), () -> deliver(record, message, handler));
                    }
                })
                .ifPresent(failure -> deadLetters.send(record, failure.problem().describe()));
    }

    private <T> void deliver(ConsumerRecord<byte[], byte[]> record, T message, Handler<T> handler) {
        attempt(() -> {
                    try {
                        handler.handle(message);
                    } catch (JobStoppedException e) {
                        LOG.info("A task was dropped, since its job has ended");
                    }
                })
                .ifPresent(failure -> {
                    retries.throughOutages(() -> handler.giveUp(message, failure.status(), failure.problem()));
                    deadLetters.send(record, failure.problem().describe());
                });
    }

    private Optional<Failure> attempt(Runnable step) {
        try {
            retries.throughOutages(step);
            return Optional.empty();
        } catch (StoppingException e) {
            throw e;
        } catch (InvalidInputException e) {
            return Optional.of(new Failure(Status.INVALID, e.problem()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // Left to rise, these would stop this consumer and then each one that the message reached.
            LOG.error("A message could not be handled", e);
            return Optional.of(new Failure(Status.FAILED, FailureMessages.describe(e)));
        }
    }

    private record Failure(Status status, Problem problem) {}
}
