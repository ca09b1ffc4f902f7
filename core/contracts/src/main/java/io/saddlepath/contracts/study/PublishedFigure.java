package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One published figure beside the computed one.
 *
 * @param variable the variable or coefficient; absent for a loss or rank
 * @param period that of a response
 * @param published absent where only a sign is published
 * @param computed for a change, the ratio of the standard deviation to the first scenario's; absent if there is none
 * @param agrees for ranks and signs; sizes are left to the reader, since their units may differ
 */
public record PublishedFigure(
        String scenario,
        String shock,
        @Nullable String weightSet,
        Quantity quantity,
        @Nullable String variable,
        @Nullable Integer period,
        @Nullable Double published,
        Published.@Nullable Sign publishedSign,
        @Nullable Double computed,
        @Nullable Boolean agrees) {
    /** What the figure measures. */
    public enum Quantity {
        RANK,
        LOSS,
        VARIANCE,
        DEVIATION,
        COEFFICIENT,
        RESPONSE,
        CHANGE;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
