package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.task.Determinacy;
import io.saddlepath.contracts.task.Optimum;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled studies against Dynare 5.3 run on the same model, to the eight digits recorded. */
class IranBopTest {
    private static final Comparison REGIMES = Studies.compare(Fixtures.bundled("iran-bop/regimes.yaml"));
    private static final Comparison TOBIN = Studies.compare(Fixtures.bundled("iran-bop/tobin.yaml"));

    @ParameterizedTest
    @CsvSource(textBlock = """
            oil,             fixed,      2, 18.447917,  0.76256560, 11.860880, 9.6471663,  -3.1480, -0.6109
            oil,             floating,   4, 1.0058285,  0.69278029, 67.000685, 22.435492,  -0.7057,  0.4694
            oil,             managed,    3, 1.3785337,  0.60982350, 32.720206, 11.579809,  -1.0033,  0.4440
            oil,             fixed_real, 1, 2.8989207,  0.49944423, 0,         1.4759157,  -1.5161,  0.3830
            non_oil_exports, fixed,      2, 6.0649242,  0.96256058, 14.633782, 7.5930180,  -1.3014, -0.6857
            non_oil_exports, floating,   4, 0.34971009, 0.18456270, 54.182412, 17.479444,   0.2101,  0.0085
            non_oil_exports, managed,    3, 0.25355847, 0.15599168, 29.340242, 9.5630057,   0.0122, -0.0033
            non_oil_exports, fixed_real, 1, 0.62437020, 0.21601668, 0,         0.47469638, -0.0729,  0.0649
            terms_of_trade,  fixed,      2, 14.634055,  2.1018542,  27.942413, 15.673938,  -2.4591, -1.0894
            terms_of_trade,  floating,   4, 0.61011649, 0.35985795, 107.34556, 34.600181,  -0.0555, -0.0433
            terms_of_trade,  managed,    3, 0.59931268, 0.31637629, 60.065235, 19.593916,  -0.3373, -0.0579
            terms_of_trade,  fixed_real, 1, 1.7029884,  0.44590728, 0,         1.0875589,  -0.6442, -0.0363
            """)
    void everyCellAgreesWithDynare(
            String shock,
            String regime,
            int rank,
            double output,
            double inflation,
            double realRate,
            double loss,
            double outputOnImpact,
            double inflationOnImpact) {
        Cell cell = Fixtures.cell(REGIMES, regime, shock);
        assertThat(cell.rank()).isEqualTo(rank);
        assertThat(cell.variance().get("y_hat")).isCloseTo(output, withinPercentage(1e-4));
        assertThat(cell.variance().get("infl_hat")).isCloseTo(inflation, withinPercentage(1e-4));
        assertThat(cell.variance().get("rer_hat")).isCloseTo(realRate, withinPercentage(1e-4));
        assertThat(cell.loss()).isCloseTo(loss, withinPercentage(1e-4));
        assertThat(cell.irfs().get("y_hat")).hasSize(40);
        assertThat(cell.irfs().get("y_hat").get(0)).isCloseTo(outputOnImpact, within(5e-5));
        assertThat(cell.irfs().get("infl_hat").get(0)).isCloseTo(inflationOnImpact, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"fixed, 12, 0.9806", "floating, 13, 0.9834", "managed, 13, 0.9787", "fixed_real, 13, 0.9872"})
    void rootsAgreeWithDynare(String regime, int unstable, double largestStable) {
        Determinacy evidence = ModFiles.solve(Fixtures.bundled("iran-bop/model.mod"), Map.of("regime", regime))
                .determinacy();
        assertThat(evidence.unstableRoots()).isEqualTo(unstable);
        assertThat(evidence.largestStableRoot()).isCloseTo(largestStable, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            no_tax,  0.1,  1.3785337, 0.60982350, 32.720206, 11.579809
            derived, 0,    1.3785337, 0.60982350, 32.720206, 11.579809
            derived, 0.01, 1.3732011, 0.63882427, 34.929390, 12.318459
            derived, 0.1,  1.6109549, 0.74925002, 43.523310, 15.255630
            printed, 0.01, 1.3790447, 0.60897081, 32.655061, 11.558123
            printed, 0.1,  1.3837060, 0.60158205, 32.092004, 11.370725
            """)
    void theTobinTaxAgreesWithDynare(
            String form, double rate, double output, double inflation, double realRate, double loss) {
        Cell cell = TOBIN.grid().points().stream()
                .filter(point -> point.values().get("tau_s") == rate)
                .flatMap(point -> point.cells().stream())
                .filter(each -> each.scenario().equals(form))
                .findFirst()
                .orElseThrow();
        Map.of("y_hat", output, "infl_hat", inflation, "rer_hat", realRate)
                .forEach((variable, variance) ->
                        assertThat(cell.variance().get(variable)).isCloseTo(variance, withinPercentage(1e-4)));
        assertThat(cell.loss()).isCloseTo(loss, withinPercentage(1e-4));
    }

    /** A separate solver found the real peg best in 255 of 300 draws. The margin is 2.5 standard errors of the gap. */
    @Test
    void theRealPegIsBestInAboutFiveDrawsOfSix() {
        Comparison draws = Studies.compare(Fixtures.bundled("iran-bop/robustness.yaml"));
        assertThat(draws.orderings().get(0).ranks().keySet())
                .containsExactly("fixed_real", "fixed", "managed", "floating");
        assertThat(draws.orderings().get(0).share()).isCloseTo(255 / 300.0, within(0.06));
        assertThat(draws.orderings())
                .extracting(ordering -> List.copyOf(ordering.ranks().keySet()))
                .as("the published order")
                .doesNotContain(List.of("fixed_real", "managed", "floating", "fixed"));
        assertThat(draws.drivers().get(0).parameter()).isEqualTo("fr_m");
    }

    /** The published rules lie within the bounds, so a search must improve on them. */
    @Test
    void optimalRulesBeatThePublishedOnesAndNameTheirBounds() {
        for (Cell cell :
                Studies.compare(Fixtures.bundled("iran-bop/optimal-rules.yaml")).cells()) {
            double published = Fixtures.cell(REGIMES, cell.scenario(), "oil").loss();
            if (cell.scenario().equals("fixed")) {
                assertThat(cell.optimized()).isEmpty();
                assertThat(cell.loss()).isCloseTo(published, withinPercentage(1e-8));
            } else {
                assertThat(cell.loss()).isLessThan(published);
                assertThat(cell.binding())
                        .isNotEmpty()
                        .allSatisfy((name, limit) -> assertThat(cell.optimized().get(name))
                                .isEqualTo(limit == Optimum.Constraint.LOWER ? -5 : 0));
            }
        }
    }
}
