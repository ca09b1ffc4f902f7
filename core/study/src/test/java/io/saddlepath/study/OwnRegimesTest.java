package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regimes as files, as replaced equations, across models and on history. Expected values are closed forms. */
class OwnRegimesTest {
    /** With i = phi*y, y = u/(1 + phi). */
    private static final String MODEL = """
    var y i u; varexo e; parameters phi rho; phi = 1; rho = 0.6;
    model; # gap = y - 2;
    y = 2 - i + u;
    [name='rule'] i = phi*gap;
    u = rho*u(-1) + e;
    end;
    steady_state_model; y = 2; i = 0; u = 0; end;
    shocks; var e; stderr 0.8; end;
    varobs y;
    """;

    private static final String LOSS = "\nloss: {weights: {y: 1, i: 0.5}}";

    @TempDir
    Path folder;

    @BeforeEach
    void saveModel() {
        Fixtures.write(folder, "m.mod", MODEL);
    }

    private Comparison compare(String study) {
        return Studies.compare(Fixtures.write(folder, "s.yaml", study));
    }

    private static List<Cell> under(Comparison comparison, String shock) {
        return comparison.cells().stream()
                .filter(cell -> cell.shock().equals(shock))
                .toList();
    }

    @Test
    void aRegimeGivesTheSameNumbersHoweverItIsWritten() {
        Fixtures.write(folder, "own.mod", MODEL.replace("phi*gap", "3*gap"));
        Fixtures.write(folder, "macro.mod", MODEL.replace("phi*gap", "\n@#if hawk\n3*gap\n@#else\nphi*gap\n@#endif\n"));
        Fixtures.write(folder, "dynare.mod", MODEL + "stoch_simul;\nmodel_replace('rule'); i = 3*gap; end;");
        Comparison comparison = compare("""
        model: m.mod
        scenarios:
          tag: {replace: {rule: i = 3*gap}}
          number: {replace: {2: i = lean*gap;}, parameters: {lean: 3}}
          file: {model: own.mod}
          macro: {model: macro.mod, define: {hawk: true}}
          dynare: {model: dynare.mod}""" + LOSS);
        assertThat(under(comparison, "all"))
                .hasSize(5)
                .allSatisfy(cell -> assertThat(cell.loss()).isCloseTo(5.5 / 16, within(1e-12)));
        assertThat(comparison.basis().differences().get(0).scenarios())
                .containsEntry("number", "i = lean*gap")
                .containsEntry("file", "i = 3*gap");
    }

