package io.saddlepath.reportservice;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.DeadLetter;
import io.saddlepath.reportservice.job.Housekeeping;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.testkit.messaging.SampleModel;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Studies that would otherwise wait, and rows that would otherwise stay. The system tests lose tasks for real. */
@QuarkusTest
class HousekeepingTest extends ReportTestBase {
    /** Longer than the age of the released version's studies, which are in the same database. */
    private static final Duration CENTURY = Duration.ofDays(36_525);

    @Inject
    Housekeeping housekeeping;

    @Inject
    Database database;

    @Test
    void aFatalTaskEndsTheStudyOnceThoseBeforeItAreDone() {
        Trial trial = trial(1.5, 2, 2.5, 3, 3.5, 4);
        trial.send();

        fail(trial, 2, "failed", "third");
        fail(trial, 1, "invalid", "second");
        assertThat(trial.status().state()).isEqualTo(StudyState.RUNNING);
        trial.answer(0);

        assertThat(trial.publishedStates()).containsExactly(StudyState.REJECTED);
        assertThat(trial.status().problem().message()).isEqualTo("second");
        assertThat(trial.scattered()).hasSize(ReportRig.WINDOW);
    }

    @Test
    void onlyAStudyWithNoProgressFailsAtTheDeadline() {
        Trial stalled = trial(2, 3);
        Trial slow = trial(2, 3);
        for (Trial trial : List.of(stalled, slow)) {
            trial.send();
            age(trial, "progressed_at");
        }
        slow.answer(0);

        housekeeping.endStalled(CENTURY);

        assertThat(stalled.publishedStates()).containsExactly(StudyState.FAILED);
        assertThat(slow.status().state()).isEqualTo(StudyState.RUNNING);
    }

    @Test
    void onlyStudiesThatEndedLongAgoAreDeleted() {
        Trial old = trial(2);
        Trial recent = trial(2);
        for (Trial trial : List.of(old, recent)) {
            trial.send();
            trial.answerAll();
        }
        age(old, "finished_at");

        database.run(tx -> tx.jobs().deleteEnded(CENTURY));

        given().get("/api/studies/" + old.id).then().statusCode(404);
        assertThat(recent.served()).isEqualTo(recent.expected());
    }

    @Test
    void aDeadLetterIsListedAndRunsWhenReplayedAfterItsCauseIsMended() {
        Trial trial = trial(2);
        byte[] request = Json.write(trial.request);
        kafka.send(
                Topics.STUDY_REQUESTS,
                trial.id,
                SampleModel.json("{'schemaVersion': 1, 'storedPayload': '%s'}", ContentHash.of(request)));
        long offset =
                kafka.first(Topics.deadLetters(Topics.STUDY_REQUESTS), trial.id).offset();

        DeadLetter listed = Json.readRequest(
                        given().get("/api/dead-letters?limit=1").asByteArray(), DeadLetter.Page.class)
                .items()
                .get(0);
        assertThat(listed.key()).isEqualTo(trial.id);
        assertThat(listed.offset()).isEqualTo(offset);
        assertThat(listed.reason()).startsWith("storedPayload: ");

        registry.store(request, "studyId", trial.id);
        String letters = "/api/dead-letters/" + Topics.STUDY_REQUESTS + "/0/";
        given().post(letters + offset + "/replay").then().statusCode(200);
        kafka.first(Topics.SOLVE_REQUESTS, trial.solved.get(0).taskId());

        given().post(letters + (offset + 1) + "/replay").then().statusCode(404);
        given().get("/api/dead-letters?topic=other").then().statusCode(400);
    }

    private void age(Trial trial, String column) {
        database.run(tx -> tx.update(
                "update reports.job set " + column + " = now() - interval '200 years' where key = ?", trial.id));
    }

    private static void fail(Trial trial, int task, String status, String message) {
        byte[] result = SampleModel.json(
                "{'schemaVersion': 1, 'taskId': '%s', 'studyId': '%s', 'status': '%s', 'problem': {'message': '%s'}}",
                trial.solved.get(task).taskId(), trial.id, status, message);
        trial.deliver(Topics.SOLVE_RESULTS, Json.readRequest(result, SolveResult.class));
    }
}
