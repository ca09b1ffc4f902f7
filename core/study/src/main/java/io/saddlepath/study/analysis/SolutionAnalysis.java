package io.saddlepath.study.analysis;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.MomentOptions;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.PathOptions;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.Means;
import io.saddlepath.engine.moments.PrunedMoments;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.moments.ThirdOrderMoments;
import io.saddlepath.engine.perturbation.CubicSystem;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.simulation.PrunedPath;
import io.saddlepath.engine.simulation.Trajectories;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Carries out an {@link Analysis} of a solution. The simulation service, studies and {@code run} all use it. */
public final class SolutionAnalysis {
    /** The name of the experiment in which all of a model's shocks act together. */
    public static final String ALL_SHOCKS = "all";

    /** The most numbers in one result, about 200 MB of JSON. */
    public static final long MAX_NUMBERS = 10_000_000;

    private final Analysis analysis;
    private final Solution solution;
    private final List<String> variables;
    private final double[] levels;
    private final StateSpace system;
    private final DMatrixRMaj covariance;
    private final DMatrixRMaj cholesky;
    private final SecondMoments second;
    private final @Nullable QuadraticSystem quadratic;
    private final @Nullable CubicSystem cubic;
    private @Nullable PrunedPath pruned;

    public SolutionAnalysis(Solution inLevels, Analysis analysis) {
        this.analysis = analysis;
        solution = analysis.loglinear() ? Solutions.inLogs(inLevels) : inLevels;
        variables = analysis.variables().isEmpty()
                ? solution.variables()
                : analysis.variables().stream().distinct().toList();
        int[] rows = variables.stream()
                .mapToInt(name -> Names.indexOf(name, solution.variables(), "variable", "variables"))
                .toArray();
        levels = Arrays.stream(rows).mapToDouble(solution.steadyState()::get).toArray();
        system = Solutions.system(solution).observing(rows);
        quadratic = analysis.order() >= 2 ? Solutions.quadratic(solution).observing(rows) : null;
        cubic = analysis.order() == 3 ? Solutions.cubic(solution).observing(rows) : null;
        covariance = Tables.matrix(solution.shockCovariance(), solution.shocks().size());
        cholesky = Cholesky.lower(covariance)
                .orElseThrow(() ->
                        new InvalidInputException("shockCovariance", "must be symmetric and positive semidefinite"));
        checkSize();
        try {
            second = new SecondMoments(system);
        } catch (IllegalArgumentException explosive) {
            throw new InvalidInputException("solution.transition", "this solution is explosive");
        }
    }

    private void checkSize() {
        long experiments = analysis.shocks().isEmpty()
                ? ownShocks().length
                : analysis.shocks().size();
        long perVariable = experiments * analysis.horizon()
                + (analysis.paths() == null ? 0 : analysis.paths().periods());
        if (analysis.moments() != null) {
            perVariable += variables.size()
                    + analysis.moments().lags()
                    + (long) analysis.moments().conditionalHorizons().size()
                            * solution.shocks().size();
        }
        if (perVariable * variables.size() > MAX_NUMBERS) {
            throw new InvalidInputException("the result would hold " + perVariable * variables.size()
                    + " numbers, and the limit is " + MAX_NUMBERS + ". Ask for fewer variables or periods");
        }
    }

    /** The solution in the units of the analysis. */
    public Solution solution() {
        return solution;
    }

    /** The effects of each named shock; failing any, of each of the model's own and of all together. */
    public List<Experiment> experiments() {
        List<Experiment> experiments = new ArrayList<>();
        Optional<Function<DMatrixRMaj, double[]>> overHorizon =
                Optional.ofNullable(analysis.lossHorizon()).map(horizon -> LossVariances.measure(system, horizon));
        for (Impulse impulse : Impulse.all(analysis, solution.shocks(), covariance)) {
            DMatrixRMaj loading = Matrices.scaled(analysis.scale(), impulse.loading());
            double[] variances = second.variances(loading);
            if (Arrays.stream(variances).anyMatch(Double::isInfinite)) {
                throw new InvalidInputException(
                        "shocks." + impulse.name(), "this shock is so large that its variances overflow");
            }
            experiments.add(new Experiment(
                    impulse.name(),
                    Tables.withGaps(variables, variances),
                    responses(impulse),
                    overHorizon
                            .map(measure -> Tables.withGaps(variables, measure.apply(loading)))
                            .orElse(null)));
        }
        return experiments;
    }

    /** The experiments' responses alone, by shock and variable. */
    public Map<String, Map<String, List<Double>>> responses() {
        Map<String, Map<String, List<Double>>> responses = new LinkedHashMap<>();
        Impulse.all(analysis, solution.shocks(), covariance)
                .forEach(impulse -> responses.put(impulse.name(), responses(impulse)));
        responses.values().removeIf(Map::isEmpty);
        return responses;
    }

    private Map<String, List<Double>> responses(Impulse impulse) {
        if (impulse.sizes() == null || analysis.horizon() == 0) {
            return Map.of();
        }
        DMatrixRMaj paths = quadratic == null
                ? Trajectories.impulseResponse(
                        system, Matrices.scaled(analysis.scale(), impulse.sizes()), analysis.horizon())
                : Matrices.scaled(analysis.scale(), pruned().response(impulse.sizes().data, analysis.horizon()));
        return Tables.named(variables, i -> Tables.row(paths, i));
    }

