package io.saddlepath.engine.model;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.symbolic.Differentiator;
import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lowers and differentiates each equation, and checks what only the derivatives show. */
final class EquationCompiler {
    private final Model model;
    private final Graph graph = new Graph();
    private final Differentiator differentiator = new Differentiator(graph);
    private final Lowering lowering;
    private final List<Differentiated> equations = new ArrayList<>();
    private final List<Integer> expected;
    private final List<Notice> notices = new ArrayList<>();
    private boolean linear = true;

    EquationCompiler(Model model) {
        this.model = model;
        lowering = new Lowering(model, graph);
        for (Equation equation : model.equations()) {
            add(label(equation), lowering.residual(equation), equation.location());
        }
        expected = lowering.expectedExpressions();
        for (int i = 0; i < expected.size(); i++) {
            int variable = graph.input(
                    new Input(Input.Kind.ENDOGENOUS, model.endogenous().size() + i, 0));
            add("EXPECTATION number " + (i + 1), graph.subtract(variable, expected.get(i)), model.location());
        }
    }

    Graph graph() {
        return graph;
    }

    /** The expression that each {@code EXPECTATION} variable stands for. */
    List<Integer> expected() {
        return expected;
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
        return equations.stream()
                .flatMap(equation -> graph.inputs(equation.residual()).stream())
                .filter(input -> input.kind() == Input.Kind.PARAMETER)
                .distinct()
                .map(input -> lowering.firstUse(input.index()))
                .toList();
    }

    private void add(String label, int residual, Location location) {
        Map<Input, Integer> gradient = differentiator.gradient(residual, input -> input.moves() || input.isUnknown());
        equations.add(new Differentiated(label, residual, gradient));
        List<String> nonlinear = gradient.entrySet().stream()
                .filter(partial -> partial.getKey().moves())
                .flatMap(partial -> graph.inputs(partial.getValue()).stream())
                .filter(Input::moves)
                .map(this::name)
                .distinct()
                .sorted()
                .toList();
        linear &= nonlinear.isEmpty();
        if (model.linear() && !linear) {
            throw new ModFileException(
                    location,
                    "the model is declared linear, but " + label + " is nonlinear in " + Phrases.list(nonlinear)
                            + ". Linearise the term, or write 'model;' in place of 'model(linear);'");
        }
        if (differentiator.hasKink(residual, Input::moves)) {
            notices.add(
                    new Notice(
                            location,
                            label + " has a kink or step (max, min, abs, sign or a comparison);"
                                    + " a first-order solution follows the branch that holds at the steady state and never switches"));
        }
    }

    private String name(Input input) {
        List<Declaration> declared = input.kind() == Input.Kind.ENDOGENOUS ? model.endogenous() : model.exogenous();
        return input.index() < declared.size() ? declared.get(input.index()).name() : "an EXPECTATION";
    }

    private String label(Equation equation) {
        String name = equation.tags().get("name");
        Location at = equation.location();
        String file = at.file().equals(model.location().file()) ? "" : " of " + at.file();
        return "equation " + (equations.size() + 1) + (name == null ? "" : " '" + name + "'") + " (line " + at.line()
                + file + ")";
    }
}
