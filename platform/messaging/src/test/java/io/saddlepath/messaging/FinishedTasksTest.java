package io.saddlepath.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A repeated commit must never pass a message that is not done. */
class FinishedTasksTest {
    private static final TopicPartition PARTITION = new TopicPartition("tasks", 0);

    private final FinishedTasks finished = new FinishedTasks();
    private final MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("earliest");

    @BeforeEach
    void fetchFourMessages() {
        consumer.assign(Set.of(PARTITION));
        consumer.updateBeginningOffsets(Map.of(PARTITION, 0L));
        consumer.seek(PARTITION, 4);
        finished.onPartitionsAssigned(consumer, Set.of(PARTITION));
    }

    @Test
    void itStopsAtATaskThatStillRuns() {
        AtomicLong meanwhile = new AtomicLong();
        finish(0);
        finished.once(message(1), () -> {
            finish(2);
            meanwhile.set(commitMissed());
        });

        assertThat(meanwhile).hasValue(1);
        assertThat(commitMissed()).isEqualTo(3);
    }

    @Test
    void itForgetsWhatFinishedOnATopicThatWasMadeAnew() {
        finish(0, 1, 2, 3);
        consumer.seek(PARTITION, 0);
        assertThat(commitMissed()).isZero();

        consumer.seek(PARTITION, 4);
        finish(0);
        assertThat(commitMissed()).isOne();
    }

    private void finish(long... offsets) {
        for (long offset : offsets) {
            finished.once(message(offset), () -> {});
        }
    }

    private long commitMissed() {
        finished.commitMissed(consumer);
        OffsetAndMetadata commit = consumer.committed(Set.of(PARTITION)).get(PARTITION);
        return commit == null ? 0 : commit.offset();
    }

    private static ConsumerRecord<byte[], byte[]> message(long offset) {
        return new ConsumerRecord<>(PARTITION.topic(), PARTITION.partition(), offset, new byte[0], new byte[0]);
    }
}
