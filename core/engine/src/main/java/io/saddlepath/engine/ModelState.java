package io.saddlepath.engine;

import io.saddlepath.engine.calibration.ShockCovariance;
import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.matlab.StatementTarget;
import io.saddlepath.engine.matlab.SteadyStateFile;
import io.saddlepath.engine.model.BalancedGrowth;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.perturbation.CompanionForm;
import io.saddlepath.engine.perturbation.DecisionRule;
import io.saddlepath.engine.perturbation.Discretion;
import io.saddlepath.engine.perturbation.FirstOrder;
import io.saddlepath.engine.steady.SteadyStates;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** One pass through a model file: what its statements have set so far, and what the model gives at that. */
public final class ModelState implements StatementTarget {
    private static final int MOST_PLANNER_ROUNDS = 100;

    private final CompiledModel model;
    private final CompanionForm companion;
    private final SymbolValues workspace;
    private final ShockCovariance covariance;
    /** Where {@code steady_state_model} sets a parameter that it has already read. */
    private final List<Statement.Assignment> selfReferences;

    /** The coefficients that osr leaves as they are. */
    private final Set<String> held;

    private final @Nullable SteadyStateFile steadyStateFile;
    private Map<String, Value> globals = Map.of();
    private Statement.@Nullable Homotopy homotopy;
    private boolean verifying = true;
    private @Nullable StabilityCriterion criterion;
    private OptimalSimpleRule.@Nullable Found optimalRule;
    private @Nullable SteadyState known;

    ModelState(
            CompiledModel model,
            CompanionForm companion,
            SymbolValues workspace,
            List<Statement.Assignment> selfReferences,
            Set<String> held,
            ShockCovariance covariance,
            @Nullable SteadyStateFile steadyStateFile) {
        this.steadyStateFile = steadyStateFile;
        this.held = held;
        this.model = model;
        this.companion = companion;
        this.workspace = workspace;
        this.selfReferences = selfReferences;
        this.covariance = covariance;
    }

    /** A session that goes on from the present values and leaves this one as it is. It has no shocks of its own. */
    public ModelState branch() {
        ModelState branch = new ModelState(
                model, companion, workspace.copy(), selfReferences, held, covariance.blank(), steadyStateFile);
        branch.globals = globals;
        branch.verifying = verifying;
        branch.criterion = criterion;
        branch.known = known;
        return branch;
    }

    @Override
    public SymbolValues workspace() {
        return workspace;
    }

    @Override
    public DMatrixRMaj shockCovariance() {
        return covariance.unchecked();
    }

    @Override
    public Optional<double[]> knownSteadyState() {
        return Optional.ofNullable(known).map(SteadyState::point);
    }

    /** Carries out what a statement does to later results. What a command prints is the caller's business. */
    @Override
    public void execute(Statement statement) throws NoSolutionException {
        if (statement instanceof Statement.Assignment assignment) {
            workspace.assign(assignment);
            known = null;
        } else if (statement instanceof Statement.InitialValues block) {
            block.assignments().forEach(workspace::assign);
            known = null;
        } else if (statement instanceof Statement.Shocks block) {
            covariance.apply(block, workspace);
        } else if (statement instanceof Statement.Command command) {
            execute(command);
        } else if (statement instanceof Statement.FirstComputation command) {
            StabilityCriterion.in(command.options()).ifPresent(given -> criterion = given);
        } else if (statement instanceof Statement.RuleProblem problem) {
            optimise(problem);
        } else if (statement instanceof Statement.Homotopy block) {
            homotopy = block;
        } else if (statement instanceof Statement.Globals shared) {
            globals = shared.values();
            known = shared.values().isEmpty() ? known : null;
        } else if (statement instanceof Statement.Unsupported unsupported) {
            throw new ModFileException(unsupported.location(), unsupported.reason());
        }
    }

