package io.saddlepath.study.command;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;
import java.util.Optional;

/** The table of the commands that are carried out. */
public final class Commands {
    public static final List<Command> ALL = List.of(
            new Resid(),
            new Steady(),
            new Check(),
            new ModelInfo(),
            new StochSimul(),
            new Osr(),
            new EvaluatePlannerObjective(),
            new PerfectForesightSolver(),
            new SetDynareSeed(),
            new EstimateModel(),
            new CalibSmoother(),
            new IdentifyParameters(),
            new ModelComparison(),
            new SmootherToHistval(),
            new ShockDecomposition(),
            new InitialConditionDecomposition(),
            new UnconditionalForecast(),
            new ConditionalForecast(),
            new ValuesFile(),
            new SaveValues(),
            new WriteLatex(),
            new OccbinSolver(),
            new OccbinWriteRegimes(),
            new ExtendedPath(),
            new ExpectationErrorsSolver());

    private Commands() {}

    static Optional<Command> find(String name) {
        return ALL.stream().filter(command -> command.names().contains(name)).findFirst();
    }

    /** Checks a command's options, and adds its results to the run. */
    public static void run(Statement.Command statement, RunState run) throws NoSolutionException {
        Command command = require(statement);
        command.options().check(statement.name(), statement.options()).forEach(notice -> run.note(notice.toString()));
        command.run(statement, run);
    }

    /** Checks a command of which only the effect on later results is wanted. */
    public static void check(Statement.Command statement) {
        require(statement).optionsWithoutOutput().check(statement.name(), statement.options());
    }

    /** The solver of a file whose commands give no output of their own. Throws if one of them is refused. */
    public static ModelSolver compile(ModFile file) {
        ModelSolver solver = new ModelSolver(file);
        for (Statement statement : solver.model().file().statements()) {
            if (statement instanceof Statement.Command command) {
                check(command);
            }
        }
        FirstCommand.of(solver.model().file());
        return solver;
    }

    private static Command require(Statement.Command statement) {
        return find(statement.name())
                .orElseThrow(() -> new ModFileException(
                        statement.location(), "the command " + statement.name() + " is not supported"));
    }
}
