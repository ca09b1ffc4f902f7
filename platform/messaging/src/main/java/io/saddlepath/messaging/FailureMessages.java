package io.saddlepath.messaging;

import io.saddlepath.contracts.Problem;

/** Words for a failure that is ours, not the user's. */
public final class FailureMessages {
    private FailureMessages() {}

    public static Problem describe(Throwable fault) {
        if (fault instanceof OverBudgetException) {
            return Problem.of(String.valueOf(fault.getMessage()));
        }
        return Problem.of(
                fault instanceof OutOfMemoryError
                        ? "the service ran out of memory; ask for less, or give it a larger heap"
                        : "a fault in Saddlepath (" + fault.getClass().getSimpleName()
                                + "); the service's log has the details");
    }
}
