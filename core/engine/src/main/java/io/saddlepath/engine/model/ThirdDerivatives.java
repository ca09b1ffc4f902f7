package io.saddlepath.engine.model;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.symbolic.Differentiator;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.engine.symbolic.Tape;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The dynamic equations' third derivatives that are not identically zero, each set of three inputs once. */
public final class ThirdDerivatives {
    private final List<Entry> entries = new ArrayList<>();
    private final Tape tape;

    /** One third derivative. The equation counts as in {@link CompiledModel#dynamic()}. */
    public record Entry(int equation, Input first, Input second, Input third) {
        /** In how many orders its inputs can be written. */
        public int orders() {
            return first.equals(third) ? 1 : first.equals(second) || second.equals(third) ? 3 : 6;
        }
    }

    ThirdDerivatives(Model model, Point layout) {
        EquationCompiler compiler = new EquationCompiler(model);
        Differentiator differentiator = new Differentiator(compiler.graph());
        Predicate<Input> moving = compiler.moving();
        List<Differentiated> equations = compiler.without(Equation.Scope.STATIC);
        IntStream.Builder nodes = IntStream.builder();
        for (int i = 0; i < equations.size(); i++) {
            int equation = i;
            equations.get(i).gradient().forEach((a, once) -> {
                Cancellation.check();
                differentiator
                        .gradient(once, b -> moving.test(a) && moving.test(b) && b.key() >= a.key())
                        .forEach((b, twice) -> differentiator
                                .gradient(twice, c -> moving.test(c) && c.key() >= b.key())
                                .forEach((c, thrice) -> {
                                    entries.add(new Entry(equation, a, b, c));
                                    nodes.add(thrice);
                                }));
            });
        }
        tape = new Tape(compiler.graph(), nodes.build().toArray(), layout::position);
    }

    /** By equation. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public double[] values(double[] point) {
        return tape.evaluate(point);
    }
}
