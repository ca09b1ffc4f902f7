package io.saddlepath.engine.foresight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.modfile.syntax.Statement;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForesightSolverTest {
    /** With log utility and full depreciation, k = alpha beta a k(-1)^alpha whatever the future holds. */
    private static final String GROWTH = """
            var k c; varexo a; parameters alpha beta; alpha = 0.3; beta = 0.95;
            model;
              c + k = a*k(-1)^alpha;
              1/c = beta*alpha*a(+1)*k^(alpha-1)/c(+1);
            end;
            initval; a = 1; k = 0.2; c = 0.4; end;
            steady;
            """;

    private static ForesightPath solve(String text) throws NoSolutionException {
        ModelSolver solver = new ModelSolver(
                ModFileReader.read("m.mod", SourceFiles.of(Map.of("m.mod", text)), Map.of(), Extent.FORESIGHT));
        ModelState session = solver.start(Map.of());
        ForesightSession foresight = new ForesightSession(solver.model(), session);
        for (Statement statement : solver.model().file().statements()) {
            session.execute(statement);
            foresight.follow(statement);
        }
        return foresight.solve();
    }

    private static double[] series(ForesightPath path, int variable) {
        return IntStream.rangeClosed(1, path.course().periods())
                .mapToDouble(t -> path.course().variable(variable, t))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0.05, 1.2", "1e-6, 40"})
    void followsTheGrowthModelsClosedForm(double start, double boom) throws Exception {
        ForesightPath path = solve(GROWTH + "histval; k(0) = " + start + "; end; shocks; var a; periods 3:5; values "
                + boom + "; end; simul(periods=80);");
        double k = start;
        for (int t = 1; t <= 60; t++) {
            k = 0.3 * 0.95 * (t >= 3 && t <= 5 ? boom : 1) * Math.pow(k, 0.3);
            assertThat(path.course().variable(0, t)).isCloseTo(k, withinPercentage(1e-9));
        }
        assertThat(path.cautions()).isEmpty();
        assertThat(path.residual()).isLessThan(1e-13);
    }

    @Test
    void movesBetweenSteadyStatesAfterAPermanentShock() throws Exception {
        ForesightPath path = solve(GROWTH + "endval; a = 2; end; steady; simul(periods=20000);");
        double before = Math.pow(0.285, 1 / 0.7);
        assertThat(path.course().variable(0, 1)).isCloseTo(2 * before, within(1e-10));
        assertThat(path.course().variable(0, 20000)).isCloseTo(Math.pow(0.57, 1 / 0.7), within(1e-10));
    }

    @Test
    void takesLongLeadsAndLags() throws Exception {
        ForesightPath path = solve("""
                var x y; varexo e;
                model; x = 0.5*x(-7) + e(-2); y = 0.5*y(+5) + e(+1); end;
                shocks; var e; periods 12; values 1; end;
                simul(periods=30);
                """);
        double[] x = new double[30];
        double[] y = new double[30];
        for (int k = 0; k < 3; k++) {
            x[13 + 7 * k] = Math.pow(0.5, k);
            y[10 - 5 * k] = Math.pow(0.5, k);
        }
        assertThat(series(path, 0)).containsExactly(x, within(1e-14));
        assertThat(series(path, 1)).containsExactly(y, within(1e-14));
    }

    /** No period's equations determine that period's variables, so pivots must come from other periods. */
    @Test
    void solvesAModelWhoseBlocksAreSingular() throws Exception {
        ForesightPath path = solve("""
                var x y; varexo e;
                model; x + y + y(+1) = e; x + y + x(-1) = 0; end;
                shocks; var e; periods 1 2; values 3 5; end;
                simul(periods=2);
                """);
        // y(2) = 3 and x(1) = -5 from the differences of the two equations; the sums are 0 and 5.
        assertThat(series(path, 0)).containsExactly(new double[] {-5, 2}, within(1e-13));
        assertThat(series(path, 1)).containsExactly(new double[] {5, 3}, within(1e-13));
    }

    /** After the shock all is zero, so the path follows backwards one period at a time, trying each branch. */
    @Test
    void holdsTheRateAtItsLowerBound() throws Exception {
        ForesightPath path = solve("""
                var x p i; varexo r;
                model;
                  x = x(+1) - (i - p(+1) - r);
                  p = 0.99*p(+1) + 0.05*x;
                  i = max(-0.01, 1.5*p + r);
                end;
                shocks; var r; periods 3:8; values -0.02; end;
                simul(periods=40);
                """);
        double x = 0;
        double p = 0;
        for (int t = 8; t >= 1; t--) {
            double r = t >= 3 ? -0.02 : 0;
            double free = (x + p - 1.5 * 0.99 * p) / (1 + 1.5 * 0.05);
            double i = Math.max(-0.01, 1.5 * (0.99 * p + 0.05 * free) + r);
            x = x - (i - p - r);
            p = 0.99 * p + 0.05 * x;
            assertThat(path.course().variable(0, t)).isCloseTo(x, within(1e-13));
            assertThat(path.course().variable(2, t)).isCloseTo(i, within(1e-13));
        }
        assertThat(path.course().variable(2, 5)).isCloseTo(-0.01, within(1e-15));
    }

    /** The first guess, x = 0, is outside the logarithm's domain once the shock is there. */
    @Test
    void reachesALargeShockByHomotopy() throws Exception {
        ForesightPath path = solve("""
                var x; varexo e;
                model; log(1 + x - e) = 0; end;
                shocks; var e; periods 2; values 5; end;
                simul(periods=3);
                """);
        assertThat(series(path, 0)).containsExactly(new double[] {0, 5, 0}, within(1e-12));
        assertThat(path.homotopySteps()).isPositive();
    }

    /** From 3, full Newton steps on the arctangent run away. */
    @Test
    void shortensStepsThatOvershoot() throws Exception {
        ForesightPath path = solve("var x; model; atan(x) = 0; end; initval; x = 3; end; simul(periods=2);");
        assertThat(series(path, 0)).containsExactly(new double[] {0, 0}, within(1e-12));
        assertThat(path.homotopySteps()).isZero();
    }

    @Test
    void namesTheEquationAndPeriodThatHaveNoSolution() {
        assertThatThrownBy(() -> solve("""
                        var y x; varexo e;
                        model; y = x(-1);
                        [name='square'] x^2 = 1 + e; end;
                        initval; x = 1; y = 1; end;
                        shocks; var e; periods 4; values -3; end;
                        simul(periods=6);
                        """))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageFindingMatch("found for 3[23]%")
                .hasMessageContainingAll("equation 2 'square' (line 3)", "in period 4");
    }

    @Test
    void doesNotSolveAnEquationByRunningAway() {
        assertThatThrownBy(() -> solve("var y; model; exp(y) = 0; end; simul(periods=2);"))
                .isInstanceOf(NoSolutionException.class);
    }

    @Test
    void saysWhenEquationsAreDependent() throws Exception {
        String model = "var x y; varexo e; model; 0.1*x + 0.3*y = e; 0.7*x + 2.1*y = 7*e; end;";
        assertThat(solve(model + "simul(periods=3);").cautions())
                .singleElement()
                .asString()
                .contains("one of many");
        assertThatThrownBy(() -> solve(model + "shocks; var e; periods 2; values 1; end; simul(periods=3);"))
                .hasMessageContaining("do not determine y in period 1");
    }

    @Test
    void warnsOfAHorizonThatIsTooShort() throws Exception {
        assertThat(solve(GROWTH + "histval; k(0) = 0.01; end; simul(periods=3);")
                        .cautions())
                .singleElement()
                .asString()
                .contains("by period 3", "terminal value of c");
    }

    /** Each expected path is Dynare 5.3's on the same text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initval; x=1; y=2; e=0.3; u=0.1; end; endval; e=0.5; end; endval; u=0.7; end; \
              shocks; var e; periods 2; values 5; end;                                     | 1   | 6.0375
            endval; x=3; y=2; e=0.5; u=2; end; shocks; var e; periods 2; values 5; end; \
              mshocks; var e; periods 1:2; values 3; end;                                  | 1.5 | 15.21875
            steady_state_model; x=2*e; y=2*(x+u); end; initval; x=1; y=2; e=0.3; u=0.1; end;  | 0.6 | 1.4
            steady_state_model; x=2*e; y=2*(x+u); end; initval; x=1; e=0.3; end; check; \
              endval; e=1; end;                                                            | 1.5 | 3.34375
            initval; x=5; e=0.1; end; histval; x(0)=1; end; histval; y(0)=2; end;          | 0.1 | 0.21875
            shocks; var e; periods 1; values 9; end; shocks(overwrite); var u; periods 1:2 3; values -1, (2*3); end; \
                                                                                           | 0   | 0
            """)
    void takesInitialAndTerminalValuesAsDynareDoes(String blocks, double x, double y) throws Exception {
        StackedPath course = solve("var x y; varexo e u; model; x = 0.5*x(-1) + e; y = 0.5*y(+1) + x + u; end;\n"
                        + blocks + "\nperfect_foresight_setup(periods=3); perfect_foresight_solver;")
                .course();
        assertThat(course.variable(0, 1)).isCloseTo(x, within(1e-12));
        assertThat(course.variable(1, 1)).isCloseTo(y, within(1e-12));
    }

    /** Against Dynare 5.3, which shows four decimals. */
    @Test
    void readsHistoryExpectationsAndSteadyStateAsDynareDoes() throws Exception {
        ForesightPath path = solve("""
                var x y z w q; varexo e u;
                model;
                  x = 0.5*x(-1) + 0.2*x(-2) + e + 0.1*e(-1) + 0.05*u(-2);
                  y = 0.5*y(+2) + x + u(+1);
                  z = STEADY_STATE(x) + x;
                  w = 0.5*w(-1) + u;
                  q = EXPECTATION(-1)(x) + exp(0.1*y(+3));
                end;
                initval; x=1; y=2; e=0.3; u=0.1; w=3; q=7; end;
                histval; x(0)=-1; x(-1)=0.2; e(0)=0.7; u(-1)=0.9; end;
                shocks; var e; periods 2:3; values 1; end;
                simul(periods=6);
                """);
        double[][] dynare = {
            {-0.0450, 0.8075, 1.4998, 1.3164, 1.2931, 1.2448},
            {1.4532, 2.2019, 2.7963, 2.5888, 2.3931, 2.3448},
            {0.9550, 1.8075, 2.4998, 2.3164, 2.2931, 2.2448},
            {0.1000, 0.1500, 0.1750, 0.1875, 0.1938, 0.1969},
            {1.2955, 2.0779, 2.7640, 2.5378, 2.5145, 2.4662}
        };
        for (int i = 0; i < dynare.length; i++) {
            assertThat(series(path, i)).containsExactly(dynare[i], within(6e-5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            simul;                                                                    | number of periods is missing
            simul(periods=0);                                                         | whole number from 1
            simul(periods=900000000);                                                 | at most
            perfect_foresight_solver;                                                 | needs 'perfect_foresight_setup
            perfect_foresight_setup(periods=5, datafile=d); perfect_foresight_solver; | 'datafile'
            histval; x(0)=1; end; endval; x=1; end; simul(periods=5);                 | cannot be used together
            histval; x(1)=1; end; simul(periods=5);                                   | period 0 and before
            shocks; var e; periods 6; values 1; end; simul(periods=5);                | ends in period 5
            shocks; var e; periods 0; values 1; end; simul(periods=5);                | in period 0 in histval
            shocks; var e; periods 1 2; values 1; end; simul(periods=5);              | one value for each
            shocks; var e; periods 3:2; values 1; end; simul(periods=5);              | ends before it starts
            shocks; var e; periods 1; values (1/0); end; simul(periods=5);            | is Infinity
            shocks; var x; periods 1; values 1; end; simul(periods=5);                | is endogenous
            """)
    void refusesWhatItCannotCarryOut(String commands, String reason) {
        assertThatThrownBy(() ->
                        solve("var x; varexo e; model; x = 0.5*x(-1) + e(-1); end;\n" + commands.replace('~', '\n')))
                .isInstanceOf(ModFileException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> solve("var x; model; x = 1; end; simul(periods=5);"))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
