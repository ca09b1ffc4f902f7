package io.saddlepath.registry;

import static io.restassured.RestAssured.given;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelSource;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** A small model, and ways to send it. */
final class Samples {
    private Samples() {}

    static ModelSource source(String comment) {
        return new ModelSource("ar.mod", Map.of("ar.mod", "// " + comment + """

                var y; varexo e; parameters rho sigma;
                @#ifdef taxed
                parameters tau;
                tau = 0;
                @#endif
                rho = 0.9; sigma = 1;
                model; y = rho*y(-1) + sigma*e; end;
                """));
    }

    static ModelRegistration model(String comment) {
        return new ModelRegistration(source(comment), Map.of(), null, null);
    }

    static CalibrationRegistration calibration(String model, Map<String, Double> values, Map<String, String> sources) {
        return new CalibrationRegistration(model, values, sources, null, List.of(), null, null);
    }

    static RegistryClient client() {
        return new RegistryClient(URI.create("http://127.0.0.1:" + RestAssured.port), RealDatabase.token);
    }

    static ValidatableResponse post(String path, Record body) {
        return post(path, Json.text(body));
    }

    static ValidatableResponse post(String path, String json) {
        return given().contentType(ContentType.JSON)
                .body(json.getBytes(StandardCharsets.UTF_8))
                .post(path)
                .then();
    }

    static Problem problem(ValidatableResponse response, int status) {
        return Json.readRequest(
                response.statusCode(status)
                        .contentType(ContentType.JSON)
                        .extract()
                        .asByteArray(),
                Problem.class);
    }
}
