package io.saddlepath.reportservice;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static io.saddlepath.testkit.messaging.SampleModel.json;

import io.restassured.response.ValidatableResponse;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.study.task.Aggregator;
import io.saddlepath.study.task.Planner;
import io.saddlepath.study.task.Simulator;
import io.saddlepath.study.task.Solver;
import io.saddlepath.testkit.messaging.KafkaProbe;
import io.saddlepath.testkit.messaging.SampleModel;
import io.saddlepath.testkit.messaging.Waiting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.RecordMetadata;

/** One study of {@link SampleModel}, for which a test plays the client and both workers. */
final class Trial {
    final StudyRequest request;
    final StudyPlan plan;
    final String id;
    final List<SolveResult> solved = new ArrayList<>();
    final List<SimulationResult> simulated = new ArrayList<>();

    private final KafkaProbe kafka;

    /** One scenario for each {@code phi}, with names out of alphabetical order. A null id is derived. */
    Trial(KafkaProbe kafka, Catalog registry, String studyId, String keys, double... phis) {
        this.kafka = kafka;
        request = new StudyRequest(1, studyId, Json.readRequest(json("{%s}", study(keys, phis)), Study.class));
        plan = new Planner(registry).plan(request);
        id = plan.studyId();
        for (StudyPlan.Task task : plan.tasks()) {
            Solver.Output output = new Solver(registry).solve(task.request());
            solved.add(output.result());
            if (output.next() != null) {
                simulated.add(new Simulator(registry).simulate(output.next()));
            }
        }
    }

    /** A study's keys, with a name that no other test uses. */
    static String study(String keys, double... phis) {
        String scenarios = IntStream.range(0, phis.length)
                .mapToObj(i -> "'s" + (99 - i) + "': {'parameters': {'phi': " + phis[i] + "}}")
                .collect(Collectors.joining(", "));
        return "'name': 'نرخ ارز " + SampleModel.newId() + "', " + keys + ", 'scenarios': {" + scenarios
                + "}, 'shocks': {'fall': {'e': -1}}, 'loss': {'weights': {'p': 1}}";
    }

    static ValidatableResponse post(byte[] body) {
        return given().contentType("application/json")
                .body(body)
                .post("/api/studies")
                .then();
    }

    /** What the in-process run gives. */
    byte[] expected() {
        return Json.write(Aggregator.aggregate(
                plan,
                solved.stream().collect(Collectors.toMap(SolveResult::taskId, r -> r, (a, b) -> a)),
                simulated.stream().collect(Collectors.toMap(SimulationResult::taskId, r -> r, (a, b) -> a))));
    }

    ValidatableResponse post() {
        return post(Json.write(request));
    }

    ValidatableResponse cancel() {
        return given().post("/api/studies/" + id + "/cancel").then();
    }

    /** Sends the request through Kafka, and waits until it has been planned. */
    RecordMetadata send() {
        RecordMetadata record = deliver(Topics.STUDY_REQUESTS, request);
        Waiting.until(() -> status().tasksTotal() > 0 || status().state() != StudyState.RUNNING);
        return record;
    }

    RecordMetadata deliver(String topic, Record message) {
        RecordMetadata record = kafka.send(topic, id, message);
        kafka.awaitCommitted(ReportRig.GROUP, record);
        return record;
    }

    void answer(int scenario) {
        SolveResult result = solved.get(scenario);
        deliver(Topics.SOLVE_RESULTS, result);
        simulated.stream()
                .filter(s -> s.taskId().equals(result.taskId()))
                .forEach(s -> deliver(Topics.SIMULATION_RESULTS, s));
    }

    void answerAll() {
        IntStream.range(0, solved.size()).forEach(this::answer);
    }

    StudyStatus status() {
        return Json.readRequest(
                get("/api/studies/" + id).then().statusCode(200).extract().asByteArray(), StudyStatus.class);
    }

    byte[] served() {
        return get("/api/studies/" + id + "/result")
                .then()
                .statusCode(200)
                .contentType("application/json")
                .extract()
                .asByteArray();
    }

    /** The tasks that have been put on Kafka, once the outbox is empty. */
    List<SolveRequest> scattered() {
        awaitEmptyOutbox();
        return kafka.await(Topics.SOLVE_REQUESTS, record -> true, 0).stream()
                .map(record -> Json.readRequest(record.value(), SolveRequest.class))
                .filter(task -> id.equals(task.studyId()) && !PlanningSolver.isPlanning(task))
                .toList();
    }

    /** The results that have been put on Kafka, once the outbox is empty. */
    List<byte[]> published() {
        awaitEmptyOutbox();
        return kafka.all(Topics.STUDY_RESULTS, id).stream()
                .map(record -> record.value())
                .toList();
    }

    List<StudyState> publishedStates() {
        return published().stream()
                .map(json -> Json.readRequest(json, StudyResult.class).state())
                .toList();
    }

    static void awaitEmptyOutbox() {
        Waiting.until(() -> get("/q/metrics").asString().contains("\nsaddlepath_outbox_backlog 0.0"));
    }
}
