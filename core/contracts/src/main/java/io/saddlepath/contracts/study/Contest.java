package io.saddlepath.contracts.study;

import org.jspecify.annotations.Nullable;

/** A shock and a set of weights, under which the scenarios are ranked against each other. */
public record Contest(String shock, @Nullable String weightSet) {
    /** "oil", or "oil, weights equal". */
    public String label() {
        return weightSet == null ? shock : shock + ", weights " + weightSet;
    }
}
