package io.saddlepath.registry;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MonitoringTest {
    @Test
    void readinessCoversTheDatabase() {
        given().get("/q/health/ready")
                .then()
                .body("status", equalTo("UP"), "checks.name", hasItem(containsString("Database")));
    }

    @Test
    void metricsCountRegistrationsAndHoldNoNames() {
        Samples.client().register("counted", Samples.model("one"));

        assertThat(given().get("/q/metrics").asString())
                .contains("saddlepath_registrations_total{kind=\"model\",outcome=\"created\"}")
                .doesNotContain("counted");
    }

    @Test
    void openApiDescribesTheBodies() throws IOException {
        JsonNode api = new ObjectMapper()
                .readTree(given().get("/q/openapi?format=json").asString());

        assertThat(api.get("paths")
                        .get("/api/models/{name}/versions")
                        .at("/post/requestBody/content/application~1json/schema/$ref")
                        .asText())
                .endsWith("/ModelRegistration");
        assertThat(api.at("/components/schemas/ModelSource/properties").fieldNames())
                .toIterable()
                .containsExactly("main", "files");
        assertThat(api.at("/components/schemas/CalibrationVersion/properties").fieldNames())
                .toIterable()
                .contains("parent", "values", "sources");
        assertThat(api.at("/components/schemas/MacroValue").toString()).contains("boolean");
        assertThat(api.at("/components/schemas/Problem/properties").has("line")).isTrue();
    }
}
