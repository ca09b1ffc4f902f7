package io.saddlepath.modfile;

import static io.saddlepath.modfile.Reading.MODEL;
import static io.saddlepath.modfile.Reading.read;
import static io.saddlepath.modfile.Reading.refusal;
import static io.saddlepath.modfile.Reading.resource;
import static io.saddlepath.modfile.Reading.statements;
import static io.saddlepath.modfile.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.modfile.syntax.ModFile;
import io.saddlepath.modfile.syntax.Statement;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables ¶ stands for a line break. */
class MatlabTest {
    private static ModFile whole(String text, String... others) {
        return read(Extent.WHOLE_FILE, MODEL + text.replace('¶', '\n'), others);
    }

    /** The expected values are M_.params after Dynare 5.3 has run the same file. */
    @Test
    void sharesValuesAsDynareDoes() {
        Map<String, Double> values = values(read(Extent.WHOLE_FILE, resource("workspace.mod")));
        String expected = """
                early=1 a=2 target=4 shadowed=2 read_back=50 signed_power=0.001953125 matlab_power=0.015625
                spaced=-116 picked=43 total=84.375 looped=134 branched=2 guarded=32 switched=2 by_index=8
                untouched_copy=1 evaluated=6 field=4 stale=1 fresh=4 continued=3 in_verbatim=2
                quantile=0.99396938167281768 rounded=-1083""";
        for (String pair : expected.split("\\s+")) {
            String[] parts = pair.split("=");
            assertThat(values.get(parts[0])).as(parts[0]).isCloseTo(Double.parseDouble(parts[1]), within(1e-14));
        }
    }

    @Test
    void aStudysValueCarriesThroughHelpersAndBranches() {
        ModFile file = whole("a = 1;¶h = [a 2] * 3;¶if a > 1¶b = h(1);¶elseif a < 0¶b = -1;¶else¶b = 0;¶end¶steady;");
        assertThat(values(file)).containsEntry("b", 0.0);
        assertThat(values(file, Map.of("a", 2.0))).containsEntry("b", 6.0);
        assertThat(values(file, Map.of("a", -2.0))).containsEntry("b", -1.0);
    }

