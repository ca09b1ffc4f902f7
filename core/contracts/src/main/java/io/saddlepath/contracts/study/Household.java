package io.saddlepath.contracts.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Whose welfare a study reports: the {@code welfare} key.
 *
 * @param utility the period utility, in the model's names and language
 * @param discount the discount factor: a parameter's name, or a number
 * @param consumption the variable in whose terms gaps in welfare are given
 * @param baseline the scenario that the gaps are to; if absent, the first
 */
public record Household(
        String utility,
        String discount,
        String consumption,
        @Nullable String baseline) {
    private static final int LONGEST_UTILITY = 10_000;

    public Household {
        if (Fields.required("utility", utility).length() > LONGEST_UTILITY) {
            throw new InvalidInputException("utility", "a utility has at most " + LONGEST_UTILITY + " characters");
        }
        Fields.label("discount", discount);
        Fields.label("consumption", consumption);
    }
}