    @Test
    void aNewParameterCanBeOptimisedAndVaried() {
        String study =
                "model: m.mod\ncalibration: {lean: 1}\nscenarios: {old: {}, new: {replace: {rule: i = lean*gap}%s}}"
                        + LOSS;
        assertThat(under(compare(study.formatted(", optimize: {lean: [0, 9]}")), "all")
                        .get(1)
                        .optimized()
                        .get("lean"))
                .isCloseTo(2, within(1e-5));
        assertThat(compare(study.formatted("") + "\nvary: {grid: {lean: [2, 9]}}")
                        .grid()
                        .flips()
                        .get(0)
                        .value())
                .isCloseTo(5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    ruel: i = 0       | s.yaml:2 | 'rule'
    4: i = 0          | s.yaml:2 | from 1 to 3
    rule: i = phy*y   | s.yaml:2 | 'phi'
    rule: i = yy(+1)  | s.yaml:2 | unknown name 'yy'
    rule: u = 0       | s.yaml:2 | ('y', 'i') appear in only 1 equation
    rule: i = 0; u = 0 | s.yaml:2 | only one formula
    """)
    void aFaultyReplacementIsRefusedAtItsLine(String replacement, String place, String cause) {
        assertThatThrownBy(() -> compare("model: m.mod\nscenarios: {a: {replace: {" + replacement + "}}}" + LOSS))
                .hasMessageContaining(place)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    // --+ options: exclude_eqs=[rule] +--    | ``
    // --+ options: include_eqs=[name=a,b] +-- | ``
    ``                                         | model_remove('rule');
    ``                                         | model_remove([name='rule', kind='policy']);
    """)
    void aRemovedEquationsVariableBecomesExogenous(String first, String last) {
        Path file = Fixtures.write(
                folder,
                "r.mod",
                first
                        + "\nvar y i u; varexo e; model; [name='a'] y = u - i; [name='rule', kind='policy'] i = y; [name='b'] u = e; end; shocks; var e = 4; end;\n"
                        + last);
        assertThat(ModFiles.solve(file, Map.of()).variance()).containsExactly(entry("y", 4.0), entry("u", 4.0));
    }

    @Test
    void filesThatDifferInAValueDrawANotice() {
        Fixtures.write(folder, "own.mod", MODEL.replace("0.8", "0.08").replace("0.6", "0.5"));
        String study = "scenarios: {a: {model: m.mod}, b: {model: own.mod}}" + LOSS;
        assertThat(compare(study).notices()).anyMatch(notice -> notice.contains("differ in rho and the size of e"));
        assertThat(compare(study + "\ncalibration: {rho: 0.6, stderr e: 1}")
                        .basis()
                        .differences())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    stoch_simul; optim_weights; y 1; i (phi/2); end;  | y: 1.0, i: 0.5
    planner_objective -((y - 2)^2 + rho*i^2);         | y: 1.0, i: 0.6
    """)
    void filesAreComparedByTheLossThatTheyState(String statement, String weights) {
        List<Path> files = List.of(Fixtures.write(folder, "own.mod", MODEL + statement), folder.resolve("m.mod"));
        assertThat(new FileComparison(files, Map.of(), Map.of()).text(folder, Map.of()))
                .contains("own: {model: own.mod}", weights);
    }

    @Test
    void withoutAUsableLossTheSharedVariablesAreListed() {
        List<Path> files = List.of(
                Fixtures.write(folder, "own.mod", MODEL + "planner_objective (y + i)^2;"), folder.resolve("m.mod"));
        assertThatThrownBy(() -> new FileComparison(files, Map.of(), Map.of()))
                .hasMessageContaining("--loss")
                .hasMessageContaining("share y, i, u");
    }

    /** The second model's own y is unrelated, and its gap is twice as sensitive to the rate. */
    @Test
    void oneRuleIsRankedAndOptimisedAcrossModels() {
        Fixtures.write(
                folder,
                "b.mod",
                "var x r y; varexo w; model(linear); x = -r + w; r = 0; y = 7*w; end; shocks; var w = 1; end;");
        String study = """
        models:
          a: {model: m.mod, weight: 3, names: {y: y, i: i, hit: e}}
          b: {model: b.mod, names: {y: 2*x, i: r, hit: w}, equations: {rule: 2}}
        scenarios:
          idle: {replace: {rule: i = 0}}
          best: {replace: {rule: i = lean*(y - steady_state(y))}, optimize: {lean: [0, 9]}}
        loss: {weights: {y: 1, i: 0.5}}
        """;
        Comparison comparison = compare(study);
        DoubleUnaryOperator mean =
                lean -> (1 + 0.5 * lean * lean) * (0.75 / Math.pow(1 + lean, 2) + 1 / Math.pow(1 + 2 * lean, 2));
        double lean = under(comparison, "hit").get(1).optimized().get("lean");
        assertThat(mean.applyAsDouble(lean))
                .isLessThan(Math.min(mean.applyAsDouble(lean - 1e-3), mean.applyAsDouble(lean + 1e-3)));
        assertThat(comparison.acrossModels().get(0).average()).isCloseTo(1.75, within(1e-12));
        assertThat(comparison.acrossModels().get(0).worstRatio())
                .isCloseTo(Math.pow(1 + 2 * lean, 2) / (1 + 0.5 * lean * lean), within(1e-9));
        assertThat(comparison.acrossModels().get(1).average()).isCloseTo(mean.applyAsDouble(lean), within(1e-12));
        assertThat(Json.readRequest(Json.write(comparison), Comparison.class)).isEqualTo(comparison);
        assertThat(compare(study + "vary: {grid: {rho: [0, 0.6]}}")
                        .grid()
                        .points()
                        .get(0)
                        .cells()
                        .get(0)
                        .loss())
                .isCloseTo(0.75 * 0.64 + 1, within(1e-12));
        assertThatThrownBy(() -> compare(study + "announced: {news: {hit: [1]}}"))
                .hasMessageContaining("solved in one model");
    }

    /** Under the rule that held, u is twice y's deviation. The other regime's state is last period's y. */
    @Test
    void historyMeetsEachRegimeWithTheSmoothedShocksAndState() {
        Fixtures.write(folder, "d.csv", "date,y\n1399Q4,3\n1400Q1,2.5\n1400Q2,1\n");
        String study =
                "model: m.mod\nscenarios: {held: {}, late: {replace: {rule: i = lean*(y(-1) - 2)}, %s}}\nhistory: {data: d.csv, from: Q1 1400}\nloss: {weights: {y: 1}}";
        Comparison comparison = compare(study.formatted("parameters: {lean: 0.5}"));
        assertThat(comparison.cells().get(0).loss()).isCloseTo((0.25 + 1) / 2, within(1e-9));
        assertThat(comparison.cells().get(1).irfs().get("y").get(0)).isCloseTo(1 - 0.5, within(1e-9));
        assertThat(comparison.cells().get(1).irfs().get("y").get(1)).isCloseTo(-2 - 0.25, within(1e-9));
        assertThat(comparison.basis().episode().data().get("y")).containsExactly(1.0, 0.5, -1.0);
        assertThat(compare(study.formatted("optimize: {lean: [0, 0.9]}"))
                        .cells()
                        .get(1)
                        .loss())
                .isLessThan(comparison.cells().get(1).loss());
        assertThatThrownBy(
                        () -> compare(study.formatted("parameters: {lean: 0.5}").replace("Q1 1400", "1401Q1")))
                .hasMessageContaining("from 1399Q4 to 1400Q2");
    }

    @Test
    void aShockOrStateThatHistoryAndAScenarioDoNotShareIsNamed() {
        Fixtures.write(folder, "d.csv", "y\n3\n2.5\n");
        Fixtures.write(folder, "own.mod", "var y k; varexo w; model; y = k; k = 0.5*k(-1) + w; end;");
        assertThat(compare(
                                "model: m.mod\nscenarios: {held: {}, other: {model: own.mod}}\nhistory: {data: d.csv, from: 2}\nloss: {weights: {y: 1}}")
                        .notices())
                .anyMatch(notice -> notice.contains("in other: the model has no shock e"))
                .anyMatch(notice -> notice.contains("no value of k"));
    }
}
