package io.saddlepath.study.solution;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.task.Determinacy;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.contracts.task.SecondOrderTerms;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.contracts.task.ThirdOrderTerms;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.optimize.RuleOptimizer;
import io.saddlepath.engine.perturbation.CubicSystem;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.engine.perturbation.DecisionRule;
import io.saddlepath.engine.perturbation.Logarithms;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The engine's results as wire records, and back. */
public final class Solutions {
    private Solutions() {}

    public static Solution of(CompiledModel model, SolvedModel solved, int order) throws NoSolutionException {
        if (order == 1) {
            return of(model, solved);
        }
        CubicSystem cubic = order == 3
                ? solved.thirdOrderOfAll()
                        .observing(Matrices.range(0, solved.rule().system().variableCount()))
                : null;
        QuadraticSystem system = cubic == null ? solved.secondOrder() : cubic.quadratic();
        int states = solved.rule().states().size();
        int[] inputs = IntStream.concat(
                        IntStream.range(0, states),
                        Arrays.stream(stochasticShocks(model.file().model())).map(shock -> states + shock))
                .toArray();
        return withTerms(of(model, solved), system, cubic, inputs);
    }

    private static Solution withTerms(
            Solution first, QuadraticSystem system, @Nullable CubicSystem cubic, int[] inputs) {
        Function<DMatrixRMaj, List<List<Double>>> packed =
                terms -> Arrays.stream(CubicSystem.packed(terms, system.inputs(), inputs))
                        .map(Tables::list)
                        .toList();
        return new Solution(
                first.variables(),
                first.states(),
                first.shocks(),
                first.steadyState(),
                first.transition(),
                first.impact(),
                first.onStates(),
                first.onShocks(),
                first.shockCovariance(),
                new SecondOrderTerms(
                        packed(system.stateTerms(), system.inputs(), inputs),
                        packed(system.variableTerms(), system.inputs(), inputs)),
                cubic == null
                        ? null
                        : new ThirdOrderTerms(packed.apply(cubic.stateTerms()), packed.apply(cubic.variableTerms())));
    }

    public static CubicSystem cubic(Solution solution) {
        ThirdOrderTerms terms = solution.thirdOrder();
        if (terms == null) {
            throw new InvalidInputException("order", "this solution has no third-order terms");
        }
        int inputs = solution.states().size() + solution.shocks().size();
        Function<List<List<Double>>, DMatrixRMaj> unpacked = rows -> CubicSystem.unpacked(
                rows.stream()
                        .map(row -> row.stream().mapToDouble(value -> value).toArray())
                        .toArray(double[][]::new),
                inputs);
        return new CubicSystem(quadratic(solution), unpacked.apply(terms.states()), unpacked.apply(terms.variables()));
    }

    public static Solution of(CompiledModel model, SolvedModel solved) {
        Model syntax = model.file().model();
        int[] stochastic = stochasticShocks(syntax);
        StateSpace system = solved.rule().system();
        return new Solution(
                names(syntax.endogenous()),
                solved.rule().states().stream().map(DatedName::toString).toList(),
                shockNames(syntax),
                Tables.list(solved.steadyState().variables()),
                Tables.rows(system.transition()),
                Tables.rows(Matrices.columns(system.impact(), stochastic)),
                Tables.rows(system.onStates()),
                Tables.rows(Matrices.columns(system.onShocks(), stochastic)),
                Tables.rows(Matrices.select(solved.shockCovariance(), stochastic, stochastic)),
                null);
    }

    public static StateSpace system(Solution solution) {
        int states = solution.states().size();
        int shocks = solution.shocks().size();
        return new StateSpace(
                Tables.matrix(solution.transition(), states),
                Tables.matrix(solution.impact(), shocks),
                Tables.matrix(solution.onStates(), states),
                Tables.matrix(solution.onShocks(), shocks));
    }

    /** The same solution for the logs of the variables: a deviation in logs is one in levels over the steady state. */
    public static Solution inLogs(Solution solution) {
        Map<String, Double> levels = Tables.named(solution.variables(), solution.steadyState()::get);
        levels.forEach(Solutions::requireLog);
        // A state that is a lagged shock has no level, and stays as it is.
        double[] states = solution.states().stream()
                .mapToDouble(state -> levels.getOrDefault(state.replaceFirst("\\(.*", ""), 1.0))
                .toArray();
        double[] perState = Arrays.stream(states).map(level -> 1 / level).toArray();
        double[] perVariable =
                solution.steadyState().stream().mapToDouble(level -> 1 / level).toArray();
        StateSpace system = system(solution);
        Solution first = new Solution(
                solution.variables(),
                solution.states(),
                solution.shocks(),
                solution.steadyState().stream().map(StrictMath::log).toList(),
                Tables.rows(Matrices.rescaled(perState, system.transition(), states)),
                Tables.rows(Matrices.rescaled(perState, system.impact(), null)),
                Tables.rows(Matrices.rescaled(perVariable, system.onStates(), states)),
                Tables.rows(Matrices.rescaled(perVariable, system.onShocks(), null)),
                solution.shockCovariance(),
                null);
        if (solution.secondOrder() == null) {
            return first;
        }
        double[] inputs = Arrays.copyOf(
                solution.states().stream()
                        .mapToDouble(state -> levels.getOrDefault(state.replaceFirst("\\(.*", ""), 0.0))
                        .toArray(),
                states.length + solution.shocks().size());
        double[] variables =
                solution.steadyState().stream().mapToDouble(level -> level).toArray();
        CubicSystem cubic =
                solution.thirdOrder() == null ? null : new Logarithms(inputs).of(cubic(solution), variables);
        return withTerms(
                first,
                cubic == null ? new Logarithms(inputs).of(quadratic(solution), variables) : cubic.quadratic(),
                cubic,
                Matrices.range(0, inputs.length));
    }

