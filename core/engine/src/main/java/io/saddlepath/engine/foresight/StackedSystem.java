package io.saddlepath.engine.foresight;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.model.DatedEquations;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.symbolic.Input;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** The equations of all periods together. Each result has a row for each period from 1. */
record StackedSystem(DatedEquations dated) {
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
        return along(course, dated.equations()::residuals);
    }

    Slopes slopes(StackedPath course) {
        List<EquationSet.Partial> partials = dated.equations().partials();
        double[][] derivatives = along(course, dated.equations()::derivatives);
        double[][] sizes = new double[course.periods()][dated.equations().size()];
        for (int t = 0; t < sizes.length; t++) {
            for (int k = 0; k < partials.size(); k++) {
                EquationSet.Partial partial = partials.get(k);
                double term = Math.abs(derivatives[t][k]) * Math.max(1, Math.abs(course.read(partial.input(), t + 1)));
                // An infinite slope, as of a root at zero, must not excuse a residual.
                sizes[t][partial.equation()] += Double.isFinite(term) ? term : 0;
            }
            for (int i = 0; i < sizes[t].length; i++) {
                sizes[t][i] = sizes[t][i] == 0 ? 1 : sizes[t][i];
            }
        }
        return new Slopes(derivatives, sizes);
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

    private double[][] along(StackedPath course, UnaryOperator<double[]> program) {
        List<Input> inputs = dated.inputs();
        int offset = course.point().length;
        double[] point = Arrays.copyOf(course.point(), offset + inputs.size());
        double[][] values = new double[course.periods()][];
        for (int t = 1; t <= values.length; t++) {
            Cancellation.check();
            for (int k = 0; k < inputs.size(); k++) {
                point[offset + k] = course.read(inputs.get(k), t);
            }
            values[t - 1] = program.apply(point);
        }
        return values;
    }
}
