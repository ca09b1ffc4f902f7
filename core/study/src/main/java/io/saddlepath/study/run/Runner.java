package io.saddlepath.study.run;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.matlab.DynareState;
import io.saddlepath.engine.matlab.ScriptRun;
import io.saddlepath.engine.matlab.StatementTarget;
import io.saddlepath.matlab.library.MatFiles;
import io.saddlepath.matlab.library.Sandbox;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabCode;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.command.Commands;
import io.saddlepath.study.command.RunSettings;
import io.saddlepath.study.command.RunState;
import io.saddlepath.study.estimation.EstimationFailedException;
import io.saddlepath.study.estimation.ModelSurroundings;
import io.saddlepath.study.estimation.NamedFiles;
import io.saddlepath.study.matlab.PathFields;
import io.saddlepath.study.matlab.Plots;
import io.saddlepath.study.matlab.ResultFields;
import io.saddlepath.study.matlab.SolutionFunctions;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Carries out a file's commands in order, and stops at the first that cannot be. */
public final class Runner implements StatementTarget, RunState.Outputs {

    private static final int MOST_FAILURES_NAMED = 5;

    /** Estimates another file on disk, for {@code model_comparison}. */
    public interface OtherFiles {
        /** For a run that never reaches that command, or has no disk. */
        OtherFiles NONE = (file, asked) -> {
            throw new InvalidInputException("other model files cannot be estimated here");
        };

        EstimationReport estimate(Path file, Estimation asked);
    }

    private final OtherFiles others;
    private final ModelSolver solver;
    private final RunSettings settings;
    private final Supplier<Provenance> provenance;
    private final Map<String, byte[]> saved = new LinkedHashMap<>();
    private final Predicate<String> wanted;
    private final RunState run;
    private final StepLog log;
    private final @Nullable DynareState state;
    private final @Nullable PathFields paths;
    private final @Nullable ScriptRun script;
    private final Set<String> commands = new HashSet<>();
    private Location location;
    private int failures;

    private Runner(
            ModelSolver solver,
            RunSettings settings,
            Predicate<String> wanted,
            ModelSurroundings place,
            OtherFiles others,
            Supplier<Provenance> provenance) {
        this.others = others;
        this.provenance = provenance;
        this.solver = solver;
        this.settings = settings;
        this.wanted = wanted;
        run = new RunState(solver, settings, new NamedFiles(place, this::written), this);
        MatlabCode code = solver.model().file().matlab();
        location = code.declared().location();
        log = new StepLog(code.declared().parameters());
        DynareState structures =
                code.script() != null || settings.files() != null ? new DynareState(solver.layout(), this) : null;
        state = structures;
        paths = structures == null ? null : new PathFields(structures);
        script = code.script() == null ? null : new ScriptRun(code.script(), Objects.requireNonNull(structures), this);
    }

    @Override
    public EstimationReport estimate(Path file, boolean withDraws) {
        Estimation asked = new Estimation(
                Map.of(),
                Map.of(),
                List.of(),
                withDraws ? settings.mostDraws() : Integer.valueOf(0),
                null,
                settings.seed(),
                false);
        try {
            return others.estimate(file, asked);
        } catch (EstimationFailedException e) {
            throw new ModFileException(location, file.getFileName() + " could not be estimated: " + e.getMessage());
        }
    }

    /** The provenance is asked for at the end, when all the files that the run needs have been read. */
    public static RunReport run(
            ModelSolver solver,
            RunSettings settings,
            ModelSurroundings place,
            OtherFiles others,
            Supplier<Provenance> provenance) {
        Runner runner = new Runner(solver, settings, command -> true, place, others, provenance);
        Optional<Failure> failure = runner.all();
        if (failure.isEmpty() && runner.commands.isEmpty() && runner.output().isEmpty()) {
            runner.run.note(
                    "the file has no command that computes anything. Add 'steady; check; stoch_simul(order=1);' or use 'saddlepath solve'");
        }
        return runner.report(failure);
    }

