package io.saddlepath.messaging;

import java.time.Duration;

/** A task was stopped because it ran for too long. */
final class OverBudgetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OverBudgetException(Duration budget) {
        super(
                "a task was stopped after " + budget.toSeconds()
                        + " s, its time budget; ask for less, or raise SADDLEPATH_TASKS_BUDGET",
                null,
                false,
                false);
    }
}
