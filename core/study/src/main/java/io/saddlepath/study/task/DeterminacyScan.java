package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.solution.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Walks one parameter's range, and finds the stretches without a unique solution. One narrower than a step may be missed. */
record DeterminacyScan(ModelSolver solver, Map<String, Double> others, String parameter) {
    private static final int STEPS = 40;
    private static final int BISECTIONS = 12;

    static Answer of(Query.Scan asked, Catalog catalog, ModelCache cache) {
        Study study = asked.study();
        StudyModels models = StudyModels.of(study, catalog, cache);
        Map<String, Double> calibration =
                Pinning.inputs(study, models.pinned(), catalog).values(StudyAnalyses.ownCalibration(study));
        List<Answer.Stretch> failures = new ArrayList<>();
        models.byModel()
                .forEach((model, solvers) -> solvers.forEach((scenario, solver) -> {
                    // A rule that is searched for moves with the parameter.
                    if (asked.scenarios().contains(scenario)
                            && study.searchedIn(scenario).isEmpty()) {
                        PinnedInputs.check(
                                solver,
                                "parameters",
                                solver.lacks(asked.parameter()) ? List.of() : List.of(asked.parameter()));
                        Map<String, Double> others = StudyAnalyses.overlay(
                                calibration,
                                Objects.requireNonNull(study.scenarios().get(scenario))
                                        .parameters());
                        failures.addAll(new DeterminacyScan(solver, others, asked.parameter())
                                .failures(
                                        scenario + (model.isEmpty() ? "" : " in " + model), asked.from(), asked.to()));
                    }
                }));
        return new Answer.Scanned(failures);
    }

    private List<Answer.Stretch> failures(String label, double from, double to) {
        List<Answer.Stretch> stretches = new ArrayList<>();
        Status current = statusAt(from);
        double start = from;
        for (int step = 1; step <= STEPS && !Thread.currentThread().isInterrupted(); step++) {
            double value = from + (to - from) * step / STEPS;
            Status next = statusAt(value);
            if (next != current) {
                double edge = edge(current, value - (to - from) / STEPS, value);
                stretches.add(new Answer.Stretch(label, current, start, edge));
                current = next;
                start = edge;
            }
        }
        stretches.add(new Answer.Stretch(label, current, start, to));
        return stretches.stream()
                .filter(stretch -> stretch.status() != Status.SOLVED)
                .toList();
    }

    private double edge(Status before, double inside, double outside) {
        double low = inside;
        double high = outside;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (statusAt(middle) == before) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private Status statusAt(double value) {
        try {
            solver.solve(StudyAnalyses.overlay(others, Map.of(parameter, value)));
            return Status.SOLVED;
        } catch (NoSolutionException | ModFileException | InvalidInputException e) {
            return Failure.of(e).status();
        }
    }
}
