package io.saddlepath.study.command;

import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.calibration.ShockCovariance;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightSession;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.engine.policy.InitialState;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.estimation.NamedFiles;
import io.saddlepath.study.solution.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** What the commands of one run share: the state of the model, the options still in force, and the results so far. */
public final class RunState {
    /** Where the results other than steps go. */
    public interface Outputs {
        /** A field of {@code oo_}, which is worked out only if something can read it. */
        void setResult(String field, Supplier<Value> value);

        /** A file that the model asks for, by its path. */
        void save(String path, Supplier<String> text);

        /** A command has changed the model's values by this statement. */
        void changed(Statement statement);

        /** The first estimation of another model file, with its draws or only to its mode. */
        EstimationReport estimate(Path file, boolean withDraws);

        Provenance provenance();
    }

    private final ModelSolver solver;
    private final RunSettings settings;
    private final NamedFiles files;
    private final Outputs outputs;
    private final ModelState session;
    private final ForesightSession foresight;
    private final SimulationOptions simulationOptions;
    private final Observed observed = new Observed(this);
    private final List<Statement.News> news = new ArrayList<>();
    private final OccbinState occbin = new OccbinState();
    private final List<Step> fresh = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<String, Statement.ShockGroups> shockGroups = new HashMap<>();
    private ShockCovariance errors;
    private List<Symbol> measured = List.of();
    private List<Statement.ShockPath> conditions = List.of();
    private Statement.StartingPoint start;
    private @Nullable List<Statement.PastValue> setHistory;
    private @Nullable SolvedModel solved;

    public RunState(ModelSolver solver, RunSettings settings, NamedFiles files, Outputs outputs) {
        this.solver = solver;
        this.settings = settings;
        this.files = files;
        this.outputs = outputs;
        session = solver.start(Map.of());
        foresight = new ForesightSession(solver.model(), session);
        simulationOptions = new SimulationOptions(solver.model().linear(), settings.order(), settings.seed());
        Location location = solver.model().file().model().location();
        errors = new ShockCovariance(measured, Map.of(), location);
        start = new Statement.StartingPoint(null, List.of(), location);
    }

    /** Carries out what a statement does to later results. */
    public void execute(Statement statement) throws NoSolutionException {
        session.execute(statement);
        foresight.follow(
                statement instanceof Statement.ForesightSetup setup && setup.history() == null && setHistory != null
                        ? new Statement.ForesightSetup(setup.periods(), setHistory, setup.shocks(), setup.location())
                        : statement);
        if (statement instanceof Statement.StartingPoint point) {
            start = point;
        } else if (statement instanceof Statement.Estimation estimation) {
            observed.declare(estimation.setup());
        } else if (statement instanceof Statement.News block) {
            news.removeIf(earlier -> block.overwrite() && earlier.learntIn() == block.learntIn());
            news.add(block);
        } else if (statement instanceof Statement.Conditions block) {
            conditions = block.paths();
        } else if (statement instanceof Statement.ShockGroups block) {
            shockGroups.put(block.name(), block);
        } else if (statement instanceof Statement.Shocks block) {
            List<Symbol> more = Stream.concat(
                            measured.stream(),
                            block.moments().stream().flatMap(moment -> Stream.of(moment.first(), moment.second())))
                    .filter(symbol -> symbol.kind() == Symbol.Kind.ENDOGENOUS)
                    .distinct()
                    .toList();
            errors = more.equals(measured) ? errors : errors.among(more);
            measured = more;
            errors.apply(block, session.workspace());
        }
    }

    /** The same for a statement that a command makes. */
    void change(Statement statement) throws NoSolutionException {
        execute(statement);
        outputs.changed(statement);
    }

    public CompiledModel model() {
        return solver.model();
    }

    ModelSolver solver() {
        return solver;
    }

    RunSettings settings() {
        return settings;
    }

    NamedFiles files() {
        return files;
    }

    EstimationReport estimate(Path file, boolean withDraws) {
        return outputs.estimate(file, withDraws);
    }

    Provenance provenance() {
        return outputs.provenance();
    }

    public ModelState session() {
        return session;
    }

    public ForesightSession foresight() {
        return foresight;
    }

    SimulationOptions simulationOptions() {
        return simulationOptions;
    }

    Observed observed() {
        return observed;
    }

    ShockCovariance measurementErrors() {
        return errors;
    }

    /** The variables that have a measurement error. */
    List<Symbol> measured() {
        return measured;
    }

    /** The blocks of shocks that are not known from period 1. */
    List<Statement.News> news() {
        return news;
    }

    OccbinState occbin() {
        return occbin;
    }

    boolean hasHistory() {
        return start.history() != null || setHistory != null;
    }

    List<Statement.ShockPath> conditions() {
        return conditions;
    }

