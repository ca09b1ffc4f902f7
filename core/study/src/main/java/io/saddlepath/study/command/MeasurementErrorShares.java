package io.saddlepath.study.command;

import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.simulation.Forecast;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** The variance decompositions of the observed variables, with their measurement errors as one more cause. */
final class MeasurementErrorShares {
    private MeasurementErrorShares() {}

    static List<ResultTable> of(RunState run, Solution solution, Analysis analysis, Moments moments) {
        DMatrixRMaj covariance = run.measurementErrors().unchecked();
        Map<String, Double> errors = Tables.named(
                run.measured().stream().map(Symbol::name).toList(),
                k -> covariance.get(k, k) > 0,
                k -> covariance.get(k, k));
        List<ResultTable> tables = new ArrayList<>();
        if (errors.isEmpty()) {
            return tables;
        }
        if (!Objects.requireNonNull(analysis.moments()).filtersTheory()) {
            add(
                    "withErrors",
                    "Variance decomposition in percent, with measurement errors",
                    moments.varianceDecomposition(),
                    errors,
                    name -> Objects.requireNonNull(moments.variance().get(name)),
                    tables);
        }
        StateSpace system = Solutions.system(solution);
        DMatrixRMaj loading = Cholesky.lower(Tables.matrix(
                        solution.shockCovariance(), solution.shocks().size()))
                .orElseThrow();
        moments.conditionalVarianceDecomposition().forEach((horizon, shares) -> {
            int periods = Integer.parseInt(horizon);
            DMatrixRMaj deviations = Forecast.of(
                            system,
                            loading,
                            new DMatrixRMaj(solution.states().size(), 1),
                            periods,
                            Forecast.Control.NONE)
                    .orElseThrow()
                    .deviation();
            add(
                    "withErrors" + horizon,
                    "The same for forecast errors at horizon " + horizon,
                    shares,
                    errors,
                    name -> Math.pow(deviations.get(solution.variables().indexOf(name), periods - 1), 2),
                    tables);
        });
        return tables;
    }

    private static void add(
            String key,
            String title,
            Map<String, Map<String, Double>> shares,
            Map<String, Double> errors,
            ToDoubleFunction<String> variance,
            List<ResultTable> tables) {
        List<String> names =
                errors.keySet().stream().filter(shares::containsKey).toList();
        if (names.isEmpty()) {
            return;
        }
        List<String> shocks =
                List.copyOf(Objects.requireNonNull(shares.get(names.get(0))).keySet());
        tables.add(ResultTable.of(
                key,
                title,
                "variable",
                names,
                Stream.concat(shocks.stream(), Stream.of("measurement error")).toList(),
                (i, j) -> {
                    double own = variance.applyAsDouble(names.get(i));
                    double error = Objects.requireNonNull(errors.get(names.get(i)));
                    return (j == shocks.size()
                                    ? 100 * error
                                    : own
                                            * Objects.requireNonNull(shares.get(names.get(i)))
                                                    .getOrDefault(shocks.get(j), 0.0))
                            / (own + error);
                }));
    }
}
