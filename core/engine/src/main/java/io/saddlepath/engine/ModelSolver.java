package io.saddlepath.engine;

import io.saddlepath.engine.bounds.PiecewiseSolver;
import io.saddlepath.engine.bounds.RegimeModel;
import io.saddlepath.engine.calibration.ShockCovariance;
import io.saddlepath.engine.calibration.ShockMomentName;
import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.matlab.DynareLayout;
import io.saddlepath.engine.matlab.SteadyStateFile;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.References;
import io.saddlepath.engine.perturbation.CompanionForm;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabCode;
import io.saddlepath.modfile.matlab.Script;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A model that is compiled once and then solved at any number of calibrations, on any number of threads. */
public final class ModelSolver {
    private final CompiledModel model;
    private final CompanionForm companion;
    private final Map<String, Integer> parameterIndex;
    private final Map<String, Location> setBySteadyState;
    private final List<Statement.Assignment> selfReferences;
    private final List<Symbol> shocks;
    private final Set<String> held;
    private final @Nullable DynareLayout layout;
    private final AtomicReference<@Nullable RegimeModel> regimes;

    /** What the file lists before its script, if it has one. */
    private final List<Statement> preamble;

    private ModelSolver(ModelSolver original, Set<String> held) {
        model = original.model;
        companion = original.companion;
        parameterIndex = original.parameterIndex;
        setBySteadyState = original.setBySteadyState;
        selfReferences = original.selfReferences;
        shocks = original.shocks;
        layout = original.layout;
        regimes = original.regimes;
        preamble = original.preamble;
        this.held = Set.copyOf(held);
    }

    public ModelSolver(ModFile file) {
        parameterIndex = new LinkedHashMap<>();
        setBySteadyState = new HashMap<>();
        selfReferences = new ArrayList<>();
        held = Set.of();
        regimes = new AtomicReference<>();
        shocks = file.model().exogenous().stream().map(Declaration::symbol).toList();
        model = new CompiledModel(file);
        companion = new CompanionForm(model);
        file.model()
                .parameters()
                .forEach(parameter ->
                        parameterIndex.put(parameter.name(), parameter.symbol().index()));
        Set<Symbol> read = new HashSet<>();
        for (Statement.Assignment assignment : file.steadyStateModel()) {
            References.in(assignment.value()).forEach(reference -> read.add(reference.symbol()));
            Symbol target = assignment.target();
            if (target.kind() == Symbol.Kind.PARAMETER
                    && setBySteadyState.putIfAbsent(target.name(), assignment.location()) == null
                    && read.contains(target)) {
                selfReferences.add(assignment);
            }
        }
        MatlabCode matlab = file.matlab();
        layout = matlab.script() != null || matlab.steadyStateFile() != null ? new DynareLayout(companion) : null;
        preamble = file.statements();
        // A run or a simulation carries out the script itself. Other callers need to know what it does.
        if (matlab.script() != null
                && (matlab.extent() == Extent.FIRST_COMPUTATION || matlab.extent() == Extent.ESTIMATION)) {
            RecordedRun run = listed(Map.of());
            model.record(
                    run.statements(),
                    Stream.concat(file.notices().stream(), run.notices().stream())
                            .toList());
        }
    }

    public CompiledModel model() {
        return model;
    }

    /** The model's names and sizes as MATLAB code sees them. */
    public DynareLayout layout() {
        return layout == null ? new DynareLayout(companion) : layout;
    }

    private RecordedRun listed(Map<String, Double> parameters) {
        try {
            return new RecordedRun(start(parameters), false)
                    .run(preamble, Objects.requireNonNull(model.file().matlab().script()), layout());
        } catch (NoSolutionException e) {
            throw new IllegalStateException("a run that does not solve cannot fail to", e);
        }
    }

    /** What the file does at these values. */
    private List<Statement> statements(Map<String, Double> parameters) {
        return model.file().matlab().script() == null || parameters.isEmpty()
                ? model.file().statements()
                : listed(parameters).statements();
    }

    /** Whether the file has {@code occbin_constraints}. */
    public boolean isBounded() {
        return !model.file().bounds().constraints().isEmpty();
    }

    /** A solver of paths under those constraints, around a steady state of this model's. */
    public PiecewiseSolver piecewise(SteadyState steadyState, int lookAhead) throws NoSolutionException {
        return new PiecewiseSolver(
                Objects.requireNonNull(regimes.updateAndGet(known -> known == null ? new RegimeModel(model) : known)),
                steadyState.point(),
                lookAhead);
    }

    /** A solver in which the file's {@code osr} leaves these parameters alone. Other given values only start its search. */
    public ModelSolver holding(Set<String> parameters) {
        return new ModelSolver(this, parameters);
    }

    /** The parameters that the file's {@code osr} chooses at each solve. */
    public List<String> optimisedByFile() {
        return model.file().statements().stream()
                .flatMap(statement -> statement instanceof Statement.RuleProblem problem
                        ? problem.coefficients().stream()
                        : Stream.of())
                .map(coefficient -> coefficient.parameter().name())
                .filter(name -> !held.contains(name))
                .distinct()
                .toList();
    }

