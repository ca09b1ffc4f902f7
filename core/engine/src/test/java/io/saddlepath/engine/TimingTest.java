package io.saddlepath.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import org.junit.jupiter.api.Test;

/** Long leads and lags, and the other ways of dating variables. Expected responses are closed forms. */
class TimingTest {
    private static double[] response(String declarations, String equations, int periods) throws NoSolutionException {
        return Examples.response(Examples.solve(declarations + " varexo e; model; " + equations + " end;"), 0, periods);
    }

    @Test
    void longLagsOfVariablesAndShocks() throws Exception {
        assertThat(response("var y;", "y = 0.5*y(-3) + e;", 7))
                .containsExactly(new double[] {1, 0, 0, 0.5, 0, 0, 0.25}, within(1e-14));
        assertThat(response("var y;", "y = e + 2*e(-1) + 3*e(-3) + 9*e(+2);", 5))
                .containsExactly(new double[] {1, 2, 0, 3, 0}, within(1e-14));
    }

    @Test
    void longLeadsDiscountTheExpectedPath() throws Exception {
        double impact = 1 / (1 - 0.9 * Math.pow(0.5, 3));
        assertThat(response("var y z;", "y = 0.9*y(+3) + z; z = 0.5*z(-1) + e;", 2))
                .containsExactly(new double[] {impact, impact / 2}, within(1e-13));
    }

    @Test
    void newsMovesAForwardLookingVariableBeforeItArrives() throws Exception {
        assertThat(response("var y;", "y = 0.5*y(+1) + e(-2);", 4))
                .containsExactly(new double[] {0.25, 0.5, 1, 0}, within(1e-14));
    }

    @Test
    void anOldExpectationIgnoresLaterNews() throws Exception {
        assertThat(response("var y z;", "y = EXPECTATION(-2)(z(+1)); z = 0.5*z(-1) + e;", 4))
                .containsExactly(new double[] {0, 0, 0.125, 0.0625}, within(1e-14));
    }

    @Test
    void aPredeterminedStockIsReportedAtTheEndOfThePeriod() throws Exception {
        assertThat(response("var k; predetermined_variables k;", "k(+1) = 0.5*k + e;", 2))
                .containsExactly(1, 0.5);
    }

    @Test
    void steadyStateOperatorIsAConstantOfTheDynamicModel() throws Exception {
        SolvedModel solved = Examples.solve(
                "var g y; varexo e; model; g = y/STEADY_STATE(y); y = 2 + 0.5*y(-1) + e; end; initval; y = 1; end;");
        assertThat(solved.steadyState().variables()).containsExactly(new double[] {1, 4}, within(1e-13));
        assertThat(Examples.response(solved, 0, 2)).containsExactly(new double[] {0.25, 0.125}, within(1e-13));
    }

    @Test
    void aStaticEquationPinsTheLevelOfARandomWalk() throws Exception {
        SolvedModel solved = Examples.solve("var p; varexo e; model; [static] p = 3; [dynamic] p = p(-1) + e; end;");
        assertThat(solved.steadyState().variables()).containsExactly(3);
        assertThat(Examples.response(solved, 0, 3)).containsExactly(1, 1, 1);
    }

    private static final String GROWING = """
            parameters g; g = 1.02; varexo e; trend_var(growth_factor=g) A; var(deflator=A) k;
            model; k = 0.9*k(-1) + %s*exp(e); end; initval; k = 1; end;
            """;

    @Test
    void deflatorsRemoveTheTrend() throws Exception {
        SolvedModel solved = Examples.solve(GROWING.formatted("A"));
        assertThat(solved.steadyState().variables()[0]).isCloseTo(1 / (1 - 0.9 / 1.02), within(1e-12));
        assertThat(Examples.response(solved, 0, 2)).containsExactly(new double[] {1, 0.9 / 1.02}, within(1e-13));
    }

    @Test
    void anEquationOffTheBalancedGrowthPathIsRefused() {
        assertThatThrownBy(() -> Examples.solve(GROWING.formatted("1")))
                .hasMessageContaining("equation 1 (line 2) does not hold along a balanced growth path");
    }

    @Test
    void aNonlinearTermInALinearModelIsNamed() {
        assertThatThrownBy(() -> Examples.compile("var y z; varexo e; model(linear);\nz = e;\ny = z*y(-1); end;"))
                .hasMessageContaining("m.mod:3:1")
                .hasMessageContaining("nonlinear in y and z");
    }

    @Test
    void aKinkGetsANotice() {
        assertThat(Examples.compile("var y; varexo e; model; y = max(-1, e); end;")
                        .model()
                        .notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.text()).contains("kink"));
    }
}
