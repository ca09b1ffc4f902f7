package io.saddlepath.modfile;

import static io.saddlepath.modfile.Reading.MODEL;
import static io.saddlepath.modfile.Reading.fault;
import static io.saddlepath.modfile.Reading.read;
import static io.saddlepath.modfile.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.modfile.syntax.ModFile;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SteadyStateFileTest {
    private static final String TEXT = MODEL + "a = 0.5;\nsteady;";
    private static final String FILE = "m_steadystate.m";

    private static String current(String body) {
        return """
                % A comment may come first.
                function [ys, params, check] = m_steadystate(ys, exo, M_, options_)
                for n = 1:M_.param_nbr
                    eval([M_.param_names{n} ' = M_.params(' int2str(n) ');']);
                end
                check = 0;
                """ + body + """

                params = NaN(M_.param_nbr, 1);
                for n = 1:length(M_.params)
                    eval(['params(' num2str(n) ') = ' M_.param_names{n} ';'])
                end
                ys(1) = y;
                end
                """;
    }

    @Test
    void translatesPlainAssignments() {
        ModFile file = read(TEXT, FILE, current("b = 2 * a; y = b + 1;"));
        assertThat(values(file)).isEqualTo(Map.of("a", 0.5, "b", 1.0, "y", 2.0));
        assertThat(values(file, Map.of("a", 2.0))).containsEntry("y", 5.0);
        assertThat(file.steadyStateModel())
                .noneMatch(each -> each.target().kind() == Symbol.Kind.PARAMETER
                        && each.target().name().equals("a"));
    }

    @Test
    void givesNoValuesWhereTheFileReportsFailure() {
        ModFile file = read(TEXT, FILE, current("if a > 1, check = 1; return, end\ny = a;"));
        assertThat(values(file)).containsEntry("y", 0.5);
        assertThat(values(file, Map.of("a", 2.0)).get("y")).isNaN();
    }

    @Test
    void translatesTheOlderForm() {
        ModFile file = read(TEXT, FILE, """
                function [ys, check] = any_name(ys, exe)
                global M_
                eval([deblank(M_.param_names(1, :)) ' = M_.params(1);']);
                M_.params(2) = a / 2;
                check = 0;
                ys = [3 * a];
                return
                ys = 0;
                """);
        assertThat(values(file)).isEqualTo(Map.of("a", 0.5, "b", 0.25, "y", 1.5));
    }

    @Test
    void refusesASolverAndSaysWhatToDo() {
        assertThat(fault(TEXT, FILE, current("y = fzero(@(y) y - a, 0);")))
                .startsWith("m_steadystate.m:7:1: cannot run this steady-state file: the MATLAB function 'fzero'")
                .contains("steady_state_model");
    }

    @Test
    void ignoresAGeneratedFileOnlyBesideItsBlock() {
        assertThat(fault(TEXT, "m_steadystate2.m", "function x")).contains("steady_state_model");
        assertThat(values(read(
                        "var y; model; y = 1; end; steady_state_model; y = 1; end; steady;", "m_steadystate2.m", "")))
                .containsEntry("y", 1.0);
    }
}
