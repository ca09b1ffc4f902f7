package io.saddlepath.matlab.value;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.hipparchus.complex.Complex;

/** Products, solutions and powers of matrices, by EJML. */
public final class MatrixAlgebra {
    /** About ten seconds of multiplying. */
    private static final double MOST_OPERATIONS = 1e10;

    private MatrixAlgebra() {}

    /** One operation cannot be stopped halfway, so one that would take too long is not started. */
    public static DMatrixRMaj toFactor(Matrix matrix) {
        double rows = matrix.shape().rows();
        double columns = matrix.shape().columns();
        requireModest(10 * rows * columns * Math.min(rows, columns));
        return matrix.toEjml();
    }

    public static DMatrixRMaj square(Matrix matrix) {
        if (matrix.shape().rows() != matrix.shape().columns()) {
            throw MatlabException.error("a square matrix is needed here, not a " + matrix.shape() + " one");
        }
        return toFactor(matrix);
    }

    private static void requireModest(double operations) {
        if (operations > MOST_OPERATIONS) {
            throw MatlabException.refused("this matrix operation would pass the limit of 1e10 multiplications");
        }
    }

    public static Matrix product(Matrix a, Matrix b) {
        if (a.shape().columns() != b.shape().rows()) {
            throw MatlabException.error("a " + a.shape() + " matrix cannot multiply a " + b.shape() + " one");
        }
        Shape shape = Shape.of(a.shape().rows(), b.shape().columns());
        requireModest((double) shape.count() * a.shape().columns());
        if (a.isComplex() || b.isComplex()) {
            return Matrix.complex(
                    shape,
                    i -> IntStream.range(0, b.shape().rows())
                            .mapToObj(k -> a.complexAt(i % shape.rows() + k * shape.rows())
                                    .multiply(b.complexAt(
                                            k + i / shape.rows() * b.shape().rows())))
                            .reduce(Complex.ZERO, Complex::add));
        }
        return a.isEmpty() || b.isEmpty()
                ? Matrix.of(shape, i -> 0)
                : Matrix.of(CommonOps_DDRM.mult(a.toEjml(), b.toEjml(), null));
    }

    /** {@code a \ b}: exactly if a is square and regular, and otherwise by least squares of least norm, as in Octave. */
    public static Matrix solve(Matrix a, Matrix b) {
        if (a.shape().rows() != b.shape().rows()) {
            throw MatlabException.error("a " + a.shape() + " system cannot have a " + b.shape() + " right side");
        }
        if (a.isComplex() || b.isComplex()) {
            Matrix parts = solve(realForm(a), realForm(b));
            int rows = a.shape().columns();
            return Matrix.complex(Shape.of(rows, b.shape().columns()), i -> {
                int top = i % rows + i / rows * 2 * rows;
                return new Complex(parts.at(top), parts.at(top + rows));
            });
        }
        DMatrixRMaj solution = new DMatrixRMaj(a.shape().columns(), b.shape().columns());
        if (a.isEmpty() || b.isEmpty()) {
            return Matrix.of(solution);
        }
        if (a.shape().rows() == a.shape().columns()
                && CommonOps_DDRM.solve(toFactor(a), b.toEjml(), solution)
                && !MatrixFeatures_DDRM.hasUncountable(solution)) {
            return Matrix.of(solution);
        }
        return product(pseudoInverse(a), b);
    }

    /** [Re, -Im; Im, Re], which adds and multiplies as the complex matrix does. */
    public static Matrix realForm(Matrix a) {
        int rows = a.shape().rows();
        int columns = a.shape().columns();
        return Matrix.of(Shape.of(2 * rows, 2 * columns), i -> {
            int row = i % (2 * rows);
            int column = i / (2 * rows);
            int at = row % rows + column % columns * rows;
            return row / rows == column / columns ? a.at(at) : row < rows ? -a.imaginaryAt(at) : a.imaginaryAt(at);
        });
    }

    public static Matrix inverse(Matrix a) {
        if (a.isComplex() && a.shape().rows() == a.shape().columns()) {
            return solve(a, Matrix.of(CommonOps_DDRM.identity(a.shape().rows())));
        }
        DMatrixRMaj inverse = square(a);
        return a.isEmpty() || (CommonOps_DDRM.invert(inverse) && !MatrixFeatures_DDRM.hasUncountable(inverse))
                ? Matrix.of(inverse)
                : a.map(x -> Double.isNaN(x) ? x : Double.POSITIVE_INFINITY);
    }

    public static Matrix pseudoInverse(Matrix a) {
        DMatrixRMaj matrix = toFactor(a);
        DMatrixRMaj inverse = new DMatrixRMaj(matrix.numCols, matrix.numRows);
        if (MatrixFeatures_DDRM.hasUncountable(matrix)) {
            inverse.fill(Double.NaN);
        } else if (!a.isEmpty()) {
            CommonOps_DDRM.pinv(matrix, inverse);
        }
        return Matrix.of(inverse);
    }

    static Matrix power(Matrix a, Matrix exponent) {
        int size = square(a).numRows;
        if (exponent.count() != 1 || exponent.scalar() != (int) exponent.scalar()) {
            throw MatlabException.unavailable("a matrix can be raised only to a whole power");
        }
        Matrix result = Matrix.of(CommonOps_DDRM.identity(size));
        Matrix factor = exponent.scalar() < 0 ? inverse(a) : a;
        for (long left = (long) Math.abs(exponent.scalar()); left > 0; left /= 2) {
            result = left % 2 == 1 ? product(result, factor) : result;
            factor = left > 1 ? product(factor, factor) : factor;
        }
        return result;
    }
}
