package io.saddlepath.engine.moments;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.MatrixStacks;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.linalg.Tensors;
import io.saddlepath.engine.perturbation.CubicSystem;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The part of a pruned third-order solution that is orthogonal to every polynomial of lower degree in the shocks.
 *
 * <p>With z as in {@link PrunedMoments}, let w be the second-order states less their mean, and r this part of the
 * third-order states. The Wick products {@code P = :z w:} and {@code T = :z z z:} close the system, and their covariances
 * with each other have closed forms (Janson, 1997). Only those with r need Sylvester equations.
 */
final class CubicChaos {
    /** Coefficients on r, P and T, or covariances with them, with a row for each quantity. */
    private record Parts(DMatrixRMaj r, DMatrixRMaj p, DMatrixRMaj t) {
        DMatrixRMaj against(Parts other) {
            return Matrices.plus(
                    Matrices.timesTransposed(r, other.r),
                    Matrices.plus(Matrices.timesTransposed(p, other.p), Matrices.timesTransposed(t, other.t)));
        }
    }

    private final int n;
    private final int m;
    private final DMatrixRMaj a;
    private final DMatrixRMaj f;
    private final DMatrixRMaj s;
    private final DMatrixRMaj x;
    private final DMatrixRMaj v;
    private final DMatrixRMaj h;
    private final DMatrixRMaj contractions;
    private final Parts states;
    private final Parts variables;
    private final Parts covariances;

    /** The contractions are the covariances of {@code q[a, j]}, the linear part of {@code z[a] w[j]}, for the states a. */
    CubicChaos(CubicSystem system, PrunedMoments second, DMatrixRMaj contractions, Lyapunov lyapunov) {
        QuadraticSystem quadratic = system.quadratic();
        this.contractions = contractions;
        a = quadratic.linear().transition();
        n = a.numRows;
        m = quadratic.inputs();
        f = second.inputTransition();
        s = second.inputCovariance();
        x = second.statesWithProducts();
        v = second.stateCovariance();
        h = Matrices.columns(quadratic.stateTerms(), Matrices.range(0, m * m));
        states = coefficients(a, quadratic.stateTerms(), system.stateTerms());
        variables = coefficients(quadratic.linear().onStates(), quadratic.variableTerms(), system.variableTerms());

        Parts forcing = withProducts(states);
        DMatrixRMaj withT = solve(Matrices.transposed(f), stepT(forcing.t()), Tensors::substituted);
        DMatrixRMaj nextWithT = Matrices.plus(Matrices.times(a, withT), forcing.t());
        DMatrixRMaj withP = solve(
                f,
                Matrices.plus(stepP(forcing.p(), f), fromT(nextWithT)),
                (stack, power) -> Rows.of(stepP(Rows.matrix(stack, 0, m * n), power)));
        DMatrixRMaj cross = Matrices.times(
                a,
                Matrices.plus(
                        Matrices.timesTransposed(withP, states.p()), Matrices.timesTransposed(withT, states.t())));
        DMatrixRMaj withR = lyapunov.solveFor(
                Matrices.plus(Matrices.plus(cross, Matrices.transposed(cross)), forcing.against(states)));

        Parts own = withProducts(variables);
        covariances = new Parts(
                variables.against(new Parts(withR, withP, withT)),
                Matrices.plus(own.p(), Matrices.times(variables.r(), withP)),
                Matrices.plus(own.t(), Matrices.times(variables.r(), withT)));
    }

    private Parts coefficients(DMatrixRMaj linear, DMatrixRMaj quadratic, DMatrixRMaj cubic) {
        return new Parts(
                linear,
                Matrices.scaled(
                        2,
                        Matrices.columns(
                                quadratic,
                                IntStream.range(0, m * n)
                                        .map(at -> at / n * m + at % n)
                                        .toArray())),
                Matrices.columns(cubic, Matrices.range(0, m * m * m)));
    }

