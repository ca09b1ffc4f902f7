package io.saddlepath.reportservice;

import static io.restassured.RestAssured.get;
import static io.saddlepath.testkit.messaging.SampleModel.json;
import static io.saddlepath.testkit.messaging.SampleModel.newId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.reportservice.job.ResultCollector;
import io.saddlepath.study.task.Solver;
import io.saddlepath.testkit.messaging.SampleModel;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

/** From a plan to one result. Expected numbers are the closed form of {@link SampleModel}, or the in-process run's. */
@QuarkusTest
class GatheringTest extends ReportTestBase {
    @Inject
    ResultCollector gathering;

    @Test
    void aStudyIsScatteredGatheredStoredAndPublishedBitForBit() {
        Trial trial = trial(1.5, 0.7, 2.5);

        trial.send();

        assertThat(trial.scattered())
                .containsExactlyInAnyOrderElementsOf(
                        trial.plan.tasks().stream().map(StudyPlan.Task::request).toList());
        trial.answer(0);
        get("/api/studies/" + trial.id + "/result")
                .then()
                .statusCode(409)
                .body("message", equalTo("the study is still running: 1 of 3 tasks are done"));
        trial.answer(1);
        trial.answer(2);
        assertThat(trial.published()).containsExactly(trial.expected());
        assertThat(trial.served()).isEqualTo(trial.expected());
        List<Cell> cells =
                Json.readRequest(trial.served(), StudyResult.class).comparison().cells();
        assertThat(cells).extracting(Cell::rank).containsExactly(2, null, 1);
        assertThat(cells.get(1).status()).isEqualTo(Status.INDETERMINATE);
        assertThat(cells.get(2).loss()).isCloseTo(1 / (1 - 0.25) / 4, within(1e-12));
        assertThat(trial.status().provenance()).isEqualTo(trial.plan.provenance());
        assertThat(get("/q/metrics").asString())
                .contains(
                        "saddlepath_studies_started_total",
                        "saddlepath_studies_ended_total{state=\"completed\"",
                        "saddlepath_study_duration_seconds_bucket{state=\"completed\"");
    }

    @Test
    void resultsMayComeInAnyOrderAndAnyNumberOfTimes() {
        Trial trial = trial(1.5, 2.5);
        trial.send();

        trial.deliver(Topics.SIMULATION_RESULTS, trial.simulated.get(1));
        trial.deliver(Topics.SIMULATION_RESULTS, trial.simulated.get(1));
        trial.deliver(Topics.SOLVE_RESULTS, trial.solved.get(0));
        trial.deliver(Topics.SOLVE_RESULTS, trial.solved.get(0));
        assertThat(trial.status().tasksDone()).isZero();
        trial.answer(1);
        trial.answer(1);
        assertThat(trial.status().tasksDone()).isEqualTo(1);
        trial.answerAll();
        StudyStatus ended = trial.status();
        trial.answerAll();
        trial.send();

        assertThat(trial.status()).isEqualTo(ended);
        assertThat(trial.published()).containsExactly(trial.expected());
        assertThat(trial.scattered()).hasSize(2);
    }

    @Test
    void resultsThatRaceAsInTwoReplicasEndTheStudyOnce() {
        Trial trial = trial(1.5, 2, 2.5, 3, 3.5, 4);
        trial.send();
        List<Runnable> arrivals = new ArrayList<>();
        for (int replica = 0; replica < 2; replica++) {
            trial.solved.forEach(result -> arrivals.add(() -> gathering.add(result)));
            trial.simulated.forEach(result -> arrivals.add(() -> gathering.add(result)));
        }
        Collections.shuffle(arrivals, new Random(1));

        ExecutorService threads = Executors.newFixedThreadPool(4);
        arrivals.stream()
                .map(arrival -> CompletableFuture.runAsync(arrival, threads))
                .toList()
                .forEach(CompletableFuture::join);
        threads.shutdown();

        assertThat(trial.status().tasksDone()).isEqualTo(6);
        assertThat(trial.published()).containsExactly(trial.expected());
    }

