package io.saddlepath.contracts;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a task or a cell ended. Every status but {@link #SOLVED} comes with a reason. */
public enum Status {
    SOLVED,
    INDETERMINATE,
    EXPLOSIVE,
    RANK_FAILURE,
    NO_STEADY_STATE,
    /** A loss variable has a unit root, so it has no variance. */
    NON_STATIONARY,
    /** No perfect-foresight path was found. */
    NO_PATH,
    /** The request or its model is wrong or unsupported. */
    INVALID,
    /** A fault in Saddlepath. */
    FAILED;

    /** The spelling in JSON and in tables, such as {@code rank-failure}. */
    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