    public static Determinacy determinacy(DecisionRule rule) {
        return new Determinacy(
                rule.forwardVariables(),
                rule.forwardVariables(),
                rule.largestStableRoot(),
                rule.method().name().toLowerCase(Locale.ROOT),
                rule.residual());
    }

    public static Map<String, Double> steadyState(CompiledModel model, SteadyState steadyState) {
        double[] values = steadyState.variables();
        return Tables.named(names(model.file().model().endogenous()), i -> values[i] + 0.0);
    }

    public static List<String> names(List<Declaration> declared) {
        return declared.stream().map(Declaration::name).toList();
    }

    /** The shocks that can take the economy by surprise: all but {@code varexo_det}. */
    public static List<String> shockNames(Model model) {
        return Arrays.stream(stochasticShocks(model))
                .mapToObj(i -> model.exogenous().get(i).name())
                .toList();
    }

    public static int[] stochasticShocks(Model model) {
        return IntStream.range(0, model.exogenous().size())
                .filter(i ->
                        !model.deterministic().contains(model.exogenous().get(i).symbol()))
                .toArray();
    }

    /** The long names of variables and shocks, where the file gives them. */
    public static Map<String, String> longNames(Model model) {
        Map<String, String> names = new LinkedHashMap<>();
        Stream.concat(model.endogenous().stream(), model.exogenous().stream())
                .forEach(declared ->
                        Optional.ofNullable(declared.longName()).ifPresent(name -> names.put(declared.name(), name)));
        return names;
    }

    /** Throws {@link InvalidInputException} unless the level has a log. */
    public static void requireLog(String variable, double level) {
        if (level <= 0) {
            throw new InvalidInputException("loglinear needs a positive steady state, but that of " + variable + " is "
                    + Phrases.number(level) + ". Leave the option out, and define the logs that you need as variables");
        }
    }

    /** A search's result under the coefficients' names. */
    public static Optimum optimum(List<String> names, RuleOptimizer.Result result) {
        Map<String, Optimum.Constraint> binding = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            switch (result.limits().get(i)) {
                case LOWER -> binding.put(names.get(i), Optimum.Constraint.LOWER);
                case UPPER -> binding.put(names.get(i), Optimum.Constraint.UPPER);
                case DETERMINACY -> binding.put(names.get(i), Optimum.Constraint.DETERMINACY);
                case NO_EFFECT, NONE -> {}
            }
        }
        return new Optimum(Tables.named(names, i -> result.values().get(i) + 0.0), binding);
    }

    private static List<List<Double>> packed(DMatrixRMaj terms, int width, int[] inputs) {
        return IntStream.range(0, terms.numRows)
                .mapToObj(row -> {
                    DoubleStream.Builder coefficients = DoubleStream.builder();
                    for (int i = 0; i < inputs.length; i++) {
                        for (int j = i; j < inputs.length; j++) {
                            coefficients.add((i == j ? 1 : 2) * terms.get(row, inputs[i] * width + inputs[j]));
                        }
                    }
                    return Tables.list(coefficients
                            .add(terms.get(row, width * width))
                            .build()
                            .toArray());
                })
                .toList();
    }

    public static QuadraticSystem quadratic(Solution solution) {
        SecondOrderTerms terms = solution.secondOrder();
        if (terms == null) {
            throw new InvalidInputException("order", "this solution has no second-order terms");
        }
        int inputs = solution.states().size() + solution.shocks().size();
        return new QuadraticSystem(
                system(solution), unpacked(terms.states(), inputs), unpacked(terms.variables(), inputs));
    }

    private static DMatrixRMaj unpacked(List<List<Double>> rows, int inputs) {
        DMatrixRMaj terms = new DMatrixRMaj(rows.size(), inputs * inputs + 1);
        for (int row = 0; row < rows.size(); row++) {
            Iterator<Double> coefficients = rows.get(row).iterator();
            for (int i = 0; i < inputs; i++) {
                for (int j = i; j < inputs; j++) {
                    double half = coefficients.next() / 2;
                    terms.add(row, i * inputs + j, half);
                    terms.add(row, j * inputs + i, half);
                }
            }
            terms.set(row, inputs * inputs, coefficients.next());
        }
        return terms;
    }
}
