package io.saddlepath.engine.model;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.symbolic.Differentiator;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.engine.symbolic.Tape;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The dynamic equations' second derivatives that are not identically zero, each pair of inputs once. */
public final class Hessians {
    private final List<Entry> entries = new ArrayList<>();
    private final Tape tape;

    /** One second derivative. The equation counts as in {@link CompiledModel#dynamic()}. */
    public record Entry(int equation, Input first, Input second) {}

    /** Compiles the model again: keeping every model's graph for the few that need this would cost more. */
    Hessians(Model model, Point layout) {
        EquationCompiler compiler = new EquationCompiler(model);
        Differentiator differentiator = new Differentiator(compiler.graph());
        Predicate<Input> moving = compiler.moving();
        List<Differentiated> equations = compiler.without(Equation.Scope.STATIC);
        IntStream.Builder nodes = IntStream.builder();
        for (int i = 0; i < equations.size(); i++) {
            Set<Input> done = new HashSet<>();
            for (Map.Entry<Input, Integer> first : equations.get(i).gradient().entrySet()) {
                if (!moving.test(first.getKey())) {
                    continue;
                }
                Cancellation.check();
                for (Map.Entry<Input, Integer> second : differentiator
                        .gradient(first.getValue(), input -> moving.test(input) && !done.contains(input))
                        .entrySet()) {
                    entries.add(new Entry(i, first.getKey(), second.getKey()));
                    nodes.add(second.getValue());
                }
                done.add(first.getKey());
            }
        }
        tape = new Tape(compiler.graph(), nodes.build().toArray(), layout::position);
    }

    /** By equation. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** The entries' values at a steady state. */
    public double[] values(double[] point) {
        return tape.evaluate(point);
    }
}
