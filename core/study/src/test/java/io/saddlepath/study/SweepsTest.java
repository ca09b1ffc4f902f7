package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Ordering;
import io.saddlepath.contracts.study.Robustness;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Grids and draws on {@link Fixtures#MODEL}. Under a unit e, the float's loss is 1 / (1 - rho^2) and the peg's is 1;
 * under a unit u inflation's variance is 1 / phi^2, and the model is determinate where |phi| exceeds 1.
 */
class SweepsTest {
    /** The float's loss is 1 / (1 - rho^2) + 1/4 and the peg's 1 + 1/1.5625, equal at this rho. */
    private static final String RIVALS = """
            scenarios:
              float: {parameters: {phi: 2}}
              peg: {define: {regime: peg}, parameters: {phi: 1.25}}
            shocks: {both: {e: 1, u: 1}}
            loss: {weights: {y: 1, infl: 1}}
            """;

    private static final double FLIP = Math.sqrt(1 - 1 / 1.39);

    @TempDir
    Path folder;

    @Test
    void aGridGivesLossesResponsesAndTheValueAtWhichTheRankingFlips() {
        Grid grid = Fixtures.compare(folder, RIVALS + "vary: {grid: {rho: {from: 0, to: 0.9, count: 10}}}")
                .grid();
        assertThat(grid.points()).hasSize(10);
        Grid.Point third = grid.points().get(3);
        assertThat(third.values()).containsExactly(entry("rho", 0.3));
        assertThat(third.cells().get(0).loss()).isCloseTo(1 / 0.91 + 0.25, within(1e-12));
        assertThat(third.cells().get(0).irfs().get("y")).startsWith(1.0, 0.3);
        assertThat(grid.flips()).singleElement().satisfies(flip -> {
            assertThat(flip.value()).isCloseTo(FLIP, within(1e-8));
            assertThat(List.of(flip.betterBelow(), flip.betterAbove())).containsExactly("float", "peg");
        });
    }

    @Test
    void aFlipExactlyOnAGridPointIsFoundOnce() {
        Grid grid = Fixtures.compare(folder, """
                scenarios: {fixed: {parameters: {rho: 0.5}}, varied: {}}
                shocks: {s: {e: 1}}
                loss: {weights: {y: 1}}
                vary: {grid: {rho: [0.75, 0.25, 0.5]}}""").grid();
        assertThat(grid.flips())
                .extracting(Grid.Flip::value, Grid.Flip::betterBelow)
                .containsExactly(tuple(0.5, "varied"));
    }

    @Test
    void aLargeGridMapsDeterminacyAndFindsItsEdgesAcrossTasks() {
        Grid grid = Fixtures.compare(folder, """
                shocks: {s: {e: 1}}
                loss: {weights: {y: 1}}
                vary: {grid: {rho: [0.5, 1.2], phi: {from: 0.5, to: 2, count: 3000}}}""").grid();
        assertThat(grid.points()).allSatisfy(point -> {
            boolean active = point.values().get("phi") > 1.000001;
            Status expected = point.values().get("rho") < 1
                    ? (active ? Status.SOLVED : Status.INDETERMINATE)
                    : (active ? Status.EXPLOSIVE : Status.RANK_FAILURE);
            assertThat(point.cells().get(0).status()).isEqualTo(expected);
        });
        assertThat(grid.boundaries())
                .hasSize(2001)
                .allSatisfy(edge -> assertThat(edge.value()).isCloseTo(1.000001, within(1e-8)));
    }

    @Test
    void drawsGiveSharesQuantilesAndDrivers() {
        Comparison comparison = Fixtures.compare(folder, RIVALS + """
                vary: {draws: {count: 12000, seed: 1, parameters: {rho: {uniform: [0, 1.25]}, half: {normal: [0, 1]}}}}""");
        // Shares of 12,000 draws have standard errors below 0.005.
        Robustness floating = comparison.robustness().get(0);
        assertThat(floating.best()).isCloseTo(FLIP / 1.25, within(0.02));
        assertThat(floating.failed()).isCloseTo(0.2, within(0.02));
        assertThat(floating.failures()).containsOnlyKeys("explosive");
        assertThat(floating.lossQuantiles().get("50")).isCloseTo(1 / 0.75 + 0.25, within(0.04));
        assertThat(floating.lossCorrelation().get("rho")).isCloseTo(1, within(1e-9));
        assertThat(floating.lossCorrelation().get("half")).isCloseTo(0, within(0.04));
        assertThat(floating.best() + comparison.robustness().get(1).best()).isCloseTo(1, within(1e-12));
        assertThat(comparison.orderings())
                .extracting(Ordering::ranks)
                .containsExactly(Map.of("float", 1, "peg", 2), Map.of("peg", 1, "float", 2), Map.of("peg", 1));
        assertThat(comparison.drivers()).hasSize(3).allSatisfy(driver -> {
            assertThat(driver.parameter()).isEqualTo("rho");
            assertThat(driver.influence()).isEqualTo(1);
        });
        assertThat(comparison.provenance().seed()).isEqualTo(1);
    }

    @Test
    void theNumberOfThreadsChangesNothingAndTheSeedDoes() {
        String study = RIVALS + "vary: {draws: {count: 11000, seed: %d, parameters: {rho: {beta: [0.5, 0.2]}}}}";
        Comparison other = Fixtures.compare(folder, study.formatted(2));
        Comparison first = Fixtures.compare(folder, study.formatted(1));
        List<Integer> progress = new ArrayList<>();
        assertThat(LocalStudy.read(folder.resolve("study.yaml"), Map.of(), null)
                        .compare(5, (done, total) -> progress.add(total - done)))
                .isEqualTo(first);
        assertThat(progress).containsExactly(10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
        assertThat(other.robustness()).isNotEqualTo(first.robustness());
    }

    @Test
    void interruptingTheCallerCancelsTheStudy() {
        Fixtures.compare(folder, RIVALS);
        LocalStudy study = LocalStudy.read(folder.resolve("study.yaml"), Map.of(), null);
        assertThatThrownBy(() ->
                        study.compare(1, (done, total) -> Thread.currentThread().interrupt()))
                .hasMessageContaining("cancelled");
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vary: {grid: {rhoo: [1]}}                                            | Did you mean 'rho'?
            vary: {grid: {phi: [1, 2]}}                                          | every scenario sets
            vary: {grid: {rho: []}}                                              | one or more numbers
            vary: {}                                                             | either a grid or draws
            vary: {draws: {count: 9, parameters: {rho: {beta: [2, 5]}}}}         | not shapes
            vary: {draws: {count: 9, parameters: {rho: {uniform: [1, 0]}}}}      | lower one smaller
            vary: {draws: {count: 9, parameters: {rho: {cauchy: [0, 1]}}}}       | unknown key 'cauchy'
            vary: {draws: {count: 9, parameters: {rho: {same: half}}}}           | no distribution of its own
            vary: {draws: {count: 2000000, parameters: {rho: {normal: [0, 1]}}}} | from 1 to 1000000
            optimize: {phi: [1, 2]}                                              | also sets this parameter
            optimize: {rho: [1, 0]}                                              | lower one smaller
            frontier: {variable: y, against: infl, weights: [1]}                 | needs rule coefficients
            published: {source: A, figures: [{scenario: crawl, loss: 1}]}        | float and peg
            published: {source: A, figures: [{scenario: peg, variance: {q: 1}}]} | 'q' is not among
            """)
    void aMistakeIsNamedWithItsLine(String line, String cause) {
        assertThatThrownBy(() -> Fixtures.compare(folder, RIVALS + line))
                .hasMessageContaining("study.yaml:6:")
                .hasMessageContaining(cause);
    }
}
