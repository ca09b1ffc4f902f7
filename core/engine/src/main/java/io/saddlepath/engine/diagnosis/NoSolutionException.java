package io.saddlepath.engine.diagnosis;

import java.util.function.Supplier;

/** A sound model file whose calibration has no steady state or no unique stable solution. */
public final class NoSolutionException extends Exception {
    private static final long serialVersionUID = 1L;

    /** What went wrong. */
    public enum Kind {
        NO_STEADY_STATE,
        INDETERMINATE,
        EXPLOSIVE,
        RANK_FAILURE,
        /** No perfect-foresight path was found. */
        NO_PATH
    }

    private final Kind kind;
    private final transient Supplier<String> reason;

    /** The reason is worked out only if someone asks, since a sweep meets thousands of these and reads none. */
    public NoSolutionException(Kind kind, Supplier<String> reason) {
        super(null, null, false, false);
        this.kind = kind;
        this.reason = reason;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return reason.get();
    }
}
