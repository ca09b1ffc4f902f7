package io.saddlepath.engine.foresight;

import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.model.BalancedGrowth;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows a {@link ModelState} through a file, and builds its perfect-foresight problems by Dynare's rules.
 *
 * <p>The latest values of {@code initval}, {@code endval} and {@code steady} are the terminal ones and the first guess.
 * At a setup {@code steady_state_model} replaces them, unverified. The initial values are those of {@code histval}, else
 * those that held just before the last {@code endval}, else the terminal ones.
 */
public final class ForesightSession {
    private final CompiledModel model;
    private final ModelState session;
    private final SymbolValues workspace;

    /** Apart from the session's, which {@code check} and {@code resid} overwrite with {@code steady_state_model}'s. */
    private double[] variables;

    private double[] shocks;

    /** A planner's, from the last {@code steady}. Before one they are 0. */
    private final Map<Integer, Double> multipliers = new HashMap<>();

    private double @Nullable [] beforeEndval;
    private @Nullable Consumer<StackedPath> given;
    private @Nullable ForesightSolver solver;
    private @Nullable ForesightSolver bounded;
    private @Nullable StackedPath problem;

    public ForesightSession(CompiledModel model, ModelState session) {
        this.model = model;
        this.session = session;
        workspace = session.workspace();
        variables = workspace.variables();
        shocks = workspace.shocks();
    }

    /** To be called with each statement, once the session has executed it. */
    public void follow(Statement statement) throws NoSolutionException {
        if (statement instanceof Statement.InitialValues block) {
            if (block.terminal()) {
                beforeEndval = point();
            }
            double[] values = workspace.variables();
            block.assignments().stream()
                    .map(Statement.Assignment::target)
                    .filter(target -> target.kind() == Symbol.Kind.ENDOGENOUS)
                    .forEach(target -> variables[target.index()] = values[target.index()]);
            shocks = workspace.shocks();
        } else if (statement instanceof Statement.Command command
                && command.name().equals("steady")) {
            variables = workspace.variables();
            shocks = workspace.shocks();
            session.knownSteadyState()
                    .ifPresent(point -> model.multipliers()
                            .forEach(
                                    j -> multipliers.put(j, point[model.layout().variable(j)])));
        } else if (statement instanceof Statement.ForesightSetup setup) {
            problem = prepare(setup);
        }
    }

    /** The last setup's problem, or its answer once it is solved. Changes to it reach the next solve. */
    public StackedPath course() {
        return Objects.requireNonNull(problem);
    }

    /** Takes what fills in the paths of each later setup, before {@code histval} and the shocks do. */
    public void startFrom(Consumer<StackedPath> paths) {
        given = paths;
    }

    /** Solves the last setup's problem at the present parameters. Its answer is the next solve's first guess. */
    public ForesightPath solve() throws NoSolutionException {
        return solve(false);
    }

    /** The same, with or without the bounds of complementarity. */
    public ForesightPath solve(boolean complementary) throws NoSolutionException {
        for (Expr.Reference parameter : model.parameterUses()) {
            session.valueOf(parameter);
        }
        ForesightPath path =
                solver(complementary).solve(Objects.requireNonNull(problem).at(point()));
        problem = path.course();
        return path;
    }

    private double[] point() {
        return withMultipliers(model.point(workspace.parameters(), variables, shocks));
    }

    private double[] withMultipliers(double[] point) {
        multipliers.forEach((j, value) -> point[model.layout().variable(j)] = value);
        return point;
    }

    public ForesightSolver solver(boolean complementary) {
        if (complementary && bounded == null) {
            bounded = new ForesightSolver(model, true);
        }
        return complementary ? Objects.requireNonNull(bounded) : solver();
    }

    public boolean isPrepared() {
        return problem != null;
    }

    private ForesightSolver solver() {
        if (solver == null) {
            solver = new ForesightSolver(model);
        }
        return solver;
    }

    private StackedPath prepare(Statement.ForesightSetup setup) throws NoSolutionException {
        PlannerProblem planner = model.file().model().planner();
        if (planner != null && planner.kind() == PlannerProblem.Kind.DISCRETION) {
            throw new ModFileException(
                    setup.location(),
                    "a file's perfect-foresight commands do not support discretion; use ramsey_model, or close the model with a policy rule");
        }
        double[] terminal = withMultipliers(session.currentPoint());
        BalancedGrowth.check(model, terminal);
        variables = model.variables(terminal);
        List<Statement.PastValue> history = setup.history();
        if (history != null && beforeEndval != null) {
            throw new ModFileException(
                    setup.location(),
                    "histval and endval cannot be used together. With histval, give the terminal values in initval");
        }
        double[] initial =
                history != null ? new double[terminal.length] : Objects.requireNonNullElse(beforeEndval, terminal);
        StackedPath course = solver().course(setup.periods(), initial, terminal);
        if (given != null) {
            given.accept(course);
        }
        for (Statement.PastValue past : Objects.requireNonNullElse(history, List.<Statement.PastValue>of())) {
            double value = finite(past.value(), past.target(), past.location());
            if (past.target().kind() == Symbol.Kind.ENDOGENOUS) {
                course.setVariable(past.target().index(), past.period(), value);
            } else {
                course.setShock(past.target().index(), past.period(), value);
            }
        }
        for (Statement.ShockPath path : setup.shocks()) {
            announce(path, course);
        }
        return course;
    }

    private void announce(Statement.ShockPath path, StackedPath course) throws NoSolutionException {
        int shock = path.shock().index();
        if (path.last() > course.periods()) {
            throw new ModFileException(
                    path.location(),
                    "'" + path.shock().name() + "' has a value in period " + path.last()
                            + ", but the simulation ends in period " + course.periods());
        }
        // Dynare accepts such a value, and its equations then read another.
        if (path.first() == 0 && solver().equations().lag(Input.Kind.EXOGENOUS, shock) > 0) {
            throw new ModFileException(
                    path.location(),
                    "give the value of '" + path.shock().name() + "' in period 0 in histval; periods start at 1 here");
        }
        for (int t = Math.max(1, path.first()); t <= path.last(); t++) {
            Expr given = path.valueIn(t);
            double value = finite(given, path.shock(), path.location());
            course.setShock(shock, t, path.multiplies() ? value * course.shock(shock, t) : value);
        }
    }

    private double finite(Expr expression, Symbol target, Location location) throws NoSolutionException {
        double value = session.valueOf(expression);
        if (!Double.isFinite(value)) {
            throw new ModFileException(location, "this value of '" + target.name() + "' is " + value);
        }
        return value;
    }
}
