package io.saddlepath.study.task;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.ModelAverages;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Frontier;
import io.saddlepath.contracts.study.FrontierPoint;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.contracts.study.WelfareCell;
import io.saddlepath.contracts.task.Experiment;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.contracts.task.Sweep;
import io.saddlepath.contracts.task.SweepResult;
import io.saddlepath.study.analysis.SolutionAnalysis;
import io.saddlepath.study.ranking.BesidePublished;
import io.saddlepath.study.ranking.Cells;
import io.saddlepath.study.ranking.IdenticalScenarios;
import io.saddlepath.study.ranking.Notices;
import io.saddlepath.study.ranking.Standings;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.sweep.DrawSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the results of a study's tasks into its ranked comparison. The order of their arrival does not matter. */
public final class Aggregator {
    static final Problem NO_SHOCK = Problem.of(
            "there is no shock to compare under: list some under 'shocks' in the study, or give the model a shocks block");

    /** A task with its results. */
    private record Done(
            StudyPlan.Task task,
            SolveResult solve,
            @Nullable SimulationResult simulation) {
        Optional<Failure> failure() {
            if (solve.status() != Status.SOLVED) {
                return Optional.of(new Failure(solve.status(), Objects.requireNonNull(solve.problem())));
            }
            return simulation == null || simulation.status() == Status.SOLVED
                    ? Optional.empty()
                    : Optional.of(new Failure(simulation.status(), Objects.requireNonNull(simulation.problem())));
        }

        List<Experiment> experiments() {
            return simulation == null ? Stream.ofNullable(solve.experiment()).toList() : simulation.experiments();
        }

        /** The cell, unless the shock is one of the model's own that has no variance in this scenario. */
        Optional<Cell> cell(String shock, Loss.WeightSet set) {
            String scenario = Objects.requireNonNull(task.scenario());
            return failure()
                    .map(failure -> Cells.failed(
                            scenario,
                            new Contest(shock, set.name()),
                            failure.status(),
                            failure.problem().describe()))
                    .or(() -> experiments().stream()
                            .filter(experiment -> experiment.shock().equals(shock))
                            .findFirst()
                            .map(experiment -> Cells.of(scenario, set, experiment, solve.optimum())));
        }

        boolean serves(Study study, String shock, Loss.WeightSet set) {
            if (task.request().announcement() != null || study.announced().containsKey(shock)) {
                return shock.equals(task.shock());
            }
            return task.shock() == null || (task.shock().equals(shock) && Objects.equals(task.weightSet(), set.name()));
        }
    }

    private final StudyPlan plan;
    private final Study study;
    private final List<Done> all;
    /** The tasks that give cells. */
    private final List<Done> own;

    private Aggregator(StudyPlan plan, List<Done> all) {
        this.plan = plan;
        this.all = all;
        study = plan.study();
        own = all.stream()
                .filter(done -> done.task().scenario() != null && done.task().frontierWeight() == null)
                .toList();
    }

    /** Whether a task with this solve result is done only once its simulation result is in as well. */
    public static boolean awaitsSimulation(SolveRequest request, SolveResult result) {
        return request.analysis() != null && result.status() == Status.SOLVED;
    }

    /** The study's result, from those of all its tasks by task id. */
    public static StudyResult aggregate(
            StudyPlan plan, Map<String, SolveResult> solves, Map<String, SimulationResult> simulations) {
        return new Aggregator(
                        plan,
                        plan.tasks().stream()
                                .map(task -> {
                                    SolveResult solve = Objects.requireNonNull(solves.get(task.taskId()));
                                    return new Done(
                                            task,
                                            solve,
                                            awaitsSimulation(task.request(), solve)
                                                    ? Objects.requireNonNull(simulations.get(task.taskId()))
                                                    : null);
                                })
                                .toList())
                .result();
    }

    private StudyResult result() {
        Optional<Failure> fatal = all.stream()
                .flatMap(done -> done.failure().stream())
                .filter(Failure::endsTheStudy)
                .findFirst();
        if (fatal.isPresent()) {
            return ended(
                    fatal.get().status() == Status.INVALID ? StudyState.REJECTED : StudyState.FAILED,
                    fatal.get().problem());
        }
        List<Cell> cells = cells();
        if (cells.isEmpty()) {
            return ended(StudyState.REJECTED, NO_SHOCK);
        }
        Optional<DrawSummary> draws = Optional.ofNullable(study.vary())
                .map(Vary::draws)
                .map(asked -> new DrawSummary(
                        asked,
                        study.models().isEmpty() ? cells : Cells.ranked(ModelAverages.of(study, cells)),
                        chunks()));
        List<WelfareCell> welfare =
                sweeps().flatMap(sweep -> sweep.welfare().stream()).toList();
        Comparison comparison = new Comparison(
                study,
                cells,
                plan.longNames(),
                Stream.concat(
                                notices().stream(),
                                Stream.concat(
                                        IdenticalScenarios.notices(cells, welfare).stream(),
                                        Cells.withinNoise(cells).stream()))
                        .toList(),
                plan.provenance(),
                grid(),
                draws.map(DrawSummary::robustness).orElse(List.of()),
                draws.map(DrawSummary::orderings).orElse(List.of()),
                draws.map(DrawSummary::drivers).orElse(List.of()),
                frontier(),
                BesidePublished.of(study, cells),
                welfare,
                plan.basis(),
                Standings.of(study, cells));
        return new StudyResult(Message.SCHEMA_VERSION, plan.studyId(), StudyState.COMPLETED, comparison, null);
    }

