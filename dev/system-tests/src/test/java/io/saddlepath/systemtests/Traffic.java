package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.study.Studies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A stream of small studies, no two alike, each of which must end with the numbers of its run in process. */
final class Traffic {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STUDY = """
            {"name": "traffic", "model": "%s", "calibration": {"kappa": %s},
             "scenarios": {"hawk": {"parameters": {"phi": 3}}, "passive": {"parameters": {"phi": 0.5}}, "taylor": {}},
             "shocks": {"cost": {"e": 0.01}}, "loss": {"weights": {"infl": 1}}%s}""";

    private final Cluster cluster;
    private final Workplace place;
    private final String name;
    private int sent;

    /** {@code name} is that of the model, and begins each study's id. */
    Traffic(Cluster cluster, Workplace place, String name) throws IOException, InterruptedException {
        this.cluster = cluster;
        this.place = place;
        this.name = name;
        place.start(cluster.addresses.variables(), "registry", "push", "taylor/model.mod", "--name", name)
                .finish()
                .expect(0);
    }

    int sent() {
        return sent;
    }

    /** Needs only the broker. */
    void overKafka(int count) throws Exception {
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        for (int i = 0; i < count; i++, sent++) {
            records.add(new ProducerRecord<>(Topics.STUDY_REQUESTS, id(sent), request(id(sent), sent, "")));
        }
        cluster.kafka.send(records);
    }

    /** Returns once each is accepted, after any outage. */
    void overHttp(int count) {
        for (int i = 0; i < count; i++, sent++) {
            submit(id(sent), sent, "");
        }
    }

    /** Starts a study of many draws, which is not one of the stream. */
    String draws(int count) {
        String vary = ", \"vary\": {\"draws\": {\"count\": " + count
                + ", \"seed\": 1, \"parameters\": {\"rho\": {\"uniform\": [0, 0.9]}}}}";
        return submit(name + "-draws", 0, vary);
    }

    StudyStatus awaitEnd(int number) {
        Cluster.until(() -> cluster.reports
                .status(id(number))
                .filter(status -> status.state() != StudyState.RUNNING)
                .isPresent());
        return cluster.reports.status(id(number)).orElseThrow();
    }

    /** A copy of a result on Kafka is allowed, but not a second result. */
    void verify() throws Exception {
        for (int number = 0; number < sent; number++) {
            StudyStatus status = awaitEnd(number);
            assertThat(status.state()).as("%s", status).isEqualTo(StudyState.COMPLETED);
        }
        cluster.awaitEmptyOutbox();
        Map<String, Set<String>> published = cluster.kafka.all(Topics.STUDY_RESULTS).stream()
                .collect(Collectors.groupingBy(
                        ConsumerRecord::key, Collectors.mapping(ConsumerRecord::value, Collectors.toSet())));
        for (int number = 0; number < sent; number++) {
            Path file = place.write("taylor/traffic.yaml", study("model.mod", number, ""));
            JsonNode stored = cluster.api("/api/studies/" + id(number) + "/result");
            assertThat(stored.at("/comparison/cells"))
                    .hasSize(3)
                    .isEqualTo(JSON.readTree(Json.write(Studies.compare(file))).get("cells"));
            assertThat(published.get(id(number))).hasSize(1);
            assertThat(JSON.readTree(published.get(id(number)).iterator().next()))
                    .isEqualTo(stored);
        }
    }

    private String submit(String id, int number, String more) {
        StudyRequest request =
                Json.readRequest(request(id, number, more).getBytes(StandardCharsets.UTF_8), StudyRequest.class);
        Cluster.until(() -> cluster.reports.submit(request) != null);
        return id;
    }

    private String id(int number) {
        return name + "-" + number;
    }

    private String request(String id, int number, String more) {
        return "{\"schemaVersion\": 1, \"studyId\": \"" + id + "\", \"study\": " + study(name + "@latest", number, more)
                + "}";
    }

    private static String study(String model, int number, String more) {
        return STUDY.formatted(model, 0.1 + number / 1e4, more);
    }
}
