package io.saddlepath.reportservice;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.testkit.Released;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The service started on a dump of release 0.1.0. Its model is an AR(1), with variance a^2 / (1 - 0.5^2). */
@QuarkusTest
class ReleasedDataTest extends ReportTestBase {
    private static final String RUNNING = "released-running";

    @Test
    void itsCompletedStudyIsServed() {
        assertLosses(given().get("/api/studies/released-completed/result").asByteArray());
    }

    @Test
    void itsRunningStudyIsFinishedByItsMessages() {
        for (String topic : List.of(Topics.STUDY_REQUESTS, Topics.SOLVE_RESULTS, Topics.SIMULATION_RESULTS)) {
            Released.FIRST
                    .messages(topic)
                    .forEach(message -> kafka.awaitCommitted(ReportRig.GROUP, kafka.send(topic, RUNNING, message)));
            assertThat(kafka.all(Topics.deadLetters(topic), RUNNING)).isEmpty();
        }

        assertLosses(kafka.first(Topics.STUDY_RESULTS, RUNNING).value());
    }

    @Test
    void itsOtherMessagesCanBeRead() {
        assertLosses(Released.FIRST.messages(Topics.STUDY_RESULTS).get(0));
        Map.of(Topics.SOLVE_REQUESTS, SolveRequest.class, Topics.SIMULATION_REQUESTS, SimulationRequest.class)
                .forEach((topic, type) -> assertThat(Released.FIRST.messages(topic))
                        .hasSize(2)
                        .allSatisfy(message -> assertThat(
                                        Json.readRequest(message, type).schemaVersion())
                                .isOne()));
    }

    private static void assertLosses(byte[] result) {
        List<Cell> cells =
                Json.readResult(result, StudyResult.class).comparison().cells();
        assertThat(cells.get(0).loss()).isCloseTo(1 / 0.75, within(1e-12));
        assertThat(cells.get(1).loss()).isCloseTo(9 / 0.75, within(1e-12));
    }
}
