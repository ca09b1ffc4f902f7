package io.saddlepath.inputs.calibration;

import static io.saddlepath.inputs.calibration.CalibrationAssertions.assertHasBothValues;
import static io.saddlepath.inputs.calibration.CalibrationAssertions.assertRefused;
import static io.saddlepath.inputs.calibration.CalibrationAssertions.entries;
import static io.saddlepath.inputs.calibration.CalibrationAssertions.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.registry.CalibrationVersion;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlCalibrationTest {
    @Test
    void keepsOrderSourcesLinesAndNote() {
        ParsedCalibration file = read("c.yaml", """
                note: Baseline for Iran
                rho_y: -1.7
                bet: {value: ۰/۹۶, source: Table 3}
                no:
                  value: 1e-3
                  source: 2024
                  description: a name that YAML 1.1 takes for false
                """);

        assertThat(entries(file))
                .containsExactly(
                        tuple("rho_y", -1.7, null, 2), tuple("bet", 0.96, "Table 3", 3), tuple("no", 0.001, "2024", 4));
        assertThat(file.note()).isEqualTo("Baseline for Iran");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bet: 0,96\nrho_y: −1,7",
                "bet: '96%'\nrho_y: {Value: -1.7, source: }",
                "bet: {مقدار: ۰٫۹۶, منبع: مقاله}\nrho_y: ۱/۷-",
                "note: Iran\nparameters:\n  bet: 0.96\n  rho_y: -1.7",
                "- {name: bet, value: 0.96}\n- {value: -1.7, parameter: rho_y, source: Table 3}"
            })
    void readsEveryYamlLayoutAlike(String text) {
        assertHasBothValues(read("c.yml", text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"bet\":0.96,\"rho_y\":-17e-1}",
                "{\r\n\t\"bet\": {\"value\": 0.96, \"source\": \"a\\/b\"},\r\n\t\"rho_y\": \"-1.7\"\r\n}",
                "[{\"name\":\"bet\",\"value\":0.96,\"source\":null},{\"name\":\"rho_y\",\"value\":-1.7}]"
            })
    void readsEveryJsonLayoutAlike(String text) {
        assertHasBothValues(read("c.json", text));
    }

    @Test
    void readsJsonEscapes() {
        assertThat(entries(read("c.json", "{\"bet\": {\"value\": \"0\\/96\", \"source\": \"a\\\\/b\"}}")))
                .containsExactly(tuple("bet", 0.96, "a\\/b", 1));
    }

    @Test
    void readsBackAVersionFromTheRegistry() {
        CalibrationVersion version = new CalibrationVersion(
                "iran", 3, "ab", "A", "Why", Instant.EPOCH, "m@1", null, Map.of("bet", 0.96), Map.of("bet", "Table 3"));

        ParsedCalibration file = read("c.json", Json.text(version));

        assertThat(file.numbers()).isEqualTo(version.values());
        assertThat(file.sources()).isEqualTo(version.sources());
        assertThat(file.note()).isEqualTo("Why");
    }

    @Test
    void aParameterMayHaveTheNameOfAKey() {
        assertThat(read("c.yaml", "note: 2\nvalues: {value: 3}").numbers())
                .containsExactly(Map.entry("note", 2.0), Map.entry("values", 3.0));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("bet: 0.96\nrho: 1/3", 2, "or a fraction"),
                arguments("bet: 0.96\nrho: 010", 2, "starts with a zero"),
                arguments("bet: 0.96\nrho: 1:30", 2, "not a number"),
                arguments("bet: 0.96\nrho: .nan", 2, "not a number"),
                arguments("bet: 0.96\nrho:", 2, "'rho' has no value"),
                arguments("bet: 0.96\nrho: {source: Table 3}", 2, "'rho' has no value"),
                arguments("bet: 0.96\nrho: [0.5, 0.6]", 2, "one number"),
                arguments("bet: 0.96\nbet: 0.96", 2, "bet"),
                arguments("bet: {value: 0,96}", 1, "Write a decimal point"),
                arguments("bet: {value: 0.96, source: Table 3, page 4}", 1, "needs quotes"),
                arguments("{bet: 0,96}", 1, "Write a decimal point"),
                arguments("bet: {valeu: 0.96}", 1, "'valeu' is not a key"),
                arguments("bet: {value: 0.96, val: 0.9}", 1, "twice"),
                arguments("bet: {value: 96, unit: '%'}", 1, "'unit' is not a key"),
                arguments("values: {bet: 0.96}\nrho: 0.5", 2, "'rho' is outside 'values'"),
                arguments("values: {bet: 0.96}\nsources: {rho: Table 3}", 2, "has a source but no value"),
                arguments("- {value: 0.96}", 1, "has no name"),
                arguments("bet = 0.96", 1, "expected lines such as"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusesWhatHasTwoReadingsOrNone(String text, Integer line, String cause) {
        assertRefused("c.yaml", text.getBytes(UTF_8), line, cause);
    }
}
