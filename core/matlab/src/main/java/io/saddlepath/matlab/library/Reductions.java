package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.ElementType;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.MatrixAlgebra;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Sums, extremes and statistics along a dimension. */
final class Reductions {

    private Reductions() {}

    static void addTo(Library library) {
        sums(library);
        statistics(library);
    }

    private static void sums(Library library) {
        library.one(
                "sum prod",
                3,
                call -> call.matrix(0).isComplex()
                        ? complexTotal(call)
                        : reduce(
                                call,
                                1,
                                call.name().equals("sum")
                                        ? Reductions::sum
                                        : x -> Arrays.stream(x).reduce(1, (a, b) -> a * b)));
        library.one(
                "any",
                2,
                call -> reduce(call, 1, x -> Arrays.stream(x).anyMatch(v -> v != 0 && !Double.isNaN(v)) ? 1 : 0)
                        .as(ElementType.LOGICAL));
        library.one(
                "all",
                2,
                call -> reduce(call, 1, x -> Arrays.stream(x).allMatch(v -> v != 0) ? 1 : 0)
                        .as(ElementType.LOGICAL));
        library.one(
                "nnz",
                1,
                call -> Matrix.of((double)
                        Arrays.stream(call.values(0)).filter(x -> x != 0).count()));
        Map.<String, DoubleBinaryOperator>of(
                        "cumsum", Double::sum, "cumprod", (a, b) -> a * b, "cummax", Math::max, "cummin", Math::min)
                .forEach((name, step) -> library.one(name, 2, call -> {
                    int dimension = call.dimension(1, call.value(0));
                    return along(
                            call.matrix(0), dimension, call.value(0).shape().size(dimension), x -> {
                                for (int i = 1; i < x.length; i++) {
                                    x[i] = step.applyAsDouble(x[i - 1], x[i]);
                                }
                                return x;
                            });
                }));
        library.one("diff", 3, call -> {
            int dimension = call.dimension(2, call.value(0));
            Matrix result = call.matrix(0);
            for (int order = 0; order < call.number(1, 1) && !result.isEmpty(); order++) {
                result = along(
                        result,
                        dimension,
                        result.shape().size(dimension) - 1,
                        x -> IntStream.range(1, x.length)
                                .mapToDouble(i -> x[i] - x[i - 1])
                                .toArray());
            }
            return result;
        });
        library.several("max min", 3, Reductions::extreme);
    }

    private static void statistics(Library library) {
        library.one("mean nanmean", 3, call -> reduce(call, 1, x -> sum(x) / x.length));
        library.one("nansum", 2, call -> reduce(call, 1, Reductions::sum));
        library.one(
                "median nanmedian",
                3,
                call -> reduce(call, 1, x -> Arrays.stream(x).anyMatch(Double::isNaN) ? Double.NaN : quantile(x, 0.5)));
        library.one("var std nanvar nanstd", 4, call -> {
            int lost = call.isText(1) || call.number(1, 0) == 0 ? 1 : 0;
            return reduce(
                    call,
                    2,
                    x -> StrictMath.pow(
                            moment(x, 2) * x.length / Math.max(1, x.length - lost),
                            call.name().endsWith("std") ? 0.5 : 1));
        });
        library.one("skewness", 1, call -> reduce(call, 1, x -> moment(x, 3) / StrictMath.pow(moment(x, 2), 1.5)));
        library.one("kurtosis", 1, call -> reduce(call, 1, x -> moment(x, 4) / StrictMath.pow(moment(x, 2), 2)));
        library.one("quantile prctile", 3, call -> {
            Matrix found = along(
                    call.matrix(0),
                    call.dimension(2, call.value(0)),
                    call.value(1).count(),
                    x -> Arrays.stream(call.values(1))
                            .map(p -> quantile(present(x), call.name().equals("prctile") ? p / 100 : p))
                            .toArray());
            return call.value(0).shape().isVector() && !call.has(2)
                    ? found.reshaped(call.value(1).shape())
                    : found;
        });
        library.one("cov corrcoef", 2, call -> {
            Matrix data = call.has(1) && call.value(1).count() > 1
                    ? (Matrix)
                            Values.concatenate(List.of(Matrix.column(call.values(0)), Matrix.column(call.values(1))), 1)
                    : call.value(0).shape().isVector() ? Matrix.column(call.values(0)) : call.matrix(0);
            boolean population = call.has(1) && call.value(1).count() == 1 && call.number(1) == 1;
            return call.name().equals("cov")
                    ? Operators.binary(
                            "/", products(data, data), Matrix.of(data.shape().rows() - (population ? 0 : 1)))
                    : correlation(data, data);
        });
        library.one("corr", 2, call -> correlation(call.matrix(0), call.matrix(call.count() - 1)));
    }

