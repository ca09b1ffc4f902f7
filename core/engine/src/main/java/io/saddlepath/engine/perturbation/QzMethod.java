package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Pencil;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/** Klein's (2000) method: the stable subspace of the model as a pencil in {@code z(t) = [b(t-1); f(t)]}. */
final class QzMethod {
    /** The basis is orthonormal, so a rule with larger coefficients than this has lost nine digits to a near-singular block. */
    private static final double LARGEST_COEFFICIENT = 1e9;

    private QzMethod() {}

    static Pencil pencil(LinearModel model) {
        int[] backward = model.backward();
        int[] forward = model.forward();
        int size = backward.length + forward.length;
        DMatrixRMaj dynamic = withoutStatics(model);
        DMatrixRMaj current = Matrices.times(dynamic, model.current());
        DMatrixRMaj next = new DMatrixRMaj(size, size);
        DMatrixRMaj now = new DMatrixRMaj(size, size);
        Matrices.place(Matrices.columns(current, backward), next, 0, 0);
        Matrices.place(Matrices.times(dynamic, model.led()), next, 0, backward.length);
        Matrices.place(Matrices.scaled(-1, Matrices.times(dynamic, model.lagged())), now, 0, 0);
        int identity = dynamic.numRows;
        for (int j = 0; j < forward.length; j++) {
            int asState = Arrays.binarySearch(backward, forward[j]);
            if (asState >= 0) {
                // A variable with both a lead and a lag is in z twice, and an identity ties the two.
                next.set(identity, asState, 1);
                now.set(identity++, backward.length + j, 1);
            } else {
                Matrices.place(Matrices.scaled(-1, Matrices.columns(current, forward[j])), now, 0, backward.length + j);
            }
        }
        return new Pencil(next, now);
    }

    /** The rule {@code f(t) = X b(t-1)} on a subspace with as many dimensions as states, if the states span it. */
    static Optional<DMatrixRMaj> forwardRule(DMatrixRMaj basis) {
        int states = basis.numCols;
        DMatrixRMaj byPath = Matrices.transposed(basis);
        return Lu.of(Matrices.columns(byPath, Matrices.range(0, states)))
                .map(lu ->
                        Matrices.transposed(lu.solve(Matrices.columns(byPath, Matrices.range(states, basis.numRows)))))
                .filter(rule -> Matrices.largest(rule) < LARGEST_COEFFICIENT);
    }

    /** Rows that combine the equations so that the variables with neither lead nor lag drop out. */
    private static DMatrixRMaj withoutStatics(LinearModel model) {
        int size = model.size();
        int[] statics = IntStream.range(0, size)
                .filter(j ->
                        Arrays.binarySearch(model.backward(), j) < 0 && Arrays.binarySearch(model.forward(), j) < 0)
                .toArray();
        if (statics.length == 0) {
            return CommonOps_DDRM.identity(size);
        }
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(size, statics.length);
        if (!qr.decompose(Matrices.columns(model.current(), statics))) {
            throw new ArithmeticException("The static variables' columns are dependent");
        }
        return Matrices.transposed(Matrices.columns(qr.getQ(null, false), Matrices.range(statics.length, size)));
    }
}
