package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.contracts.Topics;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;

/** What goes wrong with messages in the fault runs. */
record Mishaps(Cluster cluster, Traffic traffic) {
    private static final String JUNK = "junk";

    /** Deletes jobs' tasks from Kafka before any solver has seen them, then kills the solvers. */
    void loseTasks(int jobs) throws Exception {
        cluster.whilePaused("solver-service", () -> {
            double running = cluster.metric("saddlepath_\\w+_running");
            traffic.overKafka(jobs);
            Cluster.until(() -> cluster.metric("saddlepath_\\w+_running") >= running + jobs);
            cluster.awaitEmptyOutbox();
            cluster.kafka.deleteRecords(Topics.SOLVE_REQUESTS);
            cluster.kill("solver-service");
        });
    }

    /** Sends every small result so far once more: shuffled, and each simulation before its solve. */
    void repeatResults() throws Exception {
        for (String topic : List.of(Topics.SIMULATION_RESULTS, Topics.SOLVE_RESULTS)) {
            List<ProducerRecord<String, String>> copies = new ArrayList<>();
            cluster.kafka.all(topic).stream()
                    .filter(result -> result.value() != null
                            && !JUNK.equals(result.key())
                            && result.value().length() < 20_000)
                    .forEach(result -> copies.add(new ProducerRecord<>(topic, result.key(), result.value())));
            Collections.shuffle(copies, new Random(1));
            cluster.kafka.send(copies);
        }
    }

    /** Puts broken JSON, and 3 MB that pass the broker's limit only when compressed, on each topic that a service reads. */
    void sendJunk() throws Exception {
        cluster.kafka.send(Topics.CONSUMED.stream()
                .flatMap(topic ->
                        Stream.of("{", "x".repeat(3_000_000)).map(value -> new ProducerRecord<>(topic, JUNK, value)))
                .toList());
    }

    /** No outage may have made a dead letter. Some with other keys may be from other tests. */
    void verifyDeadLetters(Instant since) throws Exception {
        for (String topic : Topics.CONSUMED) {
            String path = "/api/dead-letters?topic=" + topic;
            Cluster.until(() -> Collections.frequency(cluster.api(path).findValuesAsText("key"), JUNK) >= 2);
            assertThat(cluster.api(path).get("items"))
                    .filteredOn(
                            letter -> Instant.parse(letter.get("at").asText()).isAfter(since))
                    .allSatisfy(letter -> assertThat(letter.path("key").asText())
                            .as("%s", letter.get("reason"))
                            .isEqualTo(JUNK));
        }
    }
}
