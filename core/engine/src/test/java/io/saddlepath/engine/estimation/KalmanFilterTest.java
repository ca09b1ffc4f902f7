package io.saddlepath.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filter's shortcuts against the textbook recursions in EJML's own operations. */
class KalmanFilterTest {
    private static final String SQUARE = """
            var x y z; varexo e idle u; parameters theta;
            model(linear);
              x = 0.9*x(-1) + e + theta*e(-1) + idle;
              y = x - 0.3*z(+1);
              z = 0.6*z(-1) + 0.2*z(-2) + u;
            end;
            shocks; var e; stderr %s; var u; stderr 0.5; corr e, u = 0.3; end;
            varobs y z; estimated_params; theta, 0.5; end; estimation;
            """;

    @ParameterizedTest
    @CsvSource({"0.9, 0", "0.9, 0.2", "0.9, 0.004", "0.999, 0", "0, 0", "-0.5, 0.6"})
    void agreesWithAPlainFilter(double rho, double gaps) throws Exception {
        ObservedStateSpace economy = Estimations.read(Estimations.RICH).at(new double[] {rho}, false);
        DMatrixRMaj values = Estimations.simulate(economy, 600, 1);
        Random random = new Random(2);
        Arrays.setAll(values.data, at -> random.nextDouble() < gaps ? Double.NaN : values.data[at]);
        Observations data = new Observations(values, 1, 3, false);

        // The gains are frozen once they change by under 1e-9, for up to 600 periods.
        assertThat(KalmanFilter.logLikelihood(economy, data)).isCloseTo(plain(economy, data), within(1e-6));
    }

