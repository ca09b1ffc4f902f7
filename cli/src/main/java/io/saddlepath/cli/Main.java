package io.saddlepath.cli;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.localstack.process.StackException;
import io.saddlepath.study.StudyFailedException;
import io.saddlepath.study.estimation.EstimationFailedException;
import io.saddlepath.study.task.Release;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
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
    private static final List<String> COMMANDS = List.of(
            "compare",
            "solve",
            "run",
            "foresight",
            "models",
            "init",
            "estimate",
            "up",
            "token",
            "registry",
            "completion");

    private Main() {}

    public static void main(String[] args) {
        String[] words = WindowsArguments.recover(args, System.getenv());
        WarmUp.before(words);
        System.exit(run(Terminal.system(), words));
    }

    static int run(Terminal terminal, String... args) {
        List<String> typed = List.of(args);
        return refusing(terminal, typed, () -> {
            Optional<CompareCommand> plain = CompareCommand.ifPlain(terminal, typed);
            return plain.isPresent()
                    ? plain.get().call()
                    : parser(terminal, typed).execute(args);
        });
    }

    /** The command's exit code, or that of its failure, which is reported. */
    static int refusing(Terminal terminal, List<String> typed, IntSupplier command) {
        try {
            return command.getAsInt();
        } catch (RuntimeException e) {
            return fail(terminal, typed, e);
        } catch (OutOfMemoryError e) {
            terminal.error("out of memory. Give Java more, as in SADDLEPATH_JAVA_OPTS=-Xmx8g");
            return ExitCode.FAULT;
        } finally {
            terminal.out().flush();
        }
    }

    /** Of the command that was typed, or of them all if none was. */
    static CommandLine parser(Terminal terminal, List<String> typed) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations takes milliseconds, so only help and suggestions get them all.
        for (String name : !typed.isEmpty() && COMMANDS.contains(typed.get(0)) ? typed.subList(0, 1) : COMMANDS) {
            line.addSubcommand(command(name, terminal, typed));
        }
        line.getCommandSpec().version("Saddlepath " + Release.VERSION);
        return line.setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExecutionExceptionHandler(new Refuser(terminal, typed));
    }

    private static CommandLine command(String name, Terminal terminal, List<String> typed) {
        return switch (name) {
            case "compare" -> new CommandLine(new CompareCommand(terminal, typed));
            case "solve" -> new CommandLine(new SolveCommand(terminal));
            case "run" -> new CommandLine(new RunCommand(terminal, typed));
            case "foresight" -> new CommandLine(new ForesightCommand(terminal, typed));
            case "models" -> new CommandLine(new ModelsCommand(terminal));
            case "init" -> new CommandLine(new InitCommand(terminal));
            case "estimate" -> new CommandLine(new EstimateCommand(terminal, typed));
            case "up" -> new CommandLine(new UpCommand(terminal));
            case "token" -> new CommandLine(new TokenCommand(terminal));
            case "registry" -> RegistryCommand.withSubcommands(terminal);
            case "completion" -> new CommandLine(new CompletionCommand(terminal));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Not a lambda, which would keep picocli out of the class archive. */
    private record Refuser(Terminal terminal, List<String> typed) implements CommandLine.IExecutionExceptionHandler {
        @Override
        public int handleExecutionException(Exception e, CommandLine command, CommandLine.ParseResult parsed) {
            return fail(terminal, typed, e);
        }
    }

    /** What {@code --json} prints when there is no result. */
    record Refusal(Status status, Problem problem) {}

    private static int fail(Terminal terminal, List<String> typed, Exception e) {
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
        if (typed.contains("--json")) {
            terminal.printJson(refusal);
        }
        return ExitCode.of(refusal.status());
    }
}
