package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.engine.symbolic.Tape;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The expressions in the variables that the static equations divide by, take the logarithm of, or raise to a negative
 * power. A zero residual proves nothing where one of them is zero: {@code v = (1/v)^-2} evaluates to 0 = 0 at v = 0.
 */
public final class Divisors {
    private final Tape tape;
    private final int[] equations;

    Divisors(Graph graph, Point layout, List<Differentiated> statics) {
        IntStream.Builder nodes = IntStream.builder();
        IntStream.Builder owners = IntStream.builder();
        for (int i = 0; i < statics.size(); i++) {
            for (int node : graph.divisors(statics.get(i).residual(), Input::isUnknown)) {
                nodes.add(node);
                owners.add(i);
            }
        }
        tape = new Tape(graph, nodes.build().toArray(), layout::position);
        equations = owners.build().toArray();
    }

    public double[] values(double[] point) {
        return tape.evaluate(point);
    }

    /** The static equation in which a divisor stands. */
    public int equationOf(int divisor) {
        return equations[divisor];
    }
}
