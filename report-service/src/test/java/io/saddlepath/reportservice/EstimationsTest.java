package io.saddlepath.reportservice;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasKey;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.DataSetVersion;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.TaskTable;
import io.saddlepath.study.estimation.InProcessEstimation;
import io.saddlepath.study.task.LocalEstimation;
import io.saddlepath.study.task.Solver;
import io.saddlepath.testkit.messaging.SampleModel;
import io.saddlepath.testkit.messaging.Waiting;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test plays the solvers. */
@QuarkusTest
class EstimationsTest extends ReportTestBase {
    private static final String MODEL = """
            var y; varexo e; parameters rho;
            model(linear); y = rho*y(-1) + e; end;
            estimated_params; rho, @{start}, normal_pdf, 0.5, 0.2; stderr e, gamma_pdf, 1, 0.5; end;
            varobs y; estimation(mh_drop=0.1, sub_draws=5);
            """;
    private static final DataSet DATA =
            new DataSet(List.of(), Map.of("y", Arrays.asList(0.3, 1.1, null, 0.4, -0.8, -0.2)));
    private static final String CALIBRATIONS = "/api/calibrations/fitted/versions";

    @Inject
    Database database;

    private String model;

    @BeforeEach
    void register() {
        model = registry.register("estimated", new ModelSource("m.mod", Map.of("m.mod", MODEL)));
        for (String version : List.of("latest", "3")) {
            registry.serve(
                    "/api/datasets/d/versions/" + version,
                    new DataSetVersion("d", 3, DATA.hash(), null, null, Instant.EPOCH, DATA));
        }
        registry.serve(CALIBRATIONS, new Registered("fitted@1", "hash", true, "fitted@1"));
    }

    private EstimationRequest request(String id, double start, long seed) {
        return new EstimationRequest(
                1,
                id,
                model,
                Map.of("start", new MacroValue.Real(start)),
                "d@latest",
                new Estimation(Map.of(), Map.of(), List.of(), 2500, 2, seed, false),
                "fitted",
                null);
    }

    private static ValidatableResponse post(EstimationRequest request) {
        return given().contentType("application/json")
                .body(Json.write(request))
                .post("/api/estimations")
                .then();
    }

    private List<SolveRequest> steps(String id) {
        Trial.awaitEmptyOutbox();
        return kafka.await(Topics.SOLVE_REQUESTS, record -> true, 0).stream()
                .map(record -> Json.readRequest(record.value(), SolveRequest.class))
                .filter(task -> id.equals(task.studyId()) && task.estimation() != null)
                .toList();
    }

    private void deliver(SolveResult result) {
        kafka.awaitCommitted(ReportRig.GROUP, kafka.send(Topics.SOLVE_RESULTS, result.taskId(), result));
    }

    @Test
    void chainsWhoseStepsRunTwiceOnNewSolversGiveTheDrawsOfOneProcess(@TempDir Path folder) throws IOException {
        String id = SampleModel.newId();
        EstimationRequest request = request(id, 0.5, 9);
        post(request).statusCode(202);
        get("/api/estimations/" + id + "/result").then().statusCode(409);

        Set<String> done = new HashSet<>();
        while (get("/api/estimations/" + id).path("state").equals("running")) {
            SolveRequest step = steps(id).stream()
                    .filter(task -> done.add(task.taskId()))
                    .findFirst()
                    .orElseThrow();
            deliver(new Solver(registry).solve(step).result());
            deliver(new Solver(registry).solve(step).result());
        }

        EstimationResult result =
                Json.readResult(get("/api/estimations/" + id + "/result").asByteArray(), EstimationResult.class);
        EstimationReport local = new LocalEstimation(
                        Files.writeString(folder.resolve("m.mod"), MODEL),
                        request.define(),
                        request.options(),
                        "d@3",
                        name -> Optional.of(new LocalEstimation.Data(name, DATA)))
                .run(1, InProcessEstimation.Progress.SILENT);
        assertThat(steps(id))
                .as("the mode, two segments of each chain, and the report")
                .hasSize(6);
        assertThat(result.report().parameters()).isEqualTo(local.parameters());
        assertThat(result.report().fit()).isEqualTo(local.fit());
        assertThat(result.calibration()).isEqualTo("fitted@1");
        CalibrationRegistration registered =
                Json.readRequest(registry.posted(CALIBRATIONS), CalibrationRegistration.class);
        assertThat(registered.values())
                .containsExactly(
                        entry("rho", local.parameters().get("rho").mean()),
                        entry("stderr e", local.parameters().get("stderr e").mean()));
        assertThat(registered.posterior())
                .isEqualTo(new PosteriorDraws(
                        model,
                        local.provenance().modelHash(),
                        "d@3",
                        DATA.hash(),
                        9L,
                        local.posterior().draws()));
        post(request).statusCode(200).body("drawsDone", equalTo(5000));
        post(request(id, 0.5, 10)).statusCode(409);
    }

