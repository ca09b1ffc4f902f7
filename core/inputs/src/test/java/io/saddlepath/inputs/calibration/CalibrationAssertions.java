package io.saddlepath.inputs.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import java.util.List;
import java.util.Map;
import org.assertj.core.groups.Tuple;

/** What the tests of every format share. */
final class CalibrationAssertions {
    private CalibrationAssertions() {}

    static ParsedCalibration read(String fileName, String text) {
        return CalibrationReader.read(fileName, text.getBytes(UTF_8));
    }

    /** Each parameter's name, value, source and line. */
    static List<Tuple> entries(ParsedCalibration file) {
        return file.numbers().keySet().stream()
                .map(name -> new Tuple(
                        name,
                        file.numbers().get(name),
                        file.sources().get(name),
                        file.lines().get(name)))
                .toList();
    }

    /** The tests write these two values in many ways. */
    static void assertHasBothValues(ParsedCalibration file) {
        assertThat(file.numbers()).containsExactly(Map.entry("bet", 0.96), Map.entry("rho_y", -1.7));
    }

    static void assertRefused(String fileName, byte[] bytes, Integer line, String cause) {
        Problem problem = assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> CalibrationReader.read(fileName, bytes))
                .actual()
                .problem();
        assertThat(problem.message()).contains(cause);
        assertThat(problem.file()).isEqualTo(fileName);
        assertThat(problem.line()).isEqualTo(line);
    }
}
