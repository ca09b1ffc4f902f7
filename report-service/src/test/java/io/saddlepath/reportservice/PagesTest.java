package io.saddlepath.reportservice;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.report.ReportFile;
import io.saddlepath.report.Reports;
import io.saddlepath.study.task.Simulator;
import io.saddlepath.study.task.Solver;
import io.saddlepath.testkit.messaging.SampleModel;
import io.saddlepath.testkit.messaging.Waiting;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PagesTest extends ReportTestBase {
    private static RequestSpecification form(String run) {
        return given().redirects().follow(false).formParam("run", run);
    }

    @Test
    void downloadsAreTheFilesOfTheCommandLine() {
        Trial trial = trial(2, 3);
        trial.post().statusCode(202);
        String files = "/api/studies/" + trial.id + "/files";
        get(files).then().statusCode(409).body("message", containsString("still running"));
        trial.answerAll();

        get(files)
                .then()
                .body("files", hasItems("report.html", "tables.tex", "results.xlsx", "losses.csv", "study.json"));
        Comparison expected =
                Json.readResult(trial.expected(), StudyResult.class).comparison();
        for (ReportFile file :
                Reports.of(expected, "saddlepath compare study.json --remote").files()) {
            byte[] served = get(files + "/" + file.name())
                    .then()
                    .statusCode(200)
                    .extract()
                    .asByteArray();
            // A workbook holds the time at which it was written.
            if (!file.name().endsWith(".xlsx")) {
                assertThat(served).as(file.name()).isEqualTo(file.content().get());
            }
        }
        get(files + "/flips.csv").then().statusCode(404).contentType("application/json");
    }

    @Test
    void aHostileNameStaysTextInPagesAndHeaders() {
        Trial trial = trial(2);
        String json = Json.text(trial.request).replace(trial.request.study().name(), "<i>\\\"; x=../ارز");
        String id = Trial.post(json.getBytes(StandardCharsets.UTF_8))
                .statusCode(202)
                .extract()
                .path("studyId");
        get("/").then().body(containsString("&lt;i&gt;&quot;; x=../ارز"), not(containsString("<i>")));
        Waiting.until(() -> !trial.scattered().isEmpty());
        SolveRequest task = trial.scattered().get(0);
        Solver.Output output = new Solver(registry).solve(task);
        trial.deliver(Topics.SOLVE_RESULTS, output.result());
        trial.deliver(Topics.SIMULATION_RESULTS, new Simulator(registry).simulate(output.next()));

        get("/studies/" + id)
                .then()
                .statusCode(200)
                .body(containsString("the only scenario"), not(containsString("<i>")));
        get("/api/studies/" + id + "/files/losses.csv")
                .then()
                .header("X-Content-Type-Options", "nosniff")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"losses.csv\"; filename*=UTF-8''i-x-%D8%A7%D8%B1%D8%B2-losses.csv");
    }

    @Test
    void aStudyIsCancelledAndRunAgainOnceHoweverOftenTheButtonIsPressed() {
        Trial trial = trial(2);
        trial.post().statusCode(202);
        String page = "/studies/" + trial.id;
        get(page).then().body(containsString("0 of 1 tasks"));
        form("").post(page + "/cancel").then().statusCode(303).header("Location", page);
        get(page).then().body(containsString("The study was cancelled."), containsString("Run again"));

        String again = SampleModel.newId();
        int before = get("/api/studies").path("total");
        form(again).post(page + "/rerun").then().statusCode(303).header("Location", "/studies/" + again);
        form(again).post(page + "/rerun").then().statusCode(303);
        assertThat(get("/api/studies").<Integer>path("total")).isEqualTo(before + 1);
        form("").post("/studies/" + again + "/cancel").then().statusCode(303);
    }

    @Test
    void aPostFromAnotherSiteChangesNothing() {
        Trial trial = trial(2);
        trial.post().statusCode(202);
        for (String route : List.of("/studies/" + trial.id + "/cancel", "/api/studies/" + trial.id + "/cancel")) {
            given().header("Sec-Fetch-Site", "cross-site").post(route).then().statusCode(403);
            given().header("Sec-Fetch-Site", "same-site").post(route).then().statusCode(403);
            given().header("Origin", "http://127.0.0.1:1").post(route).then().statusCode(403);
            given().header("Origin", "null").post(route).then().statusCode(403);
        }
        assertThat(trial.status().state()).isEqualTo(StudyState.RUNNING);
        given().header("Host", "reports.test:80")
                .header("Origin", "http://reports.test:80")
                .post("/api/studies/" + trial.id + "/cancel")
                .then()
                .statusCode(200);
    }

    @Test
    void aFormWithAFaultComesBackWithWhatWasTyped() {
        Trial trial = trial(2);
        trial.post().statusCode(202);
        trial.cancel();
        String page = "/studies/" + trial.id + "/calibrate";
        get(page)
                .then()
                .statusCode(200)
                .body(containsString("value=\"ar-variant\""), containsString("Set or optimised in s99"));
        form("x")
                .formParam("value.rho", "0.5\"x")
                .formParam("note", "kept")
                .post(page)
                .then()
                .statusCode(422)
                .body(
                        containsString("rho: "),
                        containsString("value=\"0.5&quot;x\""),
                        containsString("value=\"kept\""));
        form("x")
                .formParam("value.rho", " ")
                .post(page)
                .then()
                .statusCode(422)
                .body(containsString("at least one parameter"));
        form("x")
                .formParam("value.rh", "1")
                .post(page)
                .then()
                .statusCode(422)
                .body(containsString("rh is not a parameter"));
        form("x")
                .formParam("value.rho", "0.1")
                .formParam("name", "a/b")
                .post(page)
                .then()
                .statusCode(422)
                .body(containsString("a registry name is"));
    }

    @ParameterizedTest
    @CsvSource({
        "/studies/nothing, 404",
        "/nothing, 404",
        "/models/nothing, 404",
        "/?page=0, 400",
        "/compare, 400",
        "/diff/models, 404"
    })
    void anErrorIsAPageThatSaysWhereToGo(String path, int status) {
        get(path)
                .then()
                .statusCode(status)
                .contentType("text/html")
                .header("Content-Security-Policy", startsWith("default-src 'none'; style-src 'sha256-"))
                .body(containsString("the list of studies"));
    }

    @Test
    void aRegistryOutageIsSaidToPass() {
        registry.outage(() -> get("/models").then().statusCode(503).body(containsString("Reload this page")));
    }
}
