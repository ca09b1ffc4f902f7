package io.saddlepath.study.solution;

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
        return list(values, 0, values.length);
    }

    private static List<Double> list(double[] values, int from, int count) {
        Double[] boxed = new Double[count];
        for (int i = 0; i < count; i++) {
            // Adding zero turns -0.0 into 0.0.
            boxed[i] = values[from + i] + 0.0;
        }
        return List.of(boxed);
    }

    public static List<Double> row(DMatrixRMaj matrix, int row) {
        return list(matrix.data, row * matrix.numCols, matrix.numCols);
    }

    public static List<List<Double>> rows(DMatrixRMaj matrix) {
        return IntStream.range(0, matrix.numRows).mapToObj(i -> row(matrix, i)).toList();
    }

    public static DMatrixRMaj matrix(List<List<Double>> rows, int columns) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows.size(), columns);
        for (int i = 0; i < rows.size(); i++) {
            copy(rows.get(i), matrix.data, i * columns, columns);
        }
        return matrix;
    }

    private static void copy(List<Double> row, double[] into, int from, int count) {
        for (int j = 0; j < count; j++) {
            into[from + j] = row.get(j);
        }
    }

    public static <T> Map<String, T> named(List<String> names, IntFunction<T> value) {
        return named(names, i -> true, value);
    }

    public static <T> Map<String, T> named(List<String> names, IntPredicate included, IntFunction<T> value) {
        Map<String, T> map = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (included.test(i)) {
                map.put(names.get(i), value.apply(i));
            }
        }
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
