package io.saddlepath.contracts.task;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.run.RunResult;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.StudyPlan;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link Query}. */
@API(status = API.Status.INTERNAL)
@JsonSubTypes({
    @JsonSubTypes.Type(value = Answer.PlannedStudy.class, name = "plannedStudy"),
    @JsonSubTypes.Type(value = Answer.PlannedEstimation.class, name = "plannedEstimation"),
    @JsonSubTypes.Type(value = Answer.PlannedRun.class, name = "plannedRun"),
    @JsonSubTypes.Type(value = Answer.Ran.class, name = "ran"),
    @JsonSubTypes.Type(value = Answer.Parameters.class, name = "parameters"),
    @JsonSubTypes.Type(value = Answer.Outline.class, name = "outline"),
    @JsonSubTypes.Type(value = Answer.Data.class, name = "data"),
    @JsonSubTypes.Type(value = Answer.Explored.class, name = "explored"),
    @JsonSubTypes.Type(value = Answer.Scanned.class, name = "scanned")
})
public sealed interface Answer {
    record PlannedStudy(StudyPlan plan) implements Answer {}

    record PlannedEstimation(EstimationJob job) implements Answer {}

    record PlannedRun(String model) implements Answer {}

    record Ran(RunResult result) implements Answer {}

    record Parameters(List<Parameter> parameters) implements Answer {}

    /**
     * What a model declares, and whether it solves. One that cannot be read has only its status, its problem and its switches.
     *
     * @param switches the macro variables that can be set, with the values that the text compares them with
     * @param observed its {@code varobs}
     * @param estimated empty unless it has an estimation
     * @param statedLoss the weights of its own optimal policy
     */
    record Outline(
            Status status,
            @Nullable Problem problem,
            @Nullable Determinacy determinacy,
            List<Name> variables,
            List<Name> shocks,
            List<Name> parameters,
            List<Equation> equations,
            Map<String, List<String>> switches,
            List<String> constraints,
            List<String> observed,
            List<String> estimated,
            Map<String, Double> statedLoss,
            List<String> notices)
            implements Answer {}

    record Data(DataSet values, List<String> notices) implements Answer {}

    record Explored(List<Cell> cells, Map<String, String> longNames) implements Answer {}

    record Scanned(List<Stretch> failures) implements Answer {}

    /**
     * A parameter that every scenario's model takes from outside.
     *
     * @param values before the scenarios' own parameters apply; several if their macro variables make it differ
     */
    record Parameter(String name, @Nullable String longName, List<Double> values) {}

    /** The value is a variable's steady state, a shock's standard deviation, or a parameter's own. */
    record Name(
            String name,
            @Nullable String longName,
            @Nullable Double value) {}

    /** The key is what {@code replace} takes: its name tag, or else its number. */
    record Equation(String key, String text, String tex, String file, int line) {}

    /** Values of a parameter at which a scenario has no unique solution. */
    record Stretch(String scenario, Status status, double from, double to) {}
}
