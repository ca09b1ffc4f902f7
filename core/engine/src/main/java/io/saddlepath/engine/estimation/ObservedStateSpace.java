package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A solved model, and how it is observed: {@code data(t) = level + slope * time(t) + y(t) + error(t)}.
 *
 * @param system every declared variable, in deviations from its level
 * @param loading gives the shocks from independent ones of unit variance
 * @param levels every variable's steady state, or its log
 * @param observed the observed variables' numbers
 * @param names theirs
 * @param asStates for each of them its number among the states, or -1
 * @param errors the covariance of their measurement errors
 * @param slopes their trends
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the filter's inner loop, and never compared.
public record ObservedStateSpace(
        StateSpace system,
        DMatrixRMaj loading,
        double[] levels,
        int[] observed,
        List<String> names,
        int[] asStates,
        DMatrixRMaj errors,
        double[] slopes) {

    /** The observed variables, driven by independent shocks of unit variance. */
    public StateSpace measured() {
        return system.observing(observed).drivenBy(loading);
    }

    /** Where the model puts an observed variable when there are no shocks. */
    public double path(int series, double time) {
        return levels[observed[series]] + slopes[series] * time;
    }

    /** The same for any variable. */
    public double pathOfVariable(int variable, double time) {
        for (int k = 0; k < observed.length; k++) {
            if (observed[k] == variable) {
                return path(k, time);
            }
        }
        return levels[variable];
    }

    /** The states' unconditional covariance. Unit roots that no observed variable loads on are left out of it. */
    DMatrixRMaj stateCovariance() throws NoLikelihoodException {
        StateSpace measured = measured();
        int n = measured.transition().numRows;
        DMatrixRMaj both = CommonOps_DDRM.identity(n + observed.length, n);
        Matrices.place(measured.onStates(), both, n, 0);
        SecondMoments moments;
        try {
            moments = new SecondMoments(new StateSpace(
                    measured.transition(),
                    measured.impact(),
                    both,
                    new DMatrixRMaj(both.numRows, measured.shockCount())));
        } catch (ArithmeticException e) {
            throw new NoLikelihoodException("the states' variances cannot be computed: " + e.getMessage());
        }
        for (int k = 0; k < observed.length; k++) {
            if (moments.loadsOnUnitRoot(n + k)) {
                throw new NoLikelihoodException(
                        names.get(k)
                                + " has a unit root, so the filter cannot start from its variance. Observe its growth rate, or use diffuse_filter");
            }
        }
        int[] states = Matrices.range(0, n);
        return Matrices.select(moments.covariance(CommonOps_DDRM.identity(measured.shockCount())), states, states);
    }
}
