package io.saddlepath.localstack.process;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Starts a child again when it dies. */
public final class Supervisor {
    private static final int MOST_FAILED_STARTS = 5;

    private final CompletableFuture<Void> end;
    private final Consumer<String> progress;
    private final Duration pause;

    /**
     * @param end stops all restarts when it completes, and is failed if a child cannot be started again
     * @param pause before the first attempt; it doubles with each that fails
     */
    public Supervisor(CompletableFuture<Void> end, Consumer<String> progress, Duration pause) {
        this.end = end;
        this.progress = progress;
        this.pause = pause;
    }

    /** {@code start} returns once the new child is ready, or throws. */
    public void watch(ChildProcess first, Supplier<ChildProcess> start) {
        Thread thread = new Thread(() -> keepUp(first, start), "supervisor of " + first.name());
        thread.setDaemon(true);
        thread.start();
    }

    private void keepUp(ChildProcess first, Supplier<ChildProcess> start) {
        try {
            ChildProcess child = first;
            while (true) {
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
