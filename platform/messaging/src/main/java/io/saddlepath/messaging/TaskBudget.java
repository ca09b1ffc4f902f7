package io.saddlepath.messaging;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.runtime.Quarkus;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.job.JobStopped;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Gives each task a thread and a time limit, so that no model can hold a worker for ever, or after its job has ended. */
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

    private static final int MOST_STOPPED_JOBS = 100_000;

    private final Duration budget;
    private final Duration grace;
    private final Runnable exit;
    private final Map<FutureTask<?>, Attempt> running = new ConcurrentHashMap<>();
    private final Cache<Attempt, Boolean> stopped =
            Caffeine.newBuilder().maximumSize(MOST_STOPPED_JOBS).build();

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

    /** Stops the job's running tasks, and those that are still to come. */
    public void stop(ConsumerRecord<byte[], byte[]> notice) {
        try {
            Attempt attempt = new Attempt(
                    Json.readResult(Objects.requireNonNullElse(notice.value(), new byte[0]), JobStopped.class)
                            .attempt());
            stopped.put(attempt, true);
            running.forEach((task, its) -> {
                if (its.equals(attempt)) {
                    task.cancel(true);
                }
            });
        } catch (InvalidInputException e) {
            LOG.warnf("A message on %s is passed over, since it cannot be read", notice.topic());
        }
    }

    /** Returns or throws what the work does, unless it is out of time or its job ends first. */
    public <T> T run(@Nullable Attempt attempt, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        if (attempt != null) {
            running.put(task, attempt);
            if (stopped.getIfPresent(attempt) != null) {
                task.cancel(false);
            }
        }
        try {
            return await(task, budget);
        } finally {
            running.remove(task);
        }
    }

    /** The same for work with a shorter limit of its own. */
    public <T> T within(Duration limit, Supplier<T> work) {
        return await(new FutureTask<>(work::get), limit);
    }

    private <T> T await(FutureTask<T> task, Duration limit) {
        long start = System.nanoTime();
        Thread thread = daemon(task, "task");
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | CancellationException e) {
            task.cancel(true);
            daemon(
                    () -> exitUnlessItStops(thread, budget.plus(grace).minusNanos(System.nanoTime() - start)),
                    "task-backstop");
            throw e instanceof TimeoutException ? new OverBudgetException(limit) : new JobStoppedException();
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
    private void exitUnlessItStops(Thread thread, Duration wait) {
        try {
            thread.join(Math.max(grace.toMillis(), wait.toMillis()));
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