    @Test
    void aStartWithoutASolutionIsRefusedAtOnce() {
        post(request(null, 1.5, 1)).statusCode(422).body("message", containsString("rho = 1.5"));
    }

    @Test
    void adaptiveChainsGoOnInRoundsToTheDrawsOfOneProcess(@TempDir Path folder) throws IOException {
        String id = SampleModel.newId();
        Map<String, MacroValue> define = request(id, 0.5, 9).define();
        Estimation options = new Estimation(Map.of(), Map.of(), List.of(), 2048, 2, 9L, false, 700);
        post(new EstimationRequest(1, id, model, define, "d@latest", options, "fitted", null))
                .statusCode(202);

        EstimationReport remote = finish(id).report();
        EstimationReport local = new LocalEstimation(
                        Files.writeString(folder.resolve("m.mod"), MODEL),
                        define,
                        options,
                        "d@3",
                        name -> Optional.of(new LocalEstimation.Data(name, DATA)))
                .run(1, InProcessEstimation.Progress.SILENT);
        assertThat(steps(id))
                .filteredOn(task -> task.taskId().contains("-report-"))
                .hasSizeGreaterThan(1);
        assertThat(remote.parameters()).isEqualTo(local.parameters());
        assertThat(remote.importanceSampling()).isEqualTo(local.importanceSampling());
    }

    @Test
    void aCancelledEstimationTakesNoMoreStepsUntilItIsAskedForAgain() {
        String id = post(request(null, 0.5, 1)).statusCode(202).extract().path("estimationId");
        SolveResult mode = new Solver(registry).solve(steps(id).get(0)).result();

        given().post("/api/estimations/" + id + "/cancel")
                .then()
                .statusCode(200)
                .body("state", equalTo("cancelled"));
        deliver(mode);

        assertThat(steps(id)).hasSize(1);
        post(request(null, 0.5, 1)).statusCode(202).body("estimationId", equalTo(id));
        deliver(new SolveResult(
                1,
                mode.taskId(),
                id,
                Status.FAILED,
                Problem.of("out of memory"),
                Map.of(),
                null,
                null,
                List.of(),
                null));
        get("/api/estimations/" + id + "/result")
                .then()
                .body("state", equalTo("failed"), "problem.message", equalTo("out of memory"));
    }

    @Test
    void anEstimationFromKafkaIsListedAndItsResultIsPublished() {
        String id = SampleModel.newId();
        kafka.send(Topics.ESTIMATION_REQUESTS, id, request(id, 0.5, 3));
        Waiting.until(() -> !steps(id).isEmpty());

        get("/api/estimations?state=running&limit=1").then().body("items[0].estimationId", equalTo(id));
        get("/api/studies/" + id).then().statusCode(404);
        finish(id);

        assertThat(kafka.first(Topics.ESTIMATION_RESULTS, id).value())
                .isEqualTo(get("/api/estimations/" + id + "/result").asByteArray());
        get("/api/estimations/" + id + "/files/report.html").then().statusCode(200);
    }

    /** The mean is the one with which release 0.1.0 finished the same estimation. */
    @Test
    void theEstimationsOfAReleasedVersionAreServedAndGoOn() {
        registry.register("released-ar", new ModelSource("m.mod", Map.of("m.mod", """
                var y; varexo e; parameters rho;
                model(linear); y = rho*y(-1) + e; end;
                estimated_params; rho, 0.5, normal_pdf, 0.5, 0.2; stderr e, gamma_pdf, 1, 0.5; end;
                varobs y; estimation(mh_drop=0.995, sub_draws=5);
                """)));
        registry.serve(
                "/api/calibrations/released-ar.estimated/versions",
                new Registered("released-ar.estimated@2", "hash", true, "released-ar.estimated@2"));
        get("/api/estimations/released-completed/result")
                .then()
                .body("state", equalTo("completed"), "report.parameters", hasKey("rho"));
        get("/api/estimations/released-running").then().body("drawsDone", equalTo(4000), "drawsTotal", equalTo(60_000));

        // Its two steps were on the old broker, so they count as lost.
        database.run(tx -> TaskTable.onKafka(tx, 10_000).stream()
                .filter(task -> task.job().equals(new JobKey(JobType.ESTIMATION, "released-running")))
                .forEach(task -> tx.tasks(task.job()).resend(task)));
        Waiting.until(() -> steps("released-running").size() >= 2);

        assertThat(finish("released-running").report().parameters().get("rho").mean())
                .isCloseTo(0.49924506118226925, within(1e-9));
    }

    private EstimationResult finish(String id) {
        Set<String> done = new HashSet<>();
        while (get("/api/estimations/" + id).path("state").equals("running")) {
            steps(id).stream()
                    .filter(task -> done.add(task.taskId()))
                    .forEach(step -> deliver(new Solver(registry).solve(step).result()));
        }
        return Json.readResult(get("/api/estimations/" + id + "/result").asByteArray(), EstimationResult.class);
    }
}
