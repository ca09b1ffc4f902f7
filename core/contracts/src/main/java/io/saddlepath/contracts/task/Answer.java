package io.saddlepath.contracts.task;

import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.run.RunResult;
import io.saddlepath.contracts.study.StudyPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link Query}, under the key that suits it. A run that has only been read has none. */
public record Answer(
        @Nullable StudyPlan study,
        @Nullable EstimationJob estimation,
        @Nullable RunResult run,
        @Nullable List<Parameter> parameters) {
    /**
     * A parameter that every scenario's model takes from outside.
     *
     * @param values before the scenarios' own parameters apply; several if their macro variables make it differ
     */
    public record Parameter(String name, @Nullable String longName, List<Double> values) {}
}