    /** A moving average beyond 1 is not invertible, at 1 the gains never settle, and small shocks strain the sums. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 1, 3, -1",
        "0.5, 1, 0, 37",
        "-1, 1, 0, -1",
        "-1, 1, 4, 2",
        "1.01, 1, 0, -1",
        "1.03, 1, 0, -1",
        "2, 1, 0, -1",
        "-1, 0.01, 0, -1",
        "-1.1, 0.01, 0, -1",
        "0.5, 1, 0, 298",
        "0.5, 1, 0, 299"
    })
    void agreesWithAPlainFilterWhereTheDataDetermineTheShocks(double theta, double size, int presample, int gap)
            throws Exception {
        ObservedStateSpace economy = Estimations.read(SQUARE.formatted(size)).at(new double[] {theta}, false);
        DMatrixRMaj values = Estimations.simulate(economy, 300, 1);
        if (gap >= 0) {
            values.set(gap, 1, Double.NaN);
        }
        Observations data = new Observations(values, 1, presample, false);
        assertThat(KalmanFilter.logLikelihood(economy, data)).isCloseTo(plain(economy, data), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.5, true", "-1, true", "2, false"})
    void invertsOnlyWhereErrorsDoNotExplode(double theta, boolean answers) throws Exception {
        ObservedStateSpace economy = Estimations.read(SQUARE.formatted(1)).at(new double[] {theta}, false);
        Observations data = new Observations(Estimations.simulate(economy, 300, 1), 1, 0, false);
        DMatrixRMaj covariance = economy.stateCovariance();
        double found = InversionFilter.of(economy.measured())
                .orElseThrow()
                .logLikelihood(economy, data, 0, new double[covariance.numRows], Rows.of(covariance));
        if (answers) {
            assertThat(found).isCloseTo(plain(economy, data), within(1e-9));
        } else {
            assertThat(found).isNaN();
        }
    }

    @Test
    void namesTheVariableThatTheOthersDetermine() throws Exception {
        ObservedStateSpace economy = Estimations.read("""
                var y z; varexo e u; parameters rho;
                model(linear); y = rho*y(-1) + e + u; z = 2*y(-1); end;
                shocks; var e = 1; var u = 1; end;
                varobs y z; estimated_params; rho, 0.5; end; estimation;
                """).at(new double[] {0.5}, false);

        assertThatThrownBy(() -> KalmanFilter.logLikelihood(
                        economy, new Observations(Estimations.simulate(economy, 9, 1), 1, 0, false)))
                .hasMessageContainingAll("predicts z exactly", "period 2");
    }

    @Test
    void smoothedPartsSumToTheWholeAndExactObservationsAreKept() throws Exception {
        ObservedStateSpace economy = Estimations.read(Estimations.RICH).at(new double[] {0.9}, false);
        DMatrixRMaj values = Estimations.simulate(economy, 30, 1);
        Smoother smoother = new Smoother(economy, new Observations(values, 1, 0, false));

        DMatrixRMaj sum =
                IntStream.range(0, 3).mapToObj(smoother::contribution).reduce(smoother.inherited(), Matrices::plus);
        assertThat(sum.data).containsExactly(smoother.variables().data, within(1e-10));
        assertThat(Matrices.rows(sum, 5).data).containsExactly(Matrices.columns(values, 1).data, within(1e-10));
    }

    /** The state is s(t) with y(t), started by running its variance forward. The unit root in d is never observed. */
    private static double plain(ObservedStateSpace economy, Observations data) {
        StateSpace system = economy.measured();
        int n = system.transition().numRows;
        DMatrixRMaj transition = new DMatrixRMaj(n + 2, n + 2);
        CommonOps_DDRM.insert(CommonOps_DDRM.concatRowsMulti(system.transition(), system.onStates()), transition, 0, 0);
        DMatrixRMaj noise = CommonOps_DDRM.multTransB(
                CommonOps_DDRM.concatRowsMulti(system.impact(), system.onShocks()),
                CommonOps_DDRM.concatRowsMulti(system.impact(), system.onShocks()),
                null);
        DMatrixRMaj p = noise;
        DMatrixRMaj power = transition;
        for (int doubling = 0; doubling < 15; doubling++) {
            p = CommonOps_DDRM.add(p, sandwich(power, p), null);
            power = CommonOps_DDRM.mult(power, power, null);
        }
        DMatrixRMaj a = new DMatrixRMaj(n + 2, 1);
        double sum = 0;
        for (int t = 0; t < data.periods(); t++) {
            int[] present = data.present(t);
            if (present.length > 0) {
                DMatrixRMaj z = Matrices.rows(
                        CommonOps_DDRM.identity(n + 2),
                        Arrays.stream(present).map(k -> n + k).toArray());
                DMatrixRMaj v = CommonOps_DDRM.mult(-1, z, a, null);
                for (int k = 0; k < present.length; k++) {
                    v.add(k, 0, data.values().get(t, present[k]) - economy.path(present[k], 0));
                }
                DMatrixRMaj f =
                        CommonOps_DDRM.add(sandwich(z, p), Matrices.select(economy.errors(), present, present), null);
                double determinant = CommonOps_DDRM.det(f);
                CommonOps_DDRM.invert(f);
                sum -= t < data.presample()
                        ? 0
                        : (present.length * Math.log(2 * Math.PI)
                                        + Math.log(determinant)
                                        + CommonOps_DDRM.dot(v, CommonOps_DDRM.mult(f, v, null)))
                                / 2;
                DMatrixRMaj cross = CommonOps_DDRM.multTransB(p, z, null);
                CommonOps_DDRM.multAdd(CommonOps_DDRM.mult(cross, f, null), v, a);
                p = CommonOps_DDRM.subtract(p, sandwich(cross, f), null);
            }
            a = CommonOps_DDRM.mult(transition, a, null);
            p = CommonOps_DDRM.add(sandwich(transition, p), noise, null);
            p = CommonOps_DDRM.add(0.5, p, 0.5, CommonOps_DDRM.transpose(p, null), null);
        }
        return sum;
    }

    private static DMatrixRMaj sandwich(DMatrixRMaj outer, DMatrixRMaj inner) {
        return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(outer, inner, null), outer, null);
    }
}
