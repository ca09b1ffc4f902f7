package io.saddlepath.study.task;

import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.engine.ModelSolver;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what a study's calibration can set. Thread-safe. */
public final class Parameters {
    private final ModelCache models = new ModelCache();

    /**
     * A parameter that every scenario's model takes from outside.
     *
     * @param values before the scenarios' own parameters apply; several if their macro variables make it differ
     */
    public record Parameter(String name, @Nullable String longName, List<Double> values) {}

    /** In order of declaration, for a study that has been planned with these values. */
    public List<Parameter> of(Catalog catalog, Study study, Map<String, Double> calibration) {
        List<ModelSolver> solvers = StudyModels.of(study, catalog, models).all();
        List<Map<String, Double>> values =
                solvers.stream().map(solver -> solver.calibration(calibration)).toList();
        return solvers.get(0).model().file().model().parameters().stream()
                .filter(declared -> solvers.stream()
                        .allMatch(solver -> solver.objectionTo(declared.name()).isEmpty()))
                .map(declared -> new Parameter(
                        declared.name(),
                        declared.longName(),
                        values.stream()
                                .flatMap(own -> Stream.ofNullable(own.get(declared.name())))
                                .distinct()
                                .toList()))
                .toList();
    }
}
