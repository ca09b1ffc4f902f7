package io.saddlepath.engine.simulation;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.QuadraticSystem;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.data.DMatrixRMaj;

/**
 * Paths from the steady state, in deviations from it: a row per variable, a column per period. At second order they are
 * pruned (Kim, Kim, Schaumburg and Sims, 2008): only the first-order states are squared, so no path explodes.
 */
public final class Trajectories {
    private Trajectories() {}

    /** The response to innovations of the given sizes, a column, in the first period. */
    public static DMatrixRMaj impulseResponse(StateSpace system, DMatrixRMaj sizes, int periods) {
        return follow(system.drivenBy(sizes), periods, once(Matrices.column(1)));
    }

    /** The same at second order: the path with the innovations less the path without, both free of other shocks. */
    public static DMatrixRMaj impulseResponse(QuadraticSystem system, DMatrixRMaj sizes, int periods) {
        return followPruned(system, 0, periods, once(sizes));
    }

    /** A path under independent standard normal shocks. A longer run with the same seed starts with the shorter one. */
    public static DMatrixRMaj stochastic(StateSpace system, int periods, long seed) {
        return follow(system, periods, normal(system.shockCount(), seed));
    }

    /** The same at second order, with the same draws, where the system's shocks are the loading times the draws. */
    public static DMatrixRMaj stochastic(QuadraticSystem system, DMatrixRMaj loading, int periods, long seed) {
        IntFunction<DMatrixRMaj> draws = normal(loading.numCols, seed);
        return followPruned(system, 1, periods, period -> Matrices.times(loading, draws.apply(period)));
    }

    private static IntFunction<DMatrixRMaj> once(DMatrixRMaj sizes) {
        DMatrixRMaj none = sizes.createLike();
        return period -> period == 0 ? sizes : none;
    }

    private static IntFunction<DMatrixRMaj> normal(int count, long seed) {
        ZigguratSampler.NormalizedGaussian normal =
                ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(seed));
        return period -> Matrices.column(normal.samples(count).toArray());
    }

    private static DMatrixRMaj follow(StateSpace system, int periods, IntFunction<DMatrixRMaj> shocksAt) {
        DMatrixRMaj path = new DMatrixRMaj(system.variableCount(), periods);
        DMatrixRMaj state = new DMatrixRMaj(system.transition().numRows, 1);
        for (int period = 0; period < periods; period++) {
            Cancellation.check();
            DMatrixRMaj shocks = shocksAt.apply(period);
            Matrices.place(
                    Matrices.plus(Matrices.times(system.onStates(), state), Matrices.times(system.onShocks(), shocks)),
                    path,
                    0,
                    period);
            state = Matrices.plus(Matrices.times(system.transition(), state), Matrices.times(system.impact(), shocks));
        }
        return path;
    }

    /** The second-order terms act as further shocks to the linear system. */
    private static DMatrixRMaj followPruned(
            QuadraticSystem system, double risk, int periods, IntFunction<DMatrixRMaj> shocksAt) {
        StateSpace linear = system.linear();
        DMatrixRMaj path = new DMatrixRMaj(linear.variableCount(), periods);
        DMatrixRMaj firstOrder = new DMatrixRMaj(linear.transition().numRows, 1);
        DMatrixRMaj state = firstOrder;
        for (int period = 0; period < periods; period++) {
            Cancellation.check();
            DMatrixRMaj shocks = shocksAt.apply(period);
            DMatrixRMaj z =
                    Matrices.column(DoubleStream.concat(Arrays.stream(firstOrder.data), Arrays.stream(shocks.data))
                            .toArray());
            DMatrixRMaj weights = QuadraticSystem.weights(Matrices.timesTransposed(z, z), risk);
            DMatrixRMaj onImpact = Matrices.plus(
                    Matrices.times(linear.onShocks(), shocks), Matrices.times(system.variableTerms(), weights));
            Matrices.place(Matrices.plus(Matrices.times(linear.onStates(), state), onImpact), path, 0, period);
            DMatrixRMaj impact = Matrices.times(linear.impact(), shocks);
            state = Matrices.plus(
                    Matrices.times(linear.transition(), state),
                    Matrices.plus(impact, Matrices.times(system.stateTerms(), weights)));
            firstOrder = Matrices.plus(Matrices.times(linear.transition(), firstOrder), impact);
        }
        return path;
    }
}
