package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.study.Frontier;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Published;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.study.analysis.BoundedExperiments;
import io.saddlepath.study.analysis.SolutionAnalysis;
import io.saddlepath.study.ranking.Notices;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.ranking.StudyBasis;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a study against itself and against the model of each scenario, before any work is sent out. */
final class StudyCheck {
    /** At 8 bytes in memory and about 20 in JSON, this many fit a 512 MB heap. */
    private static final long MAX_DRAWN_LOSSES = 5_000_000;

    private static final long MAX_GRID_CELLS = 200_000;

    private final Study study;
    private final List<String> shocks;
    private final List<String> notices = new ArrayList<>();

    private StudyCheck(Study study, List<String> shocks) {
        this.study = study;
        this.shocks = shocks;
    }

    /** Throws {@link InvalidInputException} at the first fault. Otherwise gives what the reader should know. */
    static List<String> check(Study study, PinnedInputs inputs, StudyModels models) {
        StudyCheck check = new StudyCheck(
                study, models.shocks(study, inputs.values(Map.of()).keySet()));
        CombinationCheck.check(study);
        check.values(inputs, models);
        if (check.shocks.isEmpty()) {
            throw new InvalidInputException(Aggregator.NO_SHOCK);
        }
        boolean inLogs = StudyBasis.inLogs(models.labelled());
        require(
                !inLogs || study.history() == null,
                "history",
                "the file's command says loglinear, but history is in the model's own units. Remove the option, and define the logs as variables");
        study.announced().keySet().forEach(shock -> check.announced(shock, inLogs));
        models.byModel()
                .forEach((model, solvers) -> solvers.forEach((name, solver) -> inVariant(study, model, name, () -> {
                    NewParameters.requireValues(
                            study,
                            name,
                            solver,
                            inputs.values(StudyAnalyses.ownCalibration(study)).keySet());
                    PinnedInputs.check(
                            solver,
                            "calibration",
                            ValueCheck.applicable(
                                    solver, inputs.values(Map.of()).keySet()));
                    check.parameters(name, solver);
                    check.variables(solver.model().file().model());
                })));
        CombinationCheck.checkBounds(
                study, models.all().stream().anyMatch(ModelSolver::isBounded), StudyBasis.inLogs(models.labelled()));
        Model first = models.all().get(0).model().file().model();
        check.size((long) models.byModel().size()
                * (study.variables().isEmpty()
                        ? first.endogenous().size()
                        : StudyAnalyses.reported(study).size()));
        Optional.ofNullable(study.vary()).ifPresent(vary -> check.vary(vary, models.first()));
        if (study.welfare() != null) {
            require(
                    study.frontier() == null,
                    "frontier",
                    "a frontier cannot be combined with welfare; make it a study of its own");
            Optional.ofNullable(study.welfare().baseline())
                    .ifPresent(baseline -> choice(
                            "welfare",
                            "baseline",
                            baseline,
                            List.copyOf(study.scenarios().keySet())));
        }
        Optional.ofNullable(study.frontier()).ifPresent(check::frontier);
        if (study.published() != null) {
            List<String> reported =
                    study.variables().isEmpty() ? Solutions.names(first.endogenous()) : StudyAnalyses.reported(study);
            List<Published.Figures> all = study.published().figures();
            IntStream.range(0, all.size())
                    .forEach(i -> check.published("published.figures." + i, all.get(i), reported));
        }
        return check.notices;
    }

    /** Names the model or the scenario in a fault, where they have files of their own. */
    private static void inVariant(Study study, String model, String scenario, Runnable check) {
        try {
            check.run();
        } catch (InvalidInputException e) {
            Problem problem = e.problem();
            if (model.equals(ModelVariant.SOLE)
                    && Objects.requireNonNull(study.scenarios().get(scenario)).model() == null) {
                throw e;
            }
            String where = model.equals(ModelVariant.SOLE)
                    ? " (in " + study.modelOf(scenario) + ")"
                    : " (in model '" + model + "')";
            throw new InvalidInputException(new Problem(
                    problem.message() + where, problem.file(), problem.line(), problem.column(), problem.field()));
        }
    }