    private void execute(Statement.Command command) throws NoSolutionException {
        StabilityCriterion.in(command.options()).ifPresent(given -> criterion = given);
        if (command.name().equals("steady")) {
            verifying &=
                    command.options().stream().noneMatch(option -> option.name().equals("nocheck"));
            if (whole(command, "homotopy_mode", 0) > 0) {
                if (homotopy == null) {
                    throw new ModFileException(
                            command.location(), "homotopy_mode needs a homotopy_setup block before it");
                }
                Homotopy.follow(this, homotopy, Math.max(1, Math.min(10_000, whole(command, "homotopy_steps", 10))));
            }
            workspace.setVariables(steadyState().variables());
        } else if (known == null && command.name().equals("resid")) {
            // In Dynare this too keeps the parameters that steady_state_model sets, whereas check discards them.
            applyFormulas();
        }
    }

    private static int whole(Statement.Command command, String name, int absent) {
        return command.options().stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .map(option -> (int)
                        Scanning.signedNumber(String.join(" ", option.values())).orElse(absent))
                .orElse(absent);
    }

    private void optimise(Statement.RuleProblem problem) throws NoSolutionException {
        for (Statement.Assignment formula : model.file().steadyStateModel()) {
            if (problem.coefficients().stream()
                    .anyMatch(each -> each.parameter().equals(formula.target()))) {
                throw new ModFileException(
                        problem.location(),
                        ModelSolver.overwrites(formula.target().name(), formula.location()));
            }
        }
        if (problem.coefficients().stream()
                .anyMatch(each -> !held.contains(each.parameter().name()))) {
            optimalRule = new OptimalSimpleRule(this, problem, held).optimise();
        }
    }

    /** Sets a coefficient of the rule that osr searches over. */
    void choose(Symbol coefficient, double value) {
        workspace.overrule(coefficient, value);
        known = null;
    }

    /** The covariance of the shocks, with what it remembers of correlations. */
    public ShockCovariance shocks() {
        return covariance;
    }

    /** What the last osr found. */
    public Optional<OptimalSimpleRule.Found> optimalRule() {
        return Optional.ofNullable(optimalRule);
    }

    public SteadyState steadyState() throws NoSolutionException {
        if (known == null) {
            double[] point = currentPoint();
            if (!model.multipliers().isEmpty()) {
                point = plannersSteadyState(point);
            } else if (!model.file().givesSteadyState()) {
                point = SteadyStates.search(model, point);
            } else if (verifying) {
                SteadyStates.verify(model, point);
            }
            BalancedGrowth.check(model, point);
            BalancedGrowth.checkUtility(model, point);
            known = new SteadyState(companion, point);
        }
        return known;
    }

    /**
     * Under a Ramsey planner, steady_state_model gives the variables for given instruments. It starts the search, and is
     * run again at the answer, until the parameters that it sets stop changing.
     */
    private double[] plannersSteadyState(double[] guess) throws NoSolutionException {
        double[] start = guess;
        for (int round = 0; round < MOST_PLANNER_ROUNDS; round++) {
            double[] found = SteadyStates.searchWithMultipliers(model, start);
            workspace.setVariables(model.variables(found));
            start = currentPoint();
            if (same(found, start, model.layout().parameters())) {
                return found;
            }
        }
        throw new NoSolutionException(
                NoSolutionException.Kind.NO_STEADY_STATE,
                () ->
                        "no steady state: the planner's instruments and the parameters that steady_state_model sets from them do not settle");
    }

    private static boolean same(double[] a, double[] b, int count) {
        return IntStream.range(0, count).noneMatch(i -> Math.abs(a[i] - b[i]) > 1e-10 * (1 + Math.abs(a[i])));
    }

    /** The present value of an expression of the file's. See {@link SymbolValues#require}. */
    public double valueOf(Expr expression) throws NoSolutionException {
        return workspace.require(expression);
    }

    /** The static equations' residuals at the current values, which need not be a steady state. */
    public double[] residuals() throws NoSolutionException {
        return model.statics().equations().residuals(currentPoint());
    }

