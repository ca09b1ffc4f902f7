package io.saddlepath.engine.model;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.ModFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Checks that a model with trend variables is the same at every level of its trends, as detrending assumes. */
public final class BalancedGrowth {
    private static final double TOLERANCE = 1e-7;

    private BalancedGrowth() {}

    /** Raises one trend at a time: each equation's residual and derivatives may change by a common factor only. */
    public static void check(CompiledModel model, double[] steadyState) {
        for (int trend = 0; trend < model.layout().trends(); trend++) {
            double[] raised = steadyState.clone();
            raised[model.layout().trend(trend)] += 0.5;
            List<List<Double>> before = terms(model.dynamic(), steadyState);
            List<List<Double>> after = terms(model.dynamic(), raised);
            // An EXPECTATION variable carries the trend of its argument, so its own definition is not checked.
            for (int i = 0; i < model.file().model().endogenous().size(); i++) {
                if (!proportional(before.get(i), after.get(i))) {
                    throw new ModFileException(
                            model.file().model().location(),
                            model.dynamic().label(i)
                                    + " does not hold along a balanced growth path. Check the deflators of its variables");
                }
            }
        }
    }

    /** Checks that a study's utility grows at a steady rate with the trends, and slowly enough to have a sum. */
    public static void checkUtility(CompiledModel model, double[] steadyState) throws NoSolutionException {
        double[] values = model.utilityGrowth(steadyState);
        if (values.length == 0) {
            return;
        }
        double size = Arrays.stream(values).skip(1).map(Math::abs).max().orElse(0);
        for (int k = 1; k < values.length; k += 2) {
            if (Math.abs(values[k] - values[k + 1]) > TOLERANCE * (Math.abs(values[k]) + 1e-6 * size)) {
                throw new ModFileException(
                        model.file().model().location(),
                        "the study's utility does not grow at a steady rate with the model's trends. Use one of log or constant-elasticity form in the growing variables");
            }
        }
        if (values[0] >= 1) {
            throw new NoSolutionException(
                    NoSolutionException.Kind.NO_STEADY_STATE,
                    () ->
                            "no steady state of welfare: with the model's trend, utility grows faster than it is discounted");
        }
    }

    private static List<List<Double>> terms(EquationSet equations, double[] point) {
        List<List<Double>> terms = new ArrayList<>();
        Arrays.stream(equations.residuals(point)).forEach(residual -> terms.add(new ArrayList<>(List.of(residual))));
        double[] derivatives = equations.derivatives(point);
        for (int k = 0; k < derivatives.length; k++) {
            terms.get(equations.partials().get(k).equation()).add(derivatives[k]);
        }
        return terms;
    }

    private static boolean proportional(List<Double> a, List<Double> b) {
        double sizeA = a.stream().mapToDouble(Math::abs).sum();
        double sizeB = b.stream().mapToDouble(Math::abs).sum();
        return IntStream.range(0, a.size())
                .noneMatch(k -> Math.abs(a.get(k) * sizeB - b.get(k) * sizeA) > TOLERANCE * sizeA * sizeB);
    }
}