    private void values(PinnedInputs inputs, StudyModels models) {
        Map<String, Double> values = inputs.values(StudyAnalyses.ownCalibration(study));
        boolean estimated = inputs.calibration() != null && inputs.calibration().posterior() != null;
        ValueCheck.requirePossible("calibration", values);
        ValueCheck.requireKnown(
                "calibration",
                values.keySet().stream()
                        .filter(name -> !estimated || PosteriorDraws.isParameter(name))
                        .toList(),
                models.all());
        Vary vary = study.vary();
        if (vary != null) {
            ValueCheck.requireKnown(
                    varied(vary),
                    vary.parameters().stream()
                            .filter(name -> !name.startsWith(BoundedExperiments.SIZE))
                            .toList(),
                    models.all());
            vary.parameters()
                    .forEach(name -> require(
                            (study.shocks().isEmpty() && study.announced().isEmpty())
                                    || PosteriorDraws.isParameter(name)
                                    || name.startsWith(BoundedExperiments.SIZE),
                            varied(vary) + "." + name,
                            "the sizes under 'shocks' replace the model's, so varying this would change nothing"));
        }
        Map<String, Set<String>> lacking = new LinkedHashMap<>();
        List<String> given = Stream.concat(
                        values.keySet().stream(), vary == null ? Stream.of() : vary.parameters().stream())
                .filter(PosteriorDraws::isParameter)
                .filter(name -> !name.startsWith(BoundedExperiments.SIZE))
                .distinct()
                .toList();
        models.labelled()
                .forEach((label, solver) -> Optional.of(
                                given.stream().filter(solver::lacks).toList())
                        .filter(names -> !names.isEmpty())
                        .ifPresent(names -> lacking.computeIfAbsent(
                                        "the model has no " + Phrases.list(names)
                                                + ", so the study's value has no effect there",
                                        unused -> new LinkedHashSet<>())
                                .add(label)));
        notices.addAll(Notices.byScenario(lacking, Set.of()));
    }

    private void parameters(String name, ModelSolver solver) {
        Scenario scenario = Objects.requireNonNull(study.scenarios().get(name));
        PinnedInputs.check(
                solver,
                "calibration",
                ValueCheck.applicable(
                        solver, StudyAnalyses.ownCalibration(study).keySet()));
        ValueCheck.requirePossible("scenarios." + name + ".parameters", scenario.parameters());
        PinnedInputs.check(
                solver,
                "scenarios." + name + ".parameters",
                scenario.parameters().keySet());
        String optimize = scenario.optimize() == null ? "optimize" : "scenarios." + name + ".optimize";
        PinnedInputs.check(solver, optimize, study.searchedIn(name).keySet());
        ValueCheck.requireNone(optimize, study.searchedIn(name).keySet());
        require(
                study.loss() != null || study.searchedIn(name).isEmpty(),
                optimize,
                "a search needs a loss to minimise");
        for (String coefficient : study.searchedIn(name).keySet()) {
            require(
                    !scenario.parameters().containsKey(coefficient),
                    optimize + "." + coefficient,
                    "scenario '" + name
                            + "' also sets this parameter. To keep its value, give that scenario an 'optimize' of its own without it");
        }
        if (study.vary() != null) {
            PinnedInputs.check(
                    solver,
                    varied(study.vary()),
                    ValueCheck.applicable(solver, study.vary().parameters()));
        }
    }

    private void variables(Model model) {
        List<String> variables = Solutions.names(model.endogenous());
        for (Loss.WeightSet set : study.weightSets()) {
            String field = set.name() == null ? "loss.weights." : "loss.sets." + set.name() + ".";
            set.weights()
                    .keySet()
                    .forEach(variable -> Names.indexOf(variable, variables, "variable", field + variable));
        }
        study.lossVariables().forEach(variable -> Names.indexOf(variable, variables, "variable", "frontier"));
        study.variables().forEach(variable -> Names.indexOf(variable, variables, "variable", "variables"));
        List<String> innovations = Solutions.shockNames(model);
        study.announced()
                .forEach((shock, paths) -> paths.keySet()
                        .forEach(innovation -> Names.indexOf(
                                innovation, innovations, "shock", "announced." + shock + "." + innovation)));
        study.shocks()
                .forEach((shock, sizes) -> sizes.keySet()
                        .forEach(innovation ->
                                Names.indexOf(innovation, innovations, "shock", "shocks." + shock + "." + innovation)));
    }

    private void announced(String shock, boolean inLogs) {
        String field = "announced." + shock;
        require(
                !inLogs,
                field,
                "the file's command says loglinear, but announced paths are in levels. Remove the option, and define the logs as variables");
        require(
                !study.shocks().containsKey(shock),
                field,
                "this name is also under 'shocks'; give one of them another");
        UnaryOperator<String> refusal =
                key -> "an announced shock cannot be combined with '" + key + "'; put it in a study of its own";
        require(study.vary() == null, field, refusal.apply("vary"));
        require(study.welfare() == null, field, refusal.apply("welfare"));
        require(
                study.scenarios().keySet().stream()
                        .allMatch(name -> study.searchedIn(name).isEmpty()),
                field,
                refusal.apply("optimize"));
        notices.add(
                "the whole path of " + shock
                        + " is known in period 1. Its responses are those of the nonlinear model, and its variances are their sums of squares");
    }

