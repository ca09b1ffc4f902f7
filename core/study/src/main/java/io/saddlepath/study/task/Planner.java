package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Pins a study to versions, checks it against its model, and cuts it into tasks. Thread-safe. */
public final class Planner {
    private final Catalog catalog;
    private final ModelCache models;

    public Planner(Catalog catalog) {
        this(catalog, new ModelCache());
    }

    public Planner(Catalog catalog, ModelCache models) {
        this.catalog = catalog;
        this.models = models;
    }

    /** The id of a study that came without one and could not be planned. */
    public static String idOf(Study study) {
        return Ids.of(study, null);
    }

    /** Throws {@link InvalidInputException} if the study, its model or its calibration is wrong. */
    public StudyPlan plan(StudyRequest request) {
        Study asked = request.study();
        Inputs inputs = Inputs.fetch(
                catalog,
                asked.model(),
                asked.calibration() instanceof CalibrationChoice.Named named ? named.reference() : null);
        String calibration = inputs.calibrationReference();
        Study study = asked.withInputs(
                inputs.model().reference(),
                calibration == null ? asked.calibration() : new CalibrationChoice.Named(calibration));
        String studyId = request.studyId() != null ? request.studyId() : Ids.of(study, inputs.provenance());

        List<StudyPlan.Task> tasks = new ArrayList<>();
        Map<String, String> longNames = new LinkedHashMap<>();
        StudyCheck check = new StudyCheck(study, inputs);
        study.scenarios().forEach((name, scenario) -> {
            ModelSolver solver = compile(inputs, name, scenario);
            check.scenario(name, scenario, solver);
            Solutions.longNames(solver.model().file().model()).forEach(longNames::putIfAbsent);
            Map<String, Double> parameters = new LinkedHashMap<>(
                    study.calibration() instanceof CalibrationChoice.Values given ? given.values() : Map.of());
            parameters.putAll(scenario.parameters());
            Analysis analysis = new Analysis(
                    reported(study), study.shocks(), study.scale(), study.horizon(), false, false, null, null);
            tasks.add(new StudyPlan.Task(
                    name,
                    new SolveRequest(
                            Message.SCHEMA_VERSION,
                            Ids.of(study, inputs.provenance(), studyId, name),
                            studyId,
                            study.model(),
                            calibration,
                            scenario.define(),
                            parameters,
                            analysis)));
        });
        return new StudyPlan(studyId, study, tasks, longNames, List.of(), inputs.provenance());
    }

    /** The loss variables and the listed ones; an empty list stands for all. */
    private static List<String> reported(Study study) {
        if (study.variables().isEmpty()) {
            return List.of();
        }
        return Stream.concat(study.loss().weights().keySet().stream(), study.variables().stream())
                .distinct()
                .toList();
    }

    private ModelSolver compile(Inputs inputs, String name, Scenario scenario) {
        try {
            return models.get(inputs.model(), scenario.define());
        } catch (ModFileException e) {
            throw inScenario(name, scenario, e);
        }
    }

    /** A fault in the model, with the scenario named if its macro variables may be the cause. */
    public static InvalidInputException inScenario(String name, Scenario scenario, ModFileException e) {
        return new InvalidInputException(Failure.at(
                e.location(), e.reason() + (scenario.define().isEmpty() ? "" : " (in scenario '" + name + "')")));
    }
}
