package io.saddlepath.study.matlab;

import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.matlab.DynareLayout;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** A solution as Dynare's {@code oo_.dr}. */
public final class DecisionRuleFields {
    private DecisionRuleFields() {}

    /** The roots cost more than the solution. */
    public static StructArray of(DynareLayout layout, SolvedModel solved, int order, boolean inLogs, boolean withRoots)
            throws NoSolutionException {
        int[] rows = layout.order();
        int[] backward = layout.companion().backward();
        int[] states = Arrays.stream(layout.states())
                .map(state -> Arrays.binarySearch(backward, state))
                .toArray();
        int[] shocks = layout.shocks().stream()
                .mapToInt(shock -> shock.symbol().index())
                .toArray();
        double[] levels = layout.levels(solved.steadyState().point());
        // An added variable without a positive level, such as a lagged shock, stays as it is.
        double[] units = Arrays.stream(levels)
                .map(level -> inLogs && level > 0 ? level : 1)
                .toArray();
        StateSpace system = solved.rule().allVariables().get();
        int[] inverse = new int[rows.length];
        IntStream.range(0, rows.length).forEach(i -> inverse[rows[i]] = i);
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("order_var", Matrix.column(DynareLayout.fromOne(rows)));
        fields.put("inv_order_var", Matrix.column(DynareLayout.fromOne(inverse)));
        fields.put("state_var", Matrix.row(DynareLayout.fromOne(layout.states())));
        fields.put(
                "ys",
                Matrix.column(Arrays.stream(levels)
                        .map(level -> inLogs && level > 0 ? StrictMath.log(level) : level)
                        .toArray()));
        fields.put(
                "ghx",
                table(
                        rows,
                        states.length,
                        (row, j) -> system.onStates().get(row, states[j]) * units[backward[states[j]]] / units[row]));
        fields.put(
                "ghu", table(rows, shocks.length, (row, j) -> system.onShocks().get(row, shocks[j]) / units[row]));
        if (withRoots) {
            List<Root> roots = solved.rule().roots();
            fields.put(
                    "eigval",
                    Matrix.complex(
                            Shape.of(roots.size(), 1),
                            i -> Double.isFinite(roots.get(i).modulus())
                                    ? new Complex(
                                            roots.get(i).real(), roots.get(i).imaginary())
                                    : new Complex(Double.POSITIVE_INFINITY, 0)));
        }
        if (order == 2) {
            QuadraticSystem quadratic = solved.secondOrderOfAll(solved.shockCovariance());
            int[] inputs =
                    Arrays.stream(shocks).map(shock -> backward.length + shock).toArray();
            fields.put("ghxx", derivatives(quadratic, rows, states, states));
            fields.put("ghxu", derivatives(quadratic, rows, states, inputs));
            fields.put("ghuu", derivatives(quadratic, rows, inputs, inputs));
            fields.put(
                    "ghs2",
                    table(
                            rows,
                            1,
                            (row, j) ->
                                    2 * quadratic.variableTerms().get(row, quadratic.inputs() * quadratic.inputs())));
        }
        return StructArray.of(fields);
    }

    /** Columns follow the Kronecker product of the first inputs with the second. */
    private static Matrix derivatives(QuadraticSystem system, int[] rows, int[] first, int[] second) {
        return table(
                rows,
                first.length * second.length,
                (row, j) -> 2
                        * system.variableTerms()
                                .get(row, first[j / second.length] * system.inputs() + second[j % second.length]));
    }

    private static Matrix table(int[] rows, int columns, ToDoubleBiFunction<Integer, Integer> element) {
        return Matrix.of(
                Shape.of(rows.length, columns), at -> element.applyAsDouble(rows[at % rows.length], at / rows.length));
    }
}
