package io.saddlepath.study.analysis;

import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.LossHorizon;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.HorizonVariances;
import io.saddlepath.engine.moments.ResponseSums;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** The variances that a loss weighs, straight from the engine: what a sweep or a search needs of each solve. */
public final class LossVariances {
    private static final int FEW_VARIABLES = 10;

    private final ModelSolver solver;
    private final Analysis analysis;
    private final Predicate<String> wantedShock;
    private final List<Integer> variables;

    /** The innovations that the wanted shocks move; none if that depends on the solution. */
    private final List<Integer> innovations;

    private final Loadings onInnovations;

    /** The names of some shocks, and their scaled loadings, apart and side by side. */
    private record Loadings(List<String> names, List<DMatrixRMaj> each, DMatrixRMaj all) {}

    /** Works out what is the same at every calibration. */
    public LossVariances(ModelSolver solver, Analysis analysis, Predicate<String> wantedShock) {
        this.solver = solver;
        this.analysis = analysis;
        this.wantedShock = wantedShock;
        List<String> declared = Solutions.names(solver.model().file().model().endogenous());
        variables = analysis.variables().stream()
                .map(name -> Names.indexOf(name, declared, "variable", "variables"))
                .toList();
        List<Impulse> impulses =
                analysis.shocks().isEmpty() || !solver.optimisedByFile().isEmpty()
                        ? List.of()
                        : impulses(new DMatrixRMaj(0, 0));
        int[] moved = IntStream.range(0, solver.model().layout().shocks())
                .filter(shock ->
                        impulses.stream().anyMatch(impulse -> Matrices.largestInRow(impulse.loading(), shock) > 0))
                .toArray();
        innovations = Arrays.stream(moved).boxed().toList();
        onInnovations = loadings(impulses, impulse -> Matrices.rows(impulse.loading(), moved));
    }

    /** By shock, for the analysis's variables in its order; NaN where one is infinite. */
    public Map<String, double[]> of(SolvedModel solved) {
        return of(
                solved.steadyState(),
                solved.rule()
                        .system()
                        .observing(
                                variables.stream().mapToInt(Integer::intValue).toArray()),
                loadings(impulses(solved.shockCovariance()), Impulse::loading));
    }

    /** The same without solving for the shocks and variables that are not wanted. Empty if it takes the whole solution. */
    public Optional<Map<String, double[]>> quickly(Map<String, Double> parameters) throws NoSolutionException {
        return innovations.isEmpty()
                ? Optional.empty()
                : solver.responses(parameters, innovations, variables)
                        .map(found -> of(found.steadyState(), found.system(), onInnovations));
    }

    private List<Impulse> impulses(DMatrixRMaj covariance) {
        return Impulse.all(
                        analysis, Solutions.names(solver.model().file().model().exogenous()), covariance)
                .stream()
                .filter(impulse -> wantedShock.test(impulse.name()))
                .toList();
    }

    private Loadings loadings(List<Impulse> impulses, Function<Impulse, DMatrixRMaj> loading) {
        List<DMatrixRMaj> each = impulses.stream()
                .map(impulse -> Matrices.scaled(analysis.scale(), loading.apply(impulse)))
                .toList();
        return new Loadings(
                impulses.stream().map(Impulse::name).toList(),
                each,
                each.isEmpty()
                        ? new DMatrixRMaj(0, 0)
                        : CommonOps_DDRM.concatColumnsMulti(each.toArray(DMatrixRMaj[]::new)));
    }

    private Map<String, double[]> of(SteadyState steadyState, StateSpace inLevels, Loadings loadings) {
        StateSpace system = analysis.loglinear()
                ? inLevels.rescaled(analysis.variables().stream()
                        .mapToDouble(name -> perUnit(name, steadyState))
                        .toArray())
                : inLevels;
        List<double[]> variances = (analysis.lossHorizon() == null
                        ? summed(system, loadings)
                        : Optional.<List<double[]>>empty())
                .orElseGet(() -> loadings.each().stream()
                        .map(measure(system, analysis.lossHorizon()))
                        .toList());
        return Tables.named(loadings.names(), variances::get);
    }

    private static double perUnit(String variable, SteadyState steadyState) {
        double level = steadyState.level(variable).orElseThrow();
        Solutions.requireLog(variable, level);
        return 1 / level;
    }

    /** All the loadings' shocks in one pass, if there are few enough variables for that to be the quicker way. */
    private static Optional<List<double[]>> summed(StateSpace system, Loadings loadings) {
        if (loadings.each().isEmpty() || system.variableCount() > FEW_VARIABLES) {
            return Optional.empty();
        }
        return ResponseSums.of(system.drivenBy(loadings.all())).map(byShock -> {
            List<double[]> variances = new ArrayList<>();
            int from = 0;
            for (DMatrixRMaj loading : loadings.each()) {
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
