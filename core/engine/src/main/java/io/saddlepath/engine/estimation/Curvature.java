package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The inverse of minus the Hessian of a log density, or a substitute for it where that is not positive definite.
 *
 * @param covariance positive definite in any case
 * @param atEdge the unknowns that cannot move one way without losing the density; each gets a tenth of its prior's spread
 * @param flat those along which the density is flat or curves upwards; the substitute takes the size of the curvature and
 *     adds the prior's
 */
public record Curvature(DMatrixRMaj covariance, List<Integer> atEdge, List<Integer> flat) {
    /** Each step is sized to lose this much log density: far above rounding, and well within the quadratic range. */
    private static final double DROP = 1e-3;

    private static final double SMALLEST_ROOT = 1e-5;

    public boolean isExact() {
        return atEdge.isEmpty() && flat.isEmpty();
    }

    /** By central differences. */
    public static Curvature at(
            double[] mode, ToDoubleFunction<double[]> logDensity, List<EstimatedParameter> unknowns) {
        int n = mode.length;
        double top = logDensity.applyAsDouble(mode);
        Probe probe = (i, di, j, dj) -> 2 * top
                - logDensity.applyAsDouble(moved(mode, i, di, j, dj))
                - logDensity.applyAsDouble(moved(mode, i, -di, j, -dj));
        double[] steps = IntStream.range(0, n)
                .parallel()
                .mapToDouble(i -> step(probe, i, unknowns.get(i).spread()))
                .toArray();
        double[] drops = IntStream.range(0, n)
                .mapToDouble(i -> steps[i] == 0 ? 0 : probe.drop(i, steps[i], i, 0))
                .toArray();
        DMatrixRMaj hessian = new DMatrixRMaj(n, n);
        boolean[] edge = new boolean[n];
        IntStream.range(0, n * n).parallel().forEach(at -> {
            int i = at / n;
            int j = at % n;
            if (j <= i && steps[i] > 0 && steps[j] > 0) {
                double mixed = i == j ? drops[i] : (probe.drop(i, steps[i], j, steps[j]) - drops[i] - drops[j]) / 2;
                hessian.set(i, j, mixed / (steps[i] * steps[j]));
                hessian.set(j, i, hessian.get(i, j));
            }
        });
        for (int i = 0; i < n; i++) {
            edge[i] = steps[i] == 0 || !Double.isFinite(Matrices.largestInRow(hessian, i));
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (edge[i] || edge[j]) {
                    hessian.set(
                            i,
                            j,
                            i == j
                                    ? 100
                                            / (unknowns.get(i).spread()
                                                    * unknowns.get(i).spread())
                                    : 0);
                }
            }
        }
        return inverted(
                hessian,
                unknowns,
                IntStream.range(0, n).filter(i -> edge[i]).boxed().toList());
    }

    /** From a Hessian of minus the log density that was computed elsewhere. */
    public static Curvature of(DMatrixRMaj hessian, List<EstimatedParameter> unknowns) {
        return inverted(
                Matrices.scaled(0.5, Matrices.plus(hessian, Matrices.transposed(hessian))), unknowns, List.of());
    }

    /** Twice the mean loss of height at a displacement in two coordinates and at its opposite. */
    private interface Probe {
        double drop(int i, double alongFirst, int j, double alongSecond);
    }

    private static double[] moved(double[] from, int i, double alongFirst, int j, double alongSecond) {
        double[] point = from.clone();
        point[i] += alongFirst;
        point[j] += alongSecond;
        return point;
    }

    /** 0 if there is no room on one side for a step that can be told from rounding. */
    private static double step(Probe probe, int i, double spread) {
        double step = 1e-3 * spread;
        double longest = 0.1 * spread;
        double possible = 0;
        for (int round = 0; round < 12; round++) {
            double drop = Math.abs(probe.drop(i, step, i, 0));
            if (!Double.isFinite(drop)) {
                longest = step / 4;
                step = longest;
                continue;
            }
            possible = drop > 1e-4 * DROP || step >= 1e-3 * spread ? step : 0;
            double wanted = Math.min(longest, step * Math.sqrt(DROP / drop));
            if (wanted > step / 2 && wanted < 2 * step) {
                break;
            }
            step = wanted;
        }
        return possible;
    }

    private static Curvature inverted(DMatrixRMaj hessian, List<EstimatedParameter> unknowns, List<Integer> atEdge) {
        int n = hessian.numRows;
        double[] priors = unknowns.stream()
                .mapToDouble(unknown -> 1 / (unknown.spread() * unknown.spread()))
                .toArray();
        double[] units = IntStream.range(0, n)
                .mapToDouble(i -> 1 / Math.sqrt(Math.max(Math.abs(hessian.get(i, i)), 0.01 * priors[i])))
                .toArray();
        EigenDecomposition_F64<DMatrixRMaj> roots = DecompositionFactory_DDRM.eig(n, true, true);
        if (!roots.decompose(Matrices.rescaled(units, hessian, units))) {
            throw new ArithmeticException("The Hessian's eigenvalues were not found");
        }
        Set<Integer> flat = new TreeSet<>();
        DMatrixRMaj repaired = new DMatrixRMaj(n, n);
        for (int k = 0; k < n; k++) {
            DMatrixRMaj direction = roots.getEigenVector(k);
            double root = roots.getEigenvalue(k).real;
            if (root < SMALLEST_ROOT) {
                IntStream.range(0, n)
                        .filter(i -> Math.abs(direction.get(i)) > 0.3 * Matrices.largest(direction))
                        .forEach(flat::add);
            }
            repaired = Matrices.plus(
                    repaired,
                    Matrices.scaled(
                            Math.max(Math.abs(root), SMALLEST_ROOT), Matrices.timesTransposed(direction, direction)));
        }
        for (int i : flat) {
            repaired.add(i, i, priors[i] * units[i] * units[i]);
        }
        DMatrixRMaj inverse = Lu.of(repaired).orElseThrow().solve(CommonOps_DDRM.identity(n));
        DMatrixRMaj covariance = Matrices.rescaled(units, inverse, units);
        return new Curvature(
                Matrices.scaled(0.5, Matrices.plus(covariance, Matrices.transposed(covariance))),
                atEdge,
                List.copyOf(flat));
    }
}
