package io.saddlepath.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.ModFileException;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a file's statements and given values set the numbers. Expected values are by arithmetic. */
class CalibrationTest {
    private static final String MODEL = "var y; varexo e u; parameters a b unused;\n%s\nmodel; y = b + e + u; end;\n";

    private static double level(String statements, Map<String, Double> given) throws NoSolutionException {
        return Examples.compile(MODEL.formatted(statements))
                .solve(given)
                .steadyState()
                .variables()[0];
    }

    @Test
    void parametersComputedFromAGivenValueFollowIt() throws Exception {
        assertThat(level("a = 1; b = 2*a;", Map.of())).isEqualTo(2);
        assertThat(level("a = 1; b = 2*a;", Map.of("a", 5.0))).isEqualTo(10);
        assertThat(level("a = 1; b = 2*a;", Map.of("b", 7.0))).isEqualTo(7);
        assertThat(level("b = 2*a;", Map.of("a", 3.0))).isEqualTo(6);
    }

    @Test
    void aParameterUsedBeforeItIsSetIsNamedWhereItIsRead() {
        assertThatThrownBy(() -> level("b = 2*a;\na = 1;", Map.of()))
                .isInstanceOf(ModFileException.class)
                .hasMessageContaining("m.mod:2:7")
                .hasMessageContaining("parameter 'a' is used before it is set at line 3");
        assertThatThrownBy(() -> level("a = 1;", Map.of()))
                .hasMessageContaining("m.mod:3:12: parameter 'b' is used but never set");
    }

    @Test
    void anUnsetParameterThatNoResultNeedsIsHarmless() throws Exception {
        assertThat(level("unused = a; b = a; b = 4;", Map.of())).isEqualTo(4);
    }

    @Test
    void anUndefinedFormulaIsTracedToItsOrigin() {
        assertThat(Examples.failure(MODEL.formatted("unused = -1;\na = log(unused);\nb = a + 1;")))
                .hasMessageContaining("the formula for a at m.mod:3 gives NaN at unused = -1");
    }

    @Test
    void steadyStateModelSetsParametersAndRefusesToOverwriteGivenOnes() throws Exception {
        ModelSolver solver =
                Examples.compile(MODEL.formatted("a = 3;") + "steady_state_model; t = a^2; b = t + 1; y = b; end;");
        assertThat(solver.solve(Map.of("a", 2.0)).steadyState().variables()).containsExactly(5);
        assertThat(solver.objectionTo("b").orElseThrow()).contains("steady_state_model computes 'b'");
        assertThat(solver.objectionTo("unusd").orElseThrow()).contains("Did you mean 'unused'?");
        assertThat(solver.objectionTo("a")).isEmpty();
    }

    @Test
    void aSteadyStateModelThatDependsOnHowOftenItRunsIsRefused() {
        assertThatThrownBy(() -> Examples.solve(MODEL.formatted("b = 3;") + "steady_state_model; b = b/2; y = b; end;"))
                .hasMessageContaining("reads 'b' and then changes it");
    }

    @Test
    void shocksBlocksAddUpUnlessOneOverwrites() throws Exception {
        String first = MODEL.formatted("b = 0;") + "shocks; corr e, u = 0.5; var e; stderr 2; var u = 9; end;";
        assertThat(Examples.solve(first).shockCovariance().data).containsExactly(4, 3, 3, 9);
        assertThat(Examples.solve(first + "shocks; var e, u = -1; end;").shockCovariance().data)
                .containsExactly(4, -1, -1, 9);
        assertThat(Examples.solve(first + "shocks(overwrite); var u = 1; end;").shockCovariance().data)
                .containsExactly(0, 0, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var e = -1;",
                "var e = 1; var u = 1; corr e, u = 1.1;",
                "var e = 1; var u = 1; var e, u = 2;",
                "var e, u = 1;"
            })
    void impossibleShocksAreRefused(String entries) {
        assertThatThrownBy(() -> Examples.solve(MODEL.formatted("b = 0;") + "shocks; " + entries + " end;"))
                .isInstanceOf(ModFileException.class)
                .hasMessageStartingWith("m.mod:4:");
    }

    @Test
    void anInterruptedThreadStopsSolving() {
        ModelSolver solver = Examples.compile(Examples.KEYNESIAN);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> solver.solve(Map.of())).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
