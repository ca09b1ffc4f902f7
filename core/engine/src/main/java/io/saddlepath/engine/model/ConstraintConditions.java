package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.engine.symbolic.Tape;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.ModelBounds;
import java.util.List;
import java.util.stream.Stream;

/** The conditions of {@code occbin_constraints}, compiled. Immutable. */
public final class ConstraintConditions {
    private final int[] variables;
    private final Tape tape;
    private final List<Expr.Reference> parameterUses;

    public ConstraintConditions(CompiledModel model, List<ModelBounds.Constraint> constraints) {
        Graph graph = new Graph();
        Lowering lowering = new Lowering(model.file().model(), graph);
        int[] nodes = constraints.stream()
                .flatMap(each -> Stream.of(each.bind(), each.relax()))
                .mapToInt(lowering::objective)
                .toArray();
        List<Input> inputs = graph.inputs(nodes);
        List<Input> moving = inputs.stream().filter(Input::moves).toList();
        variables = moving.stream().mapToInt(Input::index).toArray();
        parameterUses = inputs.stream()
                .filter(input -> input.kind() == Input.Kind.PARAMETER)
                .map(input -> lowering.firstUse(input.index()))
                .toList();
        tape = new Tape(
                graph,
                nodes,
                input -> input.moves()
                        ? model.layout().size() + moving.indexOf(input)
                        : model.layout().position(input));
    }

    /** The variables that the conditions read. */
    public int[] variables() {
        return variables.clone();
    }

    public List<Expr.Reference> parameterUses() {
        return parameterUses;
    }

    /** For each constraint, whether it starts and whether it stops to bind. The point is the steady state, and then the levels of those variables. */
    public double[] at(double[] point) {
        return tape.evaluate(point);
    }
}
