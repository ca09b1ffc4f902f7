package io.saddlepath.modfile;

import static io.saddlepath.modfile.Reading.MODEL;
import static io.saddlepath.modfile.Reading.read;
import static io.saddlepath.modfile.Reading.resource;
import static io.saddlepath.modfile.Reading.show;
import static io.saddlepath.modfile.Reading.statements;
import static io.saddlepath.modfile.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
    private static String rightSide(String expression) {
        return show(read("var x; varexo e; parameters p; model; #l = p * x(1); x = " + expression + "; end;")
                .model()
                .equations()
                .get(0)
                .right());
    }

    @Test
    void readsTheModel() {
        Model model = read(resource("everything.mod")).model();
        assertThat(model.endogenous())
                .extracting(Declaration::name)
                .containsExactly("y_h", "k_h", "y_f", "k_f", "level");
        assertThat(model.endogenous().get(2))
                .extracting(Declaration::longName, Declaration::texName)
                .containsExactly("Output", "y_f");
        assertThat(model.exogenous()).extracting(Declaration::name).containsExactly("e_h", "e_f", "tax");
        assertThat(model.deterministic()).extracting(Symbol::name).containsExactly("tax");
        assertThat(model.predetermined()).extracting(Symbol::name).containsExactly("k_h");
        assertThat(model.trends()).containsExactly(new Model.Trend(new Expr.Constant(1.01), false));
        assertThat(model.deflators().keySet()).extracting(Symbol::name).containsExactly("level");
        assertThat(model.locals()).map(Reading::show).containsExactly("POWER(beta,2)");
        assertThat(model.equations().get(1).tags()).isEqualTo(Map.of("name", "output f"));
        assertThat(show(model.equations().get(1).right()))
                .isEqualTo("[e_f-tax+[discount*E-1{y_f(1)}/4]+[rho*0.5*y_f(-1)/2]+[rho*0.333333333333333*y_f(-2)/2]]");
        assertThat(model.equations().subList(2, 5))
                .extracting(Equation::scope)
                .containsExactly(Equation.Scope.BOTH, Equation.Scope.STATIC, Equation.Scope.DYNAMIC);
    }

    @Test
    void readsBlocksAndCommands() {
        ModFile file = read(Extent.WHOLE_FILE, resource("everything.mod"));
        assertThat(values(file))
                .containsEntry("rho", 0.9)
                .containsEntry("beta", 0.99)
                .containsEntry("k_h", 0.5 / (1 - 0.9));
        assertThat(statements(file, Statement.Shocks.class).get(0).moments())
                .extracting(
                        Statement.ShockMoment::kind, moment -> moment.second().name())
                .containsExactly(
                        tuple(Statement.ShockMoment.Kind.STANDARD_DEVIATION, "e_h"),
                        tuple(Statement.ShockMoment.Kind.VARIANCE, "e_f"),
                        tuple(Statement.ShockMoment.Kind.CORRELATION, "e_f"));
        Statement.Command simulation = statements(file, Statement.Command.class).get(1);
        assertThat(simulation.variables()).extracting(Symbol::name).containsExactly("y_h", "y_f");
        assertThat(simulation.options())
                .extracting(option -> option.name() + option.values())
                .containsExactly("order[1]", "irf_shocks[e_h]", "conditional_variance_decomposition[1, 4, 5, 6]");
        assertThat(file.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            -x^2 => NEGATE(POWER(x,2))
            x^-p^2 => POWER(x,NEGATE(POWER(p,2)))
            x^-p*2 => [POWER(x,NEGATE(p))*2]
            x < 1 == p + 1 => EQUAL(LESS(x,1),[p+1])
            x(+1) + e( - 12 ) + p(1) => [x(1)+e(-12)+p]
            1.d1 + .5E-1 => [10+0.05]
            LN(x) => LOG(x)
            steady_state(x) => SS{x}
            diff(l) => [l-[p*x]]
            diff(EXPECTATION(-1)(x)) => [E-1{x}-E-2{x(-1)}]
            adl(x, 'c', [1 3]) => [0+[c_lag_1*x(-1)]+[c_lag_3*x(-3)]]
            """)
    void parsesExpressions(String expression, String expected) {
        assertThat(rightSide(expression)).isEqualTo(expected);
    }

    /** The expected values are Octave's, with Dynare's own statistical functions. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            asinh(.3) => 0.29567304756342244
            acosh(1.3) => 0.75643291085695963
            atanh(.3) => 0.30951960420311175
            log2(3) => 1.5849625007211561
            erfcinv(.3) => 0.73286907795921685
            normcdf(-8) => 6.2209605742718194e-16
            norminv(.3, 1, 2) => -0.048801025416081778
            logncdf(2, .1, .5) => 0.88224696363451172
            lognpdf(2, .1, .5) => 0.19738765561489438
            logninv(.3, .1, .5) => 0.85027091533661958
            """)
    void writesFunctionsInPrimitives(String call, double expected) {
        assertThat(values(read(MODEL + "a = " + call + ";")).get("a")).isCloseTo(expected, withinPercentage(1e-10));
    }

    @Test
    void keywordsHaveNoCaseAndModelBlocksAddUp() {
        Model model = read("VAR x, Y; Model(Linear, use_dll); x = 0; END; model; Y - x; end;")
                .model();
        assertThat(model.linear()).isTrue();
        assertThat(model.equations())
                .extracting(equation -> show(equation.right()))
                .containsExactly("0", "0");
    }

    @Test
    void declaresOnTheFly() {
        Model model = read("model; [endogenous='k'] k = rho * k(-1) + u|x; y|e = rho|p * k; end;")
                .model();
        assertThat(model.endogenous()).extracting(Declaration::name).containsExactly("k", "y");
        assertThat(model.exogenous()).extracting(Declaration::name).containsExactly("u");
        assertThat(model.parameters()).extracting(Declaration::name).containsExactly("rho");
    }

    @Test
    void changesTypesThroughoutTheFile() {
        Model model = read("var y w; parameters b; model; y = b * w; w = 1; end; "
                        + "change_type(var) b; change_type(parameters) y;")
                .model();
        assertThat(model.endogenous()).extracting(Declaration::name).containsExactly("w", "b");
        assertThat(((Expr.Reference) model.equations().get(0).left()).symbol())
                .isEqualTo(new Symbol(Symbol.Kind.PARAMETER, 0, "y"));
    }

    @Test
    void countsARepeatedDeclarationOnce() {
        ModFile file = read("parameters a;\n" + MODEL);
        assertThat(file.model().parameters()).hasSize(2);
        assertThat(file.notices()).singleElement().asString().endsWith("declared twice, and counted once: a");
    }

    @Test
    void keepsTheRegimeInWhichNoConstraintBinds() {
        assertThat(read("var r; model; [name='r', relax='zlb'] r = 1; [name='r', bind='zlb'] r = 0; end;")
                        .model()
                        .equations())
                .extracting(equation -> show(equation.right()))
                .containsExactly("1");
    }

    @Test
    void loadsSavedValues() {
        assertThat(values(read(MODEL + "load_params_and_steady_state('s.txt');", "s.txt", "a 0.5\ny -2\nAUX_1 3\n")))
                .isEqualTo(Map.of("a", 0.5, "y", -2.0));
    }

    @Test
    void passesOverWhatOnlyOtherCommandsRead() {
        ModFile file = read(MODEL + """
                varobs y;
                estimated_params; a, beta_pdf, 0.5, 0.1; stderr e, inv_gamma_pdf, 0.1, inf; end;
                histval; y(0) = 1; end;
                shocks(overwrite); var e; periods 1:4; values (a); var y; stderr 0.1; end;
                write_latex_dynamic_model;
                """);
        assertThat(file.statements()).singleElement().isInstanceOf(Statement.Shocks.class);
        assertThat(file.notices()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stoch_simul", "estimation", "simul", "perfect_foresight_setup"})
    void nothingAfterTheFirstComputationMatters(String command) {
        for (String rest : List.of(
                "; (((", "; /* open", "; a=@{oops};", ";\n@#if\n", ";\n@#include \"gone\"", "; a = 2; var a;")) {
            ModFile file = read(MODEL + "a = 1; steady; check; resid;\n@#if 1\n" + command + rest);
            assertThat(values(file)).containsEntry("a", 1.0);
            assertThat(statements(file, Statement.Command.class))
                    .extracting(Statement.Command::name)
                    .containsExactly("steady", "check", "resid");
        }
    }

    @Test
    void readsTextAsPastedFromElsewhere() {
        assertThat(values(read("\uFEFF" + MODEL.replace("\n", "\r\n") + "a\u00A0=\u200B 1; // é\rb = 2;")))
                .isEqualTo(Map.of("a", 1.0, "b", 2.0));
    }
}
