package io.saddlepath.engine.model;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.symbolic.Differentiator;
import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lowers and differentiates each equation, and checks what only the derivatives show.
 *
 * <p>After the declared variables come added ones: for each {@code EXPECTATION}, for a Ramsey planner's multipliers,
 * for a planner's objective, and for a period utility. Each brings its equations.
 */
final class EquationCompiler {
    private final Model model;
    private final Graph graph = new Graph();
    private final Differentiator differentiator = new Differentiator(graph);
    private final Lowering lowering;
    private final List<Differentiated> equations = new ArrayList<>();
    private final List<String> addedNames = new ArrayList<>();
    private final List<Integer> startingValues = new ArrayList<>();
    private final List<Integer> multipliers = new ArrayList<>();
    private final List<Integer> instrumentEquations = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final boolean linear;
    private int objective = -1;
    private int[] utilityGrowth = {};

    EquationCompiler(Model model) {
        this.model = model;
        lowering = new Lowering(model, graph);
        for (Equation equation : model.equations()) {
            add(label(equation), lowering.value(equation.left(), equation.right()), equation.location());
            requireLinearIfDeclared(equation.location());
        }
        // These may hold expectations too, which must all be known before other variables are added.
        PlannerProblem planner = model.planner();
        int aim = planner == null ? -1 : lowering.objective(planner.objective());
        Model.Utility household = model.utility();
        int utility = household == null ? -1 : lowering.value(household.period());
        for (int expected : lowering.expectedExpressions()) {
            define("EXPECTATION_" + (addedNames.size() + 1), expected, model.location());
            requireLinearIfDeclared(model.location());
        }
        if (planner != null) {
            plan(planner, aim);
        }
        linear = equations.stream().allMatch(equation -> nonlinearIn(equation).isEmpty());
        if (planner != null) {
            objective = define("the planner's objective", aim, planner.location());
        }
        if (household != null) {
            defineUtility(utility, lowering.value(household.discount()));
        }
    }

    private void defineUtility(int utility, int discount) {
        TrendingUtility trending = new TrendingUtility(model, graph, lowering, utility, discount);
        Map<Integer, Integer> values = new LinkedHashMap<>();
        for (int trend : trending.trends()) {
            String name = "the value of trend " + (trend + 1);
            int value = variable(addVariable(name, trending.steadyValue(trend)));
            add("the definition of " + name, trending.recursion(trend, value), model.location());
            values.put(trend, value);
        }
        define("the period utility", trending.withGrowth(values), model.location());
        utilityGrowth = trending.conditions();
    }

    /** See {@link TrendingUtility#conditions}. */
    int[] utilityGrowth() {
        return utilityGrowth;
    }

    private void plan(PlannerProblem planner, int aim) {
        if (planner.kind() == PlannerProblem.Kind.DISCRETION) {
            // The rule comes from an iteration. These stand in for it, and leave each instrument's steady state open.
            for (Symbol instrument : planner.instruments()) {
                instrumentEquations.add(equations.size());
                int steady = graph.input(new Input(Input.Kind.STEADY_ENDOGENOUS, instrument.index(), 0));
                add(
                        "the rule for " + instrument.name(),
                        graph.subtract(variable(instrument.index()), steady),
                        planner.location());
            }
            return;
        }
        int chosen = variableCount();
        int lagrangian = aim;
        for (int i = 0; i < equations.size(); i++) {
            multipliers.add(addVariable("MULT_" + (i + 1), graph.constant(0)));
            lagrangian = graph.add(
                    lagrangian,
                    graph.multiply(
                            variable(multipliers.get(i)), equations.get(i).residual()));
        }
        // y(t) appears as a lead k in the terms of period t - k, which count discount^-k times as much as today's.
        int discount = lowering.value(planner.discount());
        int[] conditions = new int[chosen];
        Arrays.fill(conditions, graph.constant(0));
        differentiator
                .gradient(lagrangian, input -> input.kind() == Input.Kind.ENDOGENOUS && input.index() < chosen)
                .forEach((input, derivative) -> {
                    int weight = graph.apply(Operation.POWER, discount, graph.constant(-input.lead()));
                    conditions[input.index()] = graph.add(
                            conditions[input.index()],
                            graph.multiply(weight, lowering.shift(derivative, -input.lead())));
                });
        for (int j = 0; j < chosen; j++) {
            add("the planner's condition for " + variableName(j), conditions[j], planner.location());
        }
    }

