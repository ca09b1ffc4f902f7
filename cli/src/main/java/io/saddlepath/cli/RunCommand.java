package io.saddlepath.cli;

import io.saddlepath.cli.remote.RemoteRun;
import io.saddlepath.cli.remote.Services;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.inputs.file.StudyFile;
import io.saddlepath.report.Reports;
import io.saddlepath.report.content.RunDocument;
import io.saddlepath.study.ModFiles;
import io.saddlepath.study.command.RunSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a model file as Dynare would. */
@Command(name = "run", description = "Carry out a model file's commands in order, and print their tables.")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final List<String> typed;

    @Parameters(paramLabel = "FILE.mod")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the results to this folder.")
    @Nullable
    Path out;

    @Option(names = "--order", paramLabel = "N", description = "Replace the order of every command: 1, 2 or 3.")
    @Nullable
    Integer order;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Seed of simulations (default: that of set_dynare_seed, or 0).")
    @Nullable
    Long seed;

    @Option(
            names = "--matlab-steps",
            paramLabel = "N",
            description = "Limit on the work of the file's MATLAB code (default: ${DEFAULT-VALUE}).")
    long matlabSteps = RunSettings.MATLAB_STEPS;

    @Option(names = "--draws", paramLabel = "N", description = "At most so many draws in each chain of an estimation.")
    @Nullable
    Integer draws;

    @Option(names = "--remote", description = "Run on the services. See 'up'.")
    boolean remote;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "With --remote, give up after this long (default: ${DEFAULT-VALUE}).")
    int timeout = 3600;

    @Mixin
    ModelOptions options = new ModelOptions();

    @Mixin
    WatchOption watch = new WatchOption();

    RunCommand(Terminal terminal, List<String> typed) {
        this.terminal = terminal;
        this.typed = typed;
    }

    @Override
    public Integer call() {
        return watch.run(terminal, typed, this::run, () -> {});
    }

    private int run(ReportWriter writer) {
        if (order != null && (order < 1 || order > 3)) {
            throw new InvalidInputException("--order " + order + " is not supported; orders 1, 2 and 3 are");
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        RunSettings settings = new RunSettings(order, seed, matlabSteps, out == null ? null : files::put, draws);
        RunReport report = remote
                ? new RemoteRun(file, Services.find(terminal.environment(), Path.of("")), terminal::say)
                        .run(
                                StudyFile.macros(options.define),
                                settings,
                                Duration.ofSeconds(Fields.between("--timeout", timeout, 0, 1, Integer.MAX_VALUE)))
                : ModFiles.run(file, options.define, settings);
        if (out != null) {
            OutputFolder.save(out, files, terminal);
        }
        return show(report, options.json ? report : null, out, writer, typed, terminal);
    }

    /** Prints the JSON document, or without one the tables; writes the files; and gives the exit code. */
    static int show(
            RunReport report,
            @Nullable Record json,
            @Nullable Path out,
            ReportWriter writer,
            List<String> typed,
            Terminal terminal) {
        boolean hasResults = !report.steps().isEmpty()
                || !report.output().isEmpty()
                || !report.figures().isEmpty();
        if (json == null && hasResults) {
            terminal.print(RunDocument.of(report, ""));
        }
        terminal.notices(report.notices());
        if (out != null && hasResults) {
            writer.write(out, Reports.of(report, OutputFolder.commandLine(typed)));
        }
        if (json != null) {
            terminal.printJson(json);
        }
        Optional.ofNullable(report.problem()).map(Problem::describe).ifPresent(terminal::error);
        return ExitCode.of(report.status());
    }
}
