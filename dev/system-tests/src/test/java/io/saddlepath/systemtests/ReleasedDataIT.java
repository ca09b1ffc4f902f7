package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.client.ReportsClient;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.localstack.process.ChildProcesses;
import io.saddlepath.testkit.Released;
import io.saddlepath.testkit.TestStack;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's services on what a release stored and sent. Its model is an AR(1), whose variance is a^2 / (1 - 0.5^2). */
class ReleasedDataIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Released> releases() {
        return Released.WHOLE;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void finishedJobsAreServedAndRunningOnesFinish(Released release, @TempDir Path folder) throws Exception {
        try (TestStack stack = TestStack.start(TestStack.Server.KAFKA, TestStack.Server.POSTGRES);
                ChildProcesses children = new ChildProcesses(folder, List.of())) {
            release.restore("database", stack.environment());
            String url = startServices(stack, children);
            ReportsClient reports = new ReportsClient(URI.create(url), stack.writerToken());
            PlainKafka kafka = new PlainKafka(stack.kafka());
            for (String topic : List.of(Topics.SOLVE_REQUESTS, Topics.SIMULATION_REQUESTS)) {
                kafka.send(release.messages(topic).stream()
                        .map(message ->
                                new ProducerRecord<String, String>(topic, new String(message, StandardCharsets.UTF_8)))
                        .toList());
            }

            for (JobType<?, ?, ?> type : JobType.ALL) {
                assertThat(release.messages(type.resultTopic())).isNotEmpty().allSatisfy(sent -> {
                    String id = JSON.readTree(sent).get(type.label() + "Id").asText();
                    assertThat(reports.result(type, id)).isEqualTo(Json.readResult(sent, type.result()));
                });
                Cluster.until(() -> !kafka.all(type.resultTopic()).isEmpty());
                assertThat(first(kafka, type).get("state").asText()).isEqualTo("completed");
            }
            assertThat(first(kafka, JobType.STUDY)
                            .at("/comparison/cells/1/loss")
                            .asDouble())
                    .isCloseTo(9 / 0.75, within(1e-12));
            assertThat(first(kafka, JobType.RUN).at("/report/output").asText()).isEqualTo("1.3333");
            assertThat(first(kafka, JobType.ESTIMATION)
                            .at("/report/parameters/rho/mean")
                            .asDouble())
                    .isStrictlyBetween(0.0, 1.0);
            assertThat(Topics.CONSUMED)
                    .allSatisfy(topic ->
                            assertThat(kafka.all(Topics.deadLetters(topic))).isEmpty());
        }
    }

    /** Gives the report service's address. */
    private static String startServices(TestStack stack, ChildProcesses children) throws IOException {
        Map<String, String> settings = new HashMap<>(stack.environment());
        settings.put("SADDLEPATH_ACCESS_KEYS", stack.key().publicKey());
        settings.put("SADDLEPATH_REGISTRY_TOKEN", stack.writerToken());
        // The running jobs are as old as the release.
        settings.put("SADDLEPATH_STUDIES_DEADLINE", "36500d");
        settings.put(
                "SADDLEPATH_REGISTRY_URL",
                Cluster.start(children, "model-registry", settings).url());
        String url = Cluster.start(children, "report-service", settings).url();
        Cluster.start(children, "solver-service", settings);
        Cluster.start(children, "simulation-service", settings);
        return url;
    }

    private static JsonNode first(PlainKafka kafka, JobType<?, ?, ?> type) throws IOException {
        return JSON.readTree(kafka.all(type.resultTopic()).get(0).value());
    }
}
