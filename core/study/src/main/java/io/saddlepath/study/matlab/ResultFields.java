package io.saddlepath.study.matlab;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.matlab.DynareLayout;
import io.saddlepath.engine.matlab.DynareState;
import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.study.analysis.SolutionAnalysis;
import io.saddlepath.study.solution.Solutions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** Puts each step's results where Dynare does: in {@code oo_}, and some also in variables of the base workspace. */
public record ResultFields(DynareState state, BiConsumer<String, Value> workspace) {
    public void simulation(Step.StochasticSimulation step, SolvedModel solved) throws NoSolutionException {
        state.setResult(
                "dr",
                DecisionRuleFields.of(
                        state.layout(),
                        solved,
                        step.analysis().order(),
                        step.analysis().loglinear(),
                        true));
        List<String> names = step.analysis().variables().isEmpty()
                ? step.solution().variables()
                : step.analysis().variables().stream().distinct().toList();
        state.setResult("var_list", DynareLayout.column(names));
        moments(Objects.requireNonNullElse(step.sampleMoments(), step.moments()), names, step);
        // As in Dynare, responses that this command does not give keep their earlier values.
        Map<String, Value> responses = new LinkedHashMap<>();
        if (state.results().find("irfs") instanceof StructArray earlier) {
            earlier.names()
                    .forEach(name -> responses.put(name, earlier.field(name).at(0)));
        }
        step.irfs()
                .forEach((shock, byVariable) -> byVariable.forEach((variable, path) -> {
                    responses.put(variable + "_" + shock, Matrix.row(numbers(path)));
                    workspace.accept(variable + "_" + shock, Matrix.column(numbers(path)));
                }));
        if (!responses.isEmpty()) {
            state.setResult("irfs", StructArray.of(responses));
        }
        if (!step.paths().isEmpty()) {
            paths(step, solved);
        }
    }

    private void paths(Step.StochasticSimulation step, SolvedModel solved) throws NoSolutionException {
        Analysis asked = step.analysis();
        Map<String, List<Double>> paths = asked.variables().isEmpty()
                ? step.paths()
                : new SolutionAnalysis(
                                Solutions.of(solved.steadyState().model(), solved, asked.order()),
                                new Analysis(
                                        List.of(),
                                        Map.of(),
                                        1.0,
                                        0,
                                        true,
                                        asked.loglinear(),
                                        null,
                                        asked.paths(),
                                        null,
                                        asked.order()))
                        .simulation()
                        .paths();
        List<List<Double>> rows = List.copyOf(paths.values());
        state.setResult(
                "endo_simul",
                Matrix.of(
                        Shape.of(rows.size(), rows.get(0).size()),
                        at -> rows.get(at % rows.size()).get(at / rows.size())));
        state.removeResult("exo_simul");
        paths.forEach((name, path) -> workspace.accept(name, Matrix.column(numbers(path))));
    }

    private void moments(Moments moments, List<String> names, Step.StochasticSimulation step) {
        int n = names.size();
        double[] variances = names.stream()
                .mapToDouble(
                        name -> Objects.requireNonNullElse(moments.variance().get(name), Double.NaN))
                .toArray();
        Matrix correlation =
                Matrix.of(Shape.of(n, n), at -> element(moments.correlation(), names.get(at % n), names.get(at / n)));
        Matrix covariance = Matrix.of(Shape.of(n, n), at -> {
            double sizes = Math.sqrt(variances[at % n]) * Math.sqrt(variances[at / n]);
            // A constant has no correlations.
            return at % n == at / n
                    ? variances[at % n]
                    : Double.isNaN(correlation.at(at)) ? 0 * sizes : correlation.at(at) * sizes;
        });
        state.setResult(
                "mean",
                Matrix.column(names.stream()
                        .mapToDouble(name -> moments.mean().getOrDefault(name, Double.NaN))
                        .toArray()));
        state.setResult("var", covariance);
        state.setResult("contemporaneous_correlation", correlation);
        List<String> shocks = step.solution().shocks();
        state.setResult(
                "variance_decomposition",
                Matrix.of(
                        Shape.of(n, shocks.size()),
                        at -> element(moments.varianceDecomposition(), names.get(at % n), shocks.get(at / n))));
        List<Map<String, Map<String, Double>>> horizons =
                List.copyOf(step.moments().conditionalVarianceDecomposition().values());
        if (!horizons.isEmpty()) {
            state.setResult(
                    "conditional_variance_decomposition",
                    Matrix.of(
                            Shape.of(n, horizons.size(), shocks.size()),
                            at -> element(
                                            horizons.get(at / n % horizons.size()),
                                            names.get(at % n),
                                            shocks.get(at / n / horizons.size()))
                                    / 100));
        }
        int lags = moments.autocorrelation().values().stream()
                .mapToInt(List::size)
                .max()
                .orElse(0);
        // Only each variable's own autocorrelations are computed, and NaN stands for the others.
        List<Value> autocorrelations = IntStream.range(0, lags)
                .<Value>mapToObj(lag -> Matrix.of(Shape.of(n, n), at -> {
                    List<Double> own = moments.autocorrelation().get(names.get(at % n));
                    return at % n == at / n && own != null ? own.get(lag) : Double.NaN;
                }))
                .toList();
        state.setResult("autocorr", CellArray.row(autocorrelations));
        state.setResult(
                "gamma_y",
                new CellArray(Shape.of(1 + lags, 1), i -> i == 0 ? covariance : autocorrelations.get(i - 1)));
    }

    private static double element(Map<String, Map<String, Double>> table, String row, String column) {
        return table.getOrDefault(row, Map.of()).getOrDefault(column, Double.NaN);
    }

    public void optimalRule(Step.OptimalRule step) {
        Map<String, Value> coefficients = new LinkedHashMap<>();
        step.optimized().forEach((name, value) -> coefficients.put(name, Matrix.of(value)));
        state.setResult(
                "osr",
                StructArray.NO_FIELDS
                        .with("objective_function", Matrix.of(step.objective()))
                        .with("optim_params", StructArray.of(coefficients)));
    }

    /** In the form of Dynare 6. */
    public void plannerObjective(Step.PlannerObjective step) {
        state.setResult(
                "planner_objective_value",
                StructArray.NO_FIELDS
                        .with("unconditional", Matrix.of(Objects.requireNonNullElse(step.unconditional(), Double.NaN)))
                        .with(
                                "conditional",
                                StructArray.NO_FIELDS
                                        .with("steady_initial_multiplier", Matrix.of(step.conditional()))
                                        .with("zero_initial_multiplier", Matrix.of(step.withZeroMultipliers()))));
    }

    /** A structure with a column for each name. */
    public static Value columns(Map<String, List<Double>> paths) {
        Map<String, Value> fields = new LinkedHashMap<>();
        paths.forEach((name, path) -> fields.put(name, Matrix.column(numbers(path))));
        return StructArray.of(fields);
    }

    /** By variable, cause and period, with the sum of the causes after them. */
    public static Value decomposition(List<DMatrixRMaj> causes) {
        List<DMatrixRMaj> all = Stream.concat(causes.stream(), causes.stream().reduce(Matrices::plus).stream())
                .toList();
        int n = all.get(0).numRows;
        return Matrix.of(
                Shape.of(n, all.size(), all.get(0).numCols),
                at -> all.get(at / n % all.size()).get(at % n, at / n / all.size()));
    }

    private static double[] numbers(List<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }
}