    private int define(String name, int value, Location location) {
        int index = addVariable(name, value);
        add("the definition of " + name, graph.subtract(variable(index), value), location);
        return index;
    }

    private int addVariable(String name, int startingValue) {
        addedNames.add(name);
        startingValues.add(startingValue);
        return variableCount() - 1;
    }

    private int variable(int index) {
        return graph.input(new Input(Input.Kind.ENDOGENOUS, index, 0));
    }

    Lowering lowering() {
        return lowering;
    }

    Graph graph() {
        return graph;
    }

    int variableCount() {
        return model.endogenous().size() + addedNames.size();
    }

    String variableName(int index) {
        int declared = model.endogenous().size();
        if (index < declared) {
            return model.endogenous().get(index).name();
        }
        return index < variableCount() ? addedNames.get(index - declared) : "an EXPECTATION";
    }

    /** For each added variable, the expression that it stands for; for a multiplier, zero. */
    List<Integer> expected() {
        return startingValues;
    }

    List<Integer> multipliers() {
        return multipliers;
    }

    List<Integer> instrumentEquations() {
        return instrumentEquations;
    }

    /** The variable that is the planner's objective, or -1. */
    int objective() {
        return objective;
    }

    boolean linear() {
        return linear;
    }

    List<Notice> notices() {
        return notices;
    }

    /** The equations, less those restricted to the given scope. */
    List<Differentiated> without(Equation.Scope scope) {
        List<Equation> written = model.equations();
        return IntStream.range(0, equations.size())
                .filter(i -> i >= written.size() || written.get(i).scope() != scope)
                .mapToObj(equations::get)
                .toList();
    }

    /**
     * The inputs of the dynamic model. As in Dynare, they exclude the leads and lags of a variable that an equation
     * such as {@code dep = 1} holds constant, so the counts of roots and states are those that Dynare prints.
     */
    Predicate<Input> moving() {
        Set<Input> constants = without(Equation.Scope.STATIC).stream()
                .map(equation -> graph.inputs(equation.residual()))
                .filter(inputs -> inputs.size() == 1 && inputs.get(0).kind() == Input.Kind.ENDOGENOUS)
                .map(inputs -> inputs.get(0))
                .collect(Collectors.toSet());
        return input ->
                input.moves() && (input.lead() == 0 || !constants.contains(new Input(input.kind(), input.index(), 0)));
    }

    List<Expr.Reference> parameterUses() {
        return graph
                .inputs(equations.stream().mapToInt(Differentiated::residual).toArray())
                .stream()
                .filter(input -> input.kind() == Input.Kind.PARAMETER)
                .map(input -> lowering.firstUse(input.index()))
                .toList();
    }

    private void add(String label, int residual, Location location) {
        equations.add(new Differentiated(
                label, residual, differentiator.gradient(residual, input -> input.moves() || input.isUnknown())));
        if (differentiator.hasKink(residual, Input::moves)) {
            notices.add(
                    new Notice(
                            location,
                            label + " has a kink or step (max, min, abs, sign or a comparison);"
                                    + " a perturbation solution follows the branch that holds at the steady state and never switches"));
        }
    }

    private void requireLinearIfDeclared(Location location) {
        Differentiated last = equations.get(equations.size() - 1);
        List<String> nonlinear = model.linear() ? nonlinearIn(last) : List.of();
        if (!nonlinear.isEmpty()) {
            throw new ModFileException(
                    location,
                    "the model is declared linear, but " + last.label() + " is nonlinear in " + Phrases.list(nonlinear)
                            + ". Linearise the term, or write 'model;' in place of 'model(linear);'");
        }
    }

    private List<String> nonlinearIn(Differentiated equation) {
        int[] slopes = equation.gradient().entrySet().stream()
                .filter(partial -> partial.getKey().moves())
                .mapToInt(Map.Entry::getValue)
                .toArray();
        return graph.inputs(slopes).stream()
                .filter(Input::moves)
                .map(input -> input.kind() == Input.Kind.ENDOGENOUS
                        ? variableName(input.index())
                        : model.exogenous().get(input.index()).name())
                .distinct()
                .sorted()
                .toList();
    }

    private String label(Equation equation) {
        String name = equation.tags().get("name");
        Location at = equation.location();
        String file = at.file().equals(model.location().file()) ? "" : " of " + at.file();
        return "equation " + (equations.size() + 1) + (name == null ? "" : " '" + name + "'") + " (line " + at.line()
                + file + ")";
    }
}
