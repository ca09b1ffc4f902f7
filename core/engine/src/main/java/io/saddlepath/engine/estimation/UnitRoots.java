package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Schur;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.perturbation.FirstOrder;
import io.saddlepath.engine.perturbation.StateSpace;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The states, split into the directions with a unit root and the rest.
 *
 * @param directions an orthonormal column for each unit root
 * @param covariance of the states, with nothing along those directions
 */
record UnitRoots(DMatrixRMaj directions, DMatrixRMaj covariance) {
    /** Of a system whose shocks are independent and of unit variance. */
    static UnitRoots of(StateSpace measured) {
        int n = measured.transition().numRows;
        if (n == 0) {
            return new UnitRoots(new DMatrixRMaj(0, 0), new DMatrixRMaj(0, 0));
        }
        Schur schur = Schur.ordered(measured.transition(), root -> root.modulus() >= 2 - FirstOrder.STABILITY_LIMIT);
        int[] tail = Matrices.range(schur.leading(), n);
        DMatrixRMaj stable = Matrices.columns(schur.vectors(), tail);
        return new UnitRoots(
                Matrices.columns(schur.vectors(), Matrices.range(0, schur.leading())),
                new SecondMoments(new StateSpace(
                                Matrices.select(schur.form(), tail, tail),
                                Matrices.times(Matrices.transposed(stable), measured.impact()),
                                stable,
                                new DMatrixRMaj(n, measured.shockCount())))
                        .covariance(CommonOps_DDRM.identity(measured.shockCount())));
    }
}
