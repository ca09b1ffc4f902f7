package io.saddlepath.localstack.process;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Starts a child again when it dies, or hangs. */
public final class Supervisor {
    private static final int MOST_FAILED_STARTS = 5;

    /** Questions are counted and not seconds, since a laptop that has slept has not hung. */
    private static final int MOST_UNANSWERED = 6;

    private final CompletableFuture<Void> end;
    private final Consumer<String> progress;
    private final Duration pause;

    /**
     * @param end stops all restarts when it completes, and is failed if a child cannot be started again
     * @param pause before the first attempt; it doubles with each that fails. A child is asked whether it lives every third pause
     */
    public Supervisor(CompletableFuture<Void> end, Consumer<String> progress, Duration pause) {
        this.end = end;
        this.progress = progress;
        this.pause = pause;
    }

    /** {@code start} returns once the new child is ready, or throws. */
    public void watch(ChildProcess first, Supplier<ChildProcess> start, BooleanSupplier answers) {
        Thread thread = new Thread(() -> keepUp(first, start, answers), "supervisor of " + first.name());
        thread.setDaemon(true);
        thread.start();
    }

    private void keepUp(ChildProcess first, Supplier<ChildProcess> start, BooleanSupplier answers) {
        try {
            ChildProcess child = first;
            while (true) {
                killIfHung(child, answers);
                int code = child.awaitExit();
                if (end.isDone()) {
                    return;
                }
                progress.accept(child.name() + " stopped with exit code " + code + ", and is started again");
                child = restart(start);
            }
        } catch (InterruptedException | RuntimeException e) {
            end.completeExceptionally(e);
        }
    }

    /** Returns once the child has left, or has been killed. */
    private void killIfHung(ChildProcess child, BooleanSupplier answers) {
        int unanswered = 0;
        while (!child.leftWithin(pause.multipliedBy(3)) && !end.isDone()) {
            unanswered = answers.getAsBoolean() ? 0 : unanswered + 1;
            if (unanswered == MOST_UNANSWERED) {
                progress.accept(child.name() + " does not answer, and is killed");
                child.handle().destroyForcibly();
            }
        }
    }

    private ChildProcess restart(Supplier<ChildProcess> start) throws InterruptedException {
        for (int failed = 0; ; failed++) {
            Thread.sleep(pause.toMillis() << failed);
            try {
                return start.get();
            } catch (StackException e) {
                if (end.isDone() || failed + 1 == MOST_FAILED_STARTS) {
                    throw e;
                }
            }
        }
    }
}
