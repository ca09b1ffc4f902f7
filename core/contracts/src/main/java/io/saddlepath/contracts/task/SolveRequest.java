package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.internal.Fields;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the steady state and first-order solution of a model at one calibration.
 *
 * @param taskId names the result; if absent it derives from the request and the versions it resolves to
 * @param parameters replace the calibration's values, which replace the model's
 * @param analysis if present, a solved model goes on to the simulation service under the same task id
 * @param search if present, the model is solved at its best rule, under the shocks and units of the analysis
 * @param sweep if present, part of a study's grid or draws is solved in place of the one calibration
 * @param estimation if present, a step of an estimation is carried out in its place
 * @param announcement if present, the result has the exact path under an announced shock in place of the solution
 * @param replace new equations, by the name tag or number of those that they replace
 *
 * @param query if present, it is answered in place of the solve
 */
public record SolveRequest(
        Integer schemaVersion,
        @Nullable String taskId,
        @Nullable String studyId,
        String model,
        @Nullable String calibration,
        Map<String, MacroValue> define,
        Map<String, Double> parameters,
        @Nullable Analysis analysis,
        @Nullable RuleSearch search,
        @Nullable Sweep sweep,
        @Nullable EstimationTask estimation,
        @Nullable Announcement announcement,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> replace,
        @Nullable Query query)
        implements Message {
    public SolveRequest {
        replace = Fields.formulas("replace", replace);
        if (!replace.isEmpty() && (sweep != null || estimation != null)) {
            throw new InvalidInputException("replace", "it goes with no sweep or estimation");
        }
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("taskId", taskId);
        Fields.identifier("studyId", studyId);
        Fields.required("model", model);
        define = Fields.map("define", define);
        parameters = Fields.numbers("parameters", parameters);
        if (search != null && analysis == null) {
            throw new InvalidInputException(
                    "search", "a search needs an analysis, whose shocks it minimises the loss under");
        }
        if (estimation != null && (calibration != null || analysis != null || sweep != null || !parameters.isEmpty())) {
            throw new InvalidInputException(
                    "estimation", "a step of an estimation has no calibration, parameters, analysis or sweep");
        }
        if (announcement != null && (analysis != null || sweep != null || estimation != null)) {
            throw new InvalidInputException(
                    "announcement", "an announcement goes with no analysis, sweep or estimation");
        }
        if (sweep != null && (analysis != null || !define.isEmpty() || !parameters.isEmpty())) {
            throw new InvalidInputException(
                    "sweep", "a sweep takes its scenarios from its study, and has no analysis, define or parameters");
        }
        if (query != null && (analysis != null || sweep != null || estimation != null || announcement != null)) {
            throw new InvalidInputException("query", "a query goes with no other work");
        }
    }

    public SolveRequest(
            Integer schemaVersion,
            @Nullable String taskId,
            @Nullable String studyId,
            String model,
            @Nullable String calibration,
            Map<String, MacroValue> define,
            Map<String, Double> parameters,
            @Nullable Analysis analysis,
            @Nullable RuleSearch search,
            @Nullable Sweep sweep,
            @Nullable EstimationTask estimation,
            @Nullable Announcement announcement,
            Map<String, String> replace) {
        this(
                schemaVersion,
                taskId,
                studyId,
                model,
                calibration,
                define,
                parameters,
                analysis,
                search,
                sweep,
                estimation,
                announcement,
                replace,
                null);
    }

    public SolveRequest(
            Integer schemaVersion,
            @Nullable String taskId,
            @Nullable String studyId,
            String model,
            @Nullable String calibration,
            Map<String, MacroValue> define,
            Map<String, Double> parameters,
            @Nullable Analysis analysis) {
        this(schemaVersion, taskId, studyId, model, calibration, define, parameters, analysis, null, null, null, null);
    }

    public SolveRequest(
            Integer schemaVersion,
            @Nullable String taskId,
            @Nullable String studyId,
            String model,
            @Nullable String calibration,
            Map<String, MacroValue> define,
            Map<String, Double> parameters,
            @Nullable Analysis analysis,
            @Nullable RuleSearch search,
            @Nullable Sweep sweep,
            @Nullable EstimationTask estimation,
            @Nullable Announcement announcement) {
        this(
                schemaVersion,
                taskId,
                studyId,
                model,
                calibration,
                define,
                parameters,
                analysis,
                search,
                sweep,
                estimation,
                announcement,
                Map.of());
    }
}
