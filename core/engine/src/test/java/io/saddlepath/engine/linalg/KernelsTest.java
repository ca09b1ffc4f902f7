package io.saddlepath.engine.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Our kernels against EJML's, on matrices with any share of zeros. */
class KernelsTest {
    private static DMatrixRMaj random(int rows, int columns, Random random) {
        double zeros = random.nextDouble();
        return DMatrixRMaj.wrap(
                rows,
                columns,
                random.doubles((long) rows * columns, -1, 1)
                        .map(x -> random.nextDouble() < zeros ? 0 : x)
                        .toArray());
    }

    @Property(tries = 200, seed = "11")
    void multiplies(@ForAll long seed) {
        Random random = new Random(seed);
        DMatrixRMaj a = random(1 + random.nextInt(20), 1 + random.nextInt(20), random);
        DMatrixRMaj b = random(a.numCols, 1 + random.nextInt(40), random);
        assertThat(Matrices.times(a, b).data).containsExactly(CommonOps_DDRM.mult(a, b, null).data, within(1e-14));
    }

    @Property(tries = 200, seed = "12")
    void solves(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(20);
        DMatrixRMaj a = random(n, n, random);
        // A large shifted diagonal keeps the matrix well conditioned, and makes pivoting necessary.
        IntStream.range(0, n).forEach(i -> a.add(i, (i + 1) % n, n + 1));
        DMatrixRMaj b = random(n, 1 + random.nextInt(30), random);
        DMatrixRMaj expected = b.createLike();
        LinearSolverDense<DMatrixRMaj> reference = LinearSolverFactory_DDRM.lu(n);
        reference.setA(a.copy());
        reference.solve(b, expected);
        assertThat(Lu.of(a).orElseThrow().solve(b).data).containsExactly(expected.data, within(1e-14));
    }

    @Property(tries = 100, seed = "13")
    void findsTheSpectralRadiusOfAMatrixOfLowRank(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(20);
        int rank = 1 + random.nextInt(n);
        DMatrixRMaj factor = random(n, rank, random);
        // The matrix must not be all zeros.
        factor.set(0, 1);
        DMatrixRMaj symmetric = Matrices.timesTransposed(factor, factor);
        for (double radius : new double[] {0.3, 0.97, 1 - 1e-10, 1 + 1e-10, 1.03}) {
            DMatrixRMaj scaled = Matrices.scaled(radius / NormOps_DDRM.inducedP2(symmetric), symmetric);
            assertThat(MatrixPower.isRadiusAtMost(Rows.of(scaled), 1)).isEqualTo(radius < 1);
        }
    }
}
