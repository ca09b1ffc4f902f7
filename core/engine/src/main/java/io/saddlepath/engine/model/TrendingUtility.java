package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Differentiator;
import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Operation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes the utility of a growing economy stationary, so that its discounted sum is welfare with today's trends at 1.
 *
 * <p>With l the logs of the trends, utility must have the form {@code a + b (exp(k'l) - 1)}, or its limit {@code a + b'l}, where a and b are stationary and k is constant.
 * Log and constant-elasticity utilities do. With u(i) the derivative by l(i), and g tomorrow's growth of l:
 *
 * <pre>
 * V(i)    = u(i) + discount * exp(k'g) * V(i)(+1)
 * utility = a + discount * g'V(+1) * (exp(k'g) - 1) / k'g
 * </pre>
 */
final class TrendingUtility {
    private static final int SERIES_TERMS = 16;

    private final Model model;
    private final Graph graph;
    private final Lowering lowering;
    private final Differentiator differentiator;
    private final int utility;
    private final int discount;
    /** u(i) by trend, for the trends that utility reads. */
    private final Map<Integer, Integer> slopes = new LinkedHashMap<>();
    /** k(i) by trend. */
    private final Map<Integer, Integer> elasticities = new LinkedHashMap<>();
    /** k'g. */
    private final int exponent;

    TrendingUtility(Model model, Graph graph, Lowering lowering, int utility, int discount) {
        this.model = model;
        this.graph = graph;
        this.lowering = lowering;
        this.utility = utility;
        this.discount = discount;
        differentiator = new Differentiator(graph);
        graph.inputs(utility).stream()
                .filter(input -> input.kind() == Input.Kind.TREND)
                .forEach(trend -> slopes.put(trend.index(), byLog(utility, trend.index())));
        // A trend that cancels out, as the price level does in C/P, leaves a slope of rounding error. Its k must be 0.
        int scale = slopes.values().stream().map(this::square).reduce(square(utility), graph::add);
        int negligible = graph.add(graph.multiply(graph.constant(1e-22), scale), graph.constant(Double.MIN_NORMAL));
        slopes.forEach((trend, slope) -> elasticities.put(
                trend,
                lowering.atSteadyState(graph.divide(
                        graph.multiply(byLog(slope, trend), slope), graph.add(square(slope), negligible)))));
        exponent = sum(
                trend -> graph.multiply(Objects.requireNonNull(elasticities.get(trend)), lowering.logGrowth(trend)));
    }

    Set<Integer> trends() {
        return slopes.keySet();
    }

    int steadyValue(int trend) {
        return graph.divide(slope(trend), graph.subtract(graph.constant(1), effectiveDiscount()));
    }

    /** The residual of the equation for V(i), which is the given node. */
    int recursion(int trend, int value) {
        return graph.subtract(
                value, graph.add(slope(trend), graph.multiply(effectiveDiscount(), lowering.shift(value, 1))));
    }

    /** The stationary utility, from the nodes of V by trend. */
    int withGrowth(Map<Integer, Integer> values) {
        int growth = sum(trend -> graph.multiply(
                lowering.logGrowth(trend), lowering.shift(Objects.requireNonNull(values.get(trend)), 1)));
        return values.isEmpty()
                ? utility
                : graph.add(utility, graph.multiply(graph.multiply(discount, growth), relativeRise(exponent)));
    }

    /**
     * What {@link BalancedGrowth} checks; nothing if utility has no trend. First comes the discount factor net of growth. Then come pairs that are equal if utility has the
     * assumed form: its value at raised trends, and the same by the formula, first for utility itself and then for each of its derivatives.
     */
    int[] conditions() {
        if (slopes.isEmpty()) {
            return new int[0];
        }
        IntUnaryOperator rise = trend -> graph.constant(0.3 / (2 + trend));
        int raised = graph.substitute(
                utility,
                input -> input.kind() != Input.Kind.TREND
                        ? graph.input(input)
                        : inLogs(input.index())
                                ? rise.applyAsInt(input.index())
                                : graph.apply(Operation.EXP, rise.applyAsInt(input.index())));
        int power =
                sum(trend -> graph.multiply(Objects.requireNonNull(elasticities.get(trend)), rise.applyAsInt(trend)));
        int formula = graph.add(
                utility,
                graph.multiply(
                        sum(trend -> graph.multiply(slope(trend), rise.applyAsInt(trend))), relativeRise(power)));
        IntStream.Builder nodes =
                IntStream.builder().add(effectiveDiscount()).add(raised).add(formula);
        Map<Input, Integer> byFormula = differentiator.gradient(formula, Input::moves);
        differentiator
                .gradient(raised, Input::moves)
                .forEach((input, derivative) ->
                        nodes.add(derivative).add(byFormula.getOrDefault(input, graph.constant(0))));
        return nodes.build().toArray();
    }

    private int effectiveDiscount() {
        return graph.multiply(discount, graph.apply(Operation.EXP, exponent));
    }

    /** (exp(z) - 1) / z as a series, which also holds at the z = 0 of log utility. */
    private int relativeRise(int z) {
        int series = graph.constant(1);
        for (int n = SERIES_TERMS; n > 1; n--) {
            series = graph.add(graph.constant(1), graph.multiply(graph.divide(z, graph.constant(n)), series));
        }
        return series;
    }

    private int byLog(int node, int trend) {
        Input level = new Input(Input.Kind.TREND, trend, 0);
        int derivative = differentiator.gradient(node, level::equals).getOrDefault(level, graph.constant(0));
        return inLogs(trend) ? derivative : graph.multiply(derivative, graph.input(level));
    }

    private boolean inLogs(int trend) {
        return model.trends().get(trend).inLogs();
    }

    private int slope(int trend) {
        return Objects.requireNonNull(slopes.get(trend));
    }

    private int square(int node) {
        return graph.multiply(node, node);
    }

    private int sum(IntUnaryOperator term) {
        return slopes.keySet().stream().mapToInt(term::applyAsInt).reduce(graph.constant(0), graph::add);
    }
}
