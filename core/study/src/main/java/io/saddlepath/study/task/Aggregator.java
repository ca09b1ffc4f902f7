package io.saddlepath.study.task;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.study.analysis.Analyst;
import io.saddlepath.study.solution.Failure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the results of a study's tasks into its ranked comparison. The order of their arrival does not matter. */
public final class Aggregator {
    private final StudyPlan plan;
    private final Map<String, SolveResult> solves;
    private final Map<String, SimulationResult> simulations;

    private Aggregator(StudyPlan plan, Map<String, SolveResult> solves, Map<String, SimulationResult> simulations) {
        this.plan = plan;
        this.solves = solves;
        this.simulations = simulations;
    }

    /** Whether a task with this solve result is done only once its simulation result is in as well. */
    public static boolean awaitsSimulation(SolveRequest request, SolveResult result) {
        return request.analysis() != null && result.status() == Status.SOLVED;
    }

    /** The study's result, from those of all its tasks by task id. */
    public static StudyResult aggregate(
            StudyPlan plan, Map<String, SolveResult> solves, Map<String, SimulationResult> simulations) {
        return new Aggregator(plan, solves, simulations).result();
    }

    private StudyResult result() {
        for (StudyPlan.Task task : plan.tasks()) {
            Optional<Failure> fatal =
                    failure(task).filter(f -> f.status() == Status.INVALID || f.status() == Status.FAILED);
            if (fatal.isPresent()) {
                return ended(
                        fatal.get().status() == Status.INVALID ? StudyState.REJECTED : StudyState.FAILED,
                        fatal.get().problem());
            }
        }
        List<String> shocks = shocks();
        if (shocks.isEmpty()) {
            return ended(
                    StudyState.REJECTED,
                    Problem.of(
                            "there is no shock to compare under: list some under 'shocks' in the study, or give the model a shocks block"));
        }
        List<Cell> cells = shocks.stream()
                .flatMap(shock -> ranked(plan.tasks().stream()
                        .flatMap(task -> cell(task, shock).stream())
                        .toList()))
                .toList();
        Comparison comparison = new Comparison(plan.study(), cells, plan.longNames(), notices(), plan.provenance());
        return new StudyResult(Message.SCHEMA_VERSION, plan.studyId(), StudyState.COMPLETED, comparison, null);
    }

    private StudyResult ended(StudyState state, Problem problem) {
        return new StudyResult(Message.SCHEMA_VERSION, plan.studyId(), state, null, problem);
    }

    private Optional<Failure> failure(StudyPlan.Task task) {
        SolveResult solved = Objects.requireNonNull(solves.get(task.taskId()));
        if (solved.status() != Status.SOLVED) {
            return Optional.of(new Failure(solved.status(), Objects.requireNonNull(solved.problem())));
        }
        return Optional.ofNullable(simulations.get(task.taskId()))
                .filter(simulated -> simulated.status() != Status.SOLVED)
                .map(simulated -> new Failure(simulated.status(), Objects.requireNonNull(simulated.problem())));
    }

    private List<Experiment> experiments(StudyPlan.Task task) {
        return failure(task).isPresent()
                ? List.of()
                : Objects.requireNonNull(simulations.get(task.taskId())).experiments();
    }

    /** The study's shocks; failing any, those that have a variance in some scenario, with all together last. */
    private List<String> shocks() {
        if (!plan.study().shocks().isEmpty()) {
            return List.copyOf(plan.study().shocks().keySet());
        }
        if (plan.tasks().stream().allMatch(task -> failure(task).isPresent())) {
            return List.of(Analyst.ALL_SHOCKS);
        }
        return plan.tasks().stream()
                .flatMap(task -> experiments(task).stream())
                .sorted(Comparator.comparing(experiment -> experiment.irfs().isEmpty()))
                .map(Experiment::shock)
                .distinct()
                .toList();
    }

    /** The scenario's cell, not yet ranked, unless the shock is one of the model's own that this scenario lacks. */
    private Optional<Cell> cell(StudyPlan.Task task, String shock) {
        return failure(task)
                .map(failure -> new Cell(
                        task.scenario(),
                        shock,
                        failure.status(),
                        failure.problem().describe(),
                        null,
                        null,
                        Map.of(),
                        Map.of()))
                .or(() -> experiments(task).stream()
                        .filter(experiment -> experiment.shock().equals(shock))
                        .findFirst()
                        .map(experiment -> cell(task.scenario(), experiment)));
    }

    private Cell cell(String scenario, Experiment experiment) {
        double loss = 0;
        List<String> wandering = new ArrayList<>();
        for (Map.Entry<String, Double> weight : plan.study().loss().weights().entrySet()) {
            Double variance = experiment.variance().get(weight.getKey());
            if (variance != null) {
                loss += weight.getValue() * variance;
            } else if (weight.getValue() > 0) {
                wandering.add(weight.getKey());
            }
        }
        if (wandering.isEmpty()) {
            return new Cell(
                    scenario,
                    experiment.shock(),
                    Status.SOLVED,
                    null,
                    null,
                    loss,
                    experiment.variance(),
                    experiment.irfs());
        }
        String reason = "non-stationary: through a unit root this shock moves " + Phrases.list(wandering)
                + " for ever, so the loss is infinite. Put a gap or a growth rate in the loss instead";
        return new Cell(
                scenario,
                experiment.shock(),
                Status.NON_STATIONARY,
                reason,
                null,
                null,
                experiment.variance(),
                experiment.irfs());
    }

    private static Stream<Cell> ranked(List<Cell> cells) {
        double[] losses = cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.loss()))
                .mapToDouble(Double::doubleValue)
                .toArray();
        return cells.stream()
                .map(cell -> cell.loss() == null
                        ? cell
                        : new Cell(
                                cell.scenario(),
                                cell.shock(),
                                cell.status(),
                                null,
                                Ranking.rank(cell.loss(), losses),
                                cell.loss(),
                                cell.variance(),
                                cell.irfs()));
    }

    /** Each notice once, with its scenarios named unless it holds for all that were solved. */
    private List<String> notices() {
        Map<String, List<String>> scenariosOf = new LinkedHashMap<>();
        List<StudyPlan.Task> solved =
                plan.tasks().stream().filter(task -> failure(task).isEmpty()).toList();
        for (StudyPlan.Task task : solved) {
            Objects.requireNonNull(solves.get(task.taskId()))
                    .notices()
                    .forEach(notice -> scenariosOf
                            .computeIfAbsent(notice, unused -> new ArrayList<>())
                            .add(task.scenario()));
        }
        List<String> notices = new ArrayList<>(plan.notices());
        scenariosOf.forEach((notice, scenarios) -> notices.add(
                scenarios.size() == solved.size() ? notice : "in " + Phrases.list(scenarios) + ": " + notice));
        return notices;
    }
}
