package io.saddlepath.study.run;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.command.Commands;
import io.saddlepath.study.command.RunState;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Carries out a file's commands in order, and stops at the first that cannot be. */
public final class Runner {
    private final ModelSolver solver;
    private final RunState run;

    private Runner(ModelSolver solver, RunSettings settings) {
        this.solver = solver;
        run = new RunState(solver, settings.order(), settings.seed());
        // What is said of kinks concerns perturbation. A perfect-foresight path follows them.
        boolean perturbs =
                solver.model().file().statements().stream().noneMatch(Statement.ForesightSetup.class::isInstance)
                        || solver.model().file().statements().stream()
                                .anyMatch(statement -> statement instanceof Statement.Command command
                                        && command.name().equals("stoch_simul"));
        (perturbs ? solver.model().notices() : solver.model().file().notices())
                .forEach(notice -> run.note(notice.toString()));
    }

    public static RunReport run(ModelSolver solver, RunSettings settings, Provenance provenance) {
        Runner runner = new Runner(solver, settings);
        Optional<Failure> failure = runner.all(command -> true);
        if (failure.isEmpty() && runner.run.steps().isEmpty()) {
            runner.run.note(
                    "the file has no command that computes anything. Add 'steady; check; stoch_simul(order=1);' or use 'saddlepath solve'");
        }
        return runner.report(failure, provenance);
    }

    /** Gives the perfect-foresight simulations alone. Other commands have their effects, but no results. */
    public static RunReport foresight(ModelSolver solver, Provenance provenance) {
        Runner runner = new Runner(solver, new RunSettings(null, null));
        Optional<Failure> failure = runner.all(Set.of("perfect_foresight_solver", "osr")::contains);
        if (failure.isEmpty() && runner.run.steps().stream().noneMatch(Step.Foresight.class::isInstance)) {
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
                run.steps(),
                Solutions.longNames(solver.model().file().model()),
                run.notices(),
                run.seedUsed().map(provenance::withSeed).orElse(provenance));
    }

    private Optional<Failure> all(Predicate<String> wanted) {
        for (Statement statement : solver.model().file().statements()) {
            try {
                if (statement instanceof Statement.Command command) {
                    Commands.check(command);
                }
                run.execute(statement);
                if (statement instanceof Statement.Command command && wanted.test(command.name())) {
                    Commands.run(command, run);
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
        List<Step> steps = run.steps();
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
