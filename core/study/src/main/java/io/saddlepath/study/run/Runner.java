package io.saddlepath.study.run;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Moments;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.Session;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.perturbation.FirstOrder;
import io.saddlepath.engine.policy.Welfare;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.analysis.Analyst;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out a file's commands in order, and stops at the first that cannot be. */
public final class Runner {
    private final ModelSolver solver;
    private final Session session;
    private final SimulationOptions options;
    private final ForesightCommands foresight;
    private final List<Step> steps = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();

    private Statement.@Nullable RuleProblem ruleProblem;

    private Runner(ModelSolver solver, RunSettings settings) {
        this.solver = solver;
        session = solver.start(Map.of());
        foresight = new ForesightCommands(solver.model(), session);
        options = new SimulationOptions(solver.model().linear(), settings);
        // What is said of kinks concerns perturbation. A perfect-foresight path follows them.
        boolean perturbs =
                solver.model().file().statements().stream().noneMatch(Statement.ForesightSetup.class::isInstance)
                        || solver.model().file().statements().stream()
                                .anyMatch(statement -> statement instanceof Statement.Command command
                                        && command.name().equals("stoch_simul"));
        (perturbs ? solver.model().notices() : solver.model().file().notices())
                .forEach(notice -> notices.add(notice.toString()));
    }

    public static RunReport run(ModelSolver solver, RunSettings settings, Provenance provenance) {
        Runner runner = new Runner(solver, settings);
        Optional<Failure> failure = runner.all(command -> true);
        if (failure.isEmpty() && runner.steps.isEmpty()) {
            runner.notices.add(
                    "the file has no command that computes anything. Add 'steady; check; stoch_simul(order=1);' or use 'saddlepath solve'");
        }
        return runner.report(failure, provenance);
    }

    /** Gives the perfect-foresight simulations alone. Other commands have their effects, but no results. */
    public static RunReport foresight(ModelSolver solver, Provenance provenance) {
        Runner runner = new Runner(solver, new RunSettings(null, null));
        Optional<Failure> failure = runner.all(Set.of(ForesightCommands.SOLVER, "osr")::contains);
        if (failure.isEmpty() && runner.steps.stream().noneMatch(Step.Foresight.class::isInstance)) {
            String reason =
                    "the file has no perfect-foresight simulation. Add 'perfect_foresight_setup(periods=200); perfect_foresight_solver;'";
            failure =
                    Optional.of(new Failure(Status.INVALID, new Problem(reason, provenance.model(), null, null, null)));
        }
        return runner.report(failure, provenance);
    }

    private RunReport report(Optional<Failure> failure, Provenance provenance) {
        return new RunReport(
                failure.map(Failure::status).orElse(Status.SOLVED),
                failure.map(Failure::problem).orElse(null),
                steps,
                Solutions.longNames(solver.model().file().model()),
                List.copyOf(notices),
                options.seedUsed().map(provenance::withSeed).orElse(provenance));
    }

