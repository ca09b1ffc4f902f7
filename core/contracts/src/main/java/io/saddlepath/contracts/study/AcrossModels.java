package io.saddlepath.contracts.study;

import org.jspecify.annotations.Nullable;

/**
 * A scenario's standing over all the models of a study. One that fails in any model has only a reason.
 *
 * @param average the weighted mean of its losses, which the rank follows
 * @param worstRatio the largest ratio, over the models, of its loss to that model's lowest; absent if that lowest is 0
 */
public record AcrossModels(
        String scenario,
        String shock,
        @Nullable String weightSet,
        @Nullable Double average,
        @Nullable Double worstRatio,
        @Nullable Integer rank,
        @Nullable String reason) {
    public Contest contest() {
        return new Contest(shock, weightSet);
    }
}
