package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Optimum;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With x = phi u and infl = u - x, var(infl) + w var(x) + c cov(infl, x) = (1 - phi)^2 + w phi^2 + c phi (1 - phi), which
 * is least at phi = (2 - c) / (2 + 2w - 2c). The variable z makes the model indeterminate where phi is below edge.
 */
class OsrTest {
    private static final String MODEL = """
            var infl x z p; varexo u; parameters phi idle edge w;
            phi = 0.9; idle = 0.3; edge = -1; w = 3;
            model(linear); infl = u - x; x = phi*u; z(+1) = (1 + phi - edge)*z + idle*u; p = p(-1) + u; end;
            shocks; var u = 1; end;
            """;
    private static final String PROBLEM = "optim_weights; infl 1; x w; end; osr_params phi;\n";

    @TempDir
    Path folder;

    private RunReport run(String text) {
        return ModFiles.run(Fixtures.write(folder, "m.mod", text), Map.of());
    }

    private static <T> List<T> steps(RunReport report, Class<T> type) {
        assertThat(report.problem()).isNull();
        return report.steps().stream().filter(type::isInstance).map(type::cast).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", nullValues = "none", textBlock = """
            w = 3; => 0.25 => 0.75 => none
            w = 100; => 0.25 => 0.75 => none
            optim_weights; infl 1; x 3; infl, x 1; end; => 0.1666667 => 0.91666667 => none
            h = 2;¶optim_weights; infl h; x h; end; => 0.5 => 1 => none
            if false¶optim_weights; x 1; end;¶end => 0.25 => 0.75 => none
            osr_params_bounds; phi, 0.5, inf; end; => 0.5 => 1 => LOWER
            osr_params_bounds; phi, -1, w/30; end; => 0.1 => 0.84 => UPPER
            edge = 0.5; => 0.5 => 1 => DETERMINACY
            """)
    void findsTheClosedForm(String text, double phi, double objective, Optimum.Constraint binding) {
        Step.OptimalRule rule = steps(run(MODEL + PROBLEM + text.replace('¶', '\n') + "\nosr;"), Step.OptimalRule.class)
                .get(0);
        assertThat(rule.optimized().get("phi")).isCloseTo(phi, within(1e-4));
        assertThat(rule.objective())
                .isCloseTo(objective, within(binding == Optimum.Constraint.DETERMINACY ? 1e-5 : 1e-8));
        assertThat(rule.binding().get("phi")).isEqualTo(binding);
    }

    @Test
    void theOptimumStaysInForce() {
        RunReport report =
                run(MODEL + PROBLEM + "osr_params phi idle; osr x; stoch_simul x; phi = 2*phi; stoch_simul x;");
        assertThat(steps(report, Step.StochasticSimulation.class))
                .extracting(
                        step -> Math.round(1000 * step.irfs().get("u").get("x").get(0)))
                .containsExactly(250L, 250L, 500L);
        assertThat(report.notices()).anySatisfy(notice -> assertThat(notice).contains("does not depend on idle"));
        assertThat(Json.text(report)).containsPattern("\"command\" ?: ?\"osr\"");
    }

    @Test
    void solveStopsBeforeIt() {
        Path file = Fixtures.write(folder, "m.mod", MODEL + PROBLEM + "osr;");
        assertThat(ModFiles.solve(file, Map.of()).variance().get("x")).isCloseTo(0.81, within(1e-12));
        assertThat(ModFiles.solve(file, Map.of()).notices()).anyMatch(notice -> notice.contains("starting values"));
    }

    @Test
    void saysWhenThereMayBeNoFiniteOptimum() {
        RunReport report = run("var y; varexo u; parameters phi; phi = 1; model; (1 + phi^2)*y = u; end;"
                + "shocks; var u = 1; end; optim_weights; y 1; end; osr_params phi; osr;");
        assertThat(steps(report, Step.StochasticSimulation.class)).hasSize(1);
        assertThat(report.notices()).anySatisfy(notice -> assertThat(notice).contains("may keep falling"));
    }

    /** Dynare 5.3 gave these figures for this file. */
    @Test
    void agreesWithDynare() {
        RunReport report = run("""
                var y infl r u g; varexo eu eg; parameters phi_pi phi_y twice lam;
                phi_pi = 1.5; phi_y = 0.5; twice = 2*phi_pi; lam = 0.25;
                model(linear);
                y = y(+1) - (r - infl(+1)) + g;
                infl = 0.99*infl(+1) + 0.1*y + u + 0.01*twice*g;
                r = 0.5*r(-1) + phi_pi*infl + phi_y*y;
                u = 0.5*u(-1) + eu;
                g = 0.8*g(-1) + eg;
                end;
                shocks; var eu = 1; var eg = 4; corr eu, eg = 0.3; end;
                optim_weights; infl 1; y lam; r 0.2; y, infl 0.1; end;
                osr_params phi_pi phi_y;
                osr(opt_algo=8, optim=('TolFun',1e-13,'TolX',1e-9), irf=0, nograph, noprint) y infl;
                """);
        Step.OptimalRule rule = steps(report, Step.OptimalRule.class).get(0);
        assertThat(rule.objective()).isCloseTo(8.397991639, within(1e-8));
        assertThat(rule.optimized().get("phi_pi")).isCloseTo(2.74918, within(1e-3));
        assertThat(rule.optimized().get("phi_y")).isCloseTo(2.06429, within(1e-3));
        assertThat(steps(report, Step.StochasticSimulation.class)
                        .get(0)
                        .moments()
                        .variance()
                        .get("y"))
                .isCloseTo(3.35746, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            osr_params phi; osr; => INVALID => osr needs a loss
            optim_weights; x 1; end; osr; => INVALID => osr needs the parameters
            § osr_params_bounds; idle, 0, 1; end; osr; => INVALID => 'idle' has bounds but is not in osr_params
            § osr_params_bounds; phi, 1, 0; end; osr; => INVALID => must be below its upper bound
            § optim_weights; x 0; end; osr; => INVALID => no loss to minimise
            § optim_weights; x 1/0; end; osr; => INVALID => a weight cannot be Infinity
            § optim_weights; p 1; end; osr; => INVALID => a unit root leaves p without a variance
            w = missing(1);¶§ osr; => INVALID => optim_weights depends on code that cannot be run
            § if missing(1)¶optim_weights; x 1; end;¶end¶osr; => INVALID => cannot run this line
            § osr(loglinear); => INVALID => not supported with loglinear
            § osr(opt_alg=9); => INVALID => the option 'opt_alg' of osr is not supported
            § edge = 2; osr_params_bounds; phi, 0.5, 1; end; osr; => INDETERMINATE => no rule that osr tried
            """)
    void refusesWhatItCannotAnswer(String text, Status status, String message) {
        RunReport report = run(MODEL + text.replace("§", PROBLEM).replace('¶', '\n'));
        assertThat(report.status()).isEqualTo(status);
        assertThat(report.problem().message()).contains(message);
        assertThat(report.problem().line()).isGreaterThan(4);
        assertThat(report.steps()).isEmpty();
    }

    @Test
    void weightsThatNoOsrReadsDoNoHarm() {
        assertThat(steps(run(MODEL + "w = missing(1);\n" + PROBLEM + "steady;"), Step.Steady.class))
                .hasSize(1);
    }

    /** Dynare 5.3 takes second order for each of these last commands. */
    @ParameterizedTest
    @ValueSource(strings = {"osr;", "stoch_simul(order=1);", "options_.order = 1;"})
    void firstOrderDoesNotCarryOver(String before) {
        RunReport report =
                run(MODEL.replace("(linear)", "").replace("phi*u", "phi*sin(u)") + PROBLEM + before + "\nstoch_simul;");
        assertThat(steps(report, Step.StochasticSimulation.class))
                .last()
                .satisfies(step -> assertThat(step.analysis().order()).isEqualTo(2));
    }
}
