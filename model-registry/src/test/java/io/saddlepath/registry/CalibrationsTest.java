package io.saddlepath.registry;

import static io.restassured.RestAssured.given;
import static io.saddlepath.registry.Samples.calibration;
import static io.saddlepath.registry.Samples.client;
import static io.saddlepath.registry.Samples.post;
import static io.saddlepath.registry.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.CalibrationDiff;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.CalibrationVersion;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.VersionSummary;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CalibrationsTest {
    private static final Map<String, Double> RHO = Map.of("rho", 0.5);

    @BeforeEach
    void registerTheModel() {
        client().register("host", Samples.model("one"));
        client().register("host", Samples.model("two"));
    }

    @Test
    void recordsAuthorNoteParentAndSources() {
        Map<String, Double> values = Map.of("rho", 0.1 + 0.2, "sigma", Double.MIN_VALUE);
        Map<String, String> sources = Map.of("rho", "جدول ۲، بانک مرکزی");
        post(
                        "/api/calibrations/base/versions",
                        new CalibrationRegistration(
                                "host@latest", values, sources, null, List.of(), "research", "first"))
                .statusCode(201)
                .header("Location", "/api/calibrations/base/versions/1");
        client().register("base", calibration("host@1", RHO, Map.of()));
        client().register(
                        "fork",
                        new CalibrationRegistration("host@1", RHO, Map.of(), "base@latest", List.of(), null, null));

        CalibrationVersion first = client().calibrationVersion("base@1");
        assertThat(first)
                .isEqualTo(new CalibrationVersion(
                        "base",
                        1,
                        first.hash(),
                        "research",
                        "first",
                        first.createdAt(),
                        "host@2",
                        null,
                        values,
                        sources));
        assertThat(client().calibrationVersion("base@2").parent()).isEqualTo("base@1");
        assertThat(client().calibrationVersion("fork@1").parent()).isEqualTo("base@2");
        assertThat(client().calibration("base@latest")).isEqualTo(new Catalog.PinnedCalibration("base@2", RHO));
        assertThat(client().calibrationHistory("base")).hasSize(2);
        assertThat(client().calibrations())
                .extracting(VersionSummary::reference)
                .contains("base@2", "fork@1");
    }

    @Test
    void contentIsTheModelVersionTheValuesAndTheirSources() {
        String path = "/api/calibrations/same/versions";
        post(path, "{\"model\": \"host@1\", \"values\": {\"rho\": 0.5, \"sigma\": 0}}")
                .statusCode(201);

        post(path, "{\"model\": \"host@1\", \"values\": {\"sigma\": -0.0, \"rho\": 5e-1}, \"note\": \"again\"}")
                .statusCode(200)
                .body("reference", equalTo("same@1"));
        post(path, "{\"model\": \"host@2\", \"values\": {\"rho\": 0.5, \"sigma\": 0}}")
                .statusCode(201);
        post(path, "{\"model\": \"host@1\", \"values\": {\"rho\": 0.5000000000000001, \"sigma\": 0}}")
                .statusCode(201);
        post(
                        path,
                        "{\"model\": \"host@1\", \"values\": {\"rho\": 0.5, \"sigma\": 0}, \"sources\": {\"rho\": \"table 1\"}}")
                .statusCode(201)
                .body("reference", equalTo("same@4"));
    }

    @Test
    void anUnknownParameterIsRefusedWithTheNearestName() {
        Problem problem = problem(
                post("/api/calibrations/typo/versions", calibration("host@1", Map.of("sigam", 1.0), Map.of())), 422);

        assertThat(problem)
                .isEqualTo(
                        Problem.inField("values.sigam", "'sigam' is not a parameter of host@1; did you mean 'sigma'?"));
        assertThatThrownBy(() -> client().calibration("typo@latest"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no calibration named 'typo'");
    }

    @Test
    void aParameterMayExistOnlyUnderAMacroVariable() {
        Map<String, Double> tax = Map.of("tau", 0.01);
        List<Map<String, MacroValue>> defines = List.of(Map.of(), Map.of("taxed", new MacroValue.Flag(true)));

        problem(post("/api/calibrations/tax/versions", calibration("host@1", tax, Map.of())), 422);
        post(
                        "/api/calibrations/tax/versions",
                        new CalibrationRegistration("host@1", tax, Map.of(), null, defines, null, null))
                .statusCode(201);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            422 | model         | {"model": "host@9", "values": {"rho": 1}}
            422 | model         | {"model": "host", "values": {"rho": 1}}
            422 | parent        | {"model": "host@1", "values": {"rho": 1}, "parent": "none@1"}
            400 | model         | {"values": {"rho": 1}}
            400 | values        | {"model": "host@1", "values": {}}
            400 | values.rho    | {"model": "host@1", "values": {"rho": null}}
            400 | values.rho    | {"model": "host@1", "values": {"rho": 1e999}}
            400 | values.rho    | {"model": "host@1", "values": {"rho": "high"}}
            400 | sources.sigma | {"model": "host@1", "values": {"rho": 1}, "sources": {"sigma": "x"}}
            400 | sources.rho   | {"model": "host@1", "values": {"rho": 1}, "sources": {"rho": "a\\u0000"}}
            """)
    void aWrongBodyNamesItsField(int status, String field, String body) {
        assertThat(problem(post("/api/calibrations/wrong/versions", body), status)
                        .field())
                .isEqualTo(field);
    }

    @Test
    void aDiffListsWhatWasChangedAddedRemovedOrSourcedAnew() {
        client().register("diff", calibration("host@1", Map.of("rho", 0.5, "sigma", 1.0), Map.of()));
        client().register("diff", calibration("host@1", Map.of("rho", 0.6, "sigma", 1.0), Map.of()));
        client().register("diff", calibration("host@2", Map.of("rho", 0.6), Map.of("rho", "table 1")));

        assertThat(client().diffCalibrations("diff@1", "diff@2").changes())
                .containsExactly(new CalibrationDiff.Change("rho", 0.5, 0.6, null, null));
        assertThat(client().diffCalibrations("diff@2", "diff@latest"))
                .isEqualTo(new CalibrationDiff(
                        "diff@2",
                        "diff@3",
                        "host@1",
                        "host@2",
                        List.of(
                                new CalibrationDiff.Change("rho", 0.6, 0.6, null, "table 1"),
                                new CalibrationDiff.Change("sigma", 1.0, null, null, null))));
        assertThat(client().diffCalibrations("diff@3", "diff@2").changes())
                .contains(new CalibrationDiff.Change("sigma", null, 1.0, null, null));
        assertThat(client().diffCalibrations("diff@1", "diff@1").changes()).isEmpty();
        problem(given().get("/api/calibrations/diff?from=diff@1").then(), 400);
        problem(given().get("/api/calibrations/diff?from=diff@1&to=diff@9").then(), 404);
    }
}
