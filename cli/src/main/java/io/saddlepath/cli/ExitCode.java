package io.saddlepath.cli;

import io.saddlepath.contracts.Status;

/** The exit codes that scripts rely on. */
final class ExitCode {
    static final int DONE = 0;
    /** A fault in Saddlepath, or a service out of reach. */
    static final int FAULT = 1;

    static final int BAD_INPUT = 2;
    /** No steady state, no unique solution, or no path. */
    static final int NO_SOLUTION = 3;

    private ExitCode() {}

    static int of(Status status) {
        return switch (status) {
            case SOLVED -> DONE;
            case FAILED -> FAULT;
            case INVALID -> BAD_INPUT;
            case INDETERMINATE, EXPLOSIVE, RANK_FAILURE, NO_STEADY_STATE, NON_STATIONARY, NO_PATH -> NO_SOLUTION;
        };
    }
}
