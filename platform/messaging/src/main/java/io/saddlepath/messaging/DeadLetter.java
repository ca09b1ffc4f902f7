package io.saddlepath.messaging;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * A message that was set aside.
 *
 * @param topic the topic that it came from
 * @param partition with {@code offset}, its place on that topic's dead-letter topic
 * @param excerpt the start of its value, if it has one
 */
public record DeadLetter(
        String topic,
        int partition,
        long offset,
        Instant at,
        @Nullable String key,
        @Nullable String reason,
        @Nullable String excerpt) {
    private static final int EXCERPT_BYTES = 2000;

    /** The newest dead letters, and how many Kafka holds in all. */
    public record Page(List<DeadLetter> items, long total) {}

    static DeadLetter of(String topic, ConsumerRecord<byte[], byte[]> letter) {
        Header reason = letter.headers().lastHeader(DeadLetters.REASON);
        return new DeadLetter(
                topic,
                letter.partition(),
                letter.offset(),
                Instant.ofEpochMilli(letter.timestamp()),
                start(letter.key()),
                reason == null ? null : start(reason.value()),
                start(letter.value()));
    }

    private static @Nullable String start(byte @Nullable [] bytes) {
        return bytes == null
                ? null
                : new String(bytes, 0, Math.min(bytes.length, EXCERPT_BYTES), StandardCharsets.UTF_8);
    }
}
