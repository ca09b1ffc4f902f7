package io.saddlepath.cli;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.stack.process.StackException;
import io.saddlepath.study.StudyFailedException;
import io.saddlepath.study.estimation.EstimationFailedException;
import io.saddlepath.study.task.Release;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code saddlepath} command. */
@Command(
        name = "saddlepath",
        description = "Ranks policy regimes in DSGE models, from Dynare .mod files.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        Main root = new Main();
        CommandLine line = new CommandLine(root)
                .addSubcommand(new CompareCommand(terminal))
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new ForesightCommand(terminal))
                .addSubcommand(new ModelsCommand(terminal))
                .addSubcommand(new InitCommand(terminal))
                .addSubcommand(new EstimateCommand(terminal))
                .addSubcommand(new UpCommand(terminal))
                .addSubcommand(new TokenCommand(terminal))
                .addSubcommand(RegistryCommand.withSubcommands(terminal));
        line.getCommandSpec().version("Saddlepath " + Release.VERSION);
        boolean json = Arrays.asList(args).contains("--json");
        try {
            return line.setExpandAtFiles(false)
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, json, e))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            terminal.error("out of memory. Give Java more, as in SADDLEPATH_JAVA_OPTS=-Xmx8g");
            return ExitCode.FAULT;
        } finally {
            terminal.out().flush();
        }
    }

    /** What {@code --json} prints when there is no result. */
    record Refusal(Status status, Problem problem) {}

    private static int fail(Terminal terminal, boolean json, Exception e) {
        Refusal refusal;
        if (e instanceof InvalidInputException invalid) {
            refusal = new Refusal(Status.INVALID, invalid.problem());
        } else if (e instanceof EstimationFailedException failed) {
            refusal = new Refusal(failed.failure().status(), failed.failure().problem());
        } else if (e instanceof StudyFailedException
                || e instanceof ServiceUnavailableException
                || e instanceof StackException) {
            refusal = new Refusal(Status.FAILED, Problem.of(String.valueOf(e.getMessage())));
        } else {
            e.printStackTrace(terminal.err());
            refusal = new Refusal(Status.FAILED, Problem.of("a fault in Saddlepath: " + e));
        }
        terminal.error(refusal.problem().describe());
        if (json) {
            terminal.printJson(refusal);
        }
        return ExitCode.of(refusal.status());
    }
}
