package io.saddlepath.messaging;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** Sends messages, and says so only once every in-sync replica has them. */
@Singleton
public final class Publisher {
    /** Beyond the producer's own time-outs, so it is reached only if the channel has closed. */
    private static final long LONGEST_WAIT_SECONDS = 60;

    private final MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter;
    private final StoredPayloads payloads;
    private final Retries retries;

    // The buffer needs no bound, because each sender waits for what it has sent.
    Publisher(
            @Channel("sent") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter,
            StoredPayloads payloads,
            Retries retries) {
        this.emitter = emitter;
        this.payloads = payloads;
        this.retries = retries;
    }

    /** Returns once the message is durable, after any outage. */
    public <T extends Record & Message> void send(String topic, String key, T message, @Nullable Attempt attempt) {
        byte[] json = Json.write(message);
        retries.throughOutages(() -> start(topic, key, json, attempt).await());
    }

    /** One try, for a caller that keeps the message and has several to send at once. */
    public Sending start(String topic, String key, byte[] json, @Nullable Attempt attempt) {
        ProducerRecord<byte[], byte[]> record =
                new ProducerRecord<>(topic, key.getBytes(StandardCharsets.UTF_8), payloads.shrink(json));
        if (attempt != null) {
            attempt.mark(record);
        }
        return start(record);
    }

    Sending start(ProducerRecord<byte[], byte[]> record) {
        CompletableFuture<Void> acknowledgement = emitter.send(record).subscribeAsCompletionStage();
        return () -> await(acknowledgement);
    }

    private static void await(CompletableFuture<Void> acknowledgement) {
        try {
            acknowledgement.get(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RecordTooLargeException tooLarge) {
                throw tooLarge;
            }
            throw new BrokerUnavailableException(e);
        } catch (TimeoutException e) {
            throw new BrokerUnavailableException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoppingException();
        }
    }

    /** A message on its way. */
    public interface Sending {
        /** Returns once Kafka has acknowledged it, or throws. */
        void await();
    }
}