    /** Why a value for this parameter cannot be given from outside, if it cannot. */
    public Optional<String> objectionTo(String parameter) {
        Optional<ShockMomentName> moment = ShockMomentName.parse(parameter);
        if (moment.isPresent()) {
            List<String> names = shocks.stream().map(Symbol::name).toList();
            return Stream.of(moment.get().first(), moment.get().second())
                    .filter(name -> !names.contains(name))
                    .findFirst()
                    .map(name -> "the model has no shock '" + name + "'"
                            + Suggestions.nearest(name, names)
                                    .map(near -> ". Did you mean '" + near + "'?")
                                    .orElse(""));
        }
        if (!parameterIndex.containsKey(parameter)) {
            return Optional.of("the model has no parameter '" + parameter + "'"
                    + Suggestions.nearest(parameter, parameterIndex.keySet())
                            .map(name -> ". Did you mean '" + name + "'?")
                            .orElse(""));
        }
        return Optional.ofNullable(setBySteadyState.get(parameter)).map(at -> overwrites(parameter, at));
    }

    /** Whether the model has no parameter, or no shocks, of this name. Another scenario's model may. */
    public boolean lacks(String name) {
        return !parameterIndex.containsKey(name) && objectionTo(name).isPresent();
    }

    static String overwrites(String parameter, Location formula) {
        return "steady_state_model computes '" + parameter + "' at " + formula.file() + ":" + formula.line()
                + ", and would overwrite this value. Change the parameters that it is computed from";
    }

    /** A session at the top of the file. Given values that the model {@link #lacks} are ignored, and no other {@link #objectionTo} may hold against them. */
    public ModelState start(Map<String, Double> parameters) {
        Model declared = model.file().model();
        Map<EstimationSetup.Target, Double> moments = new LinkedHashMap<>();
        parameters.forEach((name, value) -> ShockMomentName.parse(name)
                .flatMap(moment -> moment.among(declared.exogenous()))
                .ifPresent(target -> moments.put(target, value)));
        ShockCovariance covariance = new ShockCovariance(shocks, moments, declared.location());
        String function = model.file().matlab().steadyStateFile();
        return new ModelState(
                model,
                companion,
                workspace(parameters),
                selfReferences,
                held,
                covariance,
                function == null ? null : new SteadyStateFile(layout(), function));
    }

    private SymbolValues workspace(Map<String, Double> parameters) {
        Map<Integer, Double> byIndex = new HashMap<>();
        parameters.forEach((name, value) -> {
            if (setBySteadyState.containsKey(name)) {
                throw new IllegalArgumentException("steady_state_model computes " + name);
            }
            Optional.ofNullable(parameterIndex.get(name)).ifPresent(index -> byIndex.put(index, value));
        });
        return new SymbolValues(model.file(), byIndex);
    }

    /** Carries out all the file's statements, and solves the model as it then stands. */
    public SolvedModel solve(Map<String, Double> parameters) throws NoSolutionException {
        return atEnd(parameters).solve();
    }

    /** The steady state, and these variables' responses to these shocks alone. Empty if only {@link #solve} can give the verdict. */
    public Optional<Responses> responses(Map<String, Double> parameters, List<Integer> shocks, List<Integer> variables)
            throws NoSolutionException {
        return atEnd(parameters).responses(shocks, variables);
    }

    /** The system has a row for each variable and a column for each shock that was asked for. */
    public record Responses(SteadyState steadyState, StateSpace system) {}

    /** The same as far as the steady state. */
    public SteadyState steadyState(Map<String, Double> parameters) throws NoSolutionException {
        return atEnd(parameters).steadyState();
    }

    private ModelState atEnd(Map<String, Double> parameters) throws NoSolutionException {
        ModelState session = start(parameters);
        Script script = model.file().matlab().script();
        if (script != null) {
            requireSameCommand(new RecordedRun(session, true)
                    .run(preamble, script, layout())
                    .statements());
            return session;
        }
        for (Statement statement : model.file().statements()) {
            session.execute(statement);
        }
        return session;
    }

    /** A study reads its units from the command that the file reaches at its own values. */
    private void requireSameCommand(List<Statement> done) {
        List<Statement> expected = model.file().statements().stream()
                .filter(Statement.FirstComputation.class::isInstance)
                .toList();
        List<Statement> reached = done.stream()
                .filter(Statement.FirstComputation.class::isInstance)
                .toList();
        if (!reached.equals(expected)) {
            throw new ModFileException(
                    (reached.isEmpty() ? expected : reached).get(0).location(),
                    "whether this is the first command, or what options it has, depends on the values that the study gives; make it the same for all of them");
        }
    }

    /** The covariance that the file's shocks blocks give these shocks, or the measurement errors of these variables. */
    public DMatrixRMaj covariance(List<Symbol> members, Map<String, Double> parameters) throws NoSolutionException {
        ModelState state = start(parameters);
        ShockCovariance covariance =
                new ShockCovariance(members, Map.of(), model.file().model().location());
        for (Statement statement : statements(parameters)) {
            if (!(statement instanceof Statement.RuleProblem)) {
                state.execute(statement);
            }
            if (statement instanceof Statement.Shocks block) {
                covariance.apply(block, state.workspace());
            }
        }
        return covariance.matrix();
    }

    /** The parameters that have a value after the file's own assignments, by name. */
    public Map<String, Double> calibration(Map<String, Double> given) {
        SymbolValues workspace = workspace(given);
        for (Statement statement : statements(given)) {
            if (statement instanceof Statement.Assignment assignment) {
                workspace.assign(assignment);
            }
        }
        double[] values = workspace.parameters();
        Map<String, Double> named = new LinkedHashMap<>();
        parameterIndex.forEach((name, index) -> named.put(name, values[index]));
        named.values().removeIf(value -> !Double.isFinite(value));
        return named;
    }
}