    public FirstOrder firstOrder() throws NoSolutionException {
        PlannerProblem planner = discretionaryPlanner();
        if (planner != null) {
            throw new ModFileException(
                    planner.location(),
                    "under discretion there are no Blanchard-Kahn conditions to check; remove the check command");
        }
        FirstOrder firstOrder = new FirstOrder(companion.linearise(steadyState().point()));
        if (criterion != null) {
            criterion.requireSameVerdict(firstOrder.roots());
        }
        return firstOrder;
    }

    public SolvedModel solve() throws NoSolutionException {
        DMatrixRMaj shocks = covariance.matrix();
        return new SolvedModel(steadyState(), rule(), shocks, optimalRule);
    }

    Optional<ModelSolver.Responses> responses(List<Integer> shocks, List<Integer> variables)
            throws NoSolutionException {
        if (discretionaryPlanner() != null || criterion != null || optimalRule != null) {
            return Optional.empty();
        }
        covariance.matrix();
        SteadyState steadyState = steadyState();
        return companion
                .responses(steadyState.point(), shocks, variables)
                .map(system -> new ModelSolver.Responses(steadyState, system));
    }

    /** The first-order solution, under discretion too. */
    public DecisionRule rule() throws NoSolutionException {
        SteadyState steadyState = steadyState();
        PlannerProblem planner = discretionaryPlanner();
        DecisionRule rule = planner == null
                ? firstOrder().solve()
                : Discretion.solve(companion, steadyState.point(), valueOf(planner.discount()), planner.location());
        if (planner != null && criterion != null) {
            criterion.requireSameVerdict(rule.roots());
        }
        return rule;
    }

    private @Nullable PlannerProblem discretionaryPlanner() {
        PlannerProblem planner = model.file().model().planner();
        return planner != null && planner.kind() == PlannerProblem.Kind.DISCRETION ? planner : null;
    }

    /** The current values, after {@code steady_state_model} if there is one. They need not be a steady state. */
    public double[] currentPoint() throws NoSolutionException {
        applyFormulas();
        double[] point = model.point(workspace.parameters(), workspace.variables(), workspace.shocks());
        if (!Double.isFinite(Rows.magnitude(point, 0, point.length))) {
            requireWhatIsUsed();
        }
        return point;
    }

    private void requireWhatIsUsed() throws NoSolutionException {
        for (Expr.Reference parameter : model.parameterUses()) {
            workspace.require(parameter);
        }
        for (List<Declaration> declared :
                List.of(model.file().model().endogenous(), model.file().model().exogenous())) {
            for (Declaration name : declared) {
                double value = workspace.require(new Expr.Reference(name.symbol(), 0, name.location()));
                if (Double.isInfinite(value)) {
                    throw new NoSolutionException(
                            NoSolutionException.Kind.NO_STEADY_STATE,
                            () -> "no steady state: initval or steady_state_model sets " + name.name() + " to " + value
                                    + ". Look for a division by zero or the log of zero");
                }
            }
        }
    }

    private void applyFormulas() throws NoSolutionException {
        if (steadyStateFile != null) {
            steadyStateFile.apply(this, globals);
        }
        model.file().steadyStateModel().forEach(workspace::assign);
        if (selfReferences.isEmpty()) {
            return;
        }
        // Dynare runs the block a number of times that depends on the commands, so a second run must change nothing.
        double[] once = model.point(workspace.parameters(), workspace.variables(), workspace.shocks());
        model.file().steadyStateModel().forEach(workspace::assign);
        double[] twice = model.point(workspace.parameters(), workspace.variables(), workspace.shocks());
        if (!same(once, twice, once.length)) {
            Statement.Assignment first = selfReferences.get(0);
            throw new ModFileException(
                    first.location(),
                    "steady_state_model reads '" + first.target().name()
                            + "' and then changes it, so its result depends on how often it runs. Use two parameters");
        }
    }
}
