package io.saddlepath.client;

import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.EstimationStatus;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyStatus;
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
    private static final String STUDIES = "/api/studies";
    private static final String ESTIMATIONS = "/api/estimations";

    private final Endpoint endpoint;

    public ReportsClient(URI base, @Nullable String token) {
        this(base, token, Duration.ofSeconds(60));
    }

    public ReportsClient(URI base, @Nullable String token, Duration timeout) {
        endpoint = new Endpoint("the report service", base, token, timeout);
    }

    public StudyStatus submit(StudyRequest request) {
        return endpoint.post(STUDIES, request, StudyStatus.class);
    }

    /** Empty if the service does not know the study, as when its request is still in Kafka. */
    public Optional<StudyStatus> status(String studyId) {
        return endpoint.find(study(studyId), StudyStatus.class);
    }

    /** The result of a study that has ended. */
    public StudyResult result(String studyId) {
        return endpoint.get(study(studyId) + "/result", StudyResult.class);
    }

    /** Stops a running study. */
    public StudyStatus cancel(String studyId) {
        return endpoint.post(study(studyId) + "/cancel", StudyStatus.class);
    }

    public EstimationStatus submit(EstimationRequest request) {
        return endpoint.post(ESTIMATIONS, request, EstimationStatus.class);
    }

    /** Empty if the service does not know the estimation. */
    public Optional<EstimationStatus> estimationStatus(String id) {
        return endpoint.find(estimation(id), EstimationStatus.class);
    }

    /** The result of an estimation that has ended. */
    public EstimationResult estimationResult(String id) {
        return endpoint.get(estimation(id) + "/result", EstimationResult.class);
    }

    public EstimationStatus cancelEstimation(String id) {
        return endpoint.post(estimation(id) + "/cancel", EstimationStatus.class);
    }

    private static String estimation(String id) {
        return ESTIMATIONS + "/" + URLEncoder.encode(id, StandardCharsets.UTF_8);
    }

    private static String study(String studyId) {
        return STUDIES + "/" + URLEncoder.encode(studyId, StandardCharsets.UTF_8);
    }
}
