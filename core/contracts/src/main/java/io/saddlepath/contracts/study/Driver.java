package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A parameter whose draws differ, beyond chance, between the draws with an outcome and those without it.
 *
 * @param influence the Kolmogorov-Smirnov distance between the two groups: 0 is none, 1 decides the outcome alone
 */
public record Driver(
        String scenario,
        String shock,
        @Nullable String weightSet,
        Outcome outcome,
        String parameter,
        double influence,
        double meanWith,
        double meanWithout) {
    /** What happens to the scenario in a draw. */
    public enum Outcome {
        BEST,
        FAILED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
