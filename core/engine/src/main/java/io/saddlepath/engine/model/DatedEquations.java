package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.engine.symbolic.SeriesTape;
import io.saddlepath.engine.symbolic.Tape;
import io.saddlepath.modfile.syntax.Equation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The dynamic equations away from the steady state, where each lead and lag has a value of its own. They are evaluated
 * at a {@link Point}, for parameters and {@code STEADY_STATE()}, followed by the values of {@link #inputs()}. Immutable.
 */
public final class DatedEquations {
    private final CompiledModel model;
    private final List<Input> inputs;
    private final EquationSet equations;

    /** With {@code complementary}, the {@code mcp} tags and {@code ramsey_constraints} are imposed. */
    public DatedEquations(CompiledModel model, boolean complementary) {
        this.model = model;
        EquationCompiler compiler = new EquationCompiler(model.file().model());
        Graph graph = compiler.graph();
        List<Differentiated> dynamic = complementary
                ? Complementarity.imposed(model.file(), compiler)
                : compiler.without(Equation.Scope.STATIC);
        Point layout = model.layout();
        Map<Input, Integer> positions = new LinkedHashMap<>();
        dynamic.stream()
                .flatMap(equation -> graph.inputs(equation.residual()).stream())
                .filter(Input::moves)
                .forEach(input -> positions.putIfAbsent(input, layout.size() + positions.size()));
        inputs = List.copyOf(positions.keySet());
        equations = new EquationSet(
                graph, input -> positions.getOrDefault(input, layout.position(input)), dynamic, Input::moves);
    }

    public CompiledModel model() {
        return model;
    }

    /** Each variable and shock at each date at which an equation reads it. */
    public List<Input> inputs() {
        return inputs;
    }

    public EquationSet equations() {
        return equations;
    }

    /** One of the equations' tapes, for a series of each input. */
    public SeriesTape overSeries(Tape tape) {
        return new SeriesTape(tape, model.layout().size(), k -> inputs.get(k).kind() == Input.Kind.ENDOGENOUS);
    }

    /** The furthest that the equations look back at a variable or shock, in periods. */
    public int lag(Input.Kind kind, int index) {
        return -Math.min(0, dates(kind, index).min().orElse(0));
    }

    public int lead(Input.Kind kind, int index) {
        return Math.max(0, dates(kind, index).max().orElse(0));
    }

    private IntStream dates(Input.Kind kind, int index) {
        return inputs.stream()
                .filter(input -> input.kind() == kind && input.index() == index)
                .mapToInt(Input::lead);
    }
}
