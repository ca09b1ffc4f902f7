package io.saddlepath.study.solution;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.task.Determinacy;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.perturbation.Dated;
import io.saddlepath.engine.perturbation.DecisionRule;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The engine's results as wire records, and back. */
public final class Solutions {
    private Solutions() {}

    public static Solution of(CompiledModel model, SolvedModel solved) {
        Model syntax = model.file().model();
        int[] stochastic = stochasticShocks(syntax);
        StateSpace system = solved.rule().system();
        return new Solution(
                names(syntax.endogenous()),
                solved.rule().states().stream().map(Dated::toString).toList(),
                shockNames(syntax),
                Tables.list(solved.steadyState().variables()),
                Tables.rows(system.transition()),
                Tables.rows(Matrices.columns(system.impact(), stochastic)),
                Tables.rows(system.onStates()),
                Tables.rows(Matrices.columns(system.onShocks(), stochastic)),
                Tables.rows(Matrices.select(solved.shockCovariance(), stochastic, stochastic)));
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
        levels.forEach((variable, level) -> {
            if (level <= 0) {
                throw new InvalidInputException("loglinear needs a positive steady state, but that of " + variable
                        + " is " + Phrases.number(level)
                        + ". Leave the option out, and define the logs that you need as variables");
            }
        });
        // A state that is a lagged shock has no level, and stays as it is.
        double[] states = solution.states().stream()
                .mapToDouble(state -> levels.getOrDefault(state.replaceFirst("\\(.*", ""), 1.0))
                .toArray();
        double[] perState = Arrays.stream(states).map(level -> 1 / level).toArray();
        double[] perVariable =
                solution.steadyState().stream().mapToDouble(level -> 1 / level).toArray();
        StateSpace system = system(solution);
        return new Solution(
                solution.variables(),
                solution.states(),
                solution.shocks(),
                solution.steadyState().stream().map(StrictMath::log).toList(),
                Tables.rows(Matrices.rescaled(perState, system.transition(), states)),
                Tables.rows(Matrices.rescaled(perState, system.impact(), null)),
                Tables.rows(Matrices.rescaled(perVariable, system.onStates(), states)),
                Tables.rows(Matrices.rescaled(perVariable, system.onShocks(), null)),
                solution.shockCovariance());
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
}
