package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.task.Optimum;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * With i = phi u, infl = u - i and x = i, the loss var(infl) + w var(x) = (1 - phi)^2 + w phi^2 is least at
 * phi = 1 / (1 + w). The variable z makes the model indeterminate where phi is at or below {@code edge}.
 */
class OptimalRulesTest {
    private static final String MODEL = """
            var infl x z; varexo u; parameters phi idle edge;
            phi = 0.9; idle = 0.3; edge = -1;
            model(linear);
            infl = u - x;
            x = phi*u;
            z(+1) = (1 + phi - edge)*z + idle*u;
            end;
            shocks; var u = 1; end;
            """;

    @TempDir
    Path folder;

    private Comparison compare(String study) {
        Fixtures.write(folder, "m.mod", MODEL);
        return Studies.compare(Fixtures.write(folder, "s.yaml", "model: m.mod\n" + study));
    }

    @Test
    void eachScenarioGetsItsBestRuleAndItsBindingLimits() {
        Comparison comparison = compare("""
                shocks: {s: {u: 1}}
                loss: {weights: {infl: 1, x: 1}}
                optimize: {phi: [0, 1], idle: [0, 1]}
                scenarios:
                  free: {}
                  capped: {optimize: {phi: [0, 0.4]}}
                  fragile: {parameters: {edge: 0.7}}
                  hopeless: {parameters: {edge: 1.01}}
                  as_is: {optimize: {}}""");
        Cell free = Fixtures.cell(comparison, "free", "s");
        assertThat(free.loss()).isCloseTo(0.5, within(1e-9));
        assertThat(free.optimized().get("phi")).isCloseTo(0.5, within(1e-4));
        assertThat(free.optimized()).containsEntry("idle", 0.3);
        assertThat(free.binding()).isEmpty();
        assertThat(Fixtures.cell(comparison, "capped", "s").optimized()).containsExactly(entry("phi", 0.4));
        assertThat(Fixtures.cell(comparison, "capped", "s").binding())
                .containsExactly(entry("phi", Optimum.Constraint.UPPER));
        assertThat(Fixtures.cell(comparison, "fragile", "s").optimized().get("phi"))
                .isBetween(0.7, 0.7001);
        assertThat(Fixtures.cell(comparison, "fragile", "s").binding())
                .containsExactly(entry("phi", Optimum.Constraint.DETERMINACY));
        assertThat(Fixtures.cell(comparison, "hopeless", "s").reason())
                .contains("no rule tried within the bounds", "indeterminate");
        assertThat(Fixtures.cell(comparison, "as_is", "s").loss()).isCloseTo(0.82, within(1e-12));
        assertThat(comparison.notices()).anySatisfy(notice -> assertThat(notice).contains("does not depend on idle"));
    }

    @Test
    void aFrontierTracesTheTradeOff() {
        Comparison comparison = compare("""
                loss: {weights: {infl: 1, x: 1}}
                optimize: {phi: [0, 2]}
                frontier: {variable: x, against: infl, weights: [0.25, 3]}""");
        assertThat(comparison.cells()).extracting(Cell::shock).containsExactly("u", "all");
        assertThat(comparison.frontier()).hasSize(4).allSatisfy(point -> {
            double phi = 1 / (1 + point.weight());
            assertThat(point.variance().get("x")).isCloseTo(phi * phi, within(1e-4));
            assertThat(point.variance().get("infl")).isCloseTo((1 - phi) * (1 - phi), within(1e-4));
        });
    }

    @Test
    void theRuleIsSearchedAgainAtEachPointOfAGrid() {
        Comparison comparison = compare(
                "shocks: {s: {u: 1}}\nloss: {weights: {infl: 1, x: 1}}\noptimize: {phi: [0, 1]}\nvary: {grid: {edge: [0, 0.8]}}");
        assertThat(comparison.grid().points().stream()
                        .mapToDouble(point -> point.cells().get(0).optimized().get("phi"))
                        .toArray())
                .containsExactly(new double[] {0.5, 0.8}, within(1e-4));
    }
}