    private StudyResult ended(StudyState state, Problem problem) {
        return new StudyResult(Message.SCHEMA_VERSION, plan.studyId(), state, null, problem);
    }

    private Stream<SweepResult> sweeps() {
        return all.stream().flatMap(done -> Stream.ofNullable(done.solve().sweep()));
    }

    private List<Cell> cells() {
        if (own.isEmpty()) {
            return sweeps().flatMap(sweep -> sweep.cells().stream()).toList();
        }
        List<Cell> cells = new ArrayList<>();
        List<String> shocks = shocks();
        for (Loss.WeightSet set : study.weightSets()) {
            for (String shock : shocks) {
                own.stream()
                        .filter(done -> done.serves(study, shock, set))
                        .forEach(done -> done.cell(shock, set).ifPresent(cells::add));
            }
        }
        return Cells.ranked(cells);
    }

    /** The study's shocks; failing any, those that have a variance in some scenario, with all together last. */
    private List<String> shocks() {
        if (!study.shockNames().isEmpty()) {
            return study.shockNames();
        }
        if (own.stream().allMatch(done -> done.failure().isPresent())) {
            return List.of(SolutionAnalysis.ALL_SHOCKS);
        }
        return own.stream()
                .flatMap(done -> done.experiments().stream())
                .sorted(Comparator.comparing(experiment -> experiment.irfs().isEmpty()))
                .map(Experiment::shock)
                .distinct()
                .toList();
    }

    private List<DrawSummary.Chunk> chunks() {
        List<DrawSummary.Chunk> chunks = new ArrayList<>();
        for (Done done : all) {
            Sweep sweep = done.task().request().sweep();
            if (sweep != null) {
                chunks.add(new DrawSummary.Chunk(
                        sweep.from(),
                        Objects.requireNonNull(done.solve().sweep()).draws()));
            }
        }
        return chunks;
    }

    private @Nullable Grid grid() {
        List<Grid> parts =
                sweeps().flatMap(sweep -> Stream.ofNullable(sweep.grid())).toList();
        return parts.isEmpty()
                ? null
                : new Grid(
                        parts.stream().flatMap(part -> part.points().stream()).toList(),
                        parts.stream().flatMap(part -> part.flips().stream()).toList(),
                        parts.stream()
                                .flatMap(part -> part.boundaries().stream())
                                .toList());
    }

    private List<FrontierPoint> frontier() {
        List<FrontierPoint> points = new ArrayList<>();
        Frontier frontier = study.frontier();
        for (Done done : all) {
            Double weight = done.task().frontierWeight();
            if (frontier != null && weight != null) {
                Loss.WeightSet axes = new Loss.WeightSet(
                        null, StudyAnalyses.overlay(Map.of(frontier.variable(), 1.0), Map.of(frontier.against(), 1.0)));
                done.cell(Objects.requireNonNull(done.task().shock()), axes)
                        .ifPresent(cell -> points.add(new FrontierPoint(
                                cell.scenario(),
                                cell.shock(),
                                weight,
                                cell.status(),
                                cell.status() == Status.SOLVED ? cell.lossVariance() : Map.of(),
                                cell.optimized(),
                                cell.binding())));
            }
        }
        return points;
    }

    /** Each notice once, with its scenarios named unless it holds for all that were solved. */
    private List<String> notices() {
        Map<String, Set<String>> scenariosOf = new LinkedHashMap<>();
        Set<String> solved = new HashSet<>();
        own.stream().filter(done -> done.failure().isEmpty()).forEach(done -> {
            String scenario = Objects.requireNonNull(done.task().scenario());
            solved.add(scenario);
            done.solve()
                    .notices()
                    .forEach(notice -> scenariosOf
                            .computeIfAbsent(notice, unused -> new LinkedHashSet<>())
                            .add(scenario));
        });
        List<String> notices = new ArrayList<>(plan.notices());
        notices.addAll(Notices.byScenario(scenariosOf, solved));
        all.stream()
                .filter(done -> done.solve().sweep() != null)
                .forEach(done -> notices.addAll(done.solve().notices()));
        return notices;
    }
}
