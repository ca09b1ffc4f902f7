package io.saddlepath.study.sweep;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Bounds;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.contracts.task.RuleSearch;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.OptimalSimpleRule;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.optimize.RuleOptimizer;
import io.saddlepath.study.analysis.LossVariances;
import io.saddlepath.study.ranking.Cells;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches a scenario's rule coefficients for the least loss. */
public final class BestRule {
    /**
     * What a search found.
     *
     * @param idle the coefficients on which the loss does not depend
     */
    public record Found(Optimum optimum, List<String> idle) {}

    private BestRule() {}

    /** The best rule, unless none that was tried has a unique solution and a finite loss. */
    public static Optional<Found> search(
            ModelSolver solver, Map<String, Double> parameters, RuleSearch search, Analysis units) {
        List<String> variables = List.copyOf(search.weights().keySet());
        Analysis analysis = new Analysis(
                variables,
                units.shocks(),
                units.scale(),
                0,
                units.cholesky(),
                units.loglinear(),
                null,
                null,
                units.lossHorizon(),
                1);
        LossVariances measure = new LossVariances(solver, analysis, search.shock()::equals);
        return search(solver, parameters, search.optimize(), solved -> {
            double[] variances = measure.of(solved).get(search.shock());
            return variances == null
                    ? 0
                    : Cells.loss(search.weights(), variable -> variances[variables.indexOf(variable)]);
        });
    }

    /** The same for any loss of the solved model. */
    static Optional<Found> search(
            ModelSolver solver,
            Map<String, Double> parameters,
            Map<String, Bounds> optimize,
            StudyWelfare.Measurement<SolvedModel> loss) {
        return search(optimize, solver.calibration(parameters), rule -> {
            try {
                return loss.of(solver.solve(StudyAnalyses.overlay(parameters, rule)));
            } catch (NoSolutionException e) {
                return Double.POSITIVE_INFINITY;
            }
        });
    }

    /** The same for any loss of the coefficients, which is infinite where there is none. The search starts from the calibrated values. */
    static Optional<Found> search(
            Map<String, Bounds> optimize, Map<String, Double> calibrated, ToDoubleFunction<Map<String, Double>> loss) {
        List<String> names = List.copyOf(optimize.keySet());
        List<RuleOptimizer.Coefficient> coefficients = new ArrayList<>();
        optimize.forEach((name, bounds) -> coefficients.add(new RuleOptimizer.Coefficient(
                calibrated.getOrDefault(name, (bounds.lower() + bounds.upper()) / 2), bounds.lower(), bounds.upper())));
        return RuleOptimizer.minimise(coefficients, values -> loss.applyAsDouble(Tables.named(names, values::get)))
                .map(result -> describe(names, result));
    }

    /** The loss of a sole cell, for a search. */
    static double lossOf(List<Cell> cell) {
        return cell.stream()
                .flatMap(each -> Stream.ofNullable(each.loss()))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Found describe(List<String> names, RuleOptimizer.Result result) {
        return new Found(
                Solutions.optimum(names, result),
                IntStream.range(0, names.size())
                        .filter(i -> result.limits().get(i) == RuleOptimizer.Limit.NO_EFFECT)
                        .mapToObj(names::get)
                        .toList());
    }

    /** A search's optimum, if there was one, together with the coefficients that the file's osr chose. */
    public static @Nullable Optimum withFilesRule(@Nullable Optimum searched, SolvedModel solved) {
        OptimalSimpleRule.Found rule = solved.optimalRule();
        if (rule == null) {
            return searched;
        }
        Optimum chosen = Solutions.optimum(rule.names(), rule.result());
        if (searched == null) {
            return chosen;
        }
        Map<String, Optimum.Constraint> binding = new LinkedHashMap<>(searched.binding());
        binding.putAll(chosen.binding());
        return new Optimum(StudyAnalyses.overlay(searched.parameters(), chosen.parameters()), binding);
    }

    /** Where to solve when no rule is feasible, so that the failure shown is that of a rule within the bounds. */
    public static Map<String, Double> middle(Map<String, Bounds> optimize) {
        Map<String, Double> values = new LinkedHashMap<>();
        optimize.forEach((name, bounds) -> values.put(name, (bounds.lower() + bounds.upper()) / 2));
        return values;
    }
}
