package io.saddlepath.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.registry.CalibrationVersion;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelVersion;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The service started on a dump of release 0.1.0. */
@QuarkusTest
class ReleasedDataTest {
    @Test
    void itsVersionsAreServedAndKeepTheirHashes() {
        ModelVersion model = Samples.client().modelVersion("released@1");
        CalibrationVersion calibration = Samples.client().calibrationVersion("released@1");

        assertThat(calibration.values()).isEqualTo(Map.of("rho", 0.5));
        assertThat(Samples.client()
                        .register("released", new ModelRegistration(model.source(), Map.of(), null, null))
                        .reference())
                .isEqualTo("released@1");
        assertThat(Samples.client()
                        .register(
                                "released",
                                Samples.calibration("released@1", calibration.values(), calibration.sources()))
                        .reference())
                .isEqualTo("released@1");
    }
}
