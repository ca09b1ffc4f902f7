package io.saddlepath.messaging;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.contracts.Topics;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jboss.logging.Logger;

/** Copies a message that cannot be handled to its topic's {@code .dlq}, under SmallRye's header names. */
@Singleton
final class DeadLetters {
    /** The dead-letter topics take more than the others, so that a message at their limit fits with its reason. */
    static final int MAX_BYTES = 8 << 20;

    static final String REASON = "dead-letter-reason";
    static final String OMITTED = "dead-letter-omitted";

    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    private static final int MAX_REASON_LENGTH = 2000;

    private final Publisher publisher;
    private final Retries retries;
    private final MeterRegistry meters;

    DeadLetters(Publisher publisher, Retries retries, MeterRegistry meters) {
        this.publisher = publisher;
        this.retries = retries;
        this.meters = meters;
        // From zero, or Prometheus would not see the first as an increase.
        Topics.CONSUMED.forEach(this::counter);
    }

    void send(ConsumerRecord<byte[], byte[]> record, String reason) {
        String topic = Topics.deadLetters(record.topic());
        String line = oneLine(reason);
        LOG.warnf(
                "Dead letter from %s, partition %d, offset %d: %s",
                record.topic(), record.partition(), record.offset(), line);
        try {
            Headers headers = describe(new RecordHeaders(record.headers().toArray()), record, line);
            send(new ProducerRecord<>(topic, null, record.key(), record.value(), headers));
        } catch (RecordTooLargeException e) {
            // A compressed message can be of any size. The headers still say where it is.
            Headers headers = describe(new RecordHeaders(), record, line);
            put(headers, OMITTED, "too large to copy");
            send(new ProducerRecord<byte[], byte[]>(topic, null, null, null, null, headers));
        }
        counter(record.topic()).increment();
    }

    private Counter counter(String topic) {
        return meters.counter("saddlepath.dead.letters", "topic", topic);
    }

    private void send(ProducerRecord<byte[], byte[]> letter) {
        retries.throughOutages(() -> publisher.start(letter).await());
    }

    private static Headers describe(Headers headers, ConsumerRecord<byte[], byte[]> record, String reason) {
        put(headers, REASON, reason);
        put(headers, "dead-letter-topic", record.topic());
        put(headers, "dead-letter-partition", Integer.toString(record.partition()));
        put(headers, "dead-letter-offset", Long.toString(record.offset()));
        return headers;
    }

    private static void put(Headers headers, String name, String value) {
        headers.remove(name).add(name, value.getBytes(StandardCharsets.UTF_8));
    }

    /** A reason quotes the message, which may be long or hold line breaks that would forge a line of the log. */
    private static String oneLine(String reason) {
        String start = reason.length() > MAX_REASON_LENGTH ? reason.substring(0, MAX_REASON_LENGTH) + "..." : reason;
        return start.replaceAll("\\p{Cc}", " ");
    }
}
