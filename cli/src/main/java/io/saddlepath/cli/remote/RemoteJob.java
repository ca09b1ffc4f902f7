package io.saddlepath.cli.remote;

import io.saddlepath.client.ReportsClient;
import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.job.JobResult;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.job.JobType;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** One job of a command's own on the services: submitted, watched, and cancelled if the command is stopped. */
final class RemoteJob<Q extends Record & JobRequest, S extends Record & JobStatus, R extends Record & JobResult> {
    private static final Duration PAUSE = Duration.ofSeconds(1);

    /** An id of its own, so that what we read is this run's outcome and never an earlier one's. */
    private final String id = "cli-" + UUID.randomUUID();

    private final JobType<Q, S, R> type;
    private final ReportsClient reports;
    private final Consumer<String> progress;

    /** Throws if the report service is out of reach, so that nothing is registered for a job that nobody would run. */
    RemoteJob(JobType<Q, S, R> type, Services services, Consumer<String> progress) {
        this.type = type;
        this.reports = services.reports();
        this.progress = progress;
        reports.status(type, id);
    }

    String id() {
        return id;
    }

    /**
     * Returns how the job ended. A request that is refused at once is an {@link InvalidInputException}.
     *
     * @param timeout the longest wait for the next task to finish
     */
    R run(Q request, Duration timeout, Function<S, String> describe) {
        // Nobody else knows the id, so after Ctrl-C the workers would go on for no one.
        Thread hook = new Thread(this::cancel);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            throughOutages(() -> reports.submit(type, request));
            progress.accept("Submitted " + type.label() + " " + id);
            new JobWatch(
                            () -> reports.status(type, id)
                                    .map(status -> JobWatch.Sighting.of(status, describe.apply(status))),
                            timeout,
                            progress,
                            JobWatch.Timer.SYSTEM)
                    .awaitEnd(id);
        } finally {
            withdraw(hook);
        }
        return throughOutages(() -> reports.result(type, id));
    }

    /** With its id a request is safe to repeat. */
    private <T> T throughOutages(Supplier<T> call) {
        Duration end = JobWatch.Timer.SYSTEM.now().plus(JobWatch.MOST_UNANSWERED);
        for (boolean first = true; ; first = false) {
            try {
                return call.get();
            } catch (ServiceUnavailableException e) {
                if (e.isRefusal() || JobWatch.Timer.SYSTEM.now().compareTo(end) > 0) {
                    throw e;
                }
                if (first) {
                    progress.accept("Trying again for a minute: " + e.getMessage());
                }
            }
            JobWatch.Timer.SYSTEM.pause(PAUSE);
        }
    }

    private void cancel() {
        try {
            reports.cancel(type, id);
            progress.accept("Cancelled " + type.label() + " " + id);
        } catch (InvalidInputException | ServiceUnavailableException e) {
            progress.accept("The " + type.label() + " " + id + " was not cancelled: " + e.getMessage());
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
