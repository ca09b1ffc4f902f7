package io.saddlepath.cli;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.localstack.Addresses;
import io.saddlepath.localstack.Installation;
import io.saddlepath.localstack.LocalStack;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the services on this machine until it is told to stop. */
@Command(name = "up", description = "Run Kafka, PostgreSQL and the four services on loopback, until Ctrl-C.")
final class UpCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    private final Terminal terminal;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Folder for data, logs and the env file (default: ${DEFAULT-VALUE}).")
    Path data = Path.of(LocalStack.DEFAULT_FOLDER);

    @Option(names = "--base-port", paramLabel = "N", description = "First of seven ports (default: ${DEFAULT-VALUE}).")
    int basePort = LocalStack.DEFAULT_BASE_PORT;

    @Option(
            names = "--solvers",
            paramLabel = "N",
            description = "Solver processes; each after the first takes one more port (default: ${DEFAULT-VALUE}).")
    int solvers = 1;

    @Mixin
    JsonOption output = new JsonOption();

    UpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** What {@code --json} prints once all is healthy. */
    record Ready(String registryUrl, String reportsUrl, String kafka, String envFile, String signInUrl) {}

    @Override
    public Integer call() {
        Fields.between("--solvers", solvers, 0, 1, LocalStack.MAX_SOLVERS);
        Fields.between("--base-port", basePort, 0, 1, HIGHEST_PORT - LocalStack.PORT_COUNT - solvers + 2);
        Installation installation = new Installation(Path.of(System.getProperty("saddlepath.home", "")));
        try (LocalStack stack = LocalStack.prepare(installation, data, basePort, solvers, terminal::say)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stopOnSignal(stack)));
            stack.start().ifPresent(addresses -> announce(addresses, stack.signInLink()));
            stack.awaitEnd();
        }
        return ExitCode.DONE;
    }

    private void announce(Addresses addresses, String link) {
        Path env = LocalStack.envFile(data.toAbsolutePath().normalize());

        terminal.say("Ready. Ctrl-C stops it and keeps the data. To use it from another folder or shell:");
        terminal.say("  . '" + env.toString().replace("'", "'\\''") + "'");
        terminal.say("To open the web pages, signed in for a week:");
        terminal.say("  " + link);
        if (output.json) {
            terminal.printJson(new Ready(
                    addresses.registryUrl(), addresses.reportsUrl(), addresses.kafka(), env.toString(), link));
        }
    }

    /** A signal is the normal way to end this command, so it exits 0 and not with the signal's number. */
    private void stopOnSignal(LocalStack stack) {
        if (stack.hasEnded()) {
            stack.close();
            return;
        }
        terminal.say("Stopping ...");
        stack.close();
        terminal.say("Stopped.");
        Runtime.getRuntime().halt(ExitCode.DONE);
    }
}
