package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a study, or any other job, is in its life. */
public enum StudyState {
    RUNNING,
    /** It has a comparison, in which some cells may have no solution. */
    COMPLETED,
    /** The study, its model or its calibration is wrong or unsupported. */
    REJECTED,
    /** A fault in Saddlepath. */
    FAILED,
    /** Stopped on request, before it had all its results. */
    CANCELLED;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
