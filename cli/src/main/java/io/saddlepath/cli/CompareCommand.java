package io.saddlepath.cli;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.inputs.table.NumberParser;
import io.saddlepath.report.Report;
import io.saddlepath.report.Reports;
import io.saddlepath.report.content.ComparisonDocument;
import io.saddlepath.study.FileComparison;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job. */
@Command(name = "compare", description = "Rank a study's scenarios by welfare loss, and write its report.")
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final List<String> typed;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A study file, or a .mod file for each regime.")
    List<Path> files = List.of();

    @Option(
            names = "--loss",
            paramLabel = "VARIABLE=WEIGHT",
            split = ",",
            description =
                    "With .mod files, the weights of the variances (default: the files' optim_weights or planner_objective).")
    Map<String, String> loss = new LinkedHashMap<>();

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

    @Mixin
    WatchOption watch = new WatchOption();

    CompareCommand(Terminal terminal, List<String> typed) {
        this.terminal = terminal;
        this.typed = typed;
    }

    /**
     * The command, if the words are just {@code compare STUDY [--out DIR] [--json]}. Starting picocli would add a fifth to
     * the time of such a run. Any other words are for picocli to read or refuse.
     */
    static Optional<CompareCommand> ifPlain(Terminal terminal, List<String> typed) {
        if (typed.size() < 2 || !typed.get(0).equals("compare")) {
            return Optional.empty();
        }
        CompareCommand command = new CompareCommand(terminal, typed);
        command.options.json = typed.size() > 2 && typed.get(typed.size() - 1).equals("--json");
        List<String> rest = typed.subList(2, typed.size() - (command.options.json ? 1 : 0));
        boolean hasOut =
                rest.size() == 2 && rest.get(0).equals("--out") && !rest.get(1).startsWith("-");
        if (typed.get(1).startsWith("-") || !(rest.isEmpty() || hasOut)) {
            return Optional.empty();
        }
        try {
            command.files = List.of(Path.of(typed.get(1)));
            command.out = hasOut ? Path.of(rest.get(1)) : null;
            return Optional.of(command);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    @Override
    public Integer call() {
        return watch.run(terminal, typed, this::compare, this::rehearse);
    }

    private void rehearse() {
        if (!where.remote) {
            Terminal silent = terminal.silenced();
            silent.print(ComparisonDocument.of(comparison(ofFiles(), silent), ""));
        }
    }

    private Comparison comparison(@Nullable FileComparison ofFiles, Terminal told) {
        Path here = Path.of("");
        return ofFiles == null
                ? where.compare(files.get(0), null, options.define, told)
                : where.compare(here.resolve(OutputFolder.STUDY), ofFiles.text(here, Map.of()), options.define, told);
    }

    private int compare(ReportWriter writer) {
        FileComparison ofFiles = ofFiles();
        Comparison comparison = comparison(ofFiles, terminal);
        Path folder =
                out != null ? out : OutputFolder.defaultFor(comparison.study().name());
        terminal.notices(comparison.notices());
        Report report = Reports.of(comparison, OutputFolder.commandLine(typed));
        if (!options.json) {
            terminal.print(report.document());
        }
        writer.write(folder, report);
        if (ofFiles != null) {
            OutputFolder.saveStudy(folder, ofFiles.text(folder, options.define), terminal);
        }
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

    private static boolean isModel(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".mod") || name.endsWith(".dyn");
    }

    /** Null if a study file is given. */
    private @Nullable FileComparison ofFiles() {
        if (!files.stream().allMatch(CompareCommand::isModel)) {
            if (files.size() > 1 || !loss.isEmpty()) {
                throw new InvalidInputException("give either one study file, which has its own loss, or .mod files");
            }
            return null;
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        loss.forEach((name, weight) -> weights.put(name.strip(), NumberParser.parse(weight)));
        return new FileComparison(
                files, weights.isEmpty() ? weights : Fields.weights("--loss", weights), options.define);
    }
}
