package io.saddlepath.engine.diagnosis;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a long computation by interrupting its thread. Every solve and every long loop checks. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if the thread is interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the computation was stopped");
        }
    }
}
