package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.Indexing;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.MatrixAlgebra;
import io.saddlepath.matlab.value.Operators;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hipparchus.complex.Complex;

/** Decompositions and products of matrices. */
final class LinearAlgebra {

    private LinearAlgebra() {}

    static void addTo(Library library) {

        library.one("inv", 1, call -> MatrixAlgebra.inverse(call.matrix(0)));
        library.one("pinv", 1, call -> MatrixAlgebra.pseudoInverse(call.matrix(0)));
        library.one(
                "det",
                1,
                call -> Matrix.of(
                        call.value(0).isEmpty() ? 1 : CommonOps_DDRM.det(MatrixAlgebra.square(call.matrix(0)))));
        library.one(
                "trace",
                1,
                call -> Matrix.of(CommonOps_DDRM.trace(call.matrix(0).toEjml())));
        library.one("kron", 2, call -> {
            Shape a = call.value(0).shape();
            Shape b = call.value(1).shape();
            Shape shape = Shape.of((int) ((double) a.rows() * b.rows()), (int) ((double) a.columns() * b.columns()));
            return shape.count() == 0
                    ? Matrix.of(shape, i -> 0)
                    : Matrix.of(CommonOps_DDRM.kron(
                            call.matrix(0).toEjml(), call.matrix(1).toEjml(), null));
        });
        library.one("dot", 2, call -> {
            if (!call.value(0).shape().isVector()) {
                throw call.unsupportedForm();
            }
            return MatrixAlgebra.product(Matrix.row(call.values(0)), Matrix.column(call.values(1)));
        });
        library.one(
                "blkdiag",
                Library.ANY,
                call -> call.arguments().stream()
                        .reduce(
                                Matrix.EMPTY,
                                (all, block) -> Indexing.set(
                                        all,
                                        IntStream.range(0, 2)
                                                .<Value>mapToObj(d -> Operators.range(
                                                        all.shape().size(d) + 1,
                                                        1,
                                                        all.shape().size(d)
                                                                + block.shape().size(d)))
                                                .toList(),
                                        block,
                                        false)));
        decompositions(library);
    }

    private static void decompositions(Library library) {
        library.one("svd", 1, call -> Matrix.column(singularValues(call.matrix(0))));
        library.one("cond", 1, call -> {
            double[] values = singularValues(call.matrix(0));
            return Matrix.of(values[0] / values[values.length - 1]);
        });
        library.one("rcond", 1, call -> {
            Matrix matrix = Matrix.of(MatrixAlgebra.square(call.matrix(0)));
            DMatrixRMaj inverse = matrix.toEjml();
            double reciprocal = CommonOps_DDRM.invert(inverse)
                    ? 1 / (NormOps_DDRM.inducedP1(matrix.toEjml()) * NormOps_DDRM.inducedP1(inverse))
                    : 0;
            return Matrix.of(Double.isNaN(reciprocal) ? 0 : reciprocal);
        });
        library.one("rank", 2, call -> {
            double[] values = singularValues(call.matrix(0));
            double rounding = values.length == 0
                    ? 0
                    : Math.max(
                                    call.value(0).shape().rows(),
                                    call.value(0).shape().columns())
                            * Math.ulp(1.0)
                            * values[0];
            return Matrix.of((double) Arrays.stream(values)
                    .filter(value -> value > call.number(1, rounding))
                    .count());
        });
        library.one("norm", 2, LinearAlgebra::norm);
        library.several("chol", 2, call -> {
            DMatrixRMaj factor = MatrixAlgebra.square(call.matrix(0));
            CholeskyDecomposition_F64<DMatrixRMaj> cholesky =
                    DecompositionFactory_DDRM.chol(factor.numRows, call.says(1, "lower"));
            boolean definite = cholesky.decompose(factor);
            if (!definite && call.wanted() < 2) {
                throw MatlabException.error("chol needs a positive definite matrix");
            }
            return List.of(definite ? Matrix.of(cholesky.getT(null)) : Matrix.EMPTY, Matrix.of(definite ? 0 : 1));
        });
        library.several("eig", 1, call -> eigen(call.matrix(0), call.wanted() > 1));
        library.one(
                "roots",
                1,
                call -> roots(Arrays.stream(call.values(0))
                        .dropWhile(coefficient -> coefficient == 0)
                        .toArray()));
    }

