package io.saddlepath.study.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import java.util.Map;

/** What the tests of every format share. */
final class Calibrations {
    private Calibrations() {}

    static CalibrationFile read(String fileName, String text) {
        return CalibrationFile.read(fileName, text.getBytes(UTF_8));
    }

    /** The tests write these two values in many ways. */
    static void assertHasBothValues(CalibrationFile file) {
        assertThat(file.numbers()).containsExactly(Map.entry("bet", 0.96), Map.entry("rho_y", -1.7));
    }

    static void assertRefused(String fileName, byte[] bytes, Integer line, String cause) {
        Problem problem = assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> CalibrationFile.read(fileName, bytes))
                .actual()
                .problem();
        assertThat(problem.message()).contains(cause);
        assertThat(problem.file()).isEqualTo(fileName);
        assertThat(problem.line()).isEqualTo(line);
    }
}
