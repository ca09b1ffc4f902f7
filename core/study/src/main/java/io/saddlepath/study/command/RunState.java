package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightSession;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.policy.InitialState;
import io.saddlepath.modfile.syntax.Statement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the commands of one run share: the state of the model, the options still in force, and the results so far. */
public final class RunState {
    private final CompiledModel model;
    private final ModelState session;
    private final ForesightSession foresight;
    private final SimulationOptions simulationOptions;
    private final List<Step> fresh = new ArrayList<>();
    private @Nullable SolvedModel solved;
    private final Set<String> notices = new LinkedHashSet<>();

    private InitialState plannerStart = InitialState.OWN_STEADY_STATE;

    /** An order or a seed, if present, replaces the file's own. */
    public RunState(ModelSolver solver, @Nullable Integer order, @Nullable Long seed) {
        model = solver.model();
        session = solver.start(Map.of());
        foresight = new ForesightSession(model, session);
        simulationOptions = new SimulationOptions(model.linear(), order, seed);
    }

    /** Carries out what a statement does to later results. */
    public void execute(Statement statement) throws NoSolutionException {
        session.execute(statement);
        foresight.follow(statement);
        if (statement instanceof Statement.PlannerStart start) {
            plannerStart = InitialState.of(start, session);
        }
    }

    public CompiledModel model() {
        return model;
    }

    public ModelState session() {
        return session;
    }

    public ForesightSession foresight() {
        return foresight;
    }

    InitialState plannerStart() {
        return plannerStart;
    }

    SimulationOptions simulationOptions() {
        return simulationOptions;
    }

    /** The present steady state. What must be said of it becomes a notice. */
    SteadyState steadyState() throws NoSolutionException {
        SteadyState steadyState = session.steadyState();
        notices.addAll(steadyState.cautions());
        return steadyState;
    }

    void add(Step step) {
        fresh.add(step);
    }

    public void note(String notice) {
        notices.add(notice);
    }

    /** The steps since the last call. */
    public List<Step> takeSteps() {
        List<Step> steps = List.copyOf(fresh);
        fresh.clear();
        return steps;
    }

    SolvedModel solve() throws NoSolutionException {
        solved = session.solve();
        return solved;
    }

    /** The solution behind the last simulation. */
    public SolvedModel solved() {
        return Objects.requireNonNull(solved);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    public Optional<Long> seedUsed() {
        return simulationOptions.seedUsed();
    }
}
