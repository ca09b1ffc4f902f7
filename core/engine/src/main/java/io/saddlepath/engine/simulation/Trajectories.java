package io.saddlepath.engine.simulation;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.function.IntFunction;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.data.DMatrixRMaj;

/**
 * Paths from the steady state, in deviations from it: a row per variable, a column per period.
 */
public final class Trajectories {
    private Trajectories() {}

    /** The response to innovations of the given sizes, a column, in the first period. */
    public static DMatrixRMaj impulseResponse(StateSpace system, DMatrixRMaj sizes, int periods) {
        return follow(system.drivenBy(sizes), periods, once(Matrices.column(1)));
    }

    /** A path under independent standard normal shocks. A longer run with the same seed starts with the shorter one. */
    public static DMatrixRMaj stochastic(StateSpace system, int periods, long seed) {
        return follow(system, periods, normal(system.shockCount(), seed));
    }

    private static IntFunction<DMatrixRMaj> once(DMatrixRMaj sizes) {
        DMatrixRMaj none = sizes.createLike();
        return period -> period == 0 ? sizes : none;
    }

    /** Independent standard normal draws, a column for each period in turn. */
    public static IntFunction<DMatrixRMaj> normal(int count, long seed) {
        ZigguratSampler.NormalizedGaussian normal =
                ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(seed));
        return period -> Matrices.column(normal.samples(count).toArray());
    }

    private static DMatrixRMaj follow(StateSpace system, int periods, IntFunction<DMatrixRMaj> shocksAt) {
        DMatrixRMaj path = new DMatrixRMaj(system.variableCount(), periods);
        double[][] onStates = Rows.of(system.onStates());
        double[][] onShocks = Rows.of(system.onShocks());
        double[][] transition = Rows.of(system.transition());
        double[][] impact = Rows.of(system.impact());
        double[] state = new double[transition.length];
        for (int period = 0; period < periods; period++) {
            Cancellation.check();
            double[] shocks = shocksAt.apply(period).data;
            for (int i = 0; i < onStates.length; i++) {
                path.data[i * periods + period] = Rows.dot(onStates[i], state) + Rows.dot(onShocks[i], shocks);
            }
            double[] next = new double[state.length];
            for (int i = 0; i < next.length; i++) {
                next[i] = Rows.dot(transition[i], state) + Rows.dot(impact[i], shocks);
            }
            state = next;
        }
        return path;
    }
}
