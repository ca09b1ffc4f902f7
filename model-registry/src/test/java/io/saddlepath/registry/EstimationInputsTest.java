package io.saddlepath.registry;

import static io.saddlepath.registry.Samples.client;
import static io.saddlepath.registry.Samples.post;
import static io.saddlepath.registry.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.DataSetRegistration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Data sets, and calibrations that hold draws. */
@QuarkusTest
class EstimationInputsTest {
    private static DataSetRegistration data(Double last) {
        return new DataSetRegistration(
                new DataSet(List.of("1399Q4", "1400Q1"), Map.of("y", Arrays.asList(0.1 + 0.2, last))),
                "research",
                null);
    }

    @Test
    void aDataSetIsVersionedByItsContentAndKeepsItsGaps() {
        post("/api/datasets/iran/versions", data(null))
                .statusCode(201)
                .header("Location", "/api/datasets/iran/versions/1");

        assertThat(client().register("iran", data(2.0)).reference()).isEqualTo("iran@2");
        assertThat(client().register("iran", data(null)).reference()).isEqualTo("iran@1");
        assertThat(client().dataSet("iran@1").data()).isEqualTo(data(null).data());
        assertThat(client().dataSet("iran@latest").hash())
                .isEqualTo(data(2.0).data().hash());
        assertThat(problem(
                                post(
                                        "/api/datasets/iran/versions",
                                        "{\"data\": {\"series\": {\"y\": [1], \"z\": [1, 2]}}}"),
                                400)
                        .message())
                .contains("for each period");
    }

    @Test
    void drawsArePartOfACalibrationsContent() {
        String model =
                client().register("estimated", Samples.model("estimated")).reference();
        Function<List<Double>, CalibrationRegistration> with = draws -> new CalibrationRegistration(
                model,
                Map.of("rho", 0.5),
                Map.of(),
                null,
                List.of(),
                null,
                null,
                new PosteriorDraws(model, "hash", "iran@1", "hash", 1L, Map.of("rho", draws)));

        client().register("posterior", with.apply(List.of(0.4, 0.6)));

        assertThat(client().register("posterior", with.apply(List.of(0.3, 0.7))).reference())
                .isEqualTo("posterior@2");
        assertThat(client().calibration("posterior@1").posterior())
                .isEqualTo(with.apply(List.of(0.4, 0.6)).posterior());
    }
}
