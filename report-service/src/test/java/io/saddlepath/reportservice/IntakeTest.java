package io.saddlepath.reportservice;

import static io.restassured.RestAssured.get;
import static io.saddlepath.testkit.messaging.SampleModel.json;
import static io.saddlepath.testkit.messaging.SampleModel.newId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.reportservice.job.JobRequests;
import io.saddlepath.study.task.Pinning;
import io.saddlepath.testkit.messaging.KafkaProbe;
import io.saddlepath.testkit.messaging.SampleModel;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;

/** Which requests start a study. */
@QuarkusTest
class IntakeTest extends ReportTestBase {
    @Inject
    JobRequests requests;

    @Test
    void aRepeatedRequestChangesNothingEvenIfLatestHasMoved() {
        String name = newId();
        registry.register(name, SampleModel.withPersistence(0.5));
        Trial trial = new Trial(kafka, registry, newId(), "'model': '" + name + "@latest'", 2);
        trial.post()
                .statusCode(202)
                .header("Location", "/api/studies/" + trial.id)
                .body("state", equalTo("running"));
        registry.register(name, SampleModel.withPersistence(0.9));

        registry.outage(() -> {
            trial.post().statusCode(200);
            trial.send();
        });

        assertThat(trial.scattered()).extracting(SolveRequest::model).containsExactly(name + "@1");
        assertThat(kafka.all(Topics.deadLetters(Topics.STUDY_REQUESTS), trial.id))
                .isEmpty();
    }

    @Test
    void withoutAnIdANewVersionIsANewStudyButARedeliveryIsNot() {
        String name = newId();
        registry.register(name, SampleModel.withPersistence(0.5));
        Trial trial = new Trial(kafka, registry, null, "'model': '" + name + "@latest'", 2);
        RecordMetadata record = trial.send();
        trial.post().statusCode(200).body("studyId", equalTo(trial.id));
        registry.register(name, SampleModel.withPersistence(0.9));

        redeliver(record, trial);

        trial.post().statusCode(202).body("provenance.model", equalTo(name + "@2"));
    }

    @Test
    void anIdTakenByOtherContentIsAConflict() {
        Trial first = trial(2);
        Trial other = new Trial(kafka, registry, first.id, AR, 3);
        first.send();

        other.post().statusCode(409).body("message", containsString("belongs to a study with other content"));
        other.send();

        assertThat(KafkaProbe.header(
                        kafka.first(Topics.deadLetters(Topics.STUDY_REQUESTS), first.id), "dead-letter-reason"))
                .startsWith("studyId: the id '" + first.id + "' belongs to");
        first.answerAll();
        assertThat(first.published()).containsExactly(first.expected());
    }

    @Test
    void requestsThatRaceStartOneStudy() {
        Trial trial = trialWithoutId(2);

        List<CompletableFuture<Integer>> answers = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> trial.post().extract().statusCode(), job -> new Thread(job).start()))
                .limit(4)
                .toList();

        assertThat(answers.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(202, 200, 200, 200);
        assertThat(trial.scattered()).hasSize(1);
    }

    @Test
    void aStudyThatCannotBePlannedIsRefusedOverHttpAndRejectedOverKafka() {
        String id = newId();
        byte[] request = json(
                "{'schemaVersion': 1, 'studyId': '%s', 'study': {%s}}",
                id, Trial.study(AR + ", 'variables': ['gdp']", 2));

        Trial.post(request).statusCode(422).body("message", containsString("gdp"));
        get("/api/studies/" + id).then().statusCode(404);
        kafka.send(Topics.STUDY_REQUESTS, id, request);

        StudyResult result = kafka.first(Topics.STUDY_RESULTS, id, StudyResult.class);
        assertThat(result.state()).isEqualTo(StudyState.REJECTED);
        get("/api/studies/" + id)
                .then()
                .body(
                        "state",
                        equalTo("rejected"),
                        "problem.message",
                        equalTo(result.problem().message()));
        assertThat(kafka.all(Topics.deadLetters(Topics.STUDY_REQUESTS), id)).isEmpty();
    }

    @Test
    void aStudyRejectedForAMissingModelRunsOnceTheModelIsThere() {
        String name = newId();
        byte[] request = json("{'schemaVersion': 1, 'study': {%s}}", Trial.study("'model': '" + name + "@1'", 2));
        String id = Pinning.idOf(Json.readRequest(request, StudyRequest.class).study());
        kafka.send(Topics.STUDY_REQUESTS, id, request);
        kafka.awaitCommitted(ReportRig.GROUP, kafka.send(Topics.STUDY_REQUESTS, id, request));
        Trial.awaitEmptyOutbox();
        assertThat(kafka.all(Topics.STUDY_RESULTS, id)).hasSize(1);

        registry.register(name, SampleModel.withPersistence(0.5));

        Trial.post(request).statusCode(202).body("state", equalTo("running"));
    }

    @Test
    void aCancelledStudyRunsAgainWhenResubmittedWithoutAnIdButNotWhenRedelivered() {
        Trial trial = trialWithoutId(2, 3);
        RecordMetadata record = trial.send();
        trial.answer(0);
        trial.cancel().statusCode(200);

        redeliver(record, trial);
        assertThat(trial.status().state()).isEqualTo(StudyState.CANCELLED);
        trial.send();
        assertThat(trial.status().state()).isEqualTo(StudyState.RUNNING);
        assertThat(trial.status().tasksDone()).isZero();
        trial.answerAll();

        assertThat(trial.publishedStates()).containsExactly(StudyState.CANCELLED, StudyState.COMPLETED);
        assertThat(trial.served()).isEqualTo(trial.expected());
        trial.post().statusCode(200).body("state", equalTo("completed"));
    }

    @Test
    void aChosenIdNamesOneRun() {
        Trial trial = trial(2);
        trial.send();
        trial.cancel().statusCode(200);

        trial.post().statusCode(200).body("state", equalTo("cancelled"));
    }

    /** As after a crash between the database's commit and Kafka's. */
    private void redeliver(RecordMetadata first, Trial trial) {
        byte[] value = Json.write(trial.request);
        requests.receive(new ConsumerRecord<>(
                first.topic(),
                first.partition(),
                first.offset(),
                first.timestamp(),
                TimestampType.CREATE_TIME,
                0,
                value.length,
                null,
                value,
                new RecordHeaders(),
                Optional.empty()));
    }
}
