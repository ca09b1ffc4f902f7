package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where the expectation of discounted utility starts. */
public enum WelfareMeasure {
    /** At the steady state. */
    CONDITIONAL,
    /** At a state drawn from the scenario's own long-run distribution. */
    UNCONDITIONAL;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
