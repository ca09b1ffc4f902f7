package io.saddlepath.contracts.job;

import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.EstimationStatus;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.run.RunResult;
import io.saddlepath.contracts.run.RunStatus;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyStatus;
import java.util.List;

/** A kind of job, with its messages, its topics and its route. */
public record JobType<Q extends Record & JobRequest, S extends Record & JobStatus, R extends Record & JobResult>(
        String label, String plural, Class<Q> request, Class<S> status, Class<R> result) {
    public static final JobType<StudyRequest, StudyStatus, StudyResult> STUDY =
            new JobType<>("study", "studies", StudyRequest.class, StudyStatus.class, StudyResult.class);
    public static final JobType<EstimationRequest, EstimationStatus, EstimationResult> ESTIMATION = new JobType<>(
            "estimation", "estimations", EstimationRequest.class, EstimationStatus.class, EstimationResult.class);
    public static final JobType<RunRequest, RunStatus, RunResult> RUN =
            new JobType<>("run", "runs", RunRequest.class, RunStatus.class, RunResult.class);
    public static final List<JobType<?, ?, ?>> ALL = List.of(STUDY, ESTIMATION, RUN);

    public String requestTopic() {
        return "saddlepath." + label + ".requests";
    }

    public String resultTopic() {
        return "saddlepath." + label + ".results";
    }

    public String route() {
        return "/api/" + plural;
    }
}
