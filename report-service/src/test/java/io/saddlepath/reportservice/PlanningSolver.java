package io.saddlepath.reportservice;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.study.task.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A solver that answers queries and plans jobs, and leaves every other task to the test. */
final class PlanningSolver implements AutoCloseable {
    private final Thread thread;
    private volatile boolean closed;

    PlanningSolver(String servers, Catalog registry) {
        thread = new Thread(() -> serve(servers, new Solver(registry)), "planning-solver");
        thread.setDaemon(true);
        thread.start();
    }

    static boolean isPlanning(SolveRequest task) {
        return task.query() != null && !(task.query() instanceof Query.Run);
    }

    private void serve(String servers, Solver solver) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                servers,
                "group.id",
                "planning",
                "auto.offset.reset",
                "earliest",
                "metadata.max.age.ms",
                200,
                "linger.ms",
                0);
        try (KafkaConsumer<String, byte[]> consumer =
                        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
                KafkaProducer<String, byte[]> producer =
                        new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            consumer.subscribe(List.of(Topics.QUERY_REQUESTS, Topics.SOLVE_REQUESTS));
            while (!closed) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                    SolveRequest task = Json.readRequest(record.value(), SolveRequest.class);
                    if (isPlanning(task)) {
                        String topic = record.topic().equals(Topics.QUERY_REQUESTS)
                                ? Topics.QUERY_RESULTS
                                : Topics.SOLVE_RESULTS;
                        producer.send(new ProducerRecord<>(
                                topic,
                                record.key(),
                                Json.write(solver.solve(task).result())));
                    }
                }
            }
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
