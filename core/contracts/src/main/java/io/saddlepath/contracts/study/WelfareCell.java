package io.saddlepath.contracts.study;

import org.jspecify.annotations.Nullable;

/**
 * The household's welfare in a solved cell, to second order.
 *
 * @param rank 1 for the highest conditional welfare among the cell's rivals
 * @param conditional starting from the baseline's steady state, so that the transition counts
 * @param unconditional absent if utility depends on a unit root
 * @param conditionalGain by how many percent the baseline's consumption would have to rise, in every period and state,
 *     to give this welfare; absent if the baseline has no solution, or no such rise exists
 * @param conditionalFromOwnSteadyState with each scenario starting from its own steady state, which leaves the transition out; absent in a result of release 0.1.0
 */
public record WelfareCell(
        String scenario,
        String shock,
        @Nullable String weightSet,
        int rank,
        double conditional,
        @Nullable Double unconditional,
        @Nullable Double conditionalGain,
        @Nullable Double unconditionalGain,
        @Nullable Double conditionalFromOwnSteadyState,
        @Nullable Double conditionalGainFromOwnSteadyState) {
    public WelfareCell(
            String scenario,
            String shock,
            @Nullable String weightSet,
            int rank,
            double conditional,
            @Nullable Double unconditional,
            @Nullable Double conditionalGain,
            @Nullable Double unconditionalGain) {
        this(
                scenario,
                shock,
                weightSet,
                rank,
                conditional,
                unconditional,
                conditionalGain,
                unconditionalGain,
                null,
                null);
    }

    public Contest contest() {
        return new Contest(shock, weightSet);
    }
}
