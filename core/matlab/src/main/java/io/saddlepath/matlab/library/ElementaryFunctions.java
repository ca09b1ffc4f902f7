package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.ElementType;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/** Functions of each element, and constants. */
final class ElementaryFunctions {
    private static final Matrix IMAGINARY_UNIT = Matrix.complex(Shape.SCALAR, i -> Complex.I);

    private ElementaryFunctions() {}

    static void addTo(Library library) {
        real(library);
        complex(library);
        constantsAndConversions(library);
    }

    private static void real(Library library) {
        library.unary("sin", StrictMath::sin);
        library.unary("cos", StrictMath::cos);
        library.unary("tan", StrictMath::tan);
        library.unary("asin", StrictMath::asin);
        library.unary("acos", StrictMath::acos);
        library.unary("atan", StrictMath::atan);
        library.unary("sinh", StrictMath::sinh);
        library.unary("cosh", StrictMath::cosh);
        library.unary("tanh", StrictMath::tanh);
        library.unary("asinh", FastMath::asinh);
        library.unary("acosh", FastMath::acosh);
        library.unary("atanh", FastMath::atanh);
        library.unary("expm1", StrictMath::expm1);
        library.unary("log1p", StrictMath::log1p);
        library.unary("cbrt", StrictMath::cbrt);
        library.unary("floor", Math::floor);
        library.unary("ceil", Math::ceil);
        library.unary("sign", Math::signum);
        library.unary("fix", x -> x < 0 ? Math.ceil(x) : Math.floor(x));
        library.unary("gamma", Gamma::gamma);
        library.unary("gammaln", Gamma::logGamma);
        library.unary("erfinv", Erf::erfInv);
        library.unary("erfcinv", Erf::erfcInv);
        library.unary("erf", x -> Double.isNaN(x) ? x : Erf.erf(x));
        library.unary("erfc", x -> Double.isNaN(x) ? x : Erf.erfc(x));
        library.unary("factorial", x -> Math.rint(Gamma.gamma(x + 1)));
        library.one("round", 2, call -> {
            double scale = StrictMath.pow(10, call.number(1, 0));
            return call.matrix(0).map(x -> ElementType.rounded(x * scale) / scale);
        });
        library.binary("mod", (x, y) -> y == 0 ? x : remainder(x, y, Math.floor(x / y)));
        library.binary("rem", (x, y) -> remainder(x, y, x / y < 0 ? Math.ceil(x / y) : Math.floor(x / y)));
        library.binary("atan2", StrictMath::atan2);
        library.binary("hypot", StrictMath::hypot);
        library.binary("nthroot", (x, n) -> Math.copySign(StrictMath.pow(Math.abs(x), 1 / n), x));
        library.binary(
                "nchoosek",
                (n, k) -> Math.rint(
                        StrictMath.exp(Gamma.logGamma(n + 1) - Gamma.logGamma(k + 1) - Gamma.logGamma(n - k + 1))));
        library.one(
                "xor",
                2,
                call -> Operators.binary(
                        "~=", Operators.unary("~", call.value(0)), Operators.unary("~", call.value(1))));
    }

