package io.saddlepath.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.linalg.Cholesky;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ModeSearchTest {
    private static final EstimatedParameter FREE =
            Estimations.unknown(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static double[] search(
            ToDoubleFunction<double[]> density, List<EstimatedParameter> unknowns, double... start) {
        return ModeSearch.from(start, density, unknowns, height -> {}).point().data;
    }

    @Test
    void followsRosenbrocksValley() {
        assertThat(search(
                        x -> -100 * Math.pow(x[1] - x[0] * x[0], 2) - Math.pow(1 - x[0], 2),
                        List.of(FREE, FREE),
                        -1.2,
                        1))
                .containsExactly(new double[] {1, 1}, within(1e-4));
    }

    @Test
    void leavesOneBoundAndStopsAtAnother() {
        assertThat(search(
                        x -> -Math.pow(x[0] - 0.4, 2) - Math.pow(x[1] - 3, 2),
                        List.of(Estimations.unknown(0, 1), Estimations.unknown(0, 2)),
                        0,
                        1))
                .containsExactly(new double[] {0.4, 2}, within(1e-3));
    }

    @Test
    void slidesAlongACliffAndSaysThatItEndsThere() {
        // The nearest point to (2, 2) with x + y <= 2 is (1, 1).
        ToDoubleFunction<double[]> density =
                x -> x[0] + x[1] > 2 ? Double.NEGATIVE_INFINITY : -Math.pow(x[0] - 2, 2) - Math.pow(x[1] - 2, 2);
        double[] mode = search(density, List.of(FREE, FREE), 1.9, -3);

        assertThat(density.applyAsDouble(mode)).isGreaterThan(-2.02);
        assertThat(Curvature.at(mode, density, List.of(FREE, FREE)).atEdge()).containsExactly(0, 1);
    }

    @Test
    void theCurvatureOfANormalDensityGivesItsCovariance() {
        // The precision is [2 1; 1 1].
        assertThat(Curvature.at(
                                new double[] {0, 0},
                                x -> -(2 * x[0] * x[0] + 2 * x[0] * x[1] + x[1] * x[1]) / 2,
                                List.of(FREE, FREE))
                        .covariance()
                        .data)
                .containsExactly(new double[] {1, -1, -1, 2}, within(1e-8));
    }

    @Test
    void namesTheUnknownsOfAFlatDirection() {
        Curvature curvature =
                Curvature.at(new double[3], x -> -Math.pow(x[0] + x[2], 2) - x[1] * x[1], List.of(FREE, FREE, FREE));

        assertThat(curvature.flat()).containsExactly(0, 2);
        assertThat(Cholesky.lower(curvature.covariance())).isPresent();
    }
}
