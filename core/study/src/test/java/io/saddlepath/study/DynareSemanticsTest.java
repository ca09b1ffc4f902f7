package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.study.command.RunSettings;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statements whose meaning is Dynare 5.3's. Expected values are closed forms, or where a test says so Dynare's on the same text. */
class DynareSemanticsTest {
    private static final String TWO_SHOCKS =
            "var y; varexo e u; parameters r; r = 0.5; model(linear); y = e + u; end;\n";
    private static final String PLANNER = """
    var u i; varexo e; model(linear); u = 0.5*u(-1) + e; end; planner_objective u^2 + i^2;
    ramsey_model(planner_discount=0.8);
    """;

    @TempDir
    Path folder;

    private RunReport run(String text) {
        return ModFiles.run(Fixtures.write(folder, "m.mod", text), Map.of(), new RunSettings(null, null));
    }

    private Step last(String text) {
        RunReport report = run(text);
        assertThat(report.problem()).isNull();
        return report.steps().get(report.steps().size() - 1);
    }

    private double variance(String text, String variable) {
        return ((Step.StochasticSimulation) last(text)).moments().variance().get(variable);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[4 (r); 9]", "[4; (r), 9]", "[4, 0.5;\n 9;]"})
    void sigmaEIsEitherTriangle(String matrix) {
        assertThat(variance(TWO_SHOCKS + "Sigma_e = " + matrix + "; stoch_simul;", "y"))
                .isCloseTo(14, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"check,1", "model_diagnostics,1", "steady,4", "resid,4", "stoch_simul,4"})
    void someCommandsKeepTheParametersOfTheSteadyStateBlock(String command, double expected) {
        assertThat(variance(
                        "var x; varexo e; parameters s; s = 1; model; x = s + e; end; steady_state_model; s = 2; x = 2; end;\n"
                                + command + "; shocks; var e; stderr s; end; stoch_simul(order=1);",
                        "x"))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void prunedVariancesAreThoseOfSecondOrder() {
        String model = "var x y; varexo e; model; x = 0.5*x(-1) + e; y = x + x^2; end; shocks; var e = 0.75; end;";
        assertThat(variance(model + "stoch_simul(order=2, pruning);", "y")).isCloseTo(3, within(1e-10));
        assertThat(variance(model + "stoch_simul(order=2);", "y")).isCloseTo(1, within(1e-10));
    }

    /** The sum of 0.8^t (0.5^t u)^2 is u^2 / 0.8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    histval; u(0) = 2; end;                                            | 1
    shocks; var e; periods 1 2; values 3 5; end;                       | 3
    histval; u(0) = 2; end; shocks; var e; periods 1; values 3; end;   | 4
    """)
    void aPlannersWelfareStartsFromHistvalAndTheFirstPeriodsShock(String blocks, double today) {
        assertThat(((Step.PlannerObjective) last(PLANNER + blocks + " stoch_simul; evaluate_planner_objective;"))
                        .conditional())
                .isCloseTo(today * today / 0.8, within(1e-10));
    }

    /** Dynare 5.3. */
    @Test
    void aPlannersObjectiveDoesNotShiftAPredeterminedVariable() {
        assertThat(variance("""
        var k i; varexo e; predetermined_variables k; model(linear); k(+1) = .9*k + i + e; end; shocks; var e = 1; end;
        planner_objective k^2 + i^2; ramsey_model(planner_discount=.8); stoch_simul(order=1);
        """, "k")).isCloseTo(0.20697624, within(1e-7));
    }

    @Test
    void discretionForgetsAnEarlierDiscount() {
        String model =
                "var k i; varexo e; model(linear); k = .9*k(-1) + i + e; end; shocks; var e = 1; end; planner_objective k^2 + i^2;\n";
        String first = "discretionary_policy(planner_discount=.5, instruments=(i));\n";
        assertThat(variance(model + first + "discretionary_policy(instruments=(i));", "k"))
                .isEqualTo(variance(model + first.replace(".5", "1"), "k"))
                .isNotEqualTo(variance(model + first, "k"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    stoch_simul;¶v = th_autocovariances(oo_.dr);   | results are missing
    stoch_simul;¶further_experiments;              | no such MATLAB function
    my_calibration(2);¶stoch_simul;                | 'my_calibration' is not a variable
    oo_.exo_det_simul = 1;¶stoch_simul;            | cannot be edited
    """)
    void whatIsNotCarriedOutFailsTheRun(String rest, String cause) {
        assertThat(run(TWO_SHOCKS + rest.replace('¶', '\n')).problem().describe())
                .contains(cause);
    }

    @Test
    void aFunctionHandleIsNotCalledAMacro() {
        assertThatThrownBy(() -> run(TWO_SHOCKS + "r = fzero(@(x) x - 1, 0);")).hasMessageContaining("function handle");
    }

    @Test
    void anUnknownOptionInTheFirstLineIsRefused() {
        assertThatThrownBy(() -> run("// --+ options: nograph, nostrikt +--\n" + TWO_SHOCKS))
                .hasMessageContaining("'nostrict'");
    }

    @Test
    void aPointAtWhichAnEquationDividesByZeroIsNoSteadyState() {
        assertThat(run("var x y; varexo e; model; x = 0.5*x(-1) + e; y = 1/(1 + 1/x); end; steady;")
                        .status())
                .isEqualTo(Status.NO_STEADY_STATE);
    }

    @Test
    void plotsAfterTheLastCommandDoNotFailTheRun() {
        assertThat(run(TWO_SHOCKS + "stoch_simul;\nfigure; plot(1:5, y_e(1:5)); disp(mean(oo_.var));")
                        .status())
                .isEqualTo(Status.SOLVED);
    }

    @Test
    void solveReadsASteadyStateBlockBelowTheFirstCommand() {
        Path file = Fixtures.write(
                folder,
                "m.mod",
                "var x; varexo e; model; x^2 = 4 + e; end; initval; x = 1; end;\nstoch_simul;\n/* model; */ steady_state_model; x = -2; end;");
        assertThat(ModFiles.solve(file, Map.of()).steadyState()).containsEntry("x", -2.0);
    }
}
