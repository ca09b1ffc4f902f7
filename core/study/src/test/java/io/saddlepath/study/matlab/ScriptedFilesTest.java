package io.saddlepath.study.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.Plot;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.study.ModFiles;
import io.saddlepath.study.command.FirstCommand;
import io.saddlepath.study.command.RunSettings;
import io.saddlepath.study.task.ModelCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Sources;

/** Expected numbers are closed forms of {@link Scripts#MODEL}. */
class ScriptedFilesTest {
    @TempDir
    Path folder;

    private static List<Double> variances(RunReport run) {
        assertThat(run.problem()).isNull();
        return run.steps().stream()
                .filter(Step.StochasticSimulation.class::isInstance)
                .map(step -> Math.rint(1e9
                                * ((Step.StochasticSimulation) step)
                                        .moments()
                                        .variance()
                                        .get("y"))
                        / 1e9)
                .toList();
    }

    @Test
    void eachRoundOfALoopIsAStepWithItsParameters() {
        RunReport run = Scripts.run(
                folder, "for r = [0.6 0.8]¶set_param_value('a', r)¶stoch_simul(irf=0);¶fprintf('%.4f ', oo_.var)¶end");
        assertThat(run.output()).isEqualTo("1.5625 2.7778 ");
        assertThat(run.steps()).extracting(Step::parameters).containsExactly(Map.of("a", 0.6), Map.of("a", 0.8));
        assertThat(Json.readResult(Json.write(run), RunReport.class)).isEqualTo(run);
    }

    @Test
    void aFailureIsACodeOnlyForCodeThatLooksAtIt() {
        String loop = "for r = [2 0.6]¶a = r;¶stoch_simul(noprint);¶";
        RunReport run = Scripts.run(folder, loop + "fprintf('%d ', info(1))¶end");
        assertThat(run.output()).isEqualTo("3 0 ");
        assertThat(run.notices()).anyMatch(notice -> notice.contains("goes on past a failure"));
        assertThat(Scripts.run(folder, loop + "disp(oo_.var)¶end").status()).isEqualTo(Status.EXPLOSIVE);
        assertThat(Scripts.run(folder, "a = 2;¶try¶stoch_simul;¶catch¶disp('caught')¶end")
                        .output())
                .isEqualTo("caught\n");
    }

    @Test
    void aStudysValueCarriesThroughBranchesLoopsAndFunctions() throws NoSolutionException {
        ModelSolver solver = Scripts.solver(Scripts.write(
                folder,
                "M_.params(1) = 0.1;¶h = twice(M_.params(1));¶if h > 1¶b = h;¶else¶b = -h;¶end¶if 0¶stoch_simul(loglinear);¶end¶stoch_simul;¶b = 9;",
                "twice.m",
                "function y = twice(x)¶y = 2*x;"));
        assertThat(solver.steadyState(Map.of()).parameter("b")).isEqualTo(-0.2);
        assertThat(solver.steadyState(Map.of("a", 0.75)).parameter("b")).isEqualTo(1.5);
        assertThat(solver.calibration(Map.of("a", 0.75))).containsEntry("b", 1.5);
        assertThat(FirstCommand.of(solver.model().file()).inLogs()).isFalse();
    }

    @Test
    void aStudysValueMayNotChooseAnotherCommand() {
        ModelSolver solver =
                Scripts.solver(Scripts.write(folder, "if a > 0.6¶stoch_simul(loglinear);¶else¶stoch_simul;¶end"));
        assertThatThrownBy(() -> solver.solve(Map.of("a", 0.7)))
                .hasMessageContaining("depends on the values that the study gives");
    }