    /** Gives the perfect-foresight simulations alone. Other commands have their effects, but no results. */
    public static RunReport foresight(ModelSolver solver, Path file, Supplier<Provenance> provenance) {
        Runner runner = new Runner(
                solver,
                new RunSettings(null, null),
                Set.of(
                        "perfect_foresight_solver",
                        "osr",
                        "estimation",
                        "calib_smoother",
                        "smoother2histval",
                        "histval_file",
                        "initval_file")::contains,
                new ModelSurroundings.OnDisk(file),
                OtherFiles.NONE,
                provenance);
        Optional<Failure> failure = runner.all();
        if (failure.isEmpty() && runner.log.steps().stream().noneMatch(Step.Foresight.class::isInstance)) {
            String reason =
                    "the file has no perfect-foresight simulation. Add 'perfect_foresight_setup(periods=200); perfect_foresight_solver;'";
            failure = Optional.of(new Failure(
                    Status.INVALID, new Problem(reason, provenance.get().model(), null, null, null)));
        }
        return runner.report(failure);
    }

    private String output() {
        return script == null ? "" : script.interpreter().output();
    }

    private RunReport report(Optional<Failure> failure) {
        Provenance source = provenance();
        // What is said of kinks concerns perturbation. A perfect-foresight path follows them.
        boolean perturbs = Collections.disjoint(
                        commands,
                        Set.of(
                                "perfect_foresight_solver",
                                "extended_path",
                                "perfect_foresight_with_expectation_errors_solver"))
                || commands.contains("stoch_simul");
        Set<String> notices = new LinkedHashSet<>();
        (perturbs ? solver.model().notices() : solver.model().file().notices())
                .forEach(notice -> notices.add(notice.toString()));
        if (script != null) {
            script.notices().forEach(notice -> notices.add(notice.toString()));
        }
        notices.addAll(run.notices());
        log.notice().ifPresent(notices::add);
        if (script != null && script.interpreter().figures().isIncomplete()) {
            notices.add("the MATLAB code draws more than a report can hold, and the rest is left out");
        }
        Optional.ofNullable(settings.files()).ifPresent(this::saveFiles);
        return new RunReport(
                failure.map(Failure::status).orElse(Status.SOLVED),
                failure.map(Failure::problem).orElse(null),
                log.steps(),
                Solutions.longNames(solver.model().file().model()),
                List.copyOf(notices),
                run.seedUsed().map(source::withSeed).orElse(source),
                output(),
                script == null ? List.of() : Plots.of(script.interpreter().figures()));
    }

    private void saveFiles(BiConsumer<String, byte[]> files) {
        DynareState last = Objects.requireNonNull(state);
        files.accept(
                solver.model().file().matlab().files().stem() + "_results.mat",
                MatFiles.write(
                        new TreeMap<>(Map.of("M_", last.model(), "oo_", last.results(), "options_", last.options()))));
        written().forEach((name, content) -> files.accept("matlab/" + name, content));
        saved.forEach(files);
    }

    private Map<String, byte[]> written() {
        return script == null ? Map.of() : script.interpreter().files().written();
    }

    @Override
    public void setResult(String field, Supplier<Value> value) {
        if (state != null) {
            state.setResult(field, value.get());
        }
    }

