package io.saddlepath.contracts.study;

import org.jspecify.annotations.Nullable;

/**
 * The household's welfare in a solved cell, to second order.
 *
 * @param rank 1 for the highest conditional welfare among the cell's rivals
 * @param unconditional absent if utility depends on a unit root
 * @param conditionalGain by how many percent the baseline's consumption would have to rise, in every period and state,
 *     to give this welfare; absent if the baseline has no solution, or no such rise exists
 */
public record WelfareCell(
        String scenario,
        String shock,
        @Nullable String weightSet,
        int rank,
        double conditional,
        @Nullable Double unconditional,
        @Nullable Double conditionalGain,
        @Nullable Double unconditionalGain) {
    public Contest contest() {
        return new Contest(shock, weightSet);
    }
}
