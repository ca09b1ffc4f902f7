package io.saddlepath.matlab.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** An array of numbers, logical values or characters. */
public final class Matrix implements Value {
    public static final Matrix EMPTY = new Matrix(ElementType.DOUBLE, Shape.EMPTY, new double[0], null);
    /** As a subscript, a whole dimension. */
    public static final Matrix COLON = text(":");

    private final ElementType type;
    private final Shape shape;

    /** May be longer than the array while that is growing. */
    private double[] real;

    private double @Nullable [] imaginary;

    public Matrix(ElementType type, Shape shape, double[] real, double @Nullable [] imaginary) {
        this.type = type;
        this.shape = shape;
        this.real = real;
        this.imaginary = imaginary == null || Arrays.stream(imaginary).allMatch(part -> part == 0) ? null : imaginary;
    }

    public static Matrix of(double value) {
        return new Matrix(ElementType.DOUBLE, Shape.SCALAR, new double[] {value}, null);
    }

    public static Matrix of(boolean value) {
        return new Matrix(ElementType.LOGICAL, Shape.SCALAR, new double[] {value ? 1 : 0}, null);
    }

    public static Matrix of(Shape shape, double[] values) {
        return new Matrix(ElementType.DOUBLE, shape, values, null);
    }

    public static Matrix of(Shape shape, IntToDoubleFunction value) {
        double[] values = new double[shape.count()];
        Arrays.setAll(values, value);
        return of(shape, values);
    }

    public static Matrix of(DMatrixRMaj matrix) {
        return of(
                Shape.of(matrix.numRows, matrix.numCols),
                i -> matrix.unsafe_get(i % matrix.numRows, i / matrix.numRows));
    }

    public static Matrix complex(Shape shape, IntFunction<Complex> value) {
        double[] real = new double[shape.count()];
        double[] imaginary = new double[real.length];
        for (int i = 0; i < real.length; i++) {
            Complex z = value.apply(i);
            real[i] = z.getReal();
            imaginary[i] = z.isNaN() ? 0 : z.getImaginary();
        }
        return new Matrix(ElementType.DOUBLE, shape, real, imaginary);
    }

    public static Matrix logical(Shape shape, IntPredicate holds) {
        return of(shape, i -> holds.test(i) ? 1 : 0).as(ElementType.LOGICAL);
    }

    public static Matrix row(double... values) {
        return of(Shape.of(1, values.length), values);
    }

    public static Matrix column(double... values) {
        return of(Shape.of(values.length, 1), values);
    }

    public static Matrix text(String text) {
        return new Matrix(
                ElementType.CHAR,
                text.isEmpty() ? Shape.EMPTY : Shape.of(1, text.length()),
                text.chars().asDoubleStream().toArray(),
                null);
    }

    /** A row for each, padded with blanks. */
    public static Matrix lines(List<String> lines) {
        int rows = lines.size();
        return of(
                        Shape.of(
                                rows,
                                lines.stream().mapToInt(String::length).max().orElse(0)),
                        i -> i / rows < lines.get(i % rows).length()
                                ? lines.get(i % rows).charAt(i / rows)
                                : ' ')
                .as(ElementType.CHAR);
    }

    public ElementType type() {
        return type;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public String className() {
        return type.name().toLowerCase(Locale.ROOT);
    }

    public boolean isText() {
        return type == ElementType.CHAR;
    }

    public boolean isComplex() {
        return imaginary != null;
    }

    /** The real part. */
    public double at(int position) {
        return real[position];
    }

    public double imaginaryAt(int position) {
        return imaginary == null ? 0 : imaginary[position];
    }

    public Complex complexAt(int position) {
        return new Complex(real[position], imaginaryAt(position));
    }

    /** The elements themselves, which must not be changed, for a use that needs them to be real. */
    public double[] values() {
        if (imaginary != null) {
            throw MatlabException.unavailable("a complex number is not supported here");
        }
        return trimmed();
    }

    private double[] trimmed() {
        if (real.length != count()) {
            real = Arrays.copyOf(real, count());
        }
        return real;
    }

    /** A real array with zeros after its elements, which takes over its storage and keeps room to spare, so that growing in a loop is linear. */
    Matrix extended(Shape larger) {
        return new Matrix(
                type,
                larger,
                real.length >= larger.count()
                        ? real
                        : Arrays.copyOf(real, Math.max(larger.count(), real.length * 3 / 2)),
                null);
    }

    public double scalar() {
        if (count() != 1) {
            throw MatlabException.error("one number is needed here, not a " + shape + " array");
        }
        return values()[0];
    }

    public DMatrixRMaj toEjml() {
        if (shape.rank() > 2) {
            throw MatlabException.error("a matrix is needed here, not a " + shape + " array");
        }
        return new DMatrixRMaj(shape.rows(), shape.columns(), false, values());
    }

    public Matrix as(ElementType other) {
        return new Matrix(
                other,
                shape,
                other.isInteger() ? Arrays.stream(trimmed()).map(other::fit).toArray() : trimmed(),
                imaginary);
    }

    public Matrix map(DoubleUnaryOperator function) {
        double[] values = values();
        return of(shape, i -> function.applyAsDouble(values[i]));
    }

    /** The characters in the order of the elements. */
    public String text() {
        char[] characters = new char[count()];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = (char) real[i];
        }
        return new String(characters);
    }

    public List<String> lines() {
        int rows = shape.rows();
        return IntStream.range(0, rows)
                .mapToObj(i -> pick(
                                IntStream.range(0, count() / rows)
                                        .map(j -> i + j * rows)
                                        .toArray(),
                                Shape.of(1, count() / rows))
                        .text())
                .toList();
    }

    /** As a condition: not empty, and nowhere zero. */
    public boolean holds() {
        for (int i = 0; i < count(); i++) {
            if (Double.isNaN(real[i])) {
                throw MatlabException.error("NaN cannot be a condition");
            }
            if (real[i] == 0 && imaginaryAt(i) == 0) {
                return false;
            }
        }
        return count() > 0;
    }

    @Override
    public Matrix pick(int[] positions, Shape picked) {
        return new Matrix(type, picked, pick(real, positions), imaginary == null ? null : pick(imaginary, positions));
    }

    private static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = positions[i] < 0 ? 0 : values[positions[i]];
        }
        return picked;
    }

    @Override
    public void put(int[] positions, Value source) {
        Matrix from = (Matrix) source;
        if (from.imaginary != null && imaginary == null) {
            imaginary = new double[count()];
        }
        int step = from.count() == 1 ? 0 : 1;
        for (int i = 0; i < positions.length; i++) {
            real[positions[i]] = type.fit(from.real[i * step]);
            if (imaginary != null) {
                imaginary[positions[i]] = from.imaginaryAt(i * step);
            }
        }
    }
}
