package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.study.Frontier;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Announcement;
import io.saddlepath.contracts.task.Bounds;
import io.saddlepath.contracts.task.RuleSearch;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.Sweep;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.ranking.StudyBasis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts a checked study into tasks of a few seconds each. The cut depends on the study alone. */
final class TaskList {
    private static final int MAX_TASKS = 10_000;

    /** About how many solves of a 70-variable model make a task. A solve's cost grows with the cube of its size. */
    private static final double SOLVES_PER_TASK = 1000;

    private static final int TAPER = 3;
    private static final int SMALLEST_SHARE = 12;
    private static final double SOLVES_PER_COEFFICIENT = 400;
    private static final double SECOND_ORDER_COST = 10;
    private static final double SIMULATION_COST = 1000;

    private final Study study;
    private final String studyId;
    private final String contentId;
    private final StudyModels models;
    private final PinnedInputs inputs;
    private final List<String> shocks;
    private final boolean inLogs;
    private final List<StudyPlan.Task> tasks = new ArrayList<>();

    TaskList(Study study, String studyId, String contentId, StudyModels models, PinnedInputs inputs) {
        this.models = models;
        this.inputs = inputs;
        this.study = study;
        this.studyId = studyId;
        this.contentId = contentId;

        inLogs = StudyBasis.inLogs(models.labelled());
        shocks = models.shocks(study, inputs.values(Map.of()).keySet());
    }

    List<StudyPlan.Task> tasks() {
        if (study.welfare() == null && study.models().isEmpty() && study.history() == null && !searchesUnderBound()) {
            study.scenarios().keySet().forEach(this::scenario);
        } else {
            sweep(0, 0);
        }
        if (study.vary() != null) {
            int size = study.vary().size();
            int step = pointsPerTask(size);
            for (int from = 0, to; from < size; from = to) {
                to = Math.min(size, from + tapered(step, size - from));
                sweep(from, to);
            }
        }
        return tasks;
    }

    /** The last tasks are ever smaller, so that the workers finish together. */
    private static int tapered(int step, int remaining) {
        return Math.min(step, Math.max(remaining / TAPER, 1 + step / SMALLEST_SHARE));
    }

    /** Each trial of such a search is a path, which only a sweep works out. */
    private boolean searchesUnderBound() {
        return models.first().entrySet().stream()
                .anyMatch(each -> each.getValue().isBounded()
                        && !study.searchedIn(each.getKey()).isEmpty());
    }

    private void sweep(int from, int to) {
        Sweep sweep = new Sweep(withoutText(), from, to);
        tasks.add(new StudyPlan.Task(null, null, null, null, request(null, Map.of(), null, null, sweep, null)));
    }

    private void scenario(String name) {
        Scenario scenario = Objects.requireNonNull(study.scenarios().get(name));
        ModelSolver solver = Objects.requireNonNull(models.first().get(name));
        Map<String, Double> calibration = ValueCheck.applicable(
                solver, fitsCalibration(solver) ? StudyAnalyses.ownCalibration(study) : inputs.values(Map.of()));
        // The solver holds a request's parameters fixed, and the file's osr is to choose these.
        solver.optimisedByFile().forEach(calibration::remove);
        Map<String, Double> parameters = StudyAnalyses.overlay(calibration, scenario.parameters());
        for (String shock : study.announced().keySet()) {
            tasks.add(new StudyPlan.Task(
                    name,
                    shock,
                    null,
                    null,
                    request(name, parameters, null, null, null, StudyAnalyses.announced(study, shock))));
        }
        if (study.shocks().isEmpty() && !study.announced().isEmpty()) {
            return;
        }
        Map<String, Bounds> searched = study.searchedIn(name);
        if (searched.isEmpty()) {
            tasks.add(new StudyPlan.Task(
                    name,
                    null,
                    null,
                    null,
                    request(name, parameters, StudyAnalyses.inFull(study, inLogs), null, null, null)));
            return;
        }
        for (String shock : shocks) {
            for (Loss.WeightSet set : study.weightSets()) {
                RuleSearch search = new RuleSearch(searched, set.weights(), shock);
                tasks.add(new StudyPlan.Task(
                        name,
                        shock,
                        set.name(),
                        null,
                        request(name, parameters, StudyAnalyses.inFull(study, inLogs), search, null, null)));
            }
            Frontier frontier = study.frontier();
            for (int i = 0; frontier != null && i < frontier.weights().size(); i++) {
                Double weight = frontier.weights().get(i);
                RuleSearch search = new RuleSearch(
                        searched,
                        StudyAnalyses.overlay(study.weightsOf(null), Map.of(frontier.variable(), weight)),
                        shock);
                tasks.add(new StudyPlan.Task(
                        name,
                        shock,
                        null,
                        weight,
                        request(name, parameters, StudyAnalyses.lossOnly(study, inLogs), search, null, null)));
            }
        }
    }

