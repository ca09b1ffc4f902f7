package io.saddlepath.messaging;

import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** One run of a job. A job with a derived id may run again, and its tasks then have the same ids under another attempt. */
public record Attempt(String id) {
    private static final String HEADER = "saddlepath-attempt";

    /** Tasks that users send have none. */
    public static @Nullable Attempt of(ConsumerRecord<byte[], byte[]> record) {
        Header header = record.headers().lastHeader(HEADER);
        return header == null || header.value() == null
                ? null
                : new Attempt(new String(header.value(), StandardCharsets.UTF_8));
    }

    void mark(ProducerRecord<byte[], byte[]> record) {
        record.headers().add(HEADER, id.getBytes(StandardCharsets.UTF_8));
    }
}
