package io.saddlepath.testkit.messaging;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** A plain Kafka client that writes to any topic and remembers all that is on every topic. For one thread. */
public final class KafkaProbe implements AutoCloseable {
    private final KafkaProducer<String, byte[]> producer;
    private final KafkaConsumer<String, byte[]> consumer;
    private final Admin admin;
    private final List<ConsumerRecord<String, byte[]>> seen = new ArrayList<>();

    KafkaProbe(String servers) {
        producer = new KafkaProducer<>(
                Map.of(
                        "bootstrap.servers",
                        servers,
                        "compression.type",
                        "gzip",
                        "max.request.size",
                        30_000_000,
                        "linger.ms",
                        0),
                new StringSerializer(),
                new ByteArraySerializer());
        consumer = new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        servers,
                        "auto.offset.reset",
                        "earliest",
                        "fetch.max.wait.ms",
                        20,
                        "allow.auto.create.topics",
                        false),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        admin = Admin.create(Map.of("bootstrap.servers", servers));
    }

    public RecordMetadata send(String topic, String key, Record message) {
        return send(topic, key, Json.write(message));
    }

    public RecordMetadata send(String topic, String key, byte @Nullable [] value) {
        return send(new ProducerRecord<>(topic, key, value));
    }

    public RecordMetadata send(ProducerRecord<String, byte[]> record) {
        return finish(producer.send(record));
    }

    /** Waits for the first record with this key. */
    public ConsumerRecord<String, byte[]> first(String topic, String key) {
        return await(topic, record -> key.equals(record.key()), 1).get(0);
    }

    /** Waits for the first message with this key. */
    public <T> T first(String topic, String key, Class<T> type) {
        return Json.readRequest(first(topic, key).value(), type);
    }

    /** Waits until so many records match, and returns all that do. */
    public List<ConsumerRecord<String, byte[]>> await(
            String topic, Predicate<ConsumerRecord<String, byte[]>> wanted, int count) {
        Waiting.until(() -> matching(topic, wanted).size() >= count);
        return matching(topic, wanted);
    }

    /** Every record with this key that is on the topic now. */
    public List<ConsumerRecord<String, byte[]>> all(String topic, String key) {
        return matching(topic, record -> key.equals(record.key()));
    }

    /** Waits until a group has committed a record, after which its absence of effects can be asserted. */
    public void awaitCommitted(String group, RecordMetadata record) {
        Waiting.until(() -> isCommitted(group, record));
    }

    public boolean isCommitted(String group, RecordMetadata record) {
        OffsetAndMetadata next = finish(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
                .get(new TopicPartition(record.topic(), record.partition()));
        return next != null && next.offset() > record.offset();
    }

    public Map<String, TopicDescription> topics() {
        return finish(admin.describeTopics(Topics.all()).allTopicNames());
    }

    public static String header(ConsumerRecord<String, byte[]> record, String name) {
        return new String(record.headers().lastHeader(name).value(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        producer.close();
        consumer.close();
        admin.close();
    }

    private List<ConsumerRecord<String, byte[]>> matching(
            String topic, Predicate<ConsumerRecord<String, byte[]>> wanted) {
        if (consumer.assignment().isEmpty()) {
            // Not before now, since it is the service that creates the topics.
            consumer.assign(topics().values().stream()
                    .flatMap(t -> t.partitions().stream().map(p -> new TopicPartition(t.name(), p.partition())))
                    .toList());
        }
        consumer.endOffsets(consumer.assignment()).forEach((partition, end) -> {
            while (consumer.position(partition) < end) {
                consumer.poll(Duration.ofMillis(20)).forEach(seen::add);
            }
        });
        return seen.stream()
                .filter(record -> record.topic().equals(topic) && wanted.test(record))
                .toList();
    }

    private static <T> T finish(Future<T> future) {
        try {
            return future.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