    @Test
    void nestedConditionsMustAllHold() {
        ModFile file = whole("a = 0;¶b = 0;¶if a > 1¶if a < 3¶b = 1;¶else¶b = 2;¶end¶end¶steady;");
        assertThat(Stream.of(0.0, 2.0, 4.0)
                        .map(a -> values(file, Map.of("a", a)).get("b")))
                .containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void unrollsLoopsAroundCommands() {
        ModFile file = whole("for r = [0.1 0.2 0.3]¶set_param_value('a', r)¶stoch_simul;¶out(end+1) = oo_.var;¶end");
        assertThat(statements(file, Statement.Command.class)).hasSize(3);
        assertThat(values(file)).containsEntry("a", 0.3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "close all; clc; warning off; addpath C:\\dynare\\matlab",
                "fprintf('50%% done; a = 3\\n'); title(\"a = 3\")",
                "unused = fsolve(@(x) x - 1, 0);",
                "b = roots(a);",
                "a = roots(b);¶a = 1;",
                "options_.nograph = 1; options_.qz_criterium = 1 + 1e-6; oo_.irfs.mine = 2;",
                "if a > 2, error('too large'), end",
                "if 0¶load data¶a = 2;¶estimation;¶end",
                "while rand > 0.5, disp(a), end",
                "for i = 1:5000, x(i) = i; end",
                "steady;¶load results¶oo_.steady_state(1) = 3;¶my_plots¶a = 2;¶% the end",
                "steady;¶return¶a = 2;¶estimation;",
            })
    void passesOverWhatCannotChangeAResult(String text) {
        ModFile file = whole("a = 1;¶" + text + (text.startsWith("steady") ? "" : "¶steady;"));
        assertThat(values(file)).containsEntry("a", 1.0);
        assertThat(file.notices()).hasSizeLessThan(2);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            x = fzero(@f, 0);¶h = 2 * x;¶a = h; => 2:1: the parameter 'a' depends on code that cannot be run: the MATLAB function 'fzero'
            b = rand(1);¶a = b; => 2:5: the parameter 'a' depends
            h = 1; h += 1;¶a = h; => 2:8: the parameter 'a' depends
            h = 1; h++; => 2:8: cannot run 'h++'
            h = 1; [h, k] = size(1);¶a = h; => 2:8: the parameter 'a' depends
            v = [5 6]; h = v([true true]); h = h(2);¶a = h; => 2:12: the parameter 'a' depends
            m = [1 2; 3 4]; m = m * m;¶a = m(1); => 2:17: the parameter 'a' depends
            h = 2i;¶a = h; => 2:1: the parameter 'a' depends
            x = rand;¶shocks; var e = x; end; => 2:1: the shocks block depends
            x = rand;¶initval; y = x; end; => 2:1: the initval block depends
            if rand > 0.5¶a = 2;¶end => 2:1: the parameter 'a' depends
            h = 0;¶while h < 3¶if h == 1¶a = 2;¶end¶h = h + 1;¶end => 3:1: the parameter 'a' depends
            for i = 1:3¶a = i;¶if rand > 0.5, break, end¶end => 4:16: the parameter 'a' depends
            b = 1;¶if b > 0¶shocks; var e = 1; end;¶end => 3:1: whether line 4 runs depends
            load calibration => 2:1: cannot run 'load calibration', which could change a result: MAT-files
            calibrate; => 2:1: cannot run 'calibrate'
            x = evalin('base', 'a'); => 2:1: cannot run
            M_.Sigma_e = 1; => 2:1: cannot run 'M_.Sigma_e = 1', which could change a result: Dynare's M_.Sigma_e
            oo_.steady_state(1) = 1; => 2:1: cannot run
            options_.qz_criterium = 1.1; => 2:1: cannot run
            set_param_value('aa', 1) => 2:1: cannot run 'set_param_value('aa', 1)', which could change a result: 'aa' is not a parameter; did you mean 'a'?
            error('choose a case') => 2:1: the file stops here with 'error': 'choose a case'
            """)
    void refusesAtItsLineWhatCouldChangeAResult(String text, String expected) {
        assertThat(refusal(whole(text + "¶steady;"))).startsWith("m.mod:" + expected);
        assertThat(refusal(read(MODEL + text.replace('¶', '\n')))).startsWith("m.mod:" + expected);
    }

    @Test
    void resultsBeforeARefusalStand() {
        assertThat(whole("steady;¶load other¶check;").statements())
                .extracting(statement -> statement.getClass().getSimpleName())
                .containsExactly("Command", "Unsupported", "Command");
    }

    @Test
    void readsScriptsAndNumbersBesideTheFile() {
        ModFile file = whole(
                "calibrate¶load mode.txt¶a = h + mode(2, 1);¶steady;",
                "calibrate.m",
                "h = 1;\n%{\nh = 2;\n%}\n",
                "mode.txt",
                "1 2 % first\n3e1, 4\n");
        assertThat(values(file)).containsEntry("a", 31.0);
        assertThat(refusal(whole("save mode.txt¶load mode.txt¶steady;", "mode.txt", "1")))
                .contains("may have written");
    }

    @Test
    void looksInsideTheUsersFunctions() {
        String[] files = {
            "pure.m", "function x = pure()\nx = 1;",
            "outer.m", "function x = outer()\nx = inner();",
            "inner.m", "function x = inner()\nglobal M_\nM_.params(1) = 2;"
        };
        assertThat(refusal(whole("x = pure(); pure¶steady;", files))).isEmpty();
        assertThat(refusal(whole("x = outer();¶steady;", files))).contains("'outer' may alter the model");
    }

    @Test
    void handsSeedsAndOptionsToCommands() {
        assertThat(statements(
                        whole("set_dynare_seed(7)¶options_.irf = 5; options_.ar = 1;¶stoch_simul(ar=2);"),
                        Statement.Command.class))
                .flatMap(Statement.Command::options)
                .extracting(option -> option.name() + option.values())
                .containsExactly("seed[7]", "irf[5]", "ar[2]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            h = 1; a = 2; => 3:8: as in Dynare, this sets a MATLAB variable and not the parameter 'a'
            h = 1¶ - 2; => 4:2: as in Dynare, this term is a statement of its own
            %{¶b = 2;¶%} => 3:1: as in Dynare, the lines between %{ and %} are read
            """)
    void pointsOutDynaresTraps(String text, String expected) {
        ModFile file = whole("a = 1;¶" + text + "¶steady;");
        assertThat(values(file)).containsEntry("a", 1.0);
        assertThat(file.notices().get(0).toString()).startsWith("m.mod:" + expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"resid;", "resid(1);", "resid(non_zero);", "resid();", "resid¶", "resid(1)¶"})
    void aLineGoesOnAsDynareAfterResid(String resid) {
        ModFile file = whole("a = 1;¶" + resid + " steady; check; stoch_simul(irf=2) y; a = 0.8; stoch_simul;");
        assertThat(statements(file, Statement.Command.class))
                .extracting(Statement.Command::name)
                .containsExactly("resid", "steady", "check", "stoch_simul", "stoch_simul");
        assertThat(values(file)).containsEntry("a", 0.8);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            close all; stoch_simul(irf=2) y; => stoch_simul
            h = 1; stoch_simul y; => stoch_simul
            h = 1; STOCH_SIMUL; => STOCH_SIMUL
            if true, stoch_simul; end => stoch_simul
            if true¶end stoch_simul(irf=2); => stoch_simul
            disp(1) check; => check
            h = 1; steady(nocheck); => steady
            h = 1; check(qz_criterium=2); => check
            clc; osr; => osr
            clc; estimation(datafile=d); => estimation
            clc; model_diagnostics; => model_diagnostics
            """)
    void refusesACommandAfterMatlabEvenAtTheEndOfTheFile(String text, String command) {
        assertThat(refusal(whole("a = 1;¶steady;¶" + text))).contains("'" + command + "' must start its own line");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shocks", "endval", "histval", "optim_weights", "ramsey_model", "varexo_det"})
    void refusesABlockAfterMatlab(String keyword) {
        assertThat(Reading.fault(Reading.MODEL + "steady;\nclc; " + keyword + ";"))
                .contains("3:6: '" + keyword + "' must start its own line");
    }

    @Test
    void leavesToMatlabWhatOnlyLooksLikeACommand() {
        ModFile file =
                whole("a = 1;¶clc; forecast = 2; forecast; model.x = 1; disp(check); steady; check(M_, options_, oo_);"
                        + "¶if false, stoch_simul; end¶info = stoch_simul(M_, options_, oo_, var_list_);");
        assertThat(refusal(file)).contains("stoch_simul(M_, options_, oo_, var_list_)', so its results are missing");
        assertThat(statements(file, Statement.Command.class))
                .extracting(Statement.Command::name)
                .containsExactly("steady", "check");
    }
}
