package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.run.SolveReport;
import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A ranking follows what the file asks for, and says what it rests on. Expected values are closed forms. */
class RankingBasisTest {
    private static final String MODEL = """
    var y; varexo e u; parameters phi; phi = 0;
    model; y = 10*exp((1 - phi)*e + phi*u); end;
    steady_state_model; y = 10; end;
    shocks; var e = 1; var u = 3; end;
    """;
    private static final String RULES =
            MODEL + "@#if rule == \"taylor\" || rule == \"CIT\" || rule == \"option1\"\nphi = 1;\n@#endif\n";

    @TempDir
    Path folder;

    private Comparison compare(String model, String study) {
        Fixtures.write(folder, "m.mod", model);
        return Studies.compare(Fixtures.write(folder, "s.yaml", "model: m.mod\nloss: {weights: {y: 1}}\n" + study));
    }

    private static Cell together(Comparison comparison) {
        return comparison.cells().stream()
                .filter(cell -> cell.shock().equals("all"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void loglinearHoldsInCellsSearchesGridsAndSolve() {
        String model = MODEL + "stoch_simul(order=1, loglinear);";
        Comparison searched = compare(model, "optimize: {phi: [0, 1]}");
        assertThat(searched.basis().units()).isEqualTo(Basis.Units.LOGS);
        assertThat(together(searched).loss()).isCloseTo(0.75, within(1e-8));
        assertThat(compare(model, "vary: {grid: {phi: [0.5, 1]}}")
                        .grid()
                        .points()
                        .get(1)
                        .cells())
                .extracting(Cell::loss)
                .last()
                .satisfies(loss -> assertThat(loss).isCloseTo(3, within(1e-9)));
        SolveReport solved = ModFiles.solve(folder.resolve("m.mod"), Map.of());
        assertThat(solved.variance().get("y")).isCloseTo(100, within(1e-9));
        assertThat(solved.loglinear().variance().get("y")).isCloseTo(1, within(1e-9));
    }

    @Test
    void logsAreNotRankedAgainstLevels() {
        assertThatThrownBy(() -> compare(
                        MODEL + "@#if logs\nstoch_simul(loglinear);\n@#endif\n",
                        "scenarios: {a: {define: {logs: true}}, b: {define: {logs: false}}}"))
                .hasMessageContaining("loglinear only in a");
    }

    @Test
    void osrIsRankedAtItsOptimumUnlessTheScenarioSetsTheCoefficient() {
        String model = MODEL + "optim_weights; y 1; end; osr_params phi; osr;";
        Comparison optimal = compare(model, "calibration: {phi: 0.9}");
        assertThat(together(optimal).optimized().get("phi")).isCloseTo(0.25, within(1e-5));
        assertThat(together(optimal).loss()).isCloseTo(75, within(1e-6));
        assertThat(optimal.basis().optimizedByFile()).hasSize(1);
        assertThat(together(compare(model, "scenarios: {a: {parameters: {phi: 1}}}"))
                        .loss())
                .isCloseTo(300, within(1e-9));
    }

    @Test
    void aCalibrationGivesShockSizesAndCorrelations() {
        Comparison comparison = compare(MODEL, "calibration: {phi: 0.5, stderr e: 2, stderr u: 4, 'corr e,u': 0.5}");
        assertThat(together(comparison).loss()).isCloseTo(25 * (4 + 16 + 8), within(1e-9));
        assertThat(comparison.basis().shockSizes()).isEqualTo(Basis.ShockSizes.CALIBRATION);
    }

    @Test
    void constraintsThatAreLeftOutAreNamed() {
        String model = MODEL.replace("model; y = 10*", "model; [mcp='y > 0'] y = 10*") + "stoch_simul;";
        assertThat(compare(model, "").basis().constraintsLeftOut()).containsExactly("the mcp tag at m.mod:2");
    }

    @ParameterizedTest
    @CsvSource({"“taylor”,300", "'\u200btaylor',300", "DIT,100", "option2,100", "peg,100"})
    void aDefineIsCleanedAndADistinctOneTakesTheOtherBranch(String value, double loss) {
        assertThat(together(compare(RULES, "scenarios: {a: {define: {rule: " + value + "}}}"))
                        .loss())
                .isCloseTo(loss, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"Taylor,taylor", "tayler,taylor", "cit,CIT", "CTI,CIT", "option_1,option1"})
    void aNearMissIsRefusedWithTheFilesString(String value, String meant) {
        assertThatThrownBy(() -> compare(RULES, "scenarios: {a: {define: {rule: " + value + "}}}"))
                .hasMessageContaining("nearly matches \"" + meant + "\"");
    }

    @Test
    void identicalScenariosDrawAWarning() {
        assertThat(compare(
                                RULES,
                                "scenarios: {a: {define: {rule: peg}}, b: {define: {rule: taylor}}, c: {define: {rule: float}}}")
                        .notices())
                .singleElement()
                .asString()
                .contains("a and c give identical results");
    }
}
