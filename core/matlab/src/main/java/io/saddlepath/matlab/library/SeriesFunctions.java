package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.MatrixAlgebra;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.hipparchus.util.MathArrays;

/** Polynomials, filters, interpolation and integrals. */
final class SeriesFunctions {

    private SeriesFunctions() {}

    static void addTo(Library library) {

        library.one(
                "polyval",
                2,
                call -> Arrays.stream(call.values(0))
                        .mapToObj(Matrix::of)
                        .reduce(
                                Matrix.of(call.value(1).shape(), i -> 0),
                                (sum, next) ->
                                        Operators.binary("+", Operators.binary(".*", sum, call.value(1)), next)));
        library.one(
                "polyfit",
                3,
                call -> Values.transposed(MatrixAlgebra.solve(
                        Operators.binary(".^", Matrix.column(call.values(0)), Operators.range(call.whole(2), -1, 0)),
                        Matrix.column(call.values(1)))));
        library.one("conv", 2, call -> {
            call.host().spend((long) call.value(0).count() * call.value(1).count() / 100);
            double[] product = MathArrays.convolve(call.values(0), call.values(1));
            return call.value(0).shape().rows() > 1 ? Matrix.column(product) : Matrix.row(product);
        });
        library.one("filter", 3, call -> {
            int dimension = call.value(2).shape().working();
            call.host()
                    .spend((long) (call.value(0).count() + call.value(1).count())
                            * call.value(2).count()
                            / 100);
            return Reductions.along(
                    call.matrix(2),
                    dimension,
                    call.value(2).shape().size(dimension),
                    x -> filtered(call.values(0), call.values(1), x));
        });
        approximations(library);
    }

    private static void approximations(Library library) {
        library.one("interp1", 5, SeriesFunctions::interpolate);
        library.one(
                "trapz",
                2,
                call -> Reductions.along(
                        call.matrix(call.count() - 1),
                        call.value(call.count() - 1).shape().working(),
                        1,
                        y -> new double[] {
                            IntStream.range(1, y.length)
                                    .mapToDouble(i -> (y[i] + y[i - 1])
                                            / 2
                                            * (call.count() == 1
                                                    ? 1
                                                    : call.matrix(0).at(i)
                                                            - call.matrix(0).at(i - 1)))
                                    .sum()
                        }));
        library.one("integral quad quadgk quadl", 3, call -> {
            // x = tan(u) makes an infinite range finite.
            boolean infinite = Double.isInfinite(call.number(1)) || Double.isInfinite(call.number(2));
            UnivariateFunction f =
                    x -> Values.matrix(Values.first(call.function(0).body().call(List.of(Matrix.of(x)), 1)))
                            .scalar();
            double from = infinite ? StrictMath.atan(call.number(1)) : call.number(1);
            double to = infinite ? StrictMath.atan(call.number(2)) : call.number(2);
            return Matrix.of(
                    from == to
                            ? 0
                            : Math.signum(to - from)
                                    * new IterativeLegendreGaussIntegrator(32, 1e-10, 1e-12)
                                            .integrate(
                                                    200_000,
                                                    infinite
                                                            ? u -> f.value(StrictMath.tan(u))
                                                                    / StrictMath.pow(StrictMath.cos(u), 2)
                                                            : f,
                                                    Math.min(from, to),
                                                    Math.max(from, to)));
        });
    }

    /** a(0) y(t) = b(0) x(t) + b(1) x(t-1) + ... - a(1) y(t-1) - ... */
    private static double[] filtered(double[] b, double[] a, double[] x) {
        double[] y = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            for (int k = 0; k <= t && k < Math.max(a.length, b.length); k++) {
                y[t] += (k < b.length ? b[k] * x[t - k] : 0) - (k > 0 && k < a.length ? a[k] * y[t - k] : 0);
            }
            y[t] /= a[0];
        }
        return y;
    }

    private static Value interpolate(Call call) {
        if (call.count() < 3
                || (call.has(3) && !call.says(3, "linear"))
                || !call.value(1).shape().isVector()) {
            throw call.unsupportedForm();
        }
        double[] x = call.values(0).clone();
        double[] y = call.values(1).clone();
        MathArrays.sortInPlace(x, y);
        return call.matrix(2).map(at -> {
            if (!(at >= x[0] && at <= x[x.length - 1]) && !call.says(4, "extrap")) {
                return call.number(4, Double.NaN);
            }
            int found = Arrays.binarySearch(x, at);
            int k = Math.max(1, Math.min(x.length - 1, found < 0 ? -found - 1 : found));
            return y[k - 1] + (at - x[k - 1]) / (x[k] - x[k - 1]) * (y[k] - y[k - 1]);
        });
    }
}