    List<Statement.ShockPath> shockPaths() {
        return start.shocks();
    }

    Optional<Statement.ShockGroups> shockGroups(String name) {
        return Optional.ofNullable(shockGroups.get(name));
    }

    /** The file's assignments before its first estimation, and the options in force, as an estimation reads them. */
    List<Statement> earlier() {
        return Stream.concat(
                        model().file().statements().stream()
                                .takeWhile(each -> !(each instanceof Statement.Estimation))
                                .filter(each -> !(each instanceof Statement.Command)),
                        simulationOptions.forEstimation(start.location()).stream())
                .toList();
    }

    int longestLag() {
        return -Math.min(
                0,
                model().dynamic().partials().stream()
                        .mapToInt(partial -> partial.input().lead())
                        .min()
                        .orElse(0));
    }

    /** Takes the value of each variable and shock in period 0 and before, in place of {@code histval}. */
    void setHistory(Location location, ToDoubleBiFunction<Symbol, Integer> value) {
        Model declared = model().file().model();
        setHistory = Stream.concat(declared.endogenous().stream(), declared.exogenous().stream())
                .map(Declaration::symbol)
                .flatMap(symbol -> IntStream.rangeClosed(1 - longestLag(), 0)
                        .mapToObj(period -> new Statement.PastValue(
                                symbol, period, Exprs.number(value.applyAsDouble(symbol, period)), location)))
                .toList();
        start = new Statement.StartingPoint(null, start.shocks(), location);
    }

    InitialState startingPoint() throws NoSolutionException {
        return InitialState.of(
                new Statement.StartingPoint(
                        start.history() == null ? setHistory : start.history(), start.shocks(), start.location()),
                session);
    }

    /** The deviations of a solution's states in the history. In logs they are those of the logs, times the steady state. */
    DMatrixRMaj startingStates(SolvedModel solution, boolean inLogs) throws NoSolutionException {
        List<DatedName> states = solution.rule().states();
        DMatrixRMaj deviations = Matrices.rows(startingPoint().deviations(solution), Matrices.range(0, states.size()));
        for (int j = 0; inLogs && j < states.size(); j++) {
            double level = solution.steadyState().level(states.get(j).name()).orElse(0);
            deviations.set(j, level > 0 ? level * StrictMath.log1p(deviations.get(j) / level) : deviations.get(j));
        }
        return deviations;
    }

    /** The variables in period 0. */
    DMatrixRMaj startingLevels(SolvedModel solution) throws NoSolutionException {
        InitialState history = startingPoint();
        return Matrices.column(model().file().model().endogenous().stream()
                .mapToDouble(each -> history.past()
                        .apply(new DatedName(each.name(), 0))
                        .orElse(solution.steadyState().valueOf(each.symbol().index())))
                .toArray());
    }

    /** The rows of the listed variables, or of all declared ones, by name. */
    Map<String, List<Double>> byVariable(DMatrixRMaj paths, List<Symbol> listed) {
        return rows(
                paths,
                listed.isEmpty()
                        ? model().file().model().endogenous().stream()
                                .map(Declaration::symbol)
                                .toList()
                        : listed);
    }

    Map<String, List<Double>> byShock(DMatrixRMaj paths) {
        return rows(paths, stochasticShocks());
    }

    List<Symbol> stochasticShocks() {
        Model declared = model().file().model();
        return declared.exogenous().stream()
                .map(Declaration::symbol)
                .filter(shock -> !declared.deterministic().contains(shock))
                .toList();
    }

    private static Map<String, List<Double>> rows(DMatrixRMaj paths, List<Symbol> symbols) {
        return Tables.named(
                symbols.stream().map(Symbol::name).toList(),
                i -> Tables.row(paths, symbols.get(i).index()));
    }

    /** The present steady state. What must be said of it becomes a notice. */
    SteadyState steadyState() throws NoSolutionException {
        SteadyState steadyState = session.steadyState();
        notices.addAll(steadyState.cautions());
        return steadyState;
    }

    SolvedModel solve() throws NoSolutionException {
        solved = session.solve();
        return solved;
    }

    /** The solution behind the last simulation. */
    public SolvedModel solved() {
        return Objects.requireNonNull(solved);
    }

    void add(Step step) {
        fresh.add(step);
    }

    /** The steps since the last call. */
    public List<Step> takeSteps() {
        List<Step> steps = List.copyOf(fresh);
        fresh.clear();
        return steps;
    }

    void setResult(String field, Supplier<Value> value) {
        outputs.setResult(field, value);
    }

    void save(String path, Supplier<String> text) {
        outputs.save(path, text);
    }

    public void note(String notice) {
        notices.add(notice);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    public Optional<Long> seedUsed() {
        return simulationOptions.seedUsed();
    }
}
