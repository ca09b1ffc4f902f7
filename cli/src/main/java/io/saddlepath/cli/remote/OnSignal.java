package io.saddlepath.cli.remote;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import java.util.function.Consumer;

/** Something to do if the process is told to stop during a wait. */
final class OnSignal {
    private OnSignal() {}

    /** Nobody else knows the id of a command's own work, so after Ctrl-C the workers would go on for no one. */
    static void cancelling(String what, Runnable cancel, Consumer<String> progress, Runnable waiting) {
        Thread hook = new Thread(() -> {
            try {
                cancel.run();
                progress.accept("Cancelled " + what);
            } catch (InvalidInputException | ServiceUnavailableException e) {
                progress.accept("The " + what + " was not cancelled: " + e.getMessage());
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            progress.accept("Submitted " + what);
            waiting.run();
        } finally {
            withdraw(hook);
        }
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The signal came first, and the hook is running.
        }
    }
}
