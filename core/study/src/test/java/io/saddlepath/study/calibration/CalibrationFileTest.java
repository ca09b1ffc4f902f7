package io.saddlepath.study.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.study.calibration.CalibrationFile.Value;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CalibrationFileTest {
    @Test
    void programsSeeEachValueWithItsSourceAndLine() {
        CalibrationFile file = CalibrationFile.read(
                "c.csv", "Baseline\nname,value,source\nrho,0.5,Table 3\nbet,0.96,".getBytes(UTF_8));

        assertThat(file.values()).containsExactly(new Value("rho", 0.5, "Table 3", 3), new Value("bet", 0.96, null, 4));
        assertThat(file.numbers()).containsExactly(Map.entry("rho", 0.5), Map.entry("bet", 0.96));
        assertThat(file.sources()).isEqualTo(Map.of("rho", "Table 3"));
        assertThat(file.note()).isEqualTo("Baseline");
    }
}
