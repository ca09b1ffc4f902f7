package io.saddlepath.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.report.content.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under the shock oil the variance of y is a squared, under trade b squared; that of p is (k / phi) squared. */
class VerdictTest {
    private static final String OIL = "shocks: {oil: {e: 1}}\nloss: {weights: {y: 1}}\n";
    private static final String BOTH = "shocks: {oil: {e: 1}, trade: {u: 1}}\nloss: {weights: {y: 1}}\n";

    @TempDir
    Path folder;

    private List<String> verdict(String study) {
        return Verdict.of(Samples.compare(folder, study));
    }

    @Test
    void oneWinnerComesWithItsMargin() {
        assertThat(verdict(OIL + "scenarios: {peg: {parameters: {a: 2}}, float: {}}"))
                .containsExactly("float has the lowest loss under the oil shock, 75% below the next best.");
        assertThat(verdict(BOTH + "scenarios: {peg: {parameters: {a: 2, b: 1.25}}, float: {}}"))
                .containsExactly("float has the lowest loss under every shock, 36% to 75% below the next best.");
    }

    @Test
    void aTieHasNoWinner() {
        assertThat(verdict(OIL + "scenarios: {peg: {}, float: {}, crawl: {parameters: {a: 2}}}"))
                .containsExactly("peg and float tie for the lowest loss under the oil shock.");
    }

    @Test
    void winnersMayDifferByShockOrByWeights() {
        assertThat(verdict(BOTH + "scenarios: {peg: {parameters: {a: 2}}, float: {parameters: {b: 2}}}"))
                .containsExactly("The result depends on the shock: float has the lowest loss under the oil shock;"
                        + " peg has the lowest under the trade shock.");
        assertThat(verdict("""
                shocks: {oil: {e: 1}}
                loss: {sets: {dove: {y: 1}, hawk: {p: 1}}}
                scenarios: {peg: {parameters: {a: 2}}, float: {parameters: {k: 2}}}"""))
                .containsExactly(
                        "The result depends on the weights: float has the lowest loss under the oil shock with the"
                                + " weights dove; peg has the lowest under the oil shock with the weights hawk.");
    }

    @Test
    void aScenarioWithoutRivalsDoesNotWin() {
        assertThat(verdict(OIL + "scenarios: {peg: {parameters: {phi: 0.5}}, float: {}}"))
                .containsExactly(
                        "Only float can be ranked under the oil shock.", "There is no loss for peg (indeterminate).");
        assertThat(verdict(OIL + "scenarios: {peg: {parameters: {phi: 0.5}}, float: {parameters: {rho: 2}}}"))
                .containsExactly(
                        "No scenario can be ranked.",
                        "There is no loss for peg (indeterminate) and float (explosive).");
        assertThat(verdict(OIL))
                .containsExactly("baseline, the only scenario, has a loss of 1.000 under the oil shock.");
    }

    @Test
    void aFailureUnderOneShockIsSaidToBeSo() {
        assertThat(verdict(BOTH + "scenarios: {peg: {parameters: {rho: 1, a: 0}}, float: {}}"))
                .containsExactly(
                        "The result depends on the shock: peg has the lowest loss under the oil shock; only float can be ranked under the trade shock.",
                        "There is no loss for peg (non-stationary under the trade shock).");
    }

    @Test
    void withoutALossNothingIsRanked() {
        assertThat(verdict("variables: [p]\nscenarios: {peg: {parameters: {k: -4}}, float: {}}"))
                .containsExactly(
                        "Under the e shock, the largest response of p within 3 periods is −2.00 in period 1 (peg) and 0.500 in period 1 (float).",
                        "The study has no loss, so it ranks nothing.");
    }

    @Test
    void drawsAndGridsMayContradictTheBaseline() {
        String rivals = OIL + "scenarios: {peg: {parameters: {a: 2}}, float: {}}\n";
        assertThat(verdict(rivals + "vary: {draws: {count: 20, parameters: {a: {uniform: [3, 4]}}}}"))
                .containsExactly(
                        "At the baseline calibration, float has the lowest loss under the oil shock, 75% below the next best.",
                        "Across 20 random calibrations, peg is best in 100%.");
        assertThat(verdict(rivals + "vary: {grid: {a: [1, 2]}}").get(1)).contains("no other scenario takes the lead");
        assertThat(verdict(rivals + "vary: {grid: {a: [3, 4]}}"))
                .endsWith(
                        "On a grid of 2 points over a, first place changes under the oil shock, and every point is solved.");
        assertThat(
                        verdict(
                                OIL
                                        + "scenarios: {peg: {}, float: {}}\nvary: {draws: {count: 20, parameters: {a: {uniform: [3, 4]}}}}"))
                .endsWith(
                        "Across 20 random calibrations, peg and float are each best in 50.0%, with ties split evenly.");
    }
}
