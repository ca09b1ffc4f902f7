package io.saddlepath.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.engine.Examples;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.modfile.ModFileException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The closed forms are those of Clarida, Gali and Gertler (1999) for a cost-push shock. */
class PlannerTest {
    private static final double BETA = 0.99;
    private static final double KAPPA = 0.2;
    private static final double WEIGHT = 0.25;
    private static final double RHO = 0.5;

    private static final String MODEL = """
            var infl x i u; varexo e; parameters beta;
            beta = 0.99;
            model(linear);
            infl = beta*infl(+1) + 0.2*x + u;
            x = x(+1) - (i - infl(+1));
            u = 0.5*u(-1) + e;
            end;
            shocks; var e = 1; end;
            planner_objective infl^2 + 0.25*x^2;
            """;

    private static final String DISCRETION = "discretionary_policy(planner_discount=beta, instruments=(i));";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ramsey_model(planner_discount=beta);",
                "ramsey_policy(planner_discount=beta, instruments=(i), irf=3);"
            })
    void commitmentMakesTheOutputGapInertial(String command) throws Exception {
        double a = WEIGHT / (WEIGHT * (1 + BETA) + KAPPA * KAPPA);
        double delta = (1 - Math.sqrt(1 - 4 * BETA * a * a)) / (2 * a * BETA);
        double impact = -KAPPA * delta / (WEIGHT * (1 - delta * BETA * RHO));
        assertThat(Examples.response(Examples.solve(MODEL + command), 1, 2))
                .containsExactly(new double[] {impact, (delta + RHO) * impact}, within(1e-11));
    }

    @Test
    void discretionLeansAgainstTheWindPeriodByPeriod() throws Exception {
        double inflation = WEIGHT / (KAPPA * KAPPA + WEIGHT * (1 - BETA * RHO));
        double gap = -KAPPA / WEIGHT * inflation;
        SolvedModel solved = Examples.solve(MODEL + DISCRETION);
        assertThat(Examples.response(solved, 0, 2))
                .containsExactly(new double[] {inflation, RHO * inflation}, within(1e-10));
        assertThat(Examples.response(solved, 1, 1)[0]).isCloseTo(gap, within(1e-10));
        assertThat(Welfare.of(solved, Matrices.column(1), BETA, InitialState.OWN_STEADY_STATE)
                        .unconditional())
                .isCloseTo(
                        (inflation * inflation + WEIGHT * gap * gap) / (1 - RHO * RHO) / (1 - BETA),
                        withinPercentage(1e-7));
    }

    @Test
    void aPlannerWhoOnlyFacesAResourceConstraintChoosesTheMarketsPath() throws Exception {
        String planned = Examples.GROWTH.replaceFirst("\\[name='Euler'].*", "")
                + "planner_objective log(c); ramsey_model(planner_discount=beta, instruments=(k));";
        double k = Math.pow(0.36 * 0.96, 1 / 0.64);
        for (String start : List.of(
                "initval; k = 0.3; c = 0.3; end;",
                "initval; k = 0.3; end; steady_state_model; z = 0; c = k^alpha - k; end;")) {
            SolvedModel solved = Examples.solve(planned + start);
            assertThat(solved.steadyState().variables()[1]).isCloseTo(k, within(1e-12));
            assertThat(Examples.response(solved, 1, 2)).containsExactly(new double[] {k, 1.26 * k}, within(1e-11));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.25*x^2        | 0.25*(x - 1)^2      | no linear term
            0.25*x^2        | 0.25*x(-1)^2        | only today's endogenous variables
            instruments=(i) | instruments=(i, x)  | leaves the planner 1 instrument
            u = 0.5*u(-1)   | i = 2*infl; u = 0   | fewer equations than variables
            planner_objective | // none           | has no objective
            """)
    void anIllPosedProblemIsRefused(String text, String replacement, String cause) {
        assertThatThrownBy(() -> Examples.solve((MODEL + DISCRETION).replace(text, replacement)))
                .isInstanceOf(ModFileException.class)
                .hasMessageContaining(cause);
    }
}
