package io.saddlepath.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.SolveRequest;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final String REQUEST = "{\"schemaVersion\": 1, \"model\": \"nk@1\"}";

    @Property(seed = "1", tries = 2000)
    void anyFiniteNumberComesBackBitForBit(@ForAll long bits) {
        // Multiplied by an odd constant, which spreads the small values that jqwik favours over every exponent.
        double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(number));

        assertRoundTrip(number);
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {-0.0, 0.1, 1e23, 2e23, 9007199254740993.0, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE
            })
    void awkwardNumbersComeBackBitForBit(double number) {
        assertRoundTrip(number);
    }

    @Test
    void aNumberHasItsShortestSpellingOnEveryJavaRelease() {
        // Java 17's Double.toString gives 1.9999999999999998E23.
        assertThat(Json.text(new MacroValue.Real(2e23))).isEqualTo("2.0E23");
    }

    @Test
    void aMissingVarianceStaysAsNullWhileAnAbsentFieldIsLeftOut() {
        Map<String, Double> variance = new LinkedHashMap<>();
        variance.put("z", null);
        variance.put("a", 0.5);
        Cell cell = new Cell(
                "peg",
                "oil",
                null,
                Status.NON_STATIONARY,
                "z has a unit root",
                null,
                null,
                variance,
                Map.of(),
                null,
                null,
                null);

        assertThat(Json.text(cell))
                .isEqualTo("{\"scenario\":\"peg\",\"shock\":\"oil\",\"status\":\"non-stationary\","
                        + "\"reason\":\"z has a unit root\",\"variance\":{\"z\":null,\"a\":0.5},\"irfs\":{}}");
        assertThat(Json.readResult(Json.write(cell), Cell.class).variance()).containsExactlyEntriesOf(variance);
    }

    @Test
    void aByteOrderMarkAndUtf16ChangeNothing() {
        SolveRequest plain = read(REQUEST.getBytes(StandardCharsets.UTF_8));

        assertThat(read(("\uFEFF" + REQUEST).getBytes(StandardCharsets.UTF_8))).isEqualTo(plain);
        assertThat(read(("\uFEFF" + REQUEST).getBytes(StandardCharsets.UTF_16LE)))
                .isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                        | expected one JSON object
            null                                      | expected a JSON object, found null
            [1]                                       | expected one JSON object
            "text"                                    | expected one JSON object
            {"schemaVersion": 1, "model": "nk@1"} {}  | expected one JSON object
            {"schemaVersion": 1,                      | not valid JSON at line 1, column 21
            {"schemaVersion": 1                       | not valid JSON at line 1, column 20
            {"model": "a@1", "model": "b@1"}          | not valid JSON at line 1, column 25: Duplicate field 'model'
            {"parameters": {"rho": NaN}}              | parameters: not valid JSON at line 1
            {"parameters": {"rho": 0,9}}              | parameters: not valid JSON at line 1
            {"model": "nk@1" /* why */}               | not valid JSON at line 1
            {"parameters": {"rho": [1}}               | parameters.rho: expected a number
            {"define": {"rho": [1}}                   | define: not valid JSON at line 1
            """)
    void textThatIsNotOneObjectIsRefusedInPlainWords(String text, String start) {
        assertThatThrownBy(() -> read(text.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(start)
                .message()
                .doesNotContain("Source", "Feature", "com.fasterxml", "java.");
    }

    @Test
    void deepNestingIsRefused() {
        byte[] deep = ("{\"define\": {\"a\": " + "[".repeat(100_000)).getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> read(deep))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("nesting depth");
    }

    @Property(seed = "2", tries = 2000)
    void aDamagedMessageIsReadOrRefusedAndNothingElse(@ForAll int position, @ForAll byte replacement) {
        byte[] damaged = """
                {"schemaVersion":1,"model":"nk@1","define":{"a":["b",1]},"analysis":{"shocks":{"s":{"e":1}},"horizon":4}}""".getBytes(StandardCharsets.UTF_8);
        damaged[Math.floorMod(position, damaged.length)] = replacement;

        try {
            assertThat(read(damaged).schemaVersion()).isEqualTo(1);
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).doesNotContain("Exception", "io.saddlepath");
        }
    }

    private static SolveRequest read(byte[] json) {
        return Json.readRequest(json, SolveRequest.class);
    }

    /** Through each of the three ways that a number is decoded. Records compare doubles by their bits. */
    private static void assertRoundTrip(double number) {
        Scenario scenario = new Scenario(Map.of("a", new MacroValue.Real(number)), Map.of("b", number));
        Study study = Json.readRequest("""
                {"name": "n", "model": "nk@1", "scenarios": {"s": %s}, "loss": {"weights": {"y": 1}}}""".formatted(Json.text(scenario)).getBytes(StandardCharsets.UTF_8), Study.class)
                .withInputs("nk@1", new CalibrationChoice.Values(Map.of("c", number)));

        assertThat(study.scenarios().get("s")).isEqualTo(scenario);
        assertThat(Json.readResult(Json.write(study), Study.class)).isEqualTo(study);
    }
}
