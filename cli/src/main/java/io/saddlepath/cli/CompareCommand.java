package io.saddlepath.cli;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.report.Reports;
import io.saddlepath.report.text.ComparisonText;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The main job. */
@Command(name = "compare", description = "Rank a study's scenarios by welfare loss, and write its report.")
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "STUDY.yaml")
    Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for the report files (default: saddlepath-out/NAME).")
    @Nullable
    Path out;

    @Mixin
    ModelOptions options = new ModelOptions();

    @Mixin
    RemoteOptions where = new RemoteOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Comparison comparison = where.compare(file, options.define, terminal);
        terminal.notices(comparison.notices());
        if (!options.json) {
            terminal.print(ComparisonText.render(comparison, terminal.style()));
        }
        OutputFolder.write(
                out != null ? out : OutputFolder.defaultFor(comparison.study().name()),
                Reports.of(comparison, OutputFolder.commandLine(spec)),
                terminal);
        if (options.json) {
            terminal.printJson(comparison);
        }
        if (comparison.cells().stream().anyMatch(cell -> cell.status() == Status.SOLVED)) {
            return ExitCode.DONE;
        }
        terminal.error(
                "no scenario could be ranked; " + comparison.cells().get(0).scenario() + ": "
                        + comparison.cells().get(0).reason());
        return ExitCode.NO_SOLUTION;
    }
}
