package io.saddlepath.engine.estimation;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * Local identification by the rank of the derivatives of the observed variables' means and autocovariances (Iskrev, 2010).
 * A variable with a unit root counts by its differences.
 */
public final class Identification {
    private static final double STEP = 1e-4;
    /** Central differences are good to about 1e-8, relative to the moments. */
    private static final double NO_EFFECT = 1e-7;

    private static final double DEPENDENT = 1e-6;

    private final EstimatedModel model;
    private final boolean inLogs;
    private final boolean withMeans;
    private final int lags;
    private final int[] differences;
    private final double[] deviations;

    /** Unknowns, by number, that cannot be told apart. One that is alone moves no moment at all. */
    public record Group(List<Integer> unknowns) {}

    private Identification(
            EstimatedModel model, ObservedStateSpace economy, boolean inLogs, boolean withMeans, int lags) {
        this.model = model;
        this.inLogs = inLogs;
        this.withMeans = withMeans;
        this.lags = lags;
        differences = new int[economy.observed().length];
        for (int order = 0; order < 2; order++) {
            SecondMoments moments = new SecondMoments(differenced(economy.measured()));
            Arrays.setAll(differences, k -> differences[k] + (moments.loadsOnUnitRoot(k) ? 1 : 0));
        }
        DMatrixRMaj covariance = autocovariances(economy).get(0);
        deviations = IntStream.range(0, differences.length)
                .mapToDouble(k -> covariance.get(k, k) > 0 ? Math.sqrt(covariance.get(k, k)) : 1)
                .toArray();
    }

