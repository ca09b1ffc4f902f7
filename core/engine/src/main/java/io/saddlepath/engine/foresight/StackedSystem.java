package io.saddlepath.engine.foresight;

import io.saddlepath.engine.model.DatedEquations;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.symbolic.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The equations of all periods together. Each result has a row for each period from 1. */
final class StackedSystem {
    private final DatedEquations dated;
    /** For each input, its date and its column in a path. */
    private final int[] leads;

    private final int[] columns;
    /** For each partial derivative, its equation and its input. */
    private final int[] equationOf;

    private final int[] inputOf;

    StackedSystem(DatedEquations dated) {
        this.dated = dated;
        List<Input> inputs = dated.inputs();
        int variables = dated.model().layout().variables();
        leads = inputs.stream().mapToInt(Input::lead).toArray();
        columns = inputs.stream()
                .mapToInt(input -> input.index() + (input.kind() == Input.Kind.ENDOGENOUS ? 0 : variables))
                .toArray();
        Map<Input, Integer> places = new HashMap<>();
        inputs.forEach(input -> places.put(input, places.size()));
        List<EquationSet.Partial> partials = dated.equations().partials();
        equationOf = partials.stream().mapToInt(EquationSet.Partial::equation).toArray();
        inputOf = partials.stream()
                .mapToInt(partial -> Objects.requireNonNull(places.get(partial.input())))
                .toArray();
    }

    /**
     * The derivatives along a course.
     *
     * @param sizes for each equation, about how large its terms are: the yardstick for its residual
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Slopes(double[][] derivatives, double[][] sizes) {}

    /** The residual that is largest beside its equation's terms. The error is infinite if one is undefined. */
    record Worst(int equation, int period, double residual, double error) {}

    double[][] residuals(StackedPath course) {
        return dated.equations().residuals(course.point(), inputs(course));
    }

    Slopes slopes(StackedPath course) {
        double[][] inputs = inputs(course);
        double[][] derivatives = dated.equations().derivatives(course.point(), inputs);
        double[][] sizes = new double[inputs.length][];
        for (int t = 0; t < sizes.length; t++) {
            sizes[t] = sizes(derivatives[t], inputs[t]);
        }
        return new Slopes(derivatives, sizes);
    }

    private double[] sizes(double[] derivatives, double[] inputs) {
        double[] sizes = new double[dated.equations().size()];
        for (int k = 0; k < derivatives.length; k++) {
            double level = Math.abs(inputs[inputOf[k]]);
            double term = Math.abs(derivatives[k]) * (level < 1 ? 1 : level);
            // An infinite slope, as of a root at zero, must not excuse a residual.
            sizes[equationOf[k]] += term <= Double.MAX_VALUE ? term : 0;
        }
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sizes[i] == 0 ? 1 : sizes[i];
        }
        return sizes;
    }

    static Worst worst(double[][] residuals, double[][] sizes) {
        Worst worst = new Worst(0, 1, 0, 0);
        for (int t = 0; t < residuals.length; t++) {
            for (int i = 0; i < residuals[t].length; i++) {
                double residual = residuals[t][i];
                double error = Double.isFinite(residual) ? Math.abs(residual) / sizes[t][i] : Double.POSITIVE_INFINITY;
                if (error > worst.error()) {
                    worst = new Worst(i, t + 1, residual, error);
                }
            }
        }
        return worst;
    }

    private double[][] inputs(StackedPath course) {
        double[][] inputs = new double[course.periods()][];
        for (int t = 1; t <= inputs.length; t++) {
            inputs[t - 1] = course.read(columns, leads, t);
        }
        return inputs;
    }
}
