package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.PublishedFigure;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Discounts, windows, weight sets, calibration files and published figures, by the closed forms of {@link Fixtures#MODEL}. */
class LossesTest {
    @TempDir
    Path folder;

    /** Under a unit u the price level jumps by 1 / phi = 2/3 and stays there. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"discount: 0.99 | 100", "window: 20 | 20", "discount: 0.5, window: 3 | 1.75"})
    void aDiscountOrWindowGivesAUnitRootAFiniteLoss(String horizon, double periods) {
        Cell cell = Fixtures.compare(folder, "shocks: {s: {u: 1}}\nloss: {weights: {p: 9}, " + horizon + "}")
                .cells()
                .get(0);
        assertThat(cell.loss()).isCloseTo(4 * periods, within(1e-9));
        assertThat(cell.variance()).containsEntry("p", null);
    }

    @Test
    void eachSetOfWeightsHasItsOwnRanking() {
        Comparison comparison = Fixtures.compare(folder, """
                scenarios: {float: {parameters: {phi: 2}}, peg: {define: {regime: peg}}}
                shocks: {s: {e: 1, u: 1}}
                loss: {sets: {dove: {y: 1}, hawk: {infl: 1}}}""");
        assertThat(comparison.cells())
                .extracting(Cell::weightSet, Cell::scenario, Cell::rank)
                .containsExactly(
                        tuple("dove", "float", 2),
                        tuple("dove", "peg", 1),
                        tuple("hawk", "float", 1),
                        tuple("hawk", "peg", 2));
    }

    @Test
    void withoutALossResponsesAreComparedAndNothingIsRanked() {
        Cell cell = Fixtures.compare(folder, "shocks: {s: {u: 3}}\nvariables: [p]")
                .cells()
                .get(0);
        assertThat(cell.status()).isEqualTo(Status.SOLVED);
        assertThat(cell.rank()).isNull();
        assertThat(cell.irfs().get("p").get(5)).isCloseTo(2, within(1e-14));
    }

    @Test
    void aCalibrationFileIsUsedAndItsMistakesArePlacedInIt() {
        String study = "calibration: c.csv\nshocks: {s: {e: 1}}\nloss: {weights: {y: 1}}";
        Fixtures.write(folder, "c.csv", "parameter;value;source\nphi;2;Table 1\nrho;\u06F0/\u06F6;Table 2\n");
        Comparison comparison = Fixtures.compare(folder, study);
        assertThat(comparison.cells().get(0).loss()).isCloseTo(1 / 0.64, within(1e-12));
        assertThat(comparison.provenance().calibration()).isEqualTo("c.csv");
        Fixtures.write(folder, "c.csv", "parameter,value\nphi,2\nrhoo,0.6\n");
        assertThatThrownBy(() -> Fixtures.compare(folder, study))
                .hasMessageContaining("c.csv:3: the model has no parameter 'rhoo'");
    }

    @Test
    void publishedFiguresStandBesideComputedOnes() {
        Comparison comparison = Fixtures.compare(folder, """
                scenarios: {float: {}, peg: {define: {regime: peg}}}
                shocks: {s: {e: -1}}
                loss: {weights: {y: 3}}
                published:
                  source: A paper
                  figures:
                    - {scenario: float, loss: 1, signs: {y: {2: down}}}
                    - {scenario: peg, loss: 2, deviation: {y: 7}, signs: {y: {2: down}}, change: {y: down}}""");
        assertThat(comparison.published())
                .extracting(
                        figure -> figure.quantity().label(),
                        PublishedFigure::published,
                        figure -> Math.rint(1000 * figure.computed()) / 1000,
                        PublishedFigure::agrees)
                .containsExactly(
                        tuple("rank", 1.0, 2.0, false),
                        tuple("loss", 1.0, 4.0, null),
                        tuple("response", null, -0.5, true),
                        tuple("rank", 2.0, 1.0, false),
                        tuple("loss", 2.0, 3.0, null),
                        tuple("deviation", 7.0, 1.0, null),
                        tuple("response", null, 0.0, false),
                        tuple("change", null, 0.866, true));
        assertThat(Json.readRequest(Json.write(comparison), Comparison.class)).isEqualTo(comparison);
    }
}
