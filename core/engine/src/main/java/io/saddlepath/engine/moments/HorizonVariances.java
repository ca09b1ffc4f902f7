package io.saddlepath.engine.moments;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.simulation.Trajectories;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Sums of {@code discount^t * response(t)^2}, over a window or for ever: variances that a unit root leaves finite. */
public final class HorizonVariances {
    private final StateSpace discounted;
    private final int window;
    private final @Nullable SecondMoments forEver;

    /** Without a window, the sum has no end. */
    public HorizonVariances(StateSpace system, double discount, @Nullable Integer window) {
        // The response at t is C A^(t-1) B, so scaling both C and A by sqrt(discount) discounts its square.
        double root = Math.sqrt(discount);
        discounted = new StateSpace(
                Matrices.scaled(root, system.transition()),
                system.impact(),
                Matrices.scaled(root, system.onStates()),
                system.onShocks());
        this.window = window == null ? 0 : window;
        forEver = window == null ? new SecondMoments(discounted) : null;
    }

    /** By variable, for shocks that are the loading times independent ones of unit variance. NaN if infinite. */
    public double[] variances(DMatrixRMaj loading) {
        if (forEver != null) {
            return forEver.variances(loading);
        }
        double[] sums = new double[discounted.variableCount()];
        for (int shock = 0; shock < loading.numCols; shock++) {
            DMatrixRMaj responses = Trajectories.impulseResponse(discounted, Matrices.columns(loading, shock), window);
            Arrays.setAll(sums, i -> sums[i] + Matrices.rowProduct(responses, responses, i));
        }
        return sums;
    }
}