    @Test
    void plainFormulasNeedNoInterpreter() throws NoSolutionException {
        ModelSolver solver = Scripts.solver(Scripts.write(folder, "close all; clc¶h = -a^2 + sqrt(4);¶b = h;"));
        assertThat(solver.model().file().matlab().script()).isNull();
        assertThat(solver.steadyState(Map.of("a", 0.25)).parameter("b")).isEqualTo(1.9375);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "close all; clc; warning off; addpath C:\\dynare\\matlab",
                "fprintf('50%% done; a = 3\\n'); title(\"a = 3\")",
                "unused = missing(3); disp(unused); surf(1)",
                "b = missing(a);¶b = 1;",
                "options_.nograph = 1; options_.qz_criterium = 1 + 1e-6; oo_.irfs.mine = 2;",
                "if a > 2, error('too large'), end",
                "if 0¶load data¶a = 2;¶estimation;¶end",
                "forecast = 2; forecast; model.x = 1; // b = 2;",
                "m = [1 2 /* 5 */¶3 4]; h = m(2, ...¶1) - 2;¶b = h;",
                "verbatim;¶for k = 1:2¶h = k - 1;¶end¶end;¶b = h;",
                "t = dseries([5 1; 6 7], 2001Q2, {'p', 'q'}); h = t.q.data(1);¶b = h;",
                "for k = 1:40, v(k) = k; if k == 20, w = v; end, end, h = numel(w) + sum(v) - 839;¶b = h;",
                "s.x = [3 1];¶b = s.x(2);",
            })
    void goesOnPastWhatCannotChangeAResult(String text) {
        assertThat(variances(Scripts.run(folder, text + "¶stoch_simul;"))).containsExactly(1.333333333);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
 x = missing(0);¶h = 2 * x;¶a = h; => 2: the parameter 'a' depends on code that cannot be run: 'missing'
 x = missing(1);¶shocks; var e = x; end; => 2: the shocks block depends
 x = missing(1);¶initval; y = x; end; => 2: the initval block depends
 if missing(1)¶a = 0.2;¶end => 2: cannot run this line
 load calibration => 2: cannot run this line, which could change a result: there is no file
 load ../calibration => 2: cannot run this line, which could change a result: '../calibration.mat' is outside
 calibrate; => 2: cannot run this line
 set_param_value('a', missing(1)) => 2: cannot run this line
 M_.params(1) = missing(1); => 2: Dynare's M_ depends
 M_.maximum_lag = 2; => 2: Dynare's M_.maximum_lag cannot be edited
 options_.partial_information = 1; => 2: Dynare's options_.partial_information cannot be edited
 M_.params = 1; => 2: M_.params must stay an array of 2
 set_param_value('aa', 1) => 2: 'aa' is not a parameter; did you mean 'a'?
 error('choose a case') => 2: choose a case
 system('ls'); => 2: system is refused
 clc; stoch_simul(irf=2) y; => 2: 'stoch_simul' must start its own line
 if true, stoch_simul; end => 2: 'stoch_simul' must start its own line
 clc; osr; => 2: 'osr' must start its own line
 clc; shocks; => 2: 'shocks' must start its own line
 stoch_simu; => 2: unknown command 'stoch_simu'
 if a > 1¶b = 1; => 2: this 'if' has no 'end'
 """)
    void refusesAtItsLineWhatCouldChangeAResult(String text, String expected) {
        assertThat(Scripts.problem(folder, text + "¶stoch_simul;")).startsWith("m.mod:" + expected);
    }

    @Test
    void aStudyRefusesTheSame() {
        assertThatThrownBy(() -> Scripts.solver(Scripts.write(folder, "calibrate;¶stoch_simul;"))
                        .solve(Map.of()))
                .hasMessageContaining("m.mod:2:1: cannot run this line");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while true¶h = 1;¶end",
                "s = 'eval(s); eval(s)'; eval(s)",
                "h = 1:1e12;",
                "while true¶steady;¶end"
            })
    void refusesCodeWithoutEnd(String text) {
        RunReport run = ModFiles.run(Scripts.write(folder, text), Map.of(), new RunSettings(null, null, 100_000, null));
        assertThat(run.problem().message()).contains("limit");
    }

    @Test
    void resultsBeforeARefusalStandAndAMissingSolveIsNotSuccess() {
        RunReport run = Scripts.run(folder, "steady;¶x = th_autocovariances(1);¶check;");
        assertThat(run.steps()).hasSize(2);
        assertThat(run.problem().message()).contains("its results are missing", "th_autocovariances");
    }

    @Test
    void anErrorNamesItsFileLineAndCalls() {
        assertThat(Scripts.problem(
                        folder,
                        "x = outer();",
                        "outer.m",
                        "function x = outer()¶x = inner();",
                        "inner.m",
                        "function x = inner()¶v = 1;¶x = v(2);"))
                .startsWith("inner.m:3:")
                .contains("from outer.m:2, from m.mod:2");
    }

    @Test
    void aModelsSourceHoldsTheFilesThatItsCodeNeeds() throws NoSolutionException {
        ModelFolder files = new ModelFolder(Scripts.write(
                folder,
                "addpath lib¶calibrate¶b = h;",
                "lib/calibrate.m",
                "load mode.txt¶h = mode(2);",
                "mode.txt",
                "1 30",
                "other.m",
                ""));
        ModFileReader.read(files.main(), files, Map.of(), Extent.FIRST_COMPUTATION);
        assertThat(files.source().files()).containsOnlyKeys("m.mod", "lib/calibrate.m", "mode.txt");
        assertThat(new ModelSolver(ModelCache.parse(
                                "m.mod", SourceFiles.of(files.source().files()), Map.of()))
                        .steadyState(Map.of())
                        .parameter("b"))
                .isEqualTo(30);
    }

    @Test
    void aLinkDoesNotLeadOutOfTheFolder(@TempDir Path outside) throws IOException {
        Files.createSymbolicLink(folder.resolve("secret.txt"), Files.writeString(outside.resolve("secret.txt"), "7"));
        assertThat(Scripts.run(folder, "x = load('secret.txt'); disp(x)").output())
                .isEmpty();
    }

    @Test
    void collectsFiguresAndFiles() {
        Map<String, byte[]> files = new HashMap<>();
        RunReport run = ModFiles.run(
                Scripts.write(
                        folder,
                        "stoch_simul(irf=2);¶figure('Name', 'Mine'); plot(y_e); title('y'); legend('base')¶save kept y_e¶s = load('kept'); disp(s.y_e(2))"),
                Map.of(),
                new RunSettings(null, null, RunSettings.MATLAB_STEPS, files::put));
        assertThat(run.figures())
                .containsExactly(new Plot(
                        "Mine",
                        List.of(new Plot.Panel(
                                "y", "", "", List.of(new Plot.Line("base", List.of(1.0, 2.0), List.of(1.0, 0.5)))))));
        assertThat(run.output()).contains("0.5");
        assertThat(files).containsOnlyKeys("m_results.mat", "matlab/kept.mat");
    }

    /** The library that reads the file here has no part in how the fields are laid out. */
    @Test
    void writesResultsUnderDynaresNames() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        ModFiles.run(
                Scripts.write(folder, "stoch_simul(irf=2);"),
                Map.of(),
                new RunSettings(null, null, RunSettings.MATLAB_STEPS, files::put));
        try (Mat5File file =
                Mat5.newReader(Sources.wrap(files.get("m_results.mat"))).readMat()) {
            assertThat(file.getStruct("oo_").getStruct("irfs").getMatrix("y_e").getDouble(1))
                    .isEqualTo(0.5);
            assertThat(file.getStruct("M_").getCell("param_names").getChar(1).getString())
                    .isEqualTo("b");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
 h = 1; a = 2; => 2:1: as in Dynare, this sets a MATLAB variable and not the parameter 'a'
 h = [1]; a = 2; => 2:1: as in Dynare, this sets a MATLAB variable and not the parameter 'a'
 h = 1¶ - 2; => 3:2: as in Dynare, this term is a statement of its own
 %{¶b = 1;¶%} => 2:1: as in Dynare, the lines between %{ and %} are read
 """)
    void pointsOutDynaresTraps(String text, String expected) {
        RunReport run = Scripts.run(folder, text + "¶stoch_simul;");
        assertThat(variances(run)).containsExactly(1.333333333);
        assertThat(run.notices().get(0)).startsWith("m.mod:" + expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"resid;", "resid(1);", "resid(non_zero);", "resid();", "resid¶", "resid(1)¶"})
    void aLineGoesOnAsDynareAfterResid(String resid) {
        assertThat(variances(Scripts.run(folder, resid + " steady; stoch_simul(irf=2) y; a = 0.6; stoch_simul;")))
                .containsExactly(1.333333333, 1.5625);
    }

    @Test
    void takesVectorsOfShocksAtTheValuesOfTheirOwnLine() {
        RunReport run = Scripts.run(
                folder, "v = [1 2];¶shocks; var e; periods 1:2; values (a * v); end;¶v = [7 7];¶simul(periods=3);");
        assertThat(((Step.Foresight) run.steps().get(0)).shocks().get("e")).containsExactly(0.5, 1.0, 0.0);
        assertThat(Scripts.problem(folder, "v = [1 2];¶shocks; var e; periods 1:3; values (v); end; simul(periods=5);"))
                .contains("has 2 values");
        assertThat(Scripts.problem(folder, "ys0_ = 1;¶simul(periods=5);")).contains("ys0_");
        assertThat(Scripts.problem(
                        folder, "perfect_foresight_setup(periods=5);¶oo_.endo_simul = 1;¶perfect_foresight_solver;"))
                .contains("oo_.endo_simul is no longer");
    }
}
