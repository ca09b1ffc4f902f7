package io.saddlepath.cli;

import io.saddlepath.contracts.run.ForesightReport;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.study.ModFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a model file's first perfect-foresight simulation. */
@Command(name = "foresight", description = "Solve a model file's first perfect-foresight simulation.")
final class ForesightCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final List<String> typed;

    @Parameters(paramLabel = "FILE.mod")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the paths and a report to this folder.")
    @Nullable
    Path out;

    @Mixin
    ModelOptions options = new ModelOptions();

    ForesightCommand(Terminal terminal, List<String> typed) {
        this.terminal = terminal;
        this.typed = typed;
    }

    @Override
    public Integer call() {
        RunReport report = ModFiles.foresight(file, options.define);
        return RunCommand.show(
                report,
                options.json ? ForesightReport.of(report) : null,
                out,
                ReportWriter.once(terminal),
                typed,
                terminal);
    }
}