    private PrunedPath pruned() {
        if (pruned == null) {
            pruned = new PrunedPath(system, quadratic, cubic);
        }
        return pruned;
    }

    /** The unfiltered variances under the model's own shocks. */
    public Map<String, @Nullable Double> variances() {
        return Tables.withGaps(variables, tables().unfilteredVariances(second));
    }

    /** At the analysis's order; null under a unit root. */
    public Map<String, @Nullable Double> means() {
        double[] means = quadratic == null ? new double[levels.length] : Means.unconditional(quadratic, cholesky);
        Arrays.setAll(means, i -> second.loadsOnUnitRoot(i) ? Double.NaN : levels[i] + means[i]);
        return Tables.withGaps(variables, means);
    }

    public Optional<Moments> moments() {
        return Optional.ofNullable(analysis.moments())
                .map(options -> cubic != null && hasThirdOrderMoments()
                        ? tables().pruned(second, new ThirdOrderMoments(cubic, cholesky), means(), options)
                        : quadratic != null && hasPrunedVariances(analysis)
                                ? tables().pruned(second, new PrunedMoments(quadratic, cholesky), means(), options)
                                : tables().theoretical(second, means(), options));
    }

    private static boolean hasPrunedVariances(Analysis analysis) {
        MomentOptions options = analysis.moments();
        return analysis.order() == 2 && options != null && options.pruning() && !options.filtersTheory();
    }

    /** Beside a simulation they are a by-product, and are left out if they would take long. */
    private boolean hasThirdOrderMoments() {
        return cubic != null
                && !Objects.requireNonNull(analysis.moments()).filtersTheory()
                && ThirdOrderMoments.canBeComputed(cubic)
                && (analysis.paths() == null || solution.states().size() <= ThirdOrderMoments.MOST_STATES / 2);
    }

    /** Simulated levels, with their moments if the analysis asks for moments too. */
    public record Simulation(
            Map<String, List<Double>> paths, @Nullable Moments moments) {}

    public Simulation simulation() {
        PathOptions options = analysis.paths();
        if (options == null) {
            return new Simulation(Map.of(), null);
        }
        options.start().keySet().forEach(name -> Names.indexOf(name, solution.states(), "state", "paths.start"));
        IntFunction<DMatrixRMaj> draws = Trajectories.normal(cholesky.numCols, options.seed());
        DMatrixRMaj paths = quadratic == null && options.start().isEmpty()
                ? Trajectories.stochastic(system.drivenBy(cholesky), options.periods(), options.seed())
                : pruned().from(
                                solution.states().stream()
                                        .mapToDouble(state -> options.start().getOrDefault(state, 0.0))
                                        .toArray(),
                                options.periods(),
                                period -> Matrices.times(cholesky, draws.apply(period)).data);
        MomentOptions wanted = analysis.moments();
        return new Simulation(
                Tables.named(
                        variables,
                        i -> Tables.row(paths, i).stream()
                                .map(deviation -> levels[i] + deviation)
                                .toList()),
                wanted == null
                        ? null
                        : tables().sample(
                                        Matrices.columns(paths, Matrices.range(options.drop(), options.periods())),
                                        wanted));
    }

    /** Says what is second-order in a result, and from what baseline responses are measured. */
    public Optional<String> orderNotice() {
        if (cubic != null) {
            return Optional.of(
                    "at order 3, means, responses and simulated paths are pruned, and "
                            + (analysis.moments() == null || hasThirdOrderMoments()
                                    ? "so are variances and correlations"
                                    : "theoretical variances and correlations are those of first order, since those of third need a model without a unit root or a filter, and with 1 to "
                                            + ThirdOrderMoments.MOST_STATES
                                            + " states, or half as many beside a simulation")
                            + ". A response is the path from the stochastic steady state with the shock, less the path without; no other shock hits either");
        }
        String moments = hasPrunedVariances(analysis)
                ? "at order 2 with pruning, moments, responses and simulated paths are those of the pruned solution. Variances have no"
                        + " decomposition, and a conditional one is that of first order."
                : "at order 2, means, responses and simulated paths are pruned, and variances and correlations are those of first order.";
        return Optional.of(
                        moments
                                + " A response is the path from the steady state with the shock, less the path without; no other shock hits either")
                .filter(notice -> analysis.order() == 2);
    }

    /** Says which variables have no variance, if any. */
    public static Optional<String> unitRootNotice(Map<String, @Nullable Double> variances) {
        List<String> affected = variances.keySet().stream()
                .filter(name -> variances.get(name) == null)
                .toList();
        return affected.isEmpty()
                ? Optional.empty()
                : Optional.of("a unit root leaves " + Phrases.list(affected)
                        + " without unconditional moments; the other variables' moments and all responses are valid");
    }

    private MomentTables tables() {
        int[] own = ownShocks();
        List<String> shocks =
                Arrays.stream(own).mapToObj(solution.shocks()::get).toList();
        return new MomentTables(variables, levels, shocks, system, Matrices.columns(cholesky, own));
    }

    private int[] ownShocks() {
        return IntStream.range(0, covariance.numRows)
                .filter(j -> covariance.get(j, j) > 0)
                .toArray();
    }
}
