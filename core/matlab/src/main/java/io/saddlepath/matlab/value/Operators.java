package io.saddlepath.matlab.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** MATLAB's operators, by their signs. Those that work element by element expand a dimension of length 1. */
public final class Operators {
    private Operators() {}

    public static Value unary(String sign, Value operand) {
        if (sign.equals(".'") || (sign.equals("'") && !(operand instanceof Matrix complex && complex.isComplex()))) {
            return Values.transposed(operand);
        }
        Matrix x = Values.matrix(operand);
        return switch (sign) {
            case "'" ->
                Values.transposed(Matrix.complex(x.shape(), i -> x.complexAt(i).conjugate()));
            case "-" -> binary(".*", Matrix.of(-1), x);
            case "+" -> x.as(x.type().times(ElementType.DOUBLE));
            default -> binary("==", x, Matrix.of(0));
        };
    }

    public static Matrix binary(String sign, Value left, Value right) {
        Matrix a = Values.matrix(left);
        Matrix b = Values.matrix(right);
        return switch (sign) {
            case "+" -> arithmetic(a, b, Double::sum, Complex::add);
            case "-" -> arithmetic(a, b, (x, y) -> x - y, Complex::subtract);
            case ".*" -> arithmetic(a, b, (x, y) -> x * y, Complex::multiply);
            case "./" -> arithmetic(a, b, (x, y) -> x / y, Complex::divide);
            case ".\\" -> binary("./", b, a);
            case ".^" -> power(a, b);
            case "*" -> a.count() == 1 || b.count() == 1 ? binary(".*", a, b) : MatrixAlgebra.product(a, b);
            case "/" ->
                b.count() == 1
                        ? binary("./", a, b)
                        : (Matrix) Values.transposed(binary("\\", Values.transposed(b), Values.transposed(a)));
            case "\\" -> a.count() == 1 ? binary("./", b, a) : MatrixAlgebra.solve(a, b);
            case "^" -> a.count() == 1 && b.count() == 1 ? power(a, b) : MatrixAlgebra.power(a, b);
            default -> compare(sign, a, b).as(ElementType.LOGICAL);
        };
    }

    private static Matrix compare(String sign, Matrix a, Matrix b) {
        if ((a.isComplex() || b.isComplex()) && (sign.equals("==") || sign.equals("~="))) {
            Matrix gap = binary("-", a, b);
            return Matrix.logical(gap.shape(), i -> (gap.at(i) == 0 && gap.imaginaryAt(i) == 0) == sign.equals("=="));
        }
        return elementwise(
                a,
                b,
                switch (sign) {
                    case "==" -> (x, y) -> x == y ? 1 : 0;
                    case "~=" -> (x, y) -> x != y ? 1 : 0;
                    case "<" -> (x, y) -> x < y ? 1 : 0;
                    case "<=" -> (x, y) -> x <= y ? 1 : 0;
                    case ">" -> (x, y) -> x > y ? 1 : 0;
                    case ">=" -> (x, y) -> x >= y ? 1 : 0;
                    case "&" -> (x, y) -> x != 0 && y != 0 ? 1 : 0;
                    default -> (x, y) -> x != 0 || y != 0 ? 1 : 0;
                });
    }

    private static Matrix power(Matrix a, Matrix b) {
        if (!a.isComplex() && !b.isComplex() && !leavesTheReals(a.values(), b.values())) {
            return arithmetic(a, b, StrictMath::pow, Complex::pow);
        }
        return complexwise(a, b, (x, y) -> {
            boolean whole = y.getImaginary() == 0 && y.getReal() == Math.rint(y.getReal());
            if (x.getImaginary() == 0 && y.getImaginary() == 0 && (whole || !(x.getReal() < 0))) {
                return new Complex(StrictMath.pow(x.getReal(), y.getReal()));
            }
            return whole && y.getReal() >= 0 && y.getReal() < 64
                    ? Collections.nCopies((int) y.getReal(), x).stream().reduce(Complex.ONE, Complex::multiply)
                    : x.pow(y);
        });
    }

    private static boolean leavesTheReals(double[] bases, double[] exponents) {
        boolean negative = false;
        for (double base : bases) {
            negative |= base < 0;
        }
        return negative && Arrays.stream(exponents).anyMatch(exponent -> exponent != Math.rint(exponent));
    }

    private static Matrix arithmetic(Matrix a, Matrix b, DoubleBinaryOperator real, BinaryOperator<Complex> complex) {
        if (a.isComplex() || b.isComplex()) {
            return complexwise(a, b, complex);
        }
        ElementType type = a.type().times(b.type());
        return type == ElementType.DOUBLE
                ? elementwise(a, b, real)
                : elementwise(a, b, real).as(type);
    }

    public static Matrix elementwise(Matrix a, Matrix b, DoubleBinaryOperator function) {
        if (a.count() == 1 && b.count() == 1) {
            return Matrix.of(function.applyAsDouble(a.scalar(), b.scalar()));
        }
        Shape shape = common(a.shape(), b.shape());
        double[] x = a.count() == 1 ? a.values() : expanded(a, shape).values();
        double[] y = b.count() == 1 ? b.values() : expanded(b, shape).values();
        return Matrix.of(shape, i -> function.applyAsDouble(x[x.length == 1 ? 0 : i], y[y.length == 1 ? 0 : i]));
    }

    private static Matrix complexwise(Matrix a, Matrix b, BinaryOperator<Complex> function) {
        Shape shape = common(a.shape(), b.shape());
        Matrix x = expanded(a, shape);
        Matrix y = expanded(b, shape);
        return Matrix.complex(shape, i -> function.apply(x.complexAt(i), y.complexAt(i)));
    }

    private static Shape common(Shape a, Shape b) {
        int[] sizes = new int[Math.max(a.rank(), b.rank())];
        for (int d = 0; d < sizes.length; d++) {
            if (a.size(d) != b.size(d) && a.size(d) != 1 && b.size(d) != 1) {
                throw MatlabException.error("the sizes " + a + " and " + b + " do not fit together");
            }
            sizes[d] = a.size(d) == 1 ? b.size(d) : a.size(d);
        }
        return Shape.of(sizes);
    }

    private static Matrix expanded(Matrix matrix, Shape shape) {
        return matrix.shape().equals(shape) ? matrix : (Matrix) tiled(matrix, shape);
    }

    /** The array repeated along each dimension until it has the given shape. */
    public static Value tiled(Value array, Shape shape) {
        return Indexing.get(
                array,
                IntStream.range(0, Math.max(shape.rank(), array.shape().rank()))
                        .<Value>mapToObj(d -> Matrix.of(
                                Shape.of(1, shape.size(d)),
                                i -> i % array.shape().size(d) + 1))
                        .toList());
    }

    /** {@code from:step:to}. An end that is missed by rounding alone is included. */
    public static Matrix range(double from, double step, double to) {
        double steps = (to - from) / step;
        int count = step == 0 || !(steps >= -1e-10)
                ? 0
                : (int) Math.min(Integer.MAX_VALUE, Math.floor(steps * (1 + 4 * Math.ulp(1.0)) + 1e-10) + 1);
        return Matrix.of(
                Shape.of(1, count), i -> step > 0 ? Math.min(to, from + i * step) : Math.max(to, from + i * step));
    }
}
