package io.saddlepath.study.analysis;

import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Binding;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.LossHorizon;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.bounds.PiecewiseSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.HorizonVariances;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.simulation.Trajectories;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A study's experiments in a model with {@code occbin_constraints}: a path for each signed shock, and a simulation for all together. */
public final class BoundedExperiments {
    /** The periods of a simulation that count, in equal batches, and those before them that do not. */
    public static final int PERIODS = 10_000;

    private static final int BATCHES = 20;
    private static final int BURN_IN = 200;

    /** How a grid or draws name the factor on one of the study's shocks. */
    public static final String SIZE = "size ";

    private final PiecewiseSolver solver;
    private final Analysis analysis;
    private final List<String> variables;
    private final int[] rows;
    private final List<String> shocks;
    private final DMatrixRMaj covariance;

    public BoundedExperiments(ModelSolver model, SolvedModel solved, Analysis analysis) throws NoSolutionException {
        this.analysis = analysis;
        solver = model.piecewise(solved.steadyState(), PiecewiseSolver.LOOK_AHEAD);
        List<String> declared = Solutions.names(model.model().file().model().endogenous());
        variables = analysis.variables().isEmpty()
                ? declared
                : analysis.variables().stream().distinct().toList();
        rows = variables.stream()
                .mapToInt(name -> Names.indexOf(name, declared, "variable", "variables"))
                .toArray();
        shocks = Solutions.names(model.model().file().model().exogenous());
        covariance = solved.shockCovariance();
    }

    /** The wanted ones. The varied values may hold a {@link #SIZE} for each. */
    public List<Experiment> of(Predicate<String> wanted, Map<String, Double> varied) {
        List<Experiment> experiments = new ArrayList<>();
        for (Impulse impulse : Impulse.all(analysis, shocks, covariance)) {
            try {
                if (wanted.test(impulse.name())) {
                    experiments.add(
                            impulse.sizes() == null
                                    ? simulation(impulse)
                                    : path(
                                            impulse.name(),
                                            Matrices.scaled(
                                                    varied.getOrDefault(SIZE + impulse.name(), 1.0), impulse.sizes())));
                }
            } catch (NoSolutionException e) {
                experiments.add(new Experiment(
                        impulse.name(),
                        Map.of(),
                        Map.of(),
                        null,
                        new Binding(Map.of(), Map.of(), Map.of(), e.getMessage())));
            }
        }
        return experiments;
    }

    private Experiment path(String name, DMatrixRMaj sizes) throws NoSolutionException {
        PiecewiseSolver.Path path = solver.path(sizes, analysis.horizon());
        DMatrixRMaj scaled = Matrices.scaled(analysis.scale(), Matrices.rows(path.variables(), rows));
        LossHorizon horizon = analysis.lossHorizon();
        return new Experiment(
                name,
                squares(scaled, path, 1, null),
                Tables.named(
                        variables,
                        i -> analysis.horizon() > 0,
                        i -> Tables.row(scaled, i).subList(0, analysis.horizon())),
                horizon == null ? null : squares(scaled, path, horizon.discount(), horizon.window()),
                new Binding(path.binds(), Map.of(), Map.of(), null));
    }

    /** The discounted sum of squares: along the path, and in closed form after it, where the model is linear again. */
    private Map<String, @Nullable Double> squares(
            DMatrixRMaj scaled, PiecewiseSolver.Path path, double discount, @Nullable Integer window) {
        int length = scaled.numCols;
        double[] later = window != null && window <= length
                ? new double[rows.length]
                : new HorizonVariances(path.beyond().observing(rows), discount, window == null ? null : window - length)
                        .variances(Matrices.column(analysis.scale()));
        return Tables.withGaps(
                variables,
                IntStream.range(0, rows.length)
                        .mapToDouble(i -> Math.pow(discount, length) * later[i]
                                + IntStream.range(0, window == null ? length : Math.min(window, length))
                                        .mapToDouble(t -> Math.pow(discount, t) * scaled.get(i, t) * scaled.get(i, t))
                                        .sum())
                        .toArray());
    }

    /** A shock's draws depend on its name alone, so every scenario meets the same. A variance is the mean square of the deviation from the steady state. */
    private Experiment simulation(Impulse all) throws NoSolutionException {
        DMatrixRMaj draws = new DMatrixRMaj(shocks.size(), BURN_IN + PERIODS);
        for (int j = 0; j < shocks.size(); j++) {
            Matrices.place(
                    Matrices.transposed(
                            Trajectories.normal(draws.numCols, shocks.get(j).hashCode())
                                    .apply(0)),
                    draws,
                    j,
                    0);
        }
        PiecewiseSolver.Path path = solver.path(Matrices.times(all.loading(), draws), 0);
        SecondMoments linear = new SecondMoments(solver.relaxed().observing(rows));
        int length = PERIODS / BATCHES;
        Map<String, List<Double>> batches = Tables.named(
                variables,
                i -> !linear.loadsOnUnitRoot(i),
                i -> IntStream.range(0, BATCHES)
                        .mapToObj(batch -> IntStream.range(BURN_IN + batch * length, BURN_IN + (batch + 1) * length)
                                        .mapToDouble(t -> Math.pow(
                                                analysis.scale()
                                                        * path.variables().get(rows[i], t),
                                                2))
                                        .sum()
                                / length)
                        .toList());
        Map<String, Double> shares = new LinkedHashMap<>();
        path.binds()
                .forEach((name, periods) -> shares.put(
                        name,
                        periods.stream()
                                        .filter(t -> t > BURN_IN && t <= BURN_IN + PERIODS)
                                        .count()
                                / (double) PERIODS));
        double[] means = variables.stream()
                .mapToDouble(name -> batches.getOrDefault(name, List.of()).stream()
                        .mapToDouble(value -> value)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        return new Experiment(
                all.name(),
                Tables.withGaps(variables, means),
                Map.of(),
                null,
                new Binding(Map.of(), shares, batches, null));
    }
}