    private void size(long reported) {
        long cells = (long) study.scenarios().size()
                * shocks.size()
                * study.weightSets().size();
        Vary vary = study.vary();
        long inFull = 1L
                + (vary != null && vary.draws() == null && vary.size() <= Grid.MOST_POINTS_IN_FULL ? vary.size() : 0);
        require(
                cells * inFull * reported * study.horizon() <= SolutionAnalysis.MAX_NUMBERS,
                "horizon",
                "the responses would hold more than " + SolutionAnalysis.MAX_NUMBERS
                        + " numbers. Shorten the horizon, or list the variables to report under 'variables'");
        if (vary != null) {
            long most = vary.draws() == null ? MAX_GRID_CELLS : MAX_DRAWN_LOSSES;
            require(
                    cells * vary.size() <= most,
                    "vary",
                    vary.size() + " calibrations of " + cells + " cells each exceed the limit of " + most
                            + " losses. Ask for fewer calibrations, shocks or sets of weights");
        }
    }

    private void vary(Vary vary, Map<String, ModelSolver> solvers) {
        require(
                study.loss() != null || vary.draws() == null,
                vary.posterior() == null ? "vary.draws" : "vary.posterior",
                "draws need a loss to rank by");
        for (String parameter : vary.parameters()) {
            List<String> fixed = study.scenarios().entrySet().stream()
                    .filter(scenario -> scenario.getValue().parameters().containsKey(parameter)
                            || study.searchedIn(scenario.getKey()).containsKey(parameter)
                            || Objects.requireNonNull(solvers.get(scenario.getKey()))
                                    .optimisedByFile()
                                    .contains(parameter))
                    .map(Map.Entry::getKey)
                    .toList();
            require(
                    vary.posterior() != null || fixed.size() < study.scenarios().size(),
                    varied(vary) + "." + parameter,
                    "every scenario sets or optimises this parameter, so varying it would change nothing");
            if (!fixed.isEmpty()) {
                notices.add(parameter + " does not vary in " + Phrases.list(fixed)
                        + ", where the scenario sets or optimises it");
            }
        }
    }

    private static String varied(Vary vary) {
        return vary.draws() == null
                ? "vary.grid"
                : vary.posterior() == null ? "vary.draws.parameters" : "vary.posterior";
    }

    private void frontier(Frontier frontier) {
        require(
                study.loss() != null && study.loss().sets().isEmpty(),
                "frontier",
                "a frontier needs a loss with one set of weights");
        require(
                study.scenarios().keySet().stream()
                        .anyMatch(name -> !study.searchedIn(name).isEmpty()),
                "frontier",
                "a frontier needs rule coefficients under 'optimize'");
        require(
                study.weightsOf(null).getOrDefault(frontier.against(), 0.0) > 0,
                "frontier.against",
                "this variable needs a positive weight in the loss");
    }

    private void published(String field, Published.Figures figures, List<String> reported) {
        choice(
                field,
                "scenario",
                figures.scenario(),
                List.copyOf(study.scenarios().keySet()));
        choice(field, "shock", figures.shock(), shocks);
        choice(
                field,
                "weightSet",
                figures.weightSet(),
                study.weightSets().stream()
                        .flatMap(set -> Stream.ofNullable(set.name()))
                        .toList());
        Stream.of(figures.variance(), figures.deviation(), figures.signs(), figures.change())
                .flatMap(byVariable -> byVariable.keySet().stream())
                .filter(variable -> !reported.contains(variable))
                .findFirst()
                .ifPresent(variable -> {
                    throw new InvalidInputException(
                            field,
                            "'" + variable + "' is not among the reported variables" + Names.hint(variable, reported));
                });
        figures.signs().values().stream()
                .flatMap(byPeriod -> byPeriod.keySet().stream())
                .forEach(period -> require(
                        period >= 1 && period <= study.horizon(),
                        field + ".signs",
                        "period " + period + " is not from 1 to the horizon"));
        Set<String> searched = study.searchedIn(Objects.requireNonNullElse(
                        figures.scenario(),
                        study.scenarios().keySet().iterator().next()))
                .keySet();
        figures.optimized()
                .keySet()
                .forEach(name -> require(
                        searched.contains(name),
                        field + ".optimized",
                        "'" + name + "' is not optimised in this scenario"));
    }

    private static void choice(String field, String key, @Nullable String chosen, List<String> known) {
        require(
                chosen == null ? known.size() <= 1 : known.contains(chosen),
                field + "." + key,
                "must be one of the study's: " + Phrases.list(known));
    }

    private static void require(boolean holds, String field, String otherwise) {
        if (!holds) {
            throw new InvalidInputException(field, otherwise);
        }
    }
}
