package io.saddlepath.study.solution;

import io.saddlepath.engine.linalg.Matrices;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Matrices and arrays as lists and as maps by name. */
public final class Tables {
    private Tables() {}

    public static List<Double> list(double[] values) {
        // Adding zero turns -0.0 into 0.0.
        return Arrays.stream(values).mapToObj(value -> value + 0.0).toList();
    }

    public static List<Double> row(DMatrixRMaj matrix, int row) {
        return list(Matrices.rows(matrix, row).data);
    }

    public static List<List<Double>> rows(DMatrixRMaj matrix) {
        return IntStream.range(0, matrix.numRows).mapToObj(i -> row(matrix, i)).toList();
    }

    public static DMatrixRMaj matrix(List<List<Double>> rows, int columns) {
        return DMatrixRMaj.wrap(
                rows.size(),
                columns,
                rows.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    public static <T> Map<String, T> named(List<String> names, IntFunction<T> value) {
        return named(names, i -> true, value);
    }

    public static <T> Map<String, T> named(List<String> names, IntPredicate included, IntFunction<T> value) {
        Map<String, T> map = new LinkedHashMap<>();
        IntStream.range(0, names.size()).filter(included).forEach(i -> map.put(names.get(i), value.apply(i)));
        return map;
    }

    /** Values by name, with null for one that is undefined or infinite. */
    public static Map<String, @Nullable Double> withGaps(List<String> names, double[] values) {
        Map<String, @Nullable Double> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            map.put(names.get(i), Double.isFinite(values[i]) ? values[i] + 0.0 : null);
        }
        return map;
    }
}
