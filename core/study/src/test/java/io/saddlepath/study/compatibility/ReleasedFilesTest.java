package io.saddlepath.study.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.study.Robustness;
import io.saddlepath.study.Studies;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Files that users kept from a release. The model is an AR(1), whose variance is a^2 / (1 - rho^2). */
class ReleasedFilesTest {
    private static final Path FILES = Path.of(System.getProperty("saddlepath.root"), "dev/fixtures/0.2.0/files");

    @Test
    void theRegimeThatHeldGivesBackTheData() {
        assertThat(Studies.compare(FILES.resolve("study.yaml")).cells().get(0).loss())
                .isCloseTo((0.09 + 1.21 + 0.81 + 0.16 + 0.64 + 0.04) / 6, within(1e-12));
    }

    @Test
    void aShockThreeTimesAsLargeLosesNineTimesAsMuchOverThePosterior() {
        List<Robustness> draws =
                Studies.compare(FILES.resolve("over-posterior.yaml")).robustness();

        assertThat(draws.get(1).lossQuantiles().get("50")
                        / draws.get(0).lossQuantiles().get("50"))
                .isCloseTo(9, within(1e-10));
    }
}
