package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.SolveReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Moments;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve} and {@code run}. Expected numbers are closed forms unless a test says that they are Dynare's. */
class ModFilesTest {
    private static final String CORRELATED = """
            var a b y; varexo e u;
            model;
            log(a) = 0.5*log(a(-1)) + e;
            b = 2 + u;
            y = a*b;
            end;
            initval; a = 1; b = 1; end;
            shocks; var e = 0.03; var u = 0.04; corr e, u = 0.6; end;
            """;

    @TempDir
    Path folder;

    private RunReport run(String text) {
        return ModFiles.run(Fixtures.write(folder, "m.mod", text), Map.of());
    }

    private Step.StochasticSimulation last(String text) {
        RunReport report = run(text);
        assertThat(report.problem()).isNull();
        return (Step.StochasticSimulation) report.steps().get(report.steps().size() - 1);
    }

    @Test
    void solveUsesTheCholeskyFactorAndIgnoresWhatFollowsTheFirstComputation() {
        SolveReport report = ModFiles.solve(
                Fixtures.write(folder, "m.mod", CORRELATED + "stoch_simul(order=3, irf=2); broken ("), Map.of());
        assertThat(report.steadyState().get("y")).isCloseTo(2, within(1e-14));
        assertThat(report.variance().get("a")).isCloseTo(0.04, within(1e-14));
        assertThat(report.irfs()).containsOnlyKeys("e", "u");
        assertThat(report.irfs().get("e").get("b")).hasSize(40);
        assertThat(report.irfs().get("e").get("b").get(0)).isCloseTo(0.2 * 0.6, within(1e-14));
        assertThat(report.irfs().get("u").get("b").get(0)).isCloseTo(0.2 * 0.8, within(1e-14));
    }

    @Test
    void solveSaysWhichVariablesAUnitRootAffects() {
        SolveReport report = ModFiles.solve(Fixtures.write(folder, "m.mod", Fixtures.MODEL), Map.of());
        assertThat(report.variance()).containsEntry("p", null).containsEntry("infl", 4.0);
        assertThat(report.notices()).anySatisfy(notice -> assertThat(notice).contains("a unit root leaves p without"));
    }

    @Test
    void commandsRunInOrderAndOptionsStayInForce() {
        RunReport report = run(Fixtures.MODEL
                + "resid;\nsteady; check; stoch_simul(irf=2, irf_shocks=(e)) y; rho = 0.8; stoch_simul y;");
        assertThat(report.steps())
                .hasExactlyElementsOfTypes(
                        Step.Residuals.class,
                        Step.Steady.class,
                        Step.Check.class,
                        Step.StochasticSimulation.class,
                        Step.StochasticSimulation.class);
        assertThat(((Step.Check) report.steps().get(2)).eigenvalues())
                .extracting(Step.Eigenvalue::modulus)
                .containsExactly(0.5, 1.0, 1.5);
        assertThat(((Step.StochasticSimulation) report.steps().get(3)).irfs())
                .isEqualTo(Map.of("e", Map.of("y", List.of(2.0, 1.0))));
        assertThat(((Step.StochasticSimulation) report.steps().get(4)).irfs())
                .isEqualTo(Map.of("e", Map.of("y", List.of(2.0, 1.6))));
        assertThat(Json.readResult(Json.write(report), RunReport.class)).isEqualTo(report);
    }

    @Test
    void momentsAndDecompositions() {
        Moments moments = last(CORRELATED + "stoch_simul(order=1, ar=2, conditional_variance_decomposition=[1 50]);")
                .moments();
        double covariance = 0.6 * Math.sqrt(0.03 * 0.04);
        double variance = 4 * 0.04 + 0.04 + 4 * covariance;
        double ownPart = 0.04 * 0.64;
        assertThat(moments.variance().get("y")).isCloseTo(variance, within(1e-13));
        assertThat(moments.correlation().get("a").get("b")).isCloseTo(covariance / 0.04, within(1e-13));
        assertThat(moments.autocorrelation().get("a").get(1)).isCloseTo(0.25, within(1e-13));
        assertThat(moments.varianceDecomposition().get("y").get("u"))
                .isCloseTo(100 * ownPart / variance, within(1e-10));
        assertThat(moments.conditionalVarianceDecomposition().get("1").get("y").get("u"))
                .isCloseTo(100 * ownPart / (variance - 0.04), within(1e-10));
        assertThat(moments.conditionalVarianceDecomposition().get("50").get("y").get("u"))
                .isCloseTo(100 * ownPart / variance, within(1e-10));
    }