    /** The covariances with P and T of the terms in P and T alone. */
    private Parts withProducts(Parts terms) {
        int rows = terms.p().numRows;
        DMatrixRMaj withP = new DMatrixRMaj(rows, m * n);
        DMatrixRMaj withT = Matrices.scaled(6, Rows.matrix(Tensors.substituted(Rows.of(terms.t()), s), 0, m * m * m));
        for (int i = 0; i < rows; i++) {
            DMatrixRMaj onP = Matrices.times(s, DMatrixRMaj.wrap(m, n, Matrices.rows(terms.p(), i).data));
            // E P[a,j] T[d,e,f] is S[a,d] X[j,e,f], summed over the three places of d.
            double[] mixed = Matrices.times(onP, x).data;
            Tensors.symmetrise(mixed, m);
            for (int at = 0; at < mixed.length; at++) {
                withT.add(i, at, 3 * mixed[at]);
            }
            DMatrixRMaj onT = Matrices.scaled(
                    3,
                    Matrices.times(
                            s,
                            Matrices.timesTransposed(DMatrixRMaj.wrap(m, m * m, Matrices.rows(terms.t(), i).data), x)));
            DMatrixRMaj sum = Matrices.plus(onT, Matrices.times(onP, v));
            // E P[a,j] P[b,k] is S[a,b] V[j,k] + E q[b,j] q[a,k].
            for (int aj = 0; aj < n * n; aj++) {
                double weight = terms.p().get(i, aj);
                for (int bk = 0; weight != 0 && bk < n * n; bk++) {
                    sum.data[bk] += weight * contractions.unsafe_get(bk / n * n + aj % n, aj / n * n + bk % n);
                }
            }
            System.arraycopy(sum.data, 0, withP.data, i * m * n, m * n);
        }
        return new Parts(terms.r().createLike(), withP, withT);
    }

    /** From covariances with today's T to those with tomorrow's. */
    private DMatrixRMaj stepT(DMatrixRMaj withT) {
        return Rows.matrix(Tensors.substituted(Rows.of(withT), Matrices.transposed(f)), 0, m * m * m);
    }

    /** Tomorrow's P is {@code :(F z) (A w + H z z):}, and A is a corner of F. This is the part through w. */
    private DMatrixRMaj stepP(DMatrixRMaj withP, DMatrixRMaj step) {
        int[] corner = Matrices.range(0, n);
        DMatrixRMaj among = Matrices.select(step, corner, corner);
        return eachRow(
                withP, row -> Matrices.timesTransposed(Matrices.times(step, DMatrixRMaj.wrap(m, n, row)), among));
    }

    private DMatrixRMaj fromT(DMatrixRMaj withT) {
        return eachRow(withT, row -> Matrices.times(f, Matrices.timesTransposed(DMatrixRMaj.wrap(m, m * m, row), h)));
    }

    private DMatrixRMaj eachRow(DMatrixRMaj stack, Function<double[], DMatrixRMaj> map) {
        return Rows.matrix(
                Arrays.stream(Rows.of(stack)).map(row -> map.apply(row).data).toArray(double[][]::new), 0, m * n);
    }

    private DMatrixRMaj solve(
            DMatrixRMaj step, DMatrixRMaj constant, BiFunction<double[][], DMatrixRMaj, double[][]> action) {
        return Rows.matrix(
                MatrixStacks.solveSylvester(a, step, Rows.of(constant), action)
                        .orElseThrow(() -> new ArithmeticException("The pruned variances do not converge")),
                0,
                constant.numCols);
    }

    DMatrixRMaj covariance() {
        return covariances.against(variables);
    }

    DMatrixRMaj autocovariances(int lags) {
        DMatrixRMaj result = new DMatrixRMaj(variables.r().numRows, lags);
        Parts later = covariances;
        for (int lag = 0; lag < lags; lag++) {
            Cancellation.check();
            later = new Parts(
                    later.against(states), Matrices.plus(stepP(later.p(), f), fromT(later.t())), stepT(later.t()));
            for (int i = 0; i < result.numRows; i++) {
                result.set(
                        i,
                        lag,
                        Matrices.rowProduct(later.r(), variables.r(), i)
                                + Matrices.rowProduct(later.p(), variables.p(), i)
                                + Matrices.rowProduct(later.t(), variables.t(), i));
            }
        }
        return result;
    }
}
