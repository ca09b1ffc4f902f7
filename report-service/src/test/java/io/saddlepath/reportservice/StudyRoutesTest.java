package io.saddlepath.reportservice;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static io.saddlepath.testkit.messaging.SampleModel.json;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class StudyRoutesTest extends ReportTestBase {
    @Test
    void studiesAreListedNewestFirstInPages() {
        int before = get("/api/studies").path("total");
        List<Trial> trials = List.of(trial(2), trial(2), trial(2));
        trials.forEach(trial -> trial.post().statusCode(202));
        trials.get(1).cancel();

        get("/api/studies?limit=2")
                .then()
                .body("total", equalTo(before + 3))
                .body("items.studyId", contains(trials.get(2).id, trials.get(1).id))
                .body("items[0].name", equalTo(trials.get(2).request.study().name()));
        get("/api/studies?limit=1&offset=2").then().body("items.studyId", contains(trials.get(0).id));
        get("/api/studies?limit=1&state=cancelled").then().body("items.studyId", contains(trials.get(1).id));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET    | /api/studies/nothing        | 404 | there is no study 'nothing'
            GET    | /api/studies/nothing/result | 404 | there is no study 'nothing'
            POST   | /api/studies/nothing/cancel | 404 | there is no study 'nothing'
            POST   | /api/studies                | 415 | this route does not take that Content-Type
            GET    | /api/studies/a%00b          | 400 | an id is up to 128
            GET    | /api/studies?limit=0        | 400 | must be from 1 to 1000
            GET    | /api/studies?offset=-1      | 400 | must be from 0
            GET    | /api/studies?limit=many     | 400 | a parameter in the URL must be a whole number
            GET    | /api/studies?state=done     | 400 | expected one of running, completed
            GET    | /api/nothing                | 404 | there is no such route
            DELETE | /api/studies                | 405 | this route does not take that method
            """)
    void aBadRequestIsAnsweredWithAProblem(String method, String path, int status, String message) {
        given().urlEncodingEnabled(false)
                .request(method, path)
                .then()
                .statusCode(status)
                .contentType("application/json")
                .body("message", startsWith(message));
    }

    @Test
    void aBadBodyIsAnsweredWithAProblem() {
        Trial.post(json("{'schemaVersion': 1,"))
                .statusCode(400)
                .body("message", startsWith("not valid JSON at line 1"));
        Trial.post(new byte[0]).statusCode(400).body("$", hasKey("message"));
        Trial.post(json("{'schemaVersion': 1, 'study': {%s}}", Trial.study(AR + ", 'horizn': 4", 2)))
                .statusCode(400)
                .body("field", equalTo("study.horizn"));
        given().contentType("text/plain")
                .body("{}")
                .post("/api/studies")
                .then()
                .statusCode(415)
                .body("message", containsString("application/json"));
    }

    @Test
    void aRegistryOutageIs503() {
        byte[] request = json("{'schemaVersion': 1, 'study': {%s}}", Trial.study("'model': 'ar@latest'", 2));

        registry.outage(() -> Trial.post(request)
                .statusCode(503)
                .header("Retry-After", "5")
                .body("message", startsWith("the model registry")));

        Trial.post(request).statusCode(202);
    }

    @Test
    void openApiDescribesEveryRouteAsItIsEncoded() {
        get("/q/openapi?format=json")
                .then()
                .body(
                        "paths.keySet()",
                        hasItems(
                                "/api/studies",
                                "/api/studies/{id}",
                                "/api/studies/{id}/result",
                                "/api/studies/{id}/cancel"))
                .body("components.schemas.StudyStatus.properties", hasKey("tasksDone"))
                .body("components.schemas.StudyState.enum", hasItems("cancelled"))
                .body("components.schemas.Status.enum", hasItems("rank-failure"));
    }
}