    /** Each vector along the dimension becomes one of the given length. */
    static Matrix along(Matrix array, int dimension, int length, UnaryOperator<double[]> change) {
        Shape shape = array.shape().with(dimension, length);
        int size = array.shape().size(dimension);
        int stride = shape.stride(dimension);
        double[] values = array.values();
        double[] result = new double[shape.count()];
        for (int k = 0; k * length < result.length; k++) {
            int inner = k % stride;
            int outer = k / stride;
            double[] line = new double[size];
            Arrays.setAll(line, i -> values[inner + (outer * size + i) * stride]);
            double[] changed = change.apply(line);
            for (int i = 0; i < length; i++) {
                result[inner + (outer * length + i) * stride] = changed[i];
            }
        }
        return Matrix.of(shape, result);
    }

    private static Matrix reduce(Call call, int dimensionAt, ToDoubleFunction<double[]> total) {
        if (call.from(1).stream()
                .filter(Values::isText)
                .map(Values::text)
                .anyMatch(word -> !word.equals("all") && !word.equals("omitnan"))) {
            throw call.unsupportedForm();
        }
        boolean skips = call.name().startsWith("nan") || call.says(1, "omitnan");
        Matrix array = call.says(1, "all") || (call.value(0).shape().equals(Shape.EMPTY) && !call.has(dimensionAt))
                ? Matrix.column(call.values(0))
                : call.matrix(0);
        return along(
                array, call.isText(dimensionAt) ? array.shape().working() : call.dimension(dimensionAt, array), 1, x ->
                        new double[] {total.applyAsDouble(skips ? present(x) : x)});
    }

    private static Value complexTotal(Call call) {
        Matrix array = call.matrix(0);
        int dimension = call.dimension(1, array);
        return IntStream.rangeClosed(1, array.shape().size(dimension))
                .mapToObj(k -> ArrayFunctions.along(array, dimension, Matrix.of(k)))
                .reduce((a, b) -> Operators.binary(call.name().equals("sum") ? "+" : ".*", a, b))
                .orElseThrow();
    }

    private static List<Value> extreme(Call call) {
        double sign = call.name().equals("max") ? 1 : -1;
        if (call.count() == 2) {
            return List.of(Operators.elementwise(
                    call.matrix(0), call.matrix(1), (a, b) -> Double.isNaN(a) || sign * b > sign * a ? b : a));
        }
        if (call.value(0).isEmpty()) {
            return List.of(Matrix.EMPTY, Matrix.EMPTY);
        }
        ToIntFunction<double[]> best = x -> IntStream.range(0, x.length)
                .reduce((a, b) -> sign * x[b] > sign * x[a] || (Double.isNaN(x[a]) && !Double.isNaN(x[b])) ? b : a)
                .orElseThrow();
        return List.of(reduce(call, 2, x -> x[best.applyAsInt(x)]), reduce(call, 2, x -> best.applyAsInt(x) + 1));
    }

    private static double[] present(double[] x) {
        return Arrays.stream(x).filter(value -> !Double.isNaN(value)).toArray();
    }

    /** In order and without compensation, as MATLAB adds. */
    private static double sum(double[] x) {
        return Arrays.stream(x).reduce(0, Double::sum);
    }

    private static double moment(double[] x, int order) {
        double mean = sum(x) / x.length;
        return sum(Arrays.stream(x)
                        .map(value -> StrictMath.pow(value - mean, order))
                        .toArray())
                / x.length;
    }

    private static double quantile(double[] x, double probability) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_5)
                .evaluate(x, Math.max(Double.MIN_NORMAL, 100 * probability));
    }

    /** The sums of products of the columns' deviations from their means. */
    private static Matrix products(Matrix a, Matrix b) {
        UnaryOperator<Matrix> centred = data -> along(data, 0, data.shape().rows(), x -> {
            double mean = sum(x) / x.length;
            return Arrays.stream(x).map(value -> value - mean).toArray();
        });
        return MatrixAlgebra.product((Matrix) Values.transposed(centred.apply(a)), centred.apply(b));
    }

    private static Matrix correlation(Matrix a, Matrix b) {
        UnaryOperator<Matrix> lengths =
                data -> along(data, 0, 1, x -> new double[] {Math.sqrt(moment(x, 2) * x.length)});
        return Operators.binary(
                "./", products(a, b), Operators.binary(".*", Values.transposed(lengths.apply(a)), lengths.apply(b)));
    }
}
