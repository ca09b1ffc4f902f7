package io.saddlepath.messaging;

import io.saddlepath.client.ServiceUnavailableException;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** How far the topics reach, and how far the services have got through them. */
@Singleton
public final class Offsets {
    /** The end of a topic at some moment, and the group that is to get there. */
    public record Mark(String group, Map<TopicPartition, Long> ends) {}

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);
    private static final int MOST_POLLS = 25;

    private final Map<String, Object> clientSettings;
    private final Admin admin;

    Offsets(@Identifier("default-kafka-broker") Map<String, Object> clientSettings) {
        this.clientSettings = clientSettings;
        admin = Admin.create(clientSettings);
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }

    public Mark mark(String topic, String group) {
        return new Mark(group, ends(topic));
    }

    /** Whether each message before the mark has been dealt with, or is no longer on the topic. */
    public boolean isPassed(Mark mark) {
        Map<TopicPartition, OffsetAndMetadata> committed =
                await(admin.listConsumerGroupOffsets(mark.group()).partitionsToOffsetAndMetadata());
        Map<TopicPartition, Long> starts = starts(mark.ends().keySet());
        // A topic that was made anew ends before the mark.
        Map<TopicPartition, Long> ends = list(mark.ends().keySet(), OffsetSpec.latest());
        return mark.ends().entrySet().stream().allMatch(end -> {
            OffsetAndMetadata next = committed.get(end.getKey());
            long reached = Math.max(next == null ? 0 : next.offset(), starts.getOrDefault(end.getKey(), 0L));
            long wanted = Math.min(end.getValue(), ends.getOrDefault(end.getKey(), 0L));
            return reached >= wanted || holdsNoMessage(end.getKey(), reached, wanted);
        });
    }

    /** A transaction's marker, and what it aborted, take offsets that no consumer is given and so none commits. */
    private boolean holdsNoMessage(TopicPartition partition, long from, long to) {
        try (KafkaConsumer<byte[], byte[]> reader = reader()) {
            reader.assign(List.of(partition));
            reader.seek(partition, from);
            for (int polls = 0; polls < MOST_POLLS && reader.position(partition, LONGEST_WAIT) < to; polls++) {
                if (reader.poll(Duration.ofMillis(200)).records(partition).stream()
                        .anyMatch(record -> record.offset() < to)) {
                    return false;
                }
            }
            return reader.position(partition, LONGEST_WAIT) >= to;
        } catch (KafkaException e) {
            throw new ServiceUnavailableException("Kafka did not give its messages: " + e.getMessage(), e);
        }
    }

    /** A consumer of no group, which sees what the services do. */
    KafkaConsumer<byte[], byte[]> reader() {
        Map<String, Object> settings = new HashMap<>(clientSettings);
        settings.keySet().removeIf(key -> key.startsWith("group."));
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    Map<TopicPartition, Long> ends(String topic) {
        return list(
                await(admin.describeTopics(List.of(topic)).allTopicNames()).values().stream()
                        .flatMap(description -> description.partitions().stream())
                        .map(partition -> new TopicPartition(topic, partition.partition()))
                        .toList(),
                OffsetSpec.latest());
    }

    Map<TopicPartition, Long> starts(Collection<TopicPartition> partitions) {
        return list(partitions, OffsetSpec.earliest());
    }

    private Map<TopicPartition, Long> list(Collection<TopicPartition> partitions, OffsetSpec which) {
        Map<TopicPartition, OffsetSpec> asked = partitions.stream().collect(Collectors.toMap(p -> p, p -> which));
        return await(admin.listOffsets(asked).all()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, found -> found.getValue().offset()));
    }

    private static <T> T await(KafkaFuture<T> answer) {
        try {
            return answer.get(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new ServiceUnavailableException("Kafka did not give its offsets: " + e.getMessage(), e);
        } catch (TimeoutException e) {
            throw new ServiceUnavailableException("Kafka is out of reach", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoppingException();
        }
    }
}
