package io.saddlepath.study.matlab;

import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.matlab.DynareLayout;
import io.saddlepath.engine.perturbation.CubicSystem;
import io.saddlepath.engine.perturbation.Logarithms;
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
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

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
        CubicSystem cubic = order == 3 ? solved.thirdOrderOfAll() : null;
        QuadraticSystem quadratic = cubic != null
                ? cubic.quadratic()
                : order == 2 ? solved.secondOrderOfAll(solved.shockCovariance()) : null;
        // An added variable without a positive level, such as a lagged shock, stays as it is.
        double[] units = Arrays.stream(levels)
                .map(level -> inLogs && level > 0 ? level : 1)
                .toArray();
        StateSpace system = solved.rule().allVariables().get();
        if (inLogs && quadratic != null) {
            Logarithms logs = new Logarithms(Arrays.copyOf(
                    Arrays.stream(backward).mapToDouble(i -> levels[i]).toArray(), quadratic.inputs()));
            cubic = cubic == null ? null : logs.of(cubic, levels);
            quadratic = logs.of(quadratic, levels);
        }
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
        int[] inputs =
                Arrays.stream(shocks).map(shock -> backward.length + shock).toArray();
        if (quadratic != null) {
            addTerms(quadratic, cubic, rows, Map.of('x', states, 'u', inputs), fields);
        }
        return StructArray.of(fields);
    }

    /** Columns follow the Kronecker product of the inputs that a field's name lists. */
    private static void addTerms(
            QuadraticSystem quadratic,
            @Nullable CubicSystem cubic,
            int[] rows,
            Map<Character, int[]> inputs,
            Map<String, Value> fields) {
        int m = quadratic.inputs();
        for (String name :
                cubic == null ? List.of("xx", "xu", "uu") : List.of("xx", "xu", "uu", "xxx", "xxu", "xuu", "uuu")) {
            int[] positions = {0};
            for (int k = 0; k < name.length(); k++) {
                int[] next = Objects.requireNonNull(inputs.get(name.charAt(k)));
                positions = Arrays.stream(positions)
                        .flatMap(at -> Arrays.stream(next).map(i -> at * m + i))
                        .toArray();
            }
            int[] columns = positions;
            DMatrixRMaj terms = cubic != null && name.length() == 3 ? cubic.variableTerms() : quadratic.variableTerms();
            fields.put(
                    "gh" + name,
                    table(rows, columns.length, (row, j) -> (name.length() == 3 ? 6 : 2) * terms.get(row, columns[j])));
        }
        fields.put(
                "ghs2", table(rows, 1, (row, j) -> 2 * quadratic.variableTerms().get(row, m * m)));
        if (cubic != null) {
            inputs.forEach((name, columns) -> fields.put(
                    "gh" + name + "ss",
                    table(
                            rows,
                            columns.length,
                            (row, j) -> 2 * cubic.variableTerms().get(row, m * m * m + columns[j]))));
        }
    }

    private static Matrix table(int[] rows, int columns, ToDoubleBiFunction<Integer, Integer> element) {
        return Matrix.of(
                Shape.of(rows.length, columns), at -> element.applyAsDouble(rows[at % rows.length], at / rows.length));
    }
}
