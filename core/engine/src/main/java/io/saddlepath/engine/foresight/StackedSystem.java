package io.saddlepath.engine.foresight;

import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.model.DatedEquations;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.engine.symbolic.SeriesTape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The equations of all periods together. Each result has a column for each period from 1, and the next call overwrites it. Not thread-safe. */
final class StackedSystem {
    private final int equations;
    private final SeriesTape residuals;
    private final SeriesTape derivatives;

    /** For each input, its date and its series in a path. */
    private final int[] leads;

    private final int[] columns;
    /** For each partial derivative, its equation and its input. */
    private final int[] equationOf;

    private final int[] inputOf;

    /** Room for the results. Fresh arrays would live just long enough for the garbage collector to copy them. */
    private double[][] slopes = {};

    private double[][] values = {};
    private double[][] sizes = {};

    StackedSystem(DatedEquations dated) {
        List<Input> inputs = dated.inputs();
        int variables = dated.model().layout().variables();
        equations = dated.equations().size();
        residuals = dated.overSeries(dated.equations().residualTape());
        derivatives = dated.overSeries(dated.equations().derivativeTape());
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
     * @param derivatives a row for each partial, which may be longer than the course
     * @param sizes for each equation, about how large its terms are: the yardstick for its residual
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Slopes(StackedPath course, double[][] derivatives, double[][] sizes) {}

    /** The residual that is largest beside its equation's terms. The error is infinite if one is undefined. */
    record Worst(int equation, int period, double residual, double error) {}

    /** Whether the slopes are the same on every path. */
    boolean isLinear() {
        return !derivatives.varies();
    }

    double[][] residuals(StackedPath course) {
        values = Rows.reused(values, equations, course.periods());
        residuals.evaluate(course.point(), course.series(columns), course.starts(leads), course.periods(), values);
        return values;
    }

    Slopes slopes(StackedPath course) {
        int periods = course.periods();
        if (slopes.length == 0 || slopes[0].length < periods) {
            slopes = derivatives.sharedRows(periods);
        }
        double[][] series = course.series(columns);
        int[] starts = course.starts(leads);
        derivatives.evaluate(course.point(), series, starts, periods, slopes);
        sizes = Rows.reused(sizes, equations, periods);
        Rows.clear(sizes);
        for (int k = 0; k < slopes.length; k++) {
            addTerms(sizes[equationOf[k]], slopes[k], series[inputOf[k]], starts[inputOf[k]]);
        }
        for (double[] size : sizes) {
            replaceZeros(size);
        }
        return new Slopes(course, slopes, sizes);
    }

    private static void addTerms(double[] sizes, double[] derivatives, double[] input, int start) {
        for (int t = 0; t < sizes.length; t++) {
            double level = Math.abs(input[start + t]);
            double term = Math.abs(derivatives[t]) * (level < 1 ? 1 : level);
            // An infinite slope, as of a root at zero, must not excuse a residual.
            sizes[t] += term <= Double.MAX_VALUE ? term : 0;
        }
    }

    private static void replaceZeros(double[] sizes) {
        for (int t = 0; t < sizes.length; t++) {
            sizes[t] = sizes[t] == 0 ? 1 : sizes[t];
        }
    }

    /** Of equal ones the earliest, since a fault spreads forward from where it starts. */
    static Worst worst(double[][] residuals, double[][] sizes) {
        Worst worst = new Worst(0, 1, 0, 0);
        for (int i = 0; i < residuals.length; i++) {
            int t = worstPeriod(residuals[i], sizes[i]);
            double error = error(residuals[i][t], sizes[i][t]);
            if (error > worst.error() || (error == worst.error() && t + 1 < worst.period())) {
                worst = new Worst(i, t + 1, residuals[i][t], error);
            }
        }
        return worst;
    }

    private static int worstPeriod(double[] residuals, double[] sizes) {
        int worst = 0;
        double largest = 0;
        for (int t = 0; t < residuals.length; t++) {
            double error = error(residuals[t], sizes[t]);
            if (error > largest) {
                largest = error;
                worst = t;
            }
        }
        return worst;
    }

    private static double error(double residual, double size) {
        return Math.abs(residual) <= Double.MAX_VALUE ? Math.abs(residual) / size : Double.POSITIVE_INFINITY;
    }

    /** Of the residuals, each as a share of its equation's terms. */
    static double sumOfSquares(double[][] residuals, double[][] sizes) {
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            sum += sumOfSquares(residuals[i], sizes[i]);
        }
        return sum;
    }

    private static double sumOfSquares(double[] residuals, double[] sizes) {
        double sum = 0;
        for (int t = 0; t < residuals.length; t++) {
            double error = residuals[t] / sizes[t];
            sum += error * error;
        }
        return sum;
    }
}
