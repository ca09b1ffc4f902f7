package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.engine.symbolic.Tape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Some equations with their derivatives, as programs that take a {@link Point}. */
public final class EquationSet {
    private final List<String> labels;
    private final List<Partial> partials = new ArrayList<>();
    private final Tape residuals;
    private final Tape derivatives;

    /** A derivative that is not identically zero. The equation counts from 0 within the set. */
    public record Partial(int equation, Input input) {}

    EquationSet(Graph graph, Point layout, List<Differentiated> equations, Predicate<Input> wanted) {
        this(graph, layout::position, equations, wanted);
    }

    /** For points of another layout: the function says where each input's value stands. */
    EquationSet(Graph graph, ToIntFunction<Input> position, List<Differentiated> equations, Predicate<Input> wanted) {
        labels = equations.stream().map(Differentiated::label).toList();
        IntStream.Builder nodes = IntStream.builder();
        for (int i = 0; i < equations.size(); i++) {
            for (Map.Entry<Input, Integer> derivative :
                    equations.get(i).gradient().entrySet()) {
                if (wanted.test(derivative.getKey())) {
                    partials.add(new Partial(i, derivative.getKey()));
                    nodes.add(derivative.getValue());
                }
            }
        }
        residuals = new Tape(
                graph, equations.stream().mapToInt(Differentiated::residual).toArray(), position);
        derivatives = new Tape(graph, nodes.build().toArray(), position);
    }

    public int size() {
        return labels.size();
    }

    /** Such as "equation 3 'Euler' (line 41)". */
    public String label(int equation) {
        return labels.get(equation);
    }

    public List<Partial> partials() {
        return Collections.unmodifiableList(partials);
    }

    public double[] residuals(double[] point) {
        return residuals.evaluate(point);
    }

    /** The values of {@link #partials()}. */
    public double[] derivatives(double[] point) {
        return derivatives.evaluate(point);
    }

    public Tape residualTape() {
        return residuals;
    }

    public Tape derivativeTape() {
        return derivatives;
    }
}
