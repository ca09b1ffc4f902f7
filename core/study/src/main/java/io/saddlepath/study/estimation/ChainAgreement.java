package io.saddlepath.study.estimation;

import io.saddlepath.engine.estimation.Marginal;
import java.util.Arrays;
import java.util.List;

/** A diagnostic for chains that are still running. */
public final class ChainAgreement {
    private ChainAgreement() {}

    /** Over the first draws of each chain; at least four. */
    public static double splitRHat(List<double[]> chains, int draws) {
        return new Marginal(chains.stream()
                        .map(chain -> Arrays.copyOf(chain, draws))
                        .toArray(double[][]::new))
                .splitRHat();
    }
}
