package io.saddlepath.engine.moments;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.CubicSystem;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What the second- and third-order terms add to the covariances of a pruned solution (Andreasen, Fernandez-Villaverde and
 * Rubio-Ramirez, 2018). The solution splits into uncorrelated parts of degree one, two and three in normal shocks. The
 * first is a linear system of n^2 + 2n states, the second is {@link PrunedMoments}, and the third {@link CubicChaos}.
 * No state vector of length n^3 is formed.
 */
public final class ThirdOrderMoments implements AddedMoments {
    /** The linear part then has 1,680 states. */
    public static final int MOST_STATES = 40;

    private final int n;
    private final int m;
    private final DMatrixRMaj loading;
    private final PrunedMoments second;
    private final SecondMoments firstOrder;
    private final SecondMoments degreeOne;
    private final CubicChaos degreeThree;

    /** Whether the solution is small enough, and has states but no unit root. */
    public static boolean canBeComputed(CubicSystem system) {
        DMatrixRMaj transition = system.quadratic().linear().transition();
        return transition.numRows > 0
                && transition.numRows <= MOST_STATES
                && new StationaryStates(system.quadratic()).indices().length == transition.numRows;
    }

    /** The shocks are the loading times independent ones of unit variance. */
    public ThirdOrderMoments(CubicSystem system, DMatrixRMaj loading) {
        QuadraticSystem quadratic = system.quadratic();
        StateSpace linear = quadratic.linear();
        this.loading = loading;
        n = linear.transition().numRows;
        m = quadratic.inputs();
        second = new PrunedMoments(quadratic, loading);
        firstOrder = new SecondMoments(linear);
        DMatrixRMaj mean = Lu.of(Matrices.minus(CommonOps_DDRM.identity(n), linear.transition()))
                .orElseThrow()
                .solve(Matrices.times(quadratic.stateTerms(), QuadraticSystem.weights(second.inputCovariance(), 1)));

        // The columns are the first-order states, q, the third-order states' linear part, and the shocks.
        int size = n * n + 2 * n;
        DMatrixRMaj next = new DMatrixRMaj(size, size + m - n);
        Matrices.place(linear.transition(), next, 0, 0);
        Matrices.place(linear.impact(), next, 0, size);
        Matrices.place(contractionRows(quadratic), next, n, 0);
        Matrices.place(
                thirdOrderRows(linear.transition(), quadratic.stateTerms(), system.stateTerms(), mean),
                next,
                n + n * n,
                0);
        DMatrixRMaj rows = thirdOrderRows(linear.onStates(), quadratic.variableTerms(), system.variableTerms(), mean);
        int[] own = Matrices.range(0, size);
        int[] shocks = Matrices.range(size, size + m - n);
        Matrices.addColumns(linear.onStates(), rows, Matrices.range(0, n));
        Matrices.addColumns(linear.onShocks(), rows, shocks);
        StateSpace joint = new StateSpace(
                Matrices.columns(next, own),
                Matrices.columns(next, shocks),
                Matrices.columns(rows, own),
                Matrices.columns(rows, shocks));
        degreeOne = new SecondMoments(joint);

        int[] q = Matrices.range(n, n + n * n);
        DMatrixRMaj among = Lyapunov.of(joint.transition(), SecondMoments.BARELY_STABLE)
                .orElseThrow()
                .solve(Matrices.times(joint.impact(), loading));
        degreeThree = new CubicChaos(
                system,
                second,
                Matrices.select(among, q, q),
                Lyapunov.of(linear.transition(), SecondMoments.BARELY_STABLE).orElseThrow());
    }

    /** {@code q[a, j]} tomorrow is the sum over b of {@code F[a, b] (A[j, .] q[b, .] + 2 H[j][S[b], z])}. */
    private DMatrixRMaj contractionRows(QuadraticSystem quadratic) {
        DMatrixRMaj a = quadratic.linear().transition();
        DMatrixRMaj reach =
                Matrices.times(Matrices.sideBySide(a, quadratic.linear().impact()), second.inputCovariance());
        DMatrixRMaj rows = new DMatrixRMaj(n * n, n * n + n + m);
        for (int j = 0; j < n; j++) {
            DMatrixRMaj onInputs = Matrices.times(reach, square(quadratic.stateTerms(), j));
            for (int i = 0; i < n; i++) {
                for (int b = 0; b < m; b++) {
                    rows.set(i * n + j, column(b), 2 * onInputs.get(i, b));
                }
                for (int at = 0; at < n * n; at++) {
                    rows.set(i * n + j, n + at, a.get(i, at / n) * a.get(j, at % n));
                }
            }
        }
        return rows;
    }

    /** The linear part of {@code C s3 + 2 G[z, s2] + G3[z, z, z] + risk z}. */
    private DMatrixRMaj thirdOrderRows(DMatrixRMaj linear, DMatrixRMaj quadratic, DMatrixRMaj cubic, DMatrixRMaj mean) {
        DMatrixRMaj rows = new DMatrixRMaj(linear.numRows, n * n + n + m);
        Matrices.place(linear, rows, 0, n + n * n);
        double[] covariance = second.inputCovariance().data;
        for (int i = 0; i < rows.numRows; i++) {
            DMatrixRMaj curvature = square(quadratic, i);
            for (int b = 0; b < m; b++) {
                double slope = cubic.get(i, m * m * m + b);
                for (int at = 0; at < m * m; at++) {
                    slope += 3 * cubic.get(i, b * m * m + at) * covariance[at];
                }
                for (int j = 0; j < n; j++) {
                    slope += 2 * curvature.get(b, j) * mean.get(j);
                    if (b < n) {
                        rows.set(i, n + b * n + j, 2 * curvature.get(b, j));
                    }
                }
                rows.set(i, column(b), slope);
            }
        }
        return rows;
    }

    private int column(int input) {
        return input < n ? input : n * n + n + input;
    }

    private DMatrixRMaj square(DMatrixRMaj terms, int row) {
        return DMatrixRMaj.wrap(m, m, Arrays.copyOf(Matrices.rows(terms, row).data, m * m));
    }

    @Override
    public double[] variances() {
        DMatrixRMaj covariance = covariance();
        return IntStream.range(0, covariance.numRows)
                .mapToDouble(i -> covariance.get(i, i))
                .toArray();
    }

    @Override
    public DMatrixRMaj covariance() {
        DMatrixRMaj sum = Matrices.plus(
                Matrices.minus(degreeOne.covariance(loading), firstOrder.covariance(loading)),
                Matrices.plus(second.covariance(), degreeThree.covariance()));
        CommonOps_DDRM.symmLowerToFull(sum);
        return sum;
    }

    @Override
    public DMatrixRMaj autocovariances(int lags) {
        return Matrices.plus(
                Matrices.minus(degreeOne.autocovariances(loading, lags), firstOrder.autocovariances(loading, lags)),
                Matrices.plus(second.autocovariances(lags), degreeThree.autocovariances(lags)));
    }
}
