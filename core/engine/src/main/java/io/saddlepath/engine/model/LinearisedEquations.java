package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.syntax.Equation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds equations that were linearised by their author. They have lost the curvature on which second-order welfare
 * depends (Kim and Kim, 2003).
 */
public final class LinearisedEquations {
    private static final double ROUNDING = 1e-9;

    private final CompiledModel model;
    private final double[] point;
    private final Map<Input, Double> slopes = new HashMap<>();
    private final Map<Input, Double> curvatures = new HashMap<>();
    private double crossTerms;

    private LinearisedEquations(CompiledModel model, double[] point) {
        this.model = model;
        this.point = point;
    }

    /** The labels of the written equations that look ahead and are linear, in their variables or in the logs of those. */
    public static List<String> in(CompiledModel model, double[] steadyState) {
        int written = (int) model.file().model().equations().stream()
                .filter(equation -> equation.scope() != Equation.Scope.STATIC)
                .count();
        List<LinearisedEquations> equations = IntStream.range(0, model.dynamic().size())
                .mapToObj(i -> new LinearisedEquations(model, steadyState))
                .toList();
        double[] first = model.dynamic().derivatives(steadyState);
        for (int k = 0; k < first.length; k++) {
            EquationSet.Partial partial = model.dynamic().partials().get(k);
            equations.get(partial.equation()).slopes.put(partial.input(), first[k]);
        }
        double[] second = model.hessians().values(steadyState);
        for (int k = 0; k < second.length; k++) {
            Hessians.Entry entry = model.hessians().entries().get(k);
            LinearisedEquations equation = equations.get(entry.equation());
            if (entry.first().equals(entry.second())) {
                equation.curvatures.put(entry.first(), second[k]);
            } else {
                equation.crossTerms += Math.abs(second[k]);
            }
        }
        // One equation may be linear in earnest, as W = U + beta*W(+1) is, but not all that look ahead.
        boolean allFlat = equations.stream()
                .limit(written)
                .filter(LinearisedEquations::looksAhead)
                .allMatch(equation -> equation.isLinear() || equation.isLogLinear());
        return IntStream.range(0, written)
                .filter(i -> model.file().model().linear()
                        || (equations.get(i).looksAhead()
                                && (allFlat || equations.get(i).isLogLinear())))
                .mapToObj(model.dynamic()::label)
                .toList();
    }

    private boolean looksAhead() {
        boolean relatesVariables = slopes.keySet().stream()
                        .filter(Input::isUnknown)
                        .map(Input::index)
                        .distinct()
                        .count()
                > 1;
        return relatesVariables && slopes.keySet().stream().anyMatch(input -> input.lead() > 0);
    }

    private boolean isLinear() {
        return crossTerms + curvatures.values().stream().mapToDouble(Math::abs).sum() <= ROUNDING * size();
    }

    private boolean isLogLinear() {
        double size = size();
        return crossTerms <= ROUNDING * size
                && slopes.entrySet().stream()
                        .allMatch(slope -> isLogOrDeviation(slope.getKey(), slope.getValue(), size));
    }

    private double size() {
        return slopes.values().stream().mapToDouble(Math::abs).sum();
    }

    /** For a log, the second derivative times the level is minus the first. */
    private boolean isLogOrDeviation(Input input, double slope, double size) {
        double level = point[model.layout().position(input)];
        double curvature = curvatures.getOrDefault(input, 0.0);
        return Math.abs(Math.abs(level) <= ROUNDING ? curvature : curvature * level + slope) <= ROUNDING * size;
    }
}
