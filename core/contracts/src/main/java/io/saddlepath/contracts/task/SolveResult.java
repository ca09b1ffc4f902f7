package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.EstimationStep;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link SolveRequest}.
 *
 * @param problem why the status is not {@code solved}
 * @param solution present if solved, unless it went on to the simulation service instead or an announcement was asked for
 * @param provenance absent only if the model or calibration was not found
 * @param optimum what a search found
 * @param sweep what a sweep found
 * @param estimation what a step of an estimation found
 * @param experiment the effects of an announced shock
 *
 * @param answer to a query
 */
public record SolveResult(
        Integer schemaVersion,
        String taskId,
        @Nullable String studyId,
        Status status,
        @Nullable Problem problem,
        Map<String, Double> steadyState,
        @Nullable Determinacy determinacy,
        @Nullable Solution solution,
        List<String> notices,
        @Nullable Provenance provenance,
        @Nullable Optimum optimum,
        @Nullable SweepResult sweep,
        @Nullable EstimationStep estimation,
        @Nullable Experiment experiment,

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT) @Nullable
        Answer answer)
        implements Message {
    public SolveResult {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("taskId", Fields.required("taskId", taskId));
        Fields.identifier("studyId", studyId);
        if (Fields.required("status", status) != Status.SOLVED) {
            Fields.required("problem", problem);
        }
        steadyState = Fields.numbers("steadyState", steadyState);
        notices = Fields.list("notices", notices);
    }

    public SolveResult(
            Integer schemaVersion,
            String taskId,
            @Nullable String studyId,
            Status status,
            @Nullable Problem problem,
            Map<String, Double> steadyState,
            @Nullable Determinacy determinacy,
            @Nullable Solution solution,
            List<String> notices,
            @Nullable Provenance provenance,
            @Nullable Optimum optimum,
            @Nullable SweepResult sweep,
            @Nullable EstimationStep estimation,
            @Nullable Experiment experiment) {
        this(
                schemaVersion,
                taskId,
                studyId,
                status,
                problem,
                steadyState,
                determinacy,
                solution,
                notices,
                provenance,
                optimum,
                sweep,
                estimation,
                experiment,
                null);
    }

    public SolveResult(
            Integer schemaVersion,
            String taskId,
            @Nullable String studyId,
            Status status,
            @Nullable Problem problem,
            Map<String, Double> steadyState,
            @Nullable Determinacy determinacy,
            @Nullable Solution solution,
            List<String> notices,
            @Nullable Provenance provenance) {
        this(
                schemaVersion,
                taskId,
                studyId,
                status,
                problem,
                steadyState,
                determinacy,
                solution,
                notices,
                provenance,
                null,
                null,
                null,
                null);
    }
}