    @Test
    void loglinearMeasuresEverythingInLogs() {
        Step.StochasticSimulation step = last(CORRELATED + "stoch_simul(order=1, loglinear);");
        assertThat(step.moments().mean().get("y")).isCloseTo(Math.log(2), within(1e-14));
        assertThat(step.moments().variance().get("b")).isCloseTo(0.01, within(1e-14));
        assertThat(step.solution().onStates().get(2).get(0)).isCloseTo(0.5, within(1e-14));
        assertThat(run(Fixtures.MODEL + "stoch_simul(loglinear);").problem().message())
                .contains("that of y is 0");
    }

    @Test
    void theHpFilterGivesARandomWalkAVariance() {
        // The integral of the filtered spectrum of a unit random walk at lambda = 1600 is 1.6682594; here steps are 2.
        assertThat(last(Fixtures.MODEL + "stoch_simul(hp_filter=1600);")
                        .moments()
                        .variance()
                        .get("p"))
                .isCloseTo(4 * 1.6682594, withinPercentage(1e-5));
    }

    @Test
    void simulationIsSeeded() {
        String simulate = "stoch_simul(order=1, periods=20000) b;";
        Step.StochasticSimulation first = last(CORRELATED + simulate);
        assertThat(last(CORRELATED + simulate).paths()).isEqualTo(first.paths());
        assertThat(last(CORRELATED + "set_dynare_seed(7);\n" + simulate).paths())
                .isNotEqualTo(first.paths());
        // Five standard errors.
        assertThat(first.sampleMoments().mean().get("b")).isCloseTo(2, within(0.007));
        assertThat(first.sampleMoments().variance().get("b")).isCloseTo(0.04, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stoch_simul(order=4);                    | order=4 is not supported
            stoch_simul(order=1, spectral_density);  | 'spectral_density' of stoch_simul is not supported
            stoch_simul(order=1, periods=50);        | first 100 are dropped
            stoch_simul(order=1, irf_shocks=(v));    | v
            check(qz_criterium=0.1);                 | qz_criterium is not supported
            check(nocheck);                          | 'nocheck' of check is not supported
            dynare_sensitivity;                      | the command dynare_sensitivity is not supported
            simul(periods=5, linear_approximation);  | 'linear_approximation' of perfect_foresight_solver
            """)
    void whatWouldChangeAResultIsNamedAndEarlierResultsAreKept(String command, String cause) {
        RunReport report = run(CORRELATED + "steady;\n" + command);
        assertThat(report.status()).isEqualTo(Status.INVALID);
        assertThat(report.problem().line()).isEqualTo(10);
        assertThat(report.problem().message()).contains(cause);
        assertThat(report.steps()).hasExactlyElementsOfTypes(Step.Steady.class);
    }

    @Test
    void aFailedCheckShowsItsRootsAndFailsTheRun() {
        RunReport report = run(Fixtures.MODEL + "phi = 0.5; check;");
        assertThat(report.status()).isEqualTo(Status.INDETERMINATE);
        assertThat(((Step.Check) report.steps().get(0)).eigenvalues()).hasSize(3);
    }

    /** Dynare 5.3's tables for this model, to the digits that it prints. */
    @Test
    void aFilteredLogLinearRunAgreesWithDynare() {
        Step.StochasticSimulation step = last("""
                var c k y z g r; varexo e u; parameters a b d rho;
                a = 0.33; b = 0.99; d = 0.025; rho = 0.95;
                model;
                1/c = b/c(+1)*(1 + r(+1) - d);
                r = a*y/k(-1);
                y = z*k(-1)^a;
                k = (1 - d)*k(-1) + y - c - 0.2*g;
                log(z) = rho*log(z(-1)) - 0.1*log(z(-2)) + e + 0.3*u(-1);
                log(g) = 0.7*log(g(-1)) + u;
                end;
                initval; k = 25; c = 2; y = 3; z = 1; g = 1; r = 0.03; end;
                shocks; var e; stderr 0.01; var u; stderr 0.02; corr e, u = 0.3; end;
                stoch_simul(order=1, ar=3, hp_filter=1600, loglinear, conditional_variance_decomposition=4) c y k;
                """);
        assertThat(step.solution().states()).containsExactly("k", "z", "g", "u", "z(-1)");
        assertThat(step.solution().onStates().get(0).stream()
                        .mapToDouble(x -> x)
                        .toArray())
                .containsExactly(new double[] {0.621695, 0.175276, -0.009155, 0.060367, -0.020122}, within(5e-7));
        assertThat(step.moments().varianceDecomposition().get("c").get("e")).isCloseTo(87.25, within(5e-3));
        assertThat(step.moments()
                        .conditionalVarianceDecomposition()
                        .get("4")
                        .get("y")
                        .get("u"))
                .isCloseTo(16.91, within(5e-3));
        assertThat(step.moments().correlation().get("y").get("k")).isCloseTo(0.3237, within(5e-5));
        assertThat(step.moments().autocorrelation().get("k").get(2)).isCloseTo(0.6638, within(5e-5));
    }
}