    private static void complex(Library library) {
        library.one("exp", 1, call -> either(call.matrix(0), StrictMath::exp, Complex::exp, false));
        library.one("sqrt", 1, call -> either(call.matrix(0), Math::sqrt, Complex::sqrt, true));
        library.one("log", 1, call -> either(call.matrix(0), StrictMath::log, Complex::log, true));
        library.one(
                "log10",
                1,
                call -> either(call.matrix(0), StrictMath::log10, z -> z.log().divide(StrictMath.log(10)), true));
        library.one(
                "log2",
                1,
                call -> either(
                        call.matrix(0),
                        x -> Math.getExponent(x)
                                + StrictMath.log(Math.scalb(x, -Math.getExponent(x))) / StrictMath.log(2),
                        z -> z.log().divide(StrictMath.log(2)),
                        true));
        library.one("abs", 1, call -> either(call.matrix(0), Math::abs, z -> new Complex(z.norm()), false));
        library.one("conj", 1, call -> either(call.matrix(0), x -> x, Complex::conjugate, false));
        library.one("real", 1, call -> Matrix.of(call.value(0).shape(), call.matrix(0)::at));
        library.one("imag", 1, call -> Matrix.of(call.value(0).shape(), call.matrix(0)::imaginaryAt));
        library.one(
                "angle",
                1,
                call -> Matrix.of(
                        call.value(0).shape(), i -> call.matrix(0).complexAt(i).getArgument()));
        library.one(
                "complex",
                2,
                call -> Operators.binary("+", call.value(0), Operators.binary("*", call.value(1), IMAGINARY_UNIT)));
        library.one("i j", 0, call -> IMAGINARY_UNIT);
        library.one(
                "isnan",
                1,
                call -> Matrix.logical(
                        call.value(0).shape(), i -> call.matrix(0).complexAt(i).isNaN()));
        library.one(
                "isinf",
                1,
                call -> Matrix.logical(
                        call.value(0).shape(), i -> call.matrix(0).complexAt(i).isInfinite()));
        library.one(
                "isfinite",
                1,
                call -> Matrix.logical(
                        call.value(0).shape(),
                        i -> Double.isFinite(
                                call.matrix(0).at(i) + call.matrix(0).imaginaryAt(i))));
    }

    private static void constantsAndConversions(Library library) {
        Map.of(
                        "pi",
                        Math.PI,
                        "Inf inf",
                        Double.POSITIVE_INFINITY,
                        "NaN nan",
                        Double.NaN,
                        "zeros",
                        0.0,
                        "ones",
                        1.0,
                        "realmax",
                        Double.MAX_VALUE,
                        "realmin",
                        Double.MIN_NORMAL)
                .forEach((names, value) ->
                        library.one(names, Library.ANY, call -> Matrix.of(call.shape(0), i -> value)));
        library.one(
                "true false",
                Library.ANY,
                call -> Matrix.logical(call.shape(0), i -> call.name().equals("true")));
        library.one(
                "eps",
                1,
                call -> call.count() == 0
                        ? Matrix.of(Math.ulp(1.0))
                        : call.matrix(0).map(Math::ulp));
        library.one(
                "double int8 int16 int32 int64 uint8 uint16 uint32 uint64",
                1,
                call -> call.matrix(0).as(ElementType.valueOf(call.name().toUpperCase(Locale.ROOT))));
        library.one("logical", 1, call -> Operators.binary("~=", call.value(0), Matrix.of(0)));
        library.one("full sparse", 1, call -> call.value(0));
        Map.of(
                        "plus",
                        "+",
                        "minus",
                        "-",
                        "times",
                        ".*",
                        "rdivide",
                        "./",
                        "power",
                        ".^",
                        "mtimes",
                        "*",
                        "mldivide",
                        "\\",
                        "and",
                        "&",
                        "or",
                        "|",
                        "eq",
                        "==")
                .forEach((name, sign) ->
                        library.one(name, 2, call -> Operators.binary(sign, call.value(0), call.value(1))));
        Map.of("not", "~", "uminus", "-", "transpose", ".'", "ctranspose", "'")
                .forEach((name, sign) -> library.one(name, 1, call -> Operators.unary(sign, call.value(0))));
    }

    /** A quotient that is whole but for rounding leaves nothing, so that mod(0.3, 0.1) is 0. */
    private static double remainder(double x, double y, double quotient) {
        return y != Math.rint(y) && Math.abs(x / y - Math.rint(x / y)) < 2 * Math.ulp(x / y) ? 0 : x - quotient * y;
    }

    private static Matrix either(
            Matrix x, DoubleUnaryOperator real, UnaryOperator<Complex> complex, boolean complexBelowZero) {
        IntPredicate staysReal = i -> x.imaginaryAt(i) == 0 && !(complexBelowZero && x.at(i) < 0);
        return IntStream.range(0, x.count()).allMatch(staysReal)
                ? Matrix.of(x.shape(), i -> real.applyAsDouble(x.at(i)))
                : Matrix.complex(
                        x.shape(),
                        i -> staysReal.test(i)
                                ? new Complex(real.applyAsDouble(x.at(i)))
                                : complex.apply(x.complexAt(i)));
    }
}
