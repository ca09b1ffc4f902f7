package io.saddlepath.client;

import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.job.JobResult;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.job.JobType;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The report service. Thread-safe.
 *
 * <p>Wrong input is an {@link InvalidInputException}; an outage is a {@link ServiceUnavailableException}.
 */
public final class ReportsClient {
    private final Endpoint endpoint;

    public ReportsClient(URI base, @Nullable String token) {
        this(base, token, Duration.ofSeconds(60));
    }

    public ReportsClient(URI base, @Nullable String token, Duration timeout) {
        endpoint = new Endpoint("the report service", base, token, Endpoint.USERS_TOKEN, timeout);
    }

    public <Q extends Record & JobRequest, S extends Record & JobStatus> S submit(JobType<Q, S, ?> type, Q request) {
        return endpoint.post(type.route(), request, type.status());
    }

    /** Empty if the service does not know the job, as when its request is still in Kafka. */
    public <S extends Record & JobStatus> Optional<S> status(JobType<?, S, ?> type, String id) {
        return endpoint.find(job(type, id), type.status());
    }

    /** The result of a job that has ended. */
    public <R extends Record & JobResult> R result(JobType<?, ?, R> type, String id) {
        return endpoint.get(job(type, id) + "/result", type.result());
    }

    /** Stops a running job. */
    public <S extends Record & JobStatus> S cancel(JobType<?, S, ?> type, String id) {
        return endpoint.post(job(type, id) + "/cancel", type.status());
    }

    private static String job(JobType<?, ?, ?> type, String id) {
        return type.route() + "/" + URLEncoder.encode(id, StandardCharsets.UTF_8);
    }
}
