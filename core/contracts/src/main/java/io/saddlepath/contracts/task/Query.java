package io.saddlepath.contracts.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyRequest;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the report service asks of a solver, since it runs no model itself. Exactly one is present, and its versions are pinned.
 *
 * @param planStudy to be checked against its models, and cut into tasks
 * @param planEstimation to be checked at its starting values
 * @param planRun to be read
 * @param run to be carried out
 * @param parameters a study whose calibration's parameters are to be listed
 */
public record Query(
        @Nullable StudyRequest planStudy,
        @Nullable EstimationRequest planEstimation,
        @Nullable RunRequest planRun,
        @Nullable RunRequest run,
        @Nullable Study parameters) {
    public Query {
        if (Stream.of(planStudy, planEstimation, planRun, run, parameters)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw new InvalidInputException("a query has exactly one key");
        }
    }

    public static Query plan(JobRequest job) {
        return new Query(
                job instanceof StudyRequest study ? study : null,
                job instanceof EstimationRequest estimation ? estimation : null,
                job instanceof RunRequest run ? run : null,
                null,
                null);
    }

    public static Query run(RunRequest run) {
        return new Query(null, null, null, run, null);
    }

    public static Query parametersOf(Study study) {
        return new Query(null, null, null, null, study);
    }

    /** The request that carries this to a solver. */
    public SolveRequest request(String taskId, @Nullable String jobId, String model) {
        return new SolveRequest(
                Message.SCHEMA_VERSION,
                taskId,
                jobId,
                model,
                null,
                Map.of(),
                Map.of(),
                null,
                null,
                null,
                null,
                null,
                Map.of(),
                this);
    }
}
