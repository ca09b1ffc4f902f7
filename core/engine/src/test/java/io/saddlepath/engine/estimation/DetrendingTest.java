package io.saddlepath.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.engine.linalg.Matrices;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class DetrendingTest {
    @Test
    void agreesWithTheDenseSolution() {
        double[] series = new Random(1).doubles(12).toArray();
        series[4] = Double.NaN;
        DMatrixRMaj differences = new DMatrixRMaj(10, 12);
        IntStream.range(0, 10)
                .forEach(t -> Matrices.place(new DMatrixRMaj(new double[][] {{1, -2, 1}}), differences, t, t));
        DMatrixRMaj system = CommonOps_DDRM.multTransA(677, differences, differences, null);
        IntStream.range(0, 12).filter(t -> t != 4).forEach(t -> system.add(t, t, 1));
        DMatrixRMaj trend = new DMatrixRMaj(12, 1);
        CommonOps_DDRM.solve(
                system,
                Matrices.column(
                        Arrays.stream(series).map(y -> Double.isNaN(y) ? 0 : y).toArray()),
                trend);

        assertThat(Detrending.cycle(series, 677))
                .containsExactly(
                        IntStream.range(0, 12)
                                .mapToDouble(t -> series[t] - trend.get(t))
                                .toArray(),
                        within(1e-10));
    }
}
