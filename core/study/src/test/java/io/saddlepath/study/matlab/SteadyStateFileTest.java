package io.saddlepath.study.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.ModFileException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteadyStateFileTest {
    @TempDir
    Path folder;

    private ModelSolver solver(String text, String function) {
        return Scripts.solver(Scripts.write(folder, text + "¶stoch_simul;", "m_steadystate.m", function));
    }

    private static String current(String body) {
        return "% A comment may come first.¶function [ys, params, check] = m_steadystate(ys, exo, M_, options_)¶"
                + "for n = 1:M_.param_nbr, eval([M_.param_names{n} ' = M_.params(' int2str(n) ');']); end¶check = 0; params = M_.params;¶"
                + body + "¶params = [a; b]; ys = 0;";
    }

    @Test
    void runsAgainAtEachCalibration() throws NoSolutionException {
        ModelSolver solver = solver("", current("b = fzero(@(x) x^2 - a, [0 1]);"));
        assertThat(solver.steadyState(Map.of("a", 0.25)).parameter("b")).isCloseTo(0.5, within(1e-12));
        assertThat(solver.steadyState(Map.of("a", 0.81)).parameter("b")).isCloseTo(0.9, within(1e-12));
        assertThatThrownBy(() -> solver.solve(Map.of("b", 3.0)))
                .hasMessageContaining("computes 'b', and would overwrite");
    }

    @Test
    void aReportedFailureOrAnErrorMeansNoSteadyState() {
        ModelSolver solver = solver("", current("if a > 0.8, check = 1; return, end¶if a < 0, error('negative'), end"));
        assertThatThrownBy(() -> solver.solve(Map.of("a", 0.9)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("reports a failure");
        assertThatThrownBy(() -> solver.solve(Map.of("a", -0.1)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("m_steadystate.m:6:1: negative");
    }

    @Test
    void runsTheOlderFormWithTheGlobalsOfTheModelFile() throws NoSolutionException {
        ModelSolver solver = solver(
                "global scale¶scale = 3;",
                "function [ys, check] = any_name(ys, exe)¶global M_ scale¶eval([deblank(M_.param_names(1, :)) ' = M_.params(1);']);¶M_.params(2) = scale * a; check = 0;");
        assertThat(solver.steadyState(Map.of()).parameter("b")).isEqualTo(1.5);
    }

    @Test
    void checksTheValuesAndNamesAMissingFunction() {
        assertThatThrownBy(() -> solver("", "function [ys, check] = f(ys, exo)¶ys = 1; check = 0;")
                        .solve(Map.of()))
                .hasMessageContaining("the values of m_steadystate.m do not satisfy");
        assertThatThrownBy(() -> solver("", current("b = missing(1);")).solve(Map.of()))
                .isInstanceOf(ModFileException.class)
                .hasMessageContaining("'missing'");
    }

    @Test
    void ignoresAGeneratedFileOnlyBesideItsBlock() {
        assertThat(Scripts.problem(folder, "steady;", "m_steadystate2.m", "function x"))
                .contains("steady_state_model");
        assertThat(Scripts.problem(folder, "steady_state_model; y = 0; end; steady;"))
                .isEmpty();
    }
}