    @Test
    void aResultFromOtherTextUnderThePinnedVersionFailsTheStudy() {
        Trial trial = trial(2);
        trial.send();
        SolveRequest task = trial.plan.tasks().get(0).request();
        String other = registry.register(newId(), SampleModel.withPersistence(0.9));
        byte[] stale = Json.text(task).replace(task.model(), other).getBytes(StandardCharsets.UTF_8);

        trial.deliver(
                Topics.SOLVE_RESULTS,
                new Solver(registry)
                        .solve(Json.readRequest(stale, SolveRequest.class))
                        .result());
        trial.deliver(Topics.SIMULATION_RESULTS, trial.simulated.get(0));

        assertThat(trial.publishedStates()).containsExactly(StudyState.FAILED);
        assertThat(trial.status().problem().message()).startsWith("a solver had another model");
    }

    @Test
    void otherPeoplesResultsAreIgnoredAndNotEvenFetched() {
        Trial trial = trial(2);
        trial.send();
        String key = newId();
        String failed = "'status': 'failed', 'problem': {'message': 'no'}, 'addedLater': true";
        String task = trial.solved.get(0).taskId();

        for (byte[] result : List.of(
                json("{'schemaVersion': 1, 'taskId': '%s', %s}", task, failed),
                json("{'schemaVersion': 1, 'taskId': '%s', 'studyId': 'theirs', %s}", task, failed),
                json("{'schemaVersion': 1, 'taskId': 'theirs', 'studyId': '%s', %s}", trial.id, failed),
                json("{'schemaVersion': 1, 'taskId': 'theirs', 'storedPayload': '%s'}", "0".repeat(64)))) {
            kafka.awaitCommitted(ReportRig.GROUP, kafka.send(Topics.SOLVE_RESULTS, key, result));
        }

        assertThat(trial.status().tasksDone()).isZero();
        assertThat(kafka.all(Topics.deadLetters(Topics.SOLVE_RESULTS), key)).isEmpty();
    }

    @Test
    void largeResultsComeAndGoThroughTheRegistry() {
        Trial trial =
                new Trial(kafka, registry, newId(), AR + ", 'calibration': {'rho': 0.99}, 'horizon': 10000", 2, 3, 4);
        Trial small = trial(2);
        trial.send();
        small.send();
        trial.solved.forEach(result -> trial.deliver(Topics.SOLVE_RESULTS, result));
        byte[] standIn = registry.store(Json.write(trial.simulated.get(0)), "studyId", trial.id);
        kafka.send(Topics.SIMULATION_RESULTS, trial.id, standIn);
        trial.answer(1);

        registry.outage(() -> {
            trial.answer(2);
            registry.awaitRefusals(1);
            small.answerAll();
            assertThat(kafka.first(Topics.STUDY_RESULTS, small.id).value())
                    .as("not held up")
                    .isEqualTo(small.expected());
        });

        assertThat(trial.published())
                .singleElement()
                .extracting(registry::fetch)
                .isEqualTo(trial.expected());
        assertThat(trial.served()).isEqualTo(trial.expected());
    }

    @Test
    void onlyAWindowOfTasksIsOutAndCancellingSendsNoMore() {
        Trial trial = trial(1.5, 2, 2.5, 3, 3.5, 4);
        trial.send();
        assertThat(trial.scattered()).hasSize(ReportRig.WINDOW);
        trial.answer(1);
        assertThat(trial.scattered())
                .hasSize(ReportRig.WINDOW + 1)
                .contains(trial.plan.tasks().get(ReportRig.WINDOW).request());

        trial.cancel().statusCode(200).body("state", equalTo("cancelled")).body("tasksDone", equalTo(1));
        trial.answerAll();
        trial.cancel().statusCode(200);

        assertThat(trial.scattered()).hasSize(ReportRig.WINDOW + 1);
        assertThat(trial.publishedStates()).containsExactly(StudyState.CANCELLED);
        assertThat(trial.served()).isEqualTo(trial.published().get(0));
    }

    @Test
    void aStudyLongerThanItsWindowCompletesAndThenCannotBeCancelled() {
        Trial trial = trial(1.5, 2, 2.5, 3, 3.5);
        trial.send();

        trial.answerAll();

        assertThat(trial.scattered()).hasSize(5).doesNotHaveDuplicates();
        trial.cancel().statusCode(409).body("message", equalTo("the study has already ended as completed"));
        assertThat(trial.published()).containsExactly(trial.expected());
    }
}