    private Optional<Failure> all(Predicate<String> wanted) {
        for (Statement statement : solver.model().file().statements()) {
            try {
                session.execute(statement);
                foresight.follow(statement);
                if (statement instanceof Statement.Command command && wanted.test(command.name())) {
                    carryOut(command);
                } else if (statement instanceof Statement.RuleProblem problem) {
                    ruleProblem = problem;
                }
            } catch (NoSolutionException | ModFileException | InvalidInputException e) {
                Failure failure = Failure.of(e);
                return Optional.of(
                        failure.problem().file() != null
                                ? failure
                                : new Failure(
                                        failure.status(),
                                        Failure.at(
                                                statement.location(),
                                                failure.problem().describe())));
            }
        }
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

    private void carryOut(Statement.Command command) throws NoSolutionException {
        int line = command.location().line();
        switch (command.name()) {
            case "resid" -> {
                EquationSet equations = solver.model().statics().equations();
                List<String> labels = IntStream.range(0, equations.size())
                        .mapToObj(equations::label)
                        .toList();
                steps.add(new Step.Residuals(line, Tables.withGaps(labels, session.residuals())));
            }
            case "steady" -> steps.add(new Step.Steady(line, Solutions.steadyState(solver.model(), steadyState())));
            case "check", "model_diagnostics" -> steps.add(check(line));
            case "stoch_simul" -> steps.add(simulate(command, options.read(command)));
            case "evaluate_planner_objective" -> steps.add(plannerObjective(command));
            case "osr" -> optimise(command);
            case ForesightCommands.SOLVER -> steps.add(foresight.solve(command, notices::add));
            case "set_dynare_seed" -> options.seed(command);
            case "model_info" -> notices.add(command.location() + ": model_info is passed over; it changes no result");
            default ->
                throw new ModFileException(command.location(), "the command '" + command.name() + "' is not supported");
        }
    }

    private SteadyState steadyState() throws NoSolutionException {
        SteadyState steadyState = session.steadyState();
        notices.addAll(steadyState.cautions());
        return steadyState;
    }

    private Step.Check check(int line) throws NoSolutionException {
        steadyState();
        FirstOrder firstOrder = session.firstOrder();
        List<Root> roots;
        Status verdict = Status.SOLVED;
        String reason = null;
        try {
            roots = firstOrder.solve().roots();
        } catch (NoSolutionException e) {
            roots = firstOrder.roots();
            verdict = Failure.status(e);
            reason = e.getMessage();
        }
        List<Step.Eigenvalue> finite = roots.stream()
                .filter(root -> Double.isFinite(root.modulus()))
                .map(root -> new Step.Eigenvalue(root.modulus(), root.real(), root.imaginary()))
                .toList();
        int unstable = (int) roots.stream()
                .filter(root -> root.modulus() > FirstOrder.STABILITY_LIMIT)
                .count();
        return new Step.Check(
                line, finite, roots.size() - finite.size(), unstable, firstOrder.forwardVariables(), verdict, reason);
    }

    private Step.PlannerObjective plannerObjective(Statement.Command command) throws NoSolutionException {
        PlannerProblem planner = solver.model().file().model().planner();
        double discount = planner == null ? Double.NaN : session.valueOf(planner.discount());
        if (!(discount > 0 && discount < 1) || !command.options().isEmpty()) {
            throw new ModFileException(
                    command.location(),
                    "evaluate_planner_objective takes no options here, and needs a planner whose planner_discount is below 1");
        }
        SolvedModel solved = session.solve();
        Welfare welfare =
                Welfare.of(solved, Cholesky.lower(solved.shockCovariance()).orElseThrow(), discount);
        return new Step.PlannerObjective(
                command.location().line(),
                Double.isNaN(welfare.unconditional()) ? null : welfare.unconditional(),
                welfare.conditional(),
                welfare.withoutPromises());
    }

    private void optimise(Statement.Command command) throws NoSolutionException {
        Analysis analysis = options.readAfterSearch(command);
        steps.add(new SimpleRule(solver, session, Objects.requireNonNull(ruleProblem)).optimise(notices::add));
        steps.add(simulate(command, analysis));
    }

    private Step.StochasticSimulation simulate(Statement.Command command, Analysis analysis)
            throws NoSolutionException {
        steadyState();
        SolvedModel solved = session.solve();
        Analyst analyst = new Analyst(Solutions.of(solver.model(), solved, analysis.order()), analysis);
        Analyst.orderNotice(analysis).ifPresent(notices::add);
        Moments moments = analyst.moments().orElseThrow();
        Analyst.unitRootNotice(moments.variance()).ifPresent(notices::add);
        Map<String, Map<String, List<Double>>> responses = analyst.responses();
        options.keepChosenShocks(responses, analyst.solution().shocks());
        Analyst.Simulation simulation = analyst.simulation();
        return new Step.StochasticSimulation(
                command.location().line(),
                analysis,
                Solutions.determinacy(solved.rule()),
                analyst.solution(),
                moments,
                responses,
                simulation.paths(),
                simulation.moments(),
                options.hidden());
    }
}