    /** Whether the model has every parameter of a named calibration. If not, a request carries the values that it has. */
    private boolean fitsCalibration(ModelSolver solver) {
        return inputs.values(Map.of()).keySet().stream()
                .filter(PosteriorDraws::isParameter)
                .noneMatch(solver::lacks);
    }

    /** A sweep's has no scenario. */
    private SolveRequest request(
            @Nullable String name,
            Map<String, Double> parameters,
            @Nullable Analysis analysis,
            @Nullable RuleSearch search,
            @Nullable Sweep sweep,
            @Nullable Announcement announcement) {
        if (tasks.size() == MAX_TASKS) {
            throw new InvalidInputException("the study needs more than " + MAX_TASKS
                    + " tasks. Ask for fewer draws, points, scenarios or searches");
        }
        // Another release may cut the points otherwise, and its late result must not pass for this task's.
        String points = sweep == null ? "" : ":" + sweep.from() + "-" + sweep.to();
        String taskId = Ids.of(contentId, studyId, tasks.size() + points);
        Scenario scenario =
                study.scenarios().getOrDefault(Objects.requireNonNullElse(name, ""), new Scenario(Map.of(), Map.of()));
        String calibration = name == null
                        || fitsCalibration(Objects.requireNonNull(models.first().get(name)))
                ? inputs.calibrationReference()
                : null;
        return new SolveRequest(
                Message.SCHEMA_VERSION,
                taskId,
                studyId,
                name == null ? study.model() : study.modelOf(name),
                calibration,
                scenario.define(),
                parameters,
                analysis,
                search,
                sweep,
                null,
                announcement,
                scenario.replace());
    }

    private int pointsPerTask(int points) {
        double solvesPerPoint = 0;
        for (Map.Entry<String, ModelSolver> scenario : models.byModel().values().stream()
                .flatMap(solvers -> solvers.entrySet().stream())
                .toList()) {
            double searches = SOLVES_PER_COEFFICIENT
                    * study.searchedIn(scenario.getKey()).size()
                    * shocks.size()
                    * study.weightSets().size();
            double size = scenario.getValue().model().layout().variables() / 70.0;
            solvesPerPoint += Math.max(1, searches)
                    * Math.max(
                            1,
                            SOLVES_PER_COEFFICIENT
                                    * scenario.getValue().optimisedByFile().size())
                    * (study.loss() != null && study.loss().welfare() != null ? SECOND_ORDER_COST * shocks.size() : 1)
                    * (scenario.getValue().isBounded()
                            ? study.shocks().isEmpty() ? SIMULATION_COST : SECOND_ORDER_COST
                            : 1)
                    * Math.max(0.05, size * size * size);
        }
        double wanted = Math.max(SOLVES_PER_TASK / solvesPerPoint, 2.0 * points / MAX_TASKS);
        return (int) Math.max(1, Math.min(Sweep.MAX_POINTS, wanted));
    }

    /** Every sweep carries the study, so it travels without what only readers need. */
    private Study withoutText() {
        return new Study(
                study.name(),
                study.model(),
                study.calibration(),
                study.scenarios(),
                study.shocks(),
                study.scale(),
                study.horizon(),
                study.loss(),
                study.variables(),
                study.optimize(),
                study.vary(),
                study.frontier(),
                null,
                null,
                study.welfare(),
                study.announced(),
                study.models(),
                study.history());
    }
}
