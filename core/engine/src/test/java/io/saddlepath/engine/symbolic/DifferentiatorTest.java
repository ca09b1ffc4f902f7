package io.saddlepath.engine.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.modfile.syntax.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Derivatives against central differences, whose error at this step is about 1e-9 of the function's size. */
class DifferentiatorTest {
    private static final double STEP = 1e-6;

    private static void assertMatchesDifferences(Graph graph, int root, double[] point) {
        Map<Input, Integer> gradient = new Differentiator(graph).gradient(root, Input::moves);
        Tape value = new Tape(graph, new int[] {root}, Input::index);
        for (int i = 0; i < point.length; i++) {
            int derivative = gradient.getOrDefault(variable(i), graph.constant(0));
            double symbolic = new Tape(graph, new int[] {derivative}, Input::index).evaluate(point)[0];
            double[] up = point.clone();
            double[] down = point.clone();
            up[i] += STEP;
            down[i] -= STEP;
            assertThat(symbolic)
                    .isCloseTo(
                            (value.evaluate(up)[0] - value.evaluate(down)[0]) / (2 * STEP),
                            within(1e-7 * (1 + Math.abs(symbolic))));
        }
    }

    private static Input variable(int index) {
        return new Input(Input.Kind.ENDOGENOUS, index, 0);
    }

    @ParameterizedTest
    @EnumSource(Operation.class)
    void everyOperation(Operation operation) {
        Graph graph = new Graph();
        int x = graph.input(variable(0));
        int root = operation.arity() == 1
                ? graph.apply(operation, x)
                : graph.apply(operation, x, graph.input(variable(1)));
        assertMatchesDifferences(graph, root, new double[] {0.3, 0.8});
        assertMatchesDifferences(graph, root, new double[] {0.7, 0.2});
    }

    @Property(tries = 200, seed = "2")
    void randomExpressionsWithSharedParts(@ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = new Graph();
        List<Integer> nodes =
                new ArrayList<>(List.of(graph.input(variable(0)), graph.input(variable(1)), graph.input(variable(2))));
        for (int step = 0; step < 10; step++) {
            Operation operation = Operation.values()[random.nextInt(Operation.values().length)];
            int x = nodes.get(random.nextInt(nodes.size()));
            int y = nodes.get(random.nextInt(nodes.size()));
            int raw = operation.arity() == 1 ? graph.apply(operation, x) : graph.apply(operation, x, y);
            // Back into (0.2, 0.8), where every operation is defined.
            int squeezed = graph.multiply(graph.constant(0.3), graph.apply(Operation.SIN, raw));
            nodes.add(graph.add(graph.constant(0.5 + 1e-3 * step), squeezed));
        }
        assertMatchesDifferences(
                graph,
                nodes.stream().reduce(graph::add).orElseThrow(),
                random.doubles(3, 0.2, 0.8).toArray());
    }

    @Test
    void aVeryLongSumNeedsNoDeepStack() {
        Graph graph = new Graph();
        int sum = graph.constant(0);
        for (int i = 0; i < 100_000; i++) {
            sum = graph.add(sum, graph.input(variable(i)));
        }
        assertThat(new Differentiator(graph).gradient(sum, Input::moves))
                .hasSize(100_000)
                .containsEntry(variable(7), graph.constant(1));
    }
}