    private static double[] singularValues(Matrix matrix) {
        return matrix.isEmpty()
                ? new double[0]
                : Arrays.stream(SingularOps_DDRM.singularValues(finite(MatrixAlgebra.toFactor(matrix))))
                        .map(value -> -value)
                        .sorted()
                        .map(Math::abs)
                        .toArray();
    }

    private static DMatrixRMaj finite(DMatrixRMaj matrix) {
        if (MatrixFeatures_DDRM.hasUncountable(matrix)) {
            throw MatlabException.error("the matrix has an element that is NaN or infinite");
        }
        return matrix;
    }

    private static Value norm(Call call) {
        Matrix x = call.matrix(0);
        double order = call.isText(1) ? (call.says(1, "fro") ? 2 : Double.POSITIVE_INFINITY) : call.number(1, 2);
        if (x.shape().isVector() || x.isEmpty() || call.says(1, "fro")) {
            DoubleStream sizes =
                    IntStream.range(0, x.count()).mapToDouble(i -> StrictMath.hypot(x.at(i), x.imaginaryAt(i)));
            return Matrix.of(
                    order == Double.POSITIVE_INFINITY
                            ? sizes.reduce(0, Math::max)
                            : StrictMath.pow(
                                    sizes.map(size -> StrictMath.pow(size, order))
                                            .sum(),
                                    1 / order));
        }
        return Matrix.of(
                order == 2
                        ? singularValues(x)[0]
                        : order == 1 ? NormOps_DDRM.normP1(x.toEjml()) : NormOps_DDRM.normPInf(x.toEjml()));
    }

    /** A symmetric matrix has rising eigenvalues and orthonormal vectors. Any other's order is that of the algorithm, which may not be MATLAB's. */
    private static List<Value> eigen(Matrix matrix, boolean withVectors) {
        DMatrixRMaj square = finite(MatrixAlgebra.square(matrix));
        int size = square.numRows;
        boolean symmetric = MatrixFeatures_DDRM.isSymmetric(square, 0);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, withVectors, symmetric);
        if (size > 0 && !eigen.decompose(square)) {
            throw MatlabException.error("the eigenvalues were not found");
        }
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> symmetric ? eigen.getEigenvalue(k).real : 0))
                .toList();
        Matrix values = Matrix.complex(
                Shape.of(size, 1),
                k -> new Complex(eigen.getEigenvalue(order.get(k)).real, eigen.getEigenvalue(order.get(k)).imaginary));
        if (!withVectors) {
            return List.of(values);
        }
        List<Value> vectors = IntStream.range(0, size)
                .<Value>mapToObj(k -> values.imaginaryAt(k) == 0
                        ? Matrix.of(eigen.getEigenVector(order.get(k)))
                        : complexVector(matrix, values.complexAt(k)))
                .toList();
        return List.of(
                Values.concatenate(vectors, 1),
                Matrix.complex(matrix.shape(), i -> i / size == i % size ? values.complexAt(i % size) : Complex.ZERO));
    }

    /** The eigenvalues of the companion matrix, from the largest in modulus down, as MATLAB and Octave mostly give them. */
    private static Value roots(double[] coefficients) {
        int degree = Math.max(0, coefficients.length - 1);
        Matrix found = (Matrix) eigen(
                        Matrix.of(
                                Shape.of(degree, degree),
                                i -> i % degree == 0
                                        ? -coefficients[i / degree + 1] / coefficients[0]
                                        : i % degree == i / degree + 1 ? 1 : 0),
                        false)
                .get(0);
        return found.pick(
                IntStream.range(0, degree)
                        .boxed()
                        .sorted(Comparator.<Integer>comparingDouble(
                                        k -> -found.complexAt(k).norm())
                                .thenComparingDouble(k -> -found.imaginaryAt(k)))
                        .mapToInt(k -> k)
                        .toArray(),
                found.shape());
    }

    /** EJML gives only real eigenvectors. A complex one spans the null space of A - zI. */
    private static Matrix complexVector(Matrix matrix, Complex value) {
        int size = matrix.shape().rows();
        Matrix shifted = Matrix.complex(
                matrix.shape(), i -> matrix.complexAt(i).subtract(i / size == i % size ? value : Complex.ZERO));
        DMatrixRMaj parts = SingularOps_DDRM.nullspaceSVD(MatrixAlgebra.toFactor(MatrixAlgebra.realForm(shifted)), 1);
        return Matrix.complex(Shape.of(size, 1), i -> new Complex(parts.get(i), parts.get(i + size)));
    }
}
