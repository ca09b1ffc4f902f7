package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyRequest;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the report service asks of a solver, since it runs no model itself. Its versions are pinned. */
@API(status = API.Status.INTERNAL)
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
@JsonSubTypes({
    @JsonSubTypes.Type(value = Query.PlanStudy.class, name = "planStudy"),
    @JsonSubTypes.Type(value = Query.PlanEstimation.class, name = "planEstimation"),
    @JsonSubTypes.Type(value = Query.PlanRun.class, name = "planRun"),
    @JsonSubTypes.Type(value = Query.Run.class, name = "run"),
    @JsonSubTypes.Type(value = Query.Parameters.class, name = "parameters"),
    @JsonSubTypes.Type(value = Query.Inspect.class, name = "inspect"),
    @JsonSubTypes.Type(value = Query.ReadData.class, name = "readData"),
    @JsonSubTypes.Type(value = Query.Explore.class, name = "explore"),
    @JsonSubTypes.Type(value = Query.Scan.class, name = "scan")
})
public sealed interface Query {
    /** To be checked against its models, and cut into tasks. */
    record PlanStudy(StudyRequest job) implements Query {}

    /** To be checked at its starting values. */
    record PlanEstimation(EstimationRequest job) implements Query {}

    /** To be read. */
    record PlanRun(RunRequest job) implements Query {}

    /** To be carried out. */
    record Run(RunRequest job) implements Query {}

    /** The parameters that a study's calibration can set. */
    record Parameters(Study study) implements Query {}

    /**
     * The outline of a model as it is being edited.
     *
     * @param base the version that has the other files, if any
     */
    record Inspect(@Nullable String base, ModelSource edited, Map<String, MacroValue> define) implements Query {}

    /**
     * The series of a data file.
     *
     * @param content in Base64
     */
    record ReadData(
            String file,
            String content,
            List<String> columns,
            @Nullable String sheet) implements Query {}

    /** A short study, whose comparison is wanted at once. */
    record Explore(Study study) implements Query {}

    /** Where, as one parameter moves, these scenarios have no unique solution. */
    record Scan(Study study, List<String> scenarios, String parameter, double from, double to) implements Query {}

    static Query plan(JobRequest job) {
        if (job instanceof StudyRequest study) {
            return new PlanStudy(study);
        }
        return job instanceof EstimationRequest estimation
                ? new PlanEstimation(estimation)
                : new PlanRun((RunRequest) job);
    }

    /** The request that carries this to a solver. Only a job's query needs its model. */
    default SolveRequest request(String taskId, @Nullable String jobId, String model) {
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