    @Override
    public void save(String path, Supplier<String> text) {
        Optional<String> inside = Sandbox.within(path);
        if (settings.files() == null || inside.isEmpty()) {
            run.note(location + ": files are written only within the folder of --out");
        } else {
            saved.put("matlab/" + inside.get(), text.get().getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public void changed(Statement statement) {
        Optional.ofNullable(state).ifPresent(structures -> structures.follow(statement));
    }

    @Override
    public Provenance provenance() {
        return provenance.get();
    }

    @Override
    public void execute(Statement statement) throws NoSolutionException {
        location = statement.location();
        if (statement instanceof Statement.Command command) {
            execute(command);
        } else {
            run.execute(statement);
        }
        if (paths != null && statement instanceof Statement.ForesightSetup) {
            paths.publish(run.foresight().course());
        }
    }

    private void execute(Statement.Command command) throws NoSolutionException {
        Commands.check(command);
        if (Computation.of(command.name()).isPresent()) {
            commands.add(command.name());
        }
        if (script != null) {

            script.interpreter().spend(SolutionFunctions.SOLVE_STEPS);
            if (paths != null && command.name().equals("perfect_foresight_solver")) {
                paths.absorb(run.foresight().course(), location);
            }
        }
        try {
            run.execute(command);
            if (wanted.test(command.name())) {
                Commands.run(command, run);
            }
        } catch (NoSolutionException e) {
            goPast(command, e);
            return;
        }
        for (Step step : run.takeSteps()) {
            if (script == null) {
                log.add(step);
            } else if (!script.isProbing()) {
                log.add(step, workspace().parameters(), script.parametersSetByCode());
            }
            if (state != null) {
                publish(step, state);
            }
        }
    }

    /** Under noprint a failure is a code in {@code info}. Code that never looks at it would take the earlier results for new ones. */
    private void goPast(Statement.Command command, NoSolutionException failure) throws NoSolutionException {
        if (script == null
                || !command.name().equals("stoch_simul")
                || !script.state().isSet("noprint")
                || !script.readsInfo()) {
            throw failure;
        }
        script.setInfo(SolutionFunctions.info(failure));
        if (++failures <= MOST_FAILURES_NAMED) {
            Map<String, Double> values = new LinkedHashMap<>();
            solver.model().file().model().parameters().stream()
                    .filter(each -> script.parametersSetByCode().contains(each.name()))
                    .forEach(each -> values.put(
                            each.name(), workspace().parameters()[each.symbol().index()]));
            run.note(location + ": under noprint the run goes on past a failure"
                    + (values.isEmpty() ? "" : " at " + values) + ": " + failure.getMessage());
        } else {
            run.note("further failures under noprint are not listed");
        }
    }

    private void publish(Step step, DynareState structures) throws NoSolutionException {
        BiConsumer<String, Value> variables = script == null ? (name, value) -> {} : script.interpreter()::assignInBase;
        ResultFields fields = new ResultFields(structures, variables);
        if (step instanceof Step.StochasticSimulation simulation) {
            fields.simulation(simulation, run.solved());
            Optional.ofNullable(script).ifPresent(running -> running.setInfo(0));
        } else if (step instanceof Step.OptimalRule rule) {
            fields.optimalRule(rule);
        } else if (step instanceof Step.PlannerObjective objective) {
            fields.plannerObjective(objective);
        } else if (step instanceof Step.Foresight) {
            Objects.requireNonNull(paths).solved(run.foresight().course(), variables);
        }
    }

    @Override
    public SymbolValues workspace() {
        return run.session().workspace();
    }

    @Override
    public DMatrixRMaj shockCovariance() {
        return run.session().shockCovariance();
    }

    @Override
    public Optional<double[]> knownSteadyState() {
        return run.session().knownSteadyState();
    }

    private Optional<Failure> all() {
        try {
            for (Statement statement : solver.model().file().statements()) {
                execute(statement);
                Optional.ofNullable(state).ifPresent(structures -> structures.follow(statement));
            }
            if (script != null) {
                new SolutionFunctions(script, run.session())
                        .addTo(script.interpreter().library());
                script.run();
            }
        } catch (NoSolutionException | ModFileException | InvalidInputException e) {
            Failure failure = Failure.of(e);
            return Optional.of(
                    failure.problem().file() != null
                            ? failure
                            : new Failure(
                                    failure.status(),
                                    Failure.at(location, failure.problem().describe())));
        }
        List<Step> steps = log.steps();
        // A failed check lets later commands run, as in Dynare, but the run as a whole has then failed unless one
        // succeeds.
        if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Check check && check.reason() != null) {
            return Optional.of(new Failure(
                    check.verdict(),
                    new Problem(
                            check.reason(),
                            solver.model().file().model().location().file(),
                            null,
                            null,
                            null)));
        }
        return Optional.empty();
    }
}
