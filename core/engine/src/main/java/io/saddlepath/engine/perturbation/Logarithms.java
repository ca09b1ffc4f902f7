package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Tensors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A higher-order solution in log deviations, by way of the relative deviations d. For a logged element of z,
 * {@code d = z + z^2/2 + z^3/6}, and a logged row is {@code d - d^2/2 + d^3/3}.
 */
public final class Logarithms {
    private final int inputs;
    private final double[] inputUnits;
    private final boolean[] logged;

    /** The level of each element of z, or 0 if it stays as it is. */
    public Logarithms(double[] levels) {
        inputs = levels.length;
        inputUnits = Arrays.stream(levels).map(level -> level > 0 ? level : 1).toArray();
        logged = new boolean[inputs];
        IntStream.range(0, inputs).forEach(a -> logged[a] = levels[a] > 0);
    }

    /** The variables' levels follow the same rule. */
    public CubicSystem of(CubicSystem system, double[] levels) {
        QuadraticSystem second = system.quadratic();
        StateSpace first = second.linear();
        DMatrixRMaj stateTerms = system.stateTerms().copy();
        DMatrixRMaj variableTerms = system.variableTerms().copy();
        return new CubicSystem(convert(second, levels, first, stateTerms, variableTerms), stateTerms, variableTerms);
    }

    public QuadraticSystem of(QuadraticSystem system, double[] levels) {
        return convert(system, levels, system.linear(), null, null);
    }

    private QuadraticSystem convert(
            QuadraticSystem system,
            double[] levels,
            StateSpace first,
            @Nullable DMatrixRMaj cubicStates,
            @Nullable DMatrixRMaj cubicVariables) {
        DMatrixRMaj states = Matrices.sideBySide(first.transition(), first.impact());
        DMatrixRMaj variables = Matrices.sideBySide(first.onStates(), first.onShocks());
        DMatrixRMaj stateTerms = system.stateTerms().copy();
        DMatrixRMaj variableTerms = system.variableTerms().copy();
        for (int i = 0; i < states.numRows; i++) {
            convertRow(i, logged[i] ? inputUnits[i] : 0, states, stateTerms, cubicStates);
        }
        for (int i = 0; i < variables.numRows; i++) {
            convertRow(i, levels[i], variables, variableTerms, cubicVariables);
        }
        int[] s = Matrices.range(0, states.numRows);
        int[] e = Matrices.range(states.numRows, inputs);
        return new QuadraticSystem(
                new StateSpace(
                        Matrices.columns(states, s),
                        Matrices.columns(states, e),
                        Matrices.columns(variables, s),
                        Matrices.columns(variables, e)),
                stateTerms,
                variableTerms);
    }

    private void convertRow(int i, double level, DMatrixRMaj first, DMatrixRMaj second, @Nullable DMatrixRMaj third) {
        int n = inputs;
        double unit = level > 0 ? level : 1;
        double log = level > 0 ? 1 : 0;
        double[] g = IntStream.range(0, n)
                .mapToDouble(a -> first.get(i, a) * inputUnits[a] / unit)
                .toArray();
        double[] relative = IntStream.range(0, n * n)
                .mapToDouble(at -> second.get(i, at) * inputUnits[at / n] * inputUnits[at % n] / unit)
                .toArray();
        double[] h = relative.clone();
        IntStream.range(0, n).filter(a -> logged[a]).forEach(a -> h[a * n + a] += g[a] / 2);
        double risk = second.get(i, n * n) / unit;
        if (third != null) {
            double[] cubic = new double[n * n * n];
            Arrays.setAll(cubic, at -> {
                int a = at / n / n;
                int b = at / n % n;
                int c = at % n;
                double fromInputs = b == c && logged[b] ? relative[a * n + b] + (a == b ? g[a] / 6 : 0) : 0;
                return third.get(i, at) * inputUnits[a] * inputUnits[b] * inputUnits[c] / unit
                        + fromInputs
                        + log * g[a] * (g[b] * g[c] / 3 - h[b * n + c]);
            });
            Tensors.symmetrise(cubic, n);
            System.arraycopy(cubic, 0, third.data, i * third.numCols, cubic.length);
            IntStream.range(0, n)
                    .forEach(a -> third.set(
                            i,
                            cubic.length + a,
                            third.get(i, cubic.length + a) * inputUnits[a] / unit - log * g[a] * risk));
        }
        IntStream.range(0, n).forEach(a -> first.set(i, a, g[a]));
        IntStream.range(0, n * n).forEach(at -> second.set(i, at, h[at] - log * g[at / n] * g[at % n] / 2));
        second.set(i, n * n, risk);
    }
}
