package io.saddlepath.engine.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.engine.Examples;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.simulation.Trajectories;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected moments are closed forms, long sums of squared responses, or integrals of the spectrum. */
class SecondMomentsTest {
    private static final DMatrixRMaj ONE = Matrices.column(1);

    private static StateSpace system(String variables, String equations) throws NoSolutionException {
        return Examples.solve("var " + variables + "; varexo e u; model(linear); " + equations + " end;")
                .rule()
                .system();
    }

    private static StateSpace autoregression(double rho) {
        return new StateSpace(Matrices.column(rho), ONE, Matrices.column(rho), ONE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.7, 0.9, 0.9999, 0.999998})
    void anAutoregression(double rho) {
        SecondMoments moments = new SecondMoments(autoregression(rho));
        double variance = 1 / (1 - rho * rho);
        assertThat(moments.variances(ONE)[0]).isCloseTo(variance, withinPercentage(1e-7));
        assertThat(moments.autocovariances(ONE, 2).data)
                .containsExactly(new double[] {rho * variance, rho * rho * variance}, within(1e-9 * variance));
    }

    @Property(tries = 50, seed = "7")
    void aVarianceIsTheSumOfSquaredResponses(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(8);
        StateSpace system = new StateSpace(
                DMatrixRMaj.wrap(
                        n, n, random.doubles((long) n * n, -0.9 / n, 0.9 / n).toArray()),
                Matrices.column(random.doubles(n).toArray()),
                DMatrixRMaj.wrap(1, n, random.doubles(n).toArray()),
                ONE);
        double sum = Arrays.stream(Trajectories.impulseResponse(system, ONE, 400).data)
                .map(x -> x * x)
                .sum();
        assertThat(new SecondMoments(system).variances(ONE)[0]).isCloseTo(sum, withinPercentage(1e-9));
        assertThat(ResponseSums.of(system).orElseThrow().get(0)).isCloseTo(sum, withinPercentage(1e-9));
    }

    @Test
    void aUnitRootAffectsOnlyTheVariablesThatLoadOnIt() throws Exception {
        // p and w share one trend, so their gap is stationary though neither is.
        SecondMoments moments = new SecondMoments(system(
                "p w gap growth", "p = p(-1) + e; w - p = 0.5*(w(-1) - p(-1)) + u; gap = w - p; growth = p - p(-1);"));
        assertThat(moments.variances(CommonOps_DDRM.identity(2)))
                .containsExactly(new double[] {Double.NaN, Double.NaN, 4.0 / 3, 1}, within(1e-12));
        assertThat(IntStream.range(0, 4).filter(moments::loadsOnUnitRoot)).containsExactly(0, 1);
    }

    @Test
    void rootsTypedAsSixNinesAreAllUnitRootsHoweverTheyAreRounded() throws Exception {
        SecondMoments moments = new SecondMoments(system(
                "p w z",
                "p = (0.999999 + 1e-13)*p(-1) + e; w = (0.999999 - 1e-13)*w(-1) + 1000*z(-1); z = 0.5*z(-1) + u;"));
        assertThat(moments.variances(CommonOps_DDRM.identity(2)))
                .containsExactly(new double[] {Double.NaN, Double.NaN, 4.0 / 3}, within(1e-9));
    }

    @Test
    void aShockWithNoPermanentEffectLeavesAFiniteVariance() throws Exception {
        SecondMoments moments = new SecondMoments(system("p z", "p = p(-1) + z - z(-1) + e; z = 0.5*z(-1) + u;"));
        assertThat(moments.variances(Matrices.column(0, 1))[0]).isCloseTo(4.0 / 3, within(1e-12));
        assertThat(moments.variances(Matrices.column(1, 0))[0]).isNaN();
    }

    @Test
    void aShockThatReachesALevelOnlyThroughItsGrowthRateIsPermanent() throws Exception {
        SecondMoments moments = new SecondMoments(system("p g", "p = p(-1) + g(-1) + u; g = g(-1) + e;"));
        assertThat(moments.variances(Matrices.column(1, 0))).containsExactly(Double.NaN, Double.NaN);
        assertThat(moments.variances(Matrices.column(0, 1))).containsExactly(Double.NaN, 0);
    }

    @Property(tries = 20, seed = "8")
    void theHpCycleHasTheFilteredSpectrum(
            @ForAll @DoubleRange(min = -0.9, max = 1) double rho,
            @ForAll @DoubleRange(min = 6, max = 129_600) double lambda) {
        int points = 20_000;
        double integral = 0;
        for (int k = 0; k < points; k++) {
            double cosine = Math.cos(Math.PI * (k + 0.5) / points);
            double fourth = 4 * lambda * (1 - cosine) * (1 - cosine);
            integral += Math.pow(fourth / (1 + fourth), 2) / (1 - 2 * rho * cosine + rho * rho) / points;
        }
        assertThat(new SecondMoments(HodrickPrescott.cycle(autoregression(rho), lambda)).variances(ONE)[0])
                .isCloseTo(integral, withinPercentage(1e-5));
    }

    @Test
    void theSampleHpFilterSolvesItsNormalEquations() {
        DMatrixRMaj sample = DMatrixRMaj.wrap(1, 12, new Random(9).doubles(12).toArray());
        DMatrixRMaj differences = new DMatrixRMaj(10, 12);
        for (int t = 0; t < 10; t++) {
            Matrices.place(DMatrixRMaj.wrap(1, 3, new double[] {1, -2, 1}), differences, t, t);
        }
        DMatrixRMaj cycle = HodrickPrescott.cycle(sample, 1600);
        DMatrixRMaj penalty =
                Matrices.times(Matrices.timesTransposed(Matrices.minus(sample, cycle), differences), differences);
        assertThat(Matrices.scaled(1600, penalty).data).containsExactly(cycle.data, within(1e-9));
    }

    @Test
    void aLongSeededSampleHasNearlyTheTheoreticalMoments() {
        DMatrixRMaj path = Trajectories.stochastic(autoregression(0.5), 100_000, 1);
        // The standard error of the sample variance is 0.6%, so 3% is five of them.
        assertThat(new Sample(path).covariance().get(0)).isCloseTo(4.0 / 3, withinPercentage(3));
        assertThat(new Sample(path).autocovariances(1).get(0)).isCloseTo(2.0 / 3, withinPercentage(5));
        assertThat(Trajectories.stochastic(autoregression(0.5), 10, 1).data)
                .containsExactly(Arrays.copyOf(path.data, 10));
        assertThat(Trajectories.stochastic(autoregression(0.5), 10, 2).get(0)).isNotEqualTo(path.get(0));
    }

    @Test
    void responsesAreNotSummedWhereTheyDoNotDieOut() {
        assertThat(ResponseSums.of(autoregression(0.99)).orElseThrow().get(0))
                .isCloseTo(1 / (1 - 0.99 * 0.99), withinPercentage(1e-10));
        assertThat(ResponseSums.of(autoregression(1))).isEmpty();
    }
}
