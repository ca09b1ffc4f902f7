package io.saddlepath.engine.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.engine.Examples;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected steady states are closed forms. */
class SteadyStatesTest {
    @Property(tries = 60, seed = "1")
    void findsTheGrowthModelsSteadyStateFromARoughGuess(
            @ForAll @DoubleRange(min = 0.2, max = 0.6) double alpha,
            @ForAll @DoubleRange(min = 0.05, max = 0.6) double guess)
            throws Exception {
        double capital = Math.pow(alpha * 0.96, 1 / (1 - alpha));
        double[] found = Examples.compile(Examples.GROWTH + "initval; k = " + guess + "; c = 0.3; end;")
                .solve(Map.of("alpha", alpha))
                .steadyState()
                .variables();
        assertThat(found).containsExactly(new double[] {Math.pow(capital, alpha) - capital, capital, 0}, within(1e-11));
    }

    @Test
    void unitsDoNotMatter() throws Exception {
        double[] found = Examples.solve(
                        "var y r; varexo e; model; log(y) = 35 + e; r*y = 1e7; end; initval; y = 1e14; r = 1; end;")
                .steadyState()
                .variables();
        assertThat(found[0]).isCloseTo(Math.exp(35), withinPercentage(1e-9));
        assertThat(found[1]).isCloseTo(1e7 / Math.exp(35), withinPercentage(1e-9));
    }

    @Test
    void aMissingStartingValueNamesTheEquationAndVariable() {
        assertThat(Examples.failure(Examples.GROWTH + "initval; k = 0.2; end;"))
                .hasMessageContaining("equation 1 'Euler' (line 4) is NaN at c = 0")
                .extracting(e -> ((NoSolutionException) e).kind())
                .isEqualTo(NoSolutionException.Kind.NO_STEADY_STATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model;", "model(linear);"})
    void driftIsNamed(String opening) {
        assertThat(Examples.failure(
                        "var p g; varexo e; " + opening + "\np = 0.7*p(-1) + 0.3*p(-2) + g;\ng = 0.02 + e; end;"))
                .hasMessageContainingAll("drift", "the level of p", "equation 1 (line 2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"y^2 + 1 = e;", "exp(y) = e;", "y^(-2) = e;"})
    void anEquationWithNoRootIsNotSolvedByRunningAway(String equation) {
        assertThat(Examples.failure("var y; varexo e; model; " + equation + " end; initval; y = 1; end;"))
                .hasMessageContaining("no steady state");
    }

    @Test
    void aUnitRootKeepsTheStartingValueAndSaysSo() throws Exception {
        SteadyState found = Examples.solve(
                        "var p g; varexo e; model;\np = p(-1) + g;\ng = e; end; initval; p = 5; g = 1; end;")
                .steadyState();
        assertThat(found.variables()).containsExactly(new double[] {5, 0}, within(1e-12));
        assertThat(found.cautions())
                .singleElement()
                .asString()
                .contains("not unique", "equation 1 (line 2) and equation 2 (line 3)", "the level of p,");
    }

    @Test
    void wrongFormulasAreRefusedAndRoundedOnesNoted() throws Exception {
        String model = "var y; varexo e; model; [name='level'] 3*y = 1 + e; end; steady_state_model; y = %s; end;";
        assertThat(Examples.failure(model.formatted("0.33")))
                .hasMessageContaining("equation 1 'level' (line 1) [residual -0.01]");
        assertThat(Examples.solve(model.formatted("0.333333")).steadyState().cautions())
                .singleElement()
                .asString()
                .contains("do not exactly satisfy");
        assertThat(Examples.solve(model.formatted("1/3")).steadyState().cautions())
                .isEmpty();
    }
}
