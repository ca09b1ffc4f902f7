package io.saddlepath.cli;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.SolveReport;
import io.saddlepath.report.content.SolveDocument;
import io.saddlepath.study.ModFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves one model. */
@Command(name = "solve", description = "Solve a model as it stands at its first computing command.")
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE.mod")
    Path file = Path.of("");

    @Option(names = "--order", paramLabel = "N", description = "1, or 2 to add the second-order means.")
    int order = 1;

    @Mixin
    ModelOptions options = new ModelOptions();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static void checkOrder(int order) {
        if (order != 1 && order != 2) {
            throw new InvalidInputException("--order " + order + " is not supported; orders 1 and 2 are");
        }
    }

    @Override
    public Integer call() {
        checkOrder(order);
        SolveReport report = ModFiles.solve(file, options.define, order);
        terminal.notices(report.notices());
        if (options.json) {
            terminal.printJson(report);
        } else if (report.status() == Status.SOLVED) {
            terminal.print(SolveDocument.of(report));
        }
        Optional.ofNullable(report.problem()).map(Problem::describe).ifPresent(terminal::error);
        return ExitCode.of(report.status());
    }
}
