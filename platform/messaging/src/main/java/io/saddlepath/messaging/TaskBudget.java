package io.saddlepath.messaging;

import io.quarkus.runtime.Quarkus;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Gives each task a thread and a time limit, so that no model can hold a worker for ever. */
@Singleton
public final class TaskBudget {
    /** Limits on one task. */
    @ConfigMapping(prefix = "saddlepath.tasks")
    public interface Limits {
        @WithDefault("15m")
        Duration budget();
    }

    private static final Logger LOG = Logger.getLogger(TaskBudget.class);

    /** Long enough for the failed result to be published and its offset committed. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    private final Duration budget;
    private final Duration grace;
    private final Runnable exit;

    @Inject
    TaskBudget(Limits limits) {
        this(limits.budget(), GRACE, () -> Quarkus.asyncExit(1));
    }

    TaskBudget(Duration budget, Duration grace, Runnable exit) {
        if (budget.toMillis() <= 0) {
            throw new IllegalArgumentException("SADDLEPATH_TASKS_BUDGET must be positive, not " + budget);
        }
        this.budget = budget;
        this.grace = grace;
        this.exit = exit;
    }

    /** Returns or throws what the work does, unless it is out of time first. */
    public <T> T run(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = daemon(task, "task");
        try {
            return task.get(budget.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            task.cancel(true);
            daemon(() -> exitUnlessItStops(thread), "task-backstop");
            throw new OverBudgetException(budget);
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new StoppingException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    /** Java cannot end a thread that ignores an interrupt, so the process goes and its supervisor starts another. */
    private void exitUnlessItStops(Thread thread) {
        try {
            thread.join(grace.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (thread.isAlive()) {
            LOG.errorf(
                    "Exiting, because a task past its budget did not stop: %s",
                    Arrays.toString(thread.getStackTrace()));
            exit.run();
        }
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
