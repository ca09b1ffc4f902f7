package io.saddlepath.engine.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

/** Each routine is checked by multiplying back. */
class LinearAlgebraTest {
    @Property(tries = 100, seed = "3")
    void blockLuSolvesShuffledSparseSystems(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(25);
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, random);
        DMatrixRMaj a = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            a.set(i, random.nextInt(n), random.nextDouble());
            a.set(i, random.nextInt(n), -random.nextDouble());
            a.set(i, order.get(i), 3);
        }
        DMatrixRMaj b = DMatrixRMaj.wrap(n, 2, random.doubles(2L * n).toArray());
        assertThat(Matrices.times(a, BlockLu.of(a).orElseThrow().solve(b)).data).containsExactly(b.data, within(1e-13));
    }

    @Test
    void singularMatricesAreRecognisedAndExplained() {
        DMatrixRMaj a = new DMatrixRMaj(new double[][] {{0.1, 0.2, 0}, {0, 0, 5}, {0.3, 0.6, 0}});
        assertThat(BlockLu.of(a)).isEmpty();
        assertThat(Lu.of(a)).isEmpty();
        assertThat(LeastSquares.dependentRows(a)).containsExactly(0, 2);
        assertThat(LeastSquares.dependentColumns(a)).containsExactly(0, 1);
        assertThat(LeastSquares.solve(a, Matrices.column(0.5, 5, 1.5)).data)
                .containsExactly(new double[] {1, 2, 1}, within(1e-13));
    }

    @Test
    void choleskyAcceptsZeroVarianceAndPerfectCorrelation() {
        DMatrixRMaj covariance = new DMatrixRMaj(new double[][] {{4, 0, 6}, {0, 0, 0}, {6, 0, 9}});
        assertThat(Cholesky.lower(covariance).orElseThrow().data).containsExactly(2, 0, 0, 0, 0, 0, 3, 0, 0);
        assertThat(Cholesky.lower(new DMatrixRMaj(new double[][] {{1, 2}, {2, 1}})))
                .isEmpty();
        assertThat(Cholesky.lower(new DMatrixRMaj(new double[][] {{1, 0}, {0.5, 1}})))
                .isEmpty();
    }

    @Test
    void theQuickTestOfACovarianceAgreesWithItsFactor() {
        double[] entries = {0, 1, -1, 0.5, Double.NaN, Double.POSITIVE_INFINITY};
        for (int code = 0; code < 6 * 6 * 6 * 6; code++) {
            DMatrixRMaj matrix = new DMatrixRMaj(new double[][] {
                {entries[code % 6], entries[code / 6 % 6]}, {entries[code / 36 % 6], entries[code / 216]}
            });
            assertThat(Cholesky.isSemidefinite(matrix))
                    .isEqualTo(Cholesky.lower(matrix).isPresent());
        }
    }

    @Test
    void lapackIsNeverGivenANaN() {
        assertThatThrownBy(() -> Schur.roots(Matrices.column(Double.NaN))).isInstanceOf(ArithmeticException.class);
    }
}
