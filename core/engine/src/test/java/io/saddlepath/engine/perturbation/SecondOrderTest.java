package io.saddlepath.engine.perturbation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.Examples;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.Means;
import io.saddlepath.engine.simulation.PrunedPath;
import io.saddlepath.engine.simulation.Trajectories;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Second-order terms against closed forms, and against Dynare 5.3 where a test says so. */
class SecondOrderTest {
    private static double[] means(SolvedModel solved) throws NoSolutionException {
        return Means.unconditional(
                solved.secondOrder(), Cholesky.lower(solved.shockCovariance()).orElseThrow());
    }

    @Test
    void theGrowthModelHasItsExactCurvatureAndNoPrecaution() throws Exception {
        // k = K (k(-1)/K)^a exp(rho z(-1) + e), in z = [k(-1), z(-1), e]; the terms are half the second derivatives.
        QuadraticSystem system = Examples.solve(Examples.GROWTH + "initval; k = 0.2; c = 0.3; end;")
                .secondOrder();
        double a = 0.36;
        double rho = 0.9;
        double k = Math.pow(a * 0.96, 1 / (1 - a));
        double[] derivatives = {a * (a - 1) / k, a * rho, a, a * rho, k * rho * rho, k * rho, a, k * rho, k, 0};
        assertThat(Matrices.scaled(2, Matrices.rows(system.variableTerms(), 1)).data)
                .containsExactly(derivatives, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"exp(z(+1)), 1", "exp(z(+3)), 1.3125", "exp(z(+1) + z(+2)), 3.25", "exp(e(+2) + z(+2)), 4.25"})
    void aLognormalExpectationHasHalfTheForecastVarianceAtAnyLead(String expected, double forecastVariance)
            throws Exception {
        QuadraticSystem system = Examples.solve("var y z; varexo e; model; y = " + expected
                        + "; z = 0.5*z(-1) + e; end; shocks; var e = 0.01; end;")
                .secondOrder();
        assertThat(system.variableTerms().get(0, system.inputs() * system.inputs()))
                .isCloseTo(0.01 * forecastVariance / 2, within(1e-15));
    }

    @Test
    void longLeadsLagsAndCorrelatedShocksAgreeWithDynare() throws Exception {
        SolvedModel solved = Examples.solve("""
                var c k z q; varexo e u;
                model;
                c^(-2) = 0.97*c(+1)^(-2)*(0.9 + 0.3*exp(z(+1))*k^(-0.7));
                c + k = exp(z)*k(-1)^0.3 + 0.9*k(-1);
                z = 0.8*z(-1) - 0.2*z(-2) + e + 0.5*u(-1);
                q = 0.5*q(+1) + (c/c(+3))^2*exp(u(+2))*k(+1);
                end;
                initval; c = 1; k = 3; q = 6; end;
                shocks; var e; stderr 0.05; var u; stderr 0.03; corr e, u = 0.4; end;
                """);
        QuadraticSystem system = solved.secondOrder();
        assertThat(Matrices.columns(system.variableTerms(), system.inputs() * system.inputs()).data)
                .containsExactly(
                        new double[] {-0.000676386111862, 0.000676386111862, 0, 0.0122123274113}, within(1e-12));
        assertThat(Matrices.plus(
                                Matrices.column(means(solved)),
                                Matrices.column(solved.steadyState().variables()))
                        .data)
                .containsExactly(new double[] {1.10470402652, 3.31678661093, 0, 6.65747970579}, within(1e-10));
    }

    private static final String SQUARES =
            "var y z p; varexo e; model; y = 0.5*y(-1) + z^2; z = 0.6*z(-1) + e; p = p(-1) + z; end; shocks; var e = 0.64; end;";

    @Test
    void meansExistBesideAUnitRoot() throws Exception {
        assertThat(means(Examples.solve(SQUARES))).containsExactly(new double[] {2, 0, Double.NaN}, within(1e-12));
        assertThat(means(Examples.solve(SQUARES.replace("z^2", "p(-1)*z")))[0]).isNaN();
    }

    @Test
    void prunedPathsAreExactForAQuadraticModel() throws Exception {
        QuadraticSystem system = Examples.solve(SQUARES).secondOrder();
        assertThat(Matrices.rows(new PrunedPath(system.linear(), system, null).response(new double[] {-2}, 2), 0).data)
                .containsExactly(new double[] {4, 2 + 1.44}, within(1e-13));
        IntFunction<DMatrixRMaj> draws = Trajectories.normal(1, 1);
        DMatrixRMaj path = new PrunedPath(system.linear(), system, null).from(new double[0], 20, t ->
                new double[] {0.8 * draws.apply(t).get(0)});
        assertThat(path.get(0, 19)).isCloseTo(0.5 * path.get(0, 18) + path.get(1, 19) * path.get(1, 19), within(1e-12));
    }

    @Test
    void aDiscountedSumOfSquares() throws Exception {
        // With today's shock zero, a unit random walk has variance t in period t, and the sum of 0.9^t t is 90.
        QuadraticSystem system = Examples.solve("var y p; varexo e; model; y = p^2; p = p(-1) + e; end;")
                .secondOrder();
        assertThat(Means.discountedSums(system, Matrices.column(1), 0.9, Matrices.column(0, 0))[0])
                .isCloseTo(90, within(1e-10));
        assertThat(Means.discountedSums(system, Matrices.column(1), 0.9, Matrices.column(2, 0)))
                .containsExactly(new double[] {130, 20}, within(1e-10));
    }
}