    /** The groups at the given values. There are none if every unknown is identified. */
    public static List<Group> at(EstimatedModel model, double[] values, boolean inLogs, boolean withMeans, int lags)
            throws NoSolutionException, NoLikelihoodException {
        Identification moments = new Identification(model, model.at(values, inLogs), inLogs, withMeans, lags);
        List<Group> groups = new ArrayList<>();
        List<Integer> moving = new ArrayList<>();
        List<double[]> slopes = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            DMatrixRMaj slope = moments.slope(values, i);
            double size = NormOps_DDRM.normF(slope);
            if (size < NO_EFFECT) {
                groups.add(new Group(List.of(i)));
            } else {
                moving.add(i);
                slopes.add(Matrices.scaled(1 / size, slope).data);
            }
        }
        if (moving.size() > 1) {
            dependent(slopes)
                    .forEach(group ->
                            groups.add(new Group(group.stream().map(moving::get).toList())));
        }
        return groups;
    }

    /** The blocks of the projection on the null space. */
    private static List<Set<Integer>> dependent(List<double[]> slopes) {
        int n = slopes.size();
        DMatrixRMaj jacobian = new DMatrixRMaj(Math.max(n, slopes.get(0).length), n);
        for (int j = 0; j < n; j++) {
            Matrices.place(Matrices.column(slopes.get(j)), jacobian, 0, j);
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, true);
        if (!svd.decompose(jacobian)) {
            throw new ArithmeticException("The singular values of the moments' derivatives were not found");
        }
        DMatrixRMaj basis = Matrices.columns(
                svd.getV(null, false),
                IntStream.range(0, n)
                        .filter(k -> svd.getSingularValues()[k] < DEPENDENT)
                        .toArray());
        List<Set<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < n && basis.numCols > 0; i++) {
            DMatrixRMaj projection = Matrices.timesTransposed(basis, Matrices.rows(basis, i));
            Set<Integer> group = IntStream.range(0, n)
                    .filter(j -> Math.abs(projection.get(j)) > 1e-4)
                    .boxed()
                    .collect(Collectors.toCollection(TreeSet::new));
            groups.stream()
                    .filter(other -> !Collections.disjoint(other, group))
                    .toList()
                    .forEach(group::addAll);
            groups.removeIf(group::containsAll);
            if (group.size() > 1) {
                groups.add(group);
            }
        }
        return groups;
    }

    /** For a change of the unknown's own size. At an edge the differences are one-sided, and still of second order. */
    private DMatrixRMaj slope(double[] values, int i) throws NoSolutionException, NoLikelihoodException {
        double step = STEP
                * Math.max(
                        Math.abs(values[i]),
                        0.1 * Math.min(1, model.unknowns().get(i).spread()));
        int side = 1;
        try {
            DMatrixRMaj below = moments(values, i, -step);
            side = -1;
            DMatrixRMaj near = Matrices.minus(moments(values, i, step), below);
            DMatrixRMaj far = Matrices.minus(moments(values, i, 2 * step), moments(values, i, -2 * step));
            return Matrices.scaled(1 / (12 * STEP), Matrices.minus(Matrices.scaled(8, near), far));
        } catch (NoSolutionException | NoLikelihoodException edge) {
            DMatrixRMaj here = moments(values, i, 0);
            return Matrices.scaled(
                    side / (2 * STEP),
                    Matrices.minus(
                            Matrices.scaled(4, Matrices.minus(moments(values, i, side * step), here)),
                            Matrices.minus(moments(values, i, 2 * side * step), here)));
        }
    }

    /** In units of the observed variables' deviations. */
    private DMatrixRMaj moments(double[] values, int moved, double by)
            throws NoSolutionException, NoLikelihoodException {
        double[] point = values.clone();
        point[moved] += by;
        ObservedStateSpace economy = model.at(point, inLogs);
        double[] units =
                Arrays.stream(deviations).map(deviation -> 1 / deviation).toArray();
        DoubleStream.Builder moments = DoubleStream.builder();
        for (int k = 0; k < units.length; k++) {
            moments.add(economy.slopes()[k] * units[k]);
            moments.add(withMeans && differences[k] == 0 ? economy.path(k, 0) * units[k] : 0);
        }
        autocovariances(economy)
                .forEach(matrix -> Arrays.stream(Matrices.rescaled(units, matrix, units).data)
                        .forEach(moments));
        return Matrices.column(moments.build().toArray());
    }

    /** At lags from 0. The measurement errors count as further shocks. */
    private List<DMatrixRMaj> autocovariances(ObservedStateSpace economy) {
        StateSpace measured = economy.measured();
        StateSpace system = differenced(new StateSpace(
                measured.transition(),
                Matrices.sideBySide(
                        measured.impact(), new DMatrixRMaj(measured.transition().numRows, differences.length)),
                measured.onStates(),
                Matrices.sideBySide(
                        measured.onShocks(), Cholesky.lower(economy.errors()).orElseThrow())));
        DMatrixRMaj states = UnitRoots.of(system).covariance();
        DMatrixRMaj seen = Matrices.timesTransposed(states, system.onStates());
        List<DMatrixRMaj> all = new ArrayList<>(List.of(Matrices.plus(
                Matrices.times(system.onStates(), seen),
                Matrices.timesTransposed(system.onShocks(), system.onShocks()))));
        // cov(s(t + k), y(t)) = A^k (A P C' + B D')
        DMatrixRMaj ahead = Matrices.plus(
                Matrices.times(system.transition(), seen),
                Matrices.timesTransposed(system.impact(), system.onShocks()));
        for (int lag = 1; lag <= lags; lag++) {
            all.add(Matrices.times(system.onStates(), ahead));
            ahead = Matrices.times(system.transition(), ahead);
        }
        return all;
    }

    /** Each difference makes the variable's last value a state. */
    private StateSpace differenced(StateSpace levels) {
        StateSpace system = levels;
        for (int k = 0; k < differences.length; k++) {
            for (int order = 0; order < differences[k]; order++) {
                int n = system.transition().numRows;
                DMatrixRMaj transition = new DMatrixRMaj(n + 1, n + 1);
                Matrices.place(system.transition(), transition, 0, 0);
                Matrices.place(Matrices.rows(system.onStates(), k), transition, n, 0);
                DMatrixRMaj impact = new DMatrixRMaj(n + 1, system.shockCount());
                Matrices.place(system.impact(), impact, 0, 0);
                Matrices.place(Matrices.rows(system.onShocks(), k), impact, n, 0);
                DMatrixRMaj onStates = Matrices.sideBySide(system.onStates(), new DMatrixRMaj(differences.length, 1));
                onStates.set(k, n, -1);
                system = new StateSpace(transition, impact, onStates, system.onShocks());
            }
        }
        return system;
    }
}
