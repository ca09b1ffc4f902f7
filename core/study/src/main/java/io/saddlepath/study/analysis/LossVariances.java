package io.saddlepath.study.analysis;

import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.LossHorizon;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.moments.HorizonVariances;
import io.saddlepath.engine.moments.ResponseSums;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** The variances that a loss weighs, straight from the engine: what a sweep or a search needs of each solve. */
public final class LossVariances {
    private static final int FEW_VARIABLES = 10;

    private LossVariances() {}

    /** By shock, for the analysis's variables in its order; NaN where one is infinite. */
    public static Map<String, double[]> of(
            CompiledModel model, SolvedModel solved, Analysis analysis, Predicate<String> wantedShock) {
        List<Impulse> impulses = impulses(model, analysis, solved.shockCovariance(), wantedShock);
        return of(solved.steadyState(), solved.rule().system(), analysis, impulses, Impulse::loading);
    }

    /** The same without solving for the shocks that are not wanted. Empty if it takes the whole solution. */
    public static Optional<Map<String, double[]>> quickly(
            ModelSolver solver, Map<String, Double> parameters, Analysis analysis, Predicate<String> wantedShock)
            throws NoSolutionException {
        if (analysis.shocks().isEmpty() || !solver.optimisedByFile().isEmpty()) {
            return Optional.empty();
        }
        List<Impulse> impulses = impulses(solver.model(), analysis, new DMatrixRMaj(0, 0), wantedShock);
        List<Integer> shocks = new ArrayList<>();
        for (int shock = 0; shock < solver.model().layout().shocks(); shock++) {
            for (Impulse impulse : impulses) {
                if (!shocks.contains(shock) && Matrices.largestInRow(impulse.loading(), shock) > 0) {
                    shocks.add(shock);
                }
            }
        }
        int[] rows = shocks.stream().mapToInt(Integer::intValue).toArray();
        return rows.length == 0
                ? Optional.empty()
                : solver.responses(parameters, shocks)
                        .map(found -> of(
                                found.steadyState(),
                                found.system(),
                                analysis,
                                impulses,
                                impulse -> Matrices.rows(impulse.loading(), rows)));
    }

    private static List<Impulse> impulses(
            CompiledModel model, Analysis analysis, DMatrixRMaj covariance, Predicate<String> wanted) {
        return Impulse.all(analysis, Solutions.names(model.file().model().exogenous()), covariance).stream()
                .filter(impulse -> wanted.test(impulse.name()))
                .toList();
    }

    private static Map<String, double[]> of(
            SteadyState steadyState,
            StateSpace whole,
            Analysis analysis,
            List<Impulse> impulses,
            Function<Impulse, DMatrixRMaj> loading) {
        List<String> declared =
                Solutions.names(steadyState.model().file().model().endogenous());
        StateSpace inLevels = whole.observing(analysis.variables().stream()
                .mapToInt(name -> Names.indexOf(name, declared, "variable", "variables"))
                .toArray());
        StateSpace system = analysis.loglinear()
                ? inLevels.rescaled(analysis.variables().stream()
                        .mapToDouble(name -> perUnit(name, steadyState))
                        .toArray())
                : inLevels;
        List<DMatrixRMaj> loadings = impulses.stream()
                .map(impulse -> Matrices.scaled(analysis.scale(), loading.apply(impulse)))
                .toList();
        List<double[]> variances = (analysis.lossHorizon() == null
                        ? summed(system, loadings)
                        : Optional.<List<double[]>>empty())
                .orElseGet(() -> loadings.stream()
                        .map(measure(system, analysis.lossHorizon()))
                        .toList());
        return Tables.named(impulses.stream().map(Impulse::name).toList(), variances::get);
    }

    private static double perUnit(String variable, SteadyState steadyState) {
        double level = steadyState.level(variable).orElseThrow();
        Solutions.requireLog(variable, level);
        return 1 / level;
    }

    /** All the loadings' shocks in one pass, if there are few enough variables for that to be the quicker way. */
    private static Optional<List<double[]>> summed(StateSpace system, List<DMatrixRMaj> loadings) {
        if (loadings.isEmpty() || system.variableCount() > FEW_VARIABLES) {
            return Optional.empty();
        }
        return ResponseSums.of(system.drivenBy(CommonOps_DDRM.concatColumnsMulti(loadings.toArray(DMatrixRMaj[]::new))))
                .map(byShock -> {
                    List<double[]> variances = new ArrayList<>();
                    int from = 0;
                    for (DMatrixRMaj loading : loadings) {
                        variances.add(CommonOps_DDRM.sumRows(
                                        Matrices.columns(byShock, Matrices.range(from, from + loading.numCols)), null)
                                .data);
                        from += loading.numCols;
                    }
                    return variances;
                });
    }

    static Function<DMatrixRMaj, double[]> measure(StateSpace system, @Nullable LossHorizon horizon) {
        if (horizon == null) {
            return new SecondMoments(system)::variances;
        }
        return new HorizonVariances(system, horizon.discount(), horizon.window())::variances;
    }
}
