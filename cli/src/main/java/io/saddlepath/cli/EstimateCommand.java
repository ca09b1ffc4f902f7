package io.saddlepath.cli;

import io.saddlepath.cli.remote.RemoteEstimation;
import io.saddlepath.cli.remote.Services;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.inputs.file.RegistryNames;
import io.saddlepath.inputs.file.StudyFile;
import io.saddlepath.report.Reports;
import io.saddlepath.report.content.EstimationDocument;
import io.saddlepath.study.estimation.ChainLog;
import io.saddlepath.study.task.LocalEstimation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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

/** Estimates a model from data. */
@Command(name = "estimate", description = "Carry out a model file's estimation, and write its report.")
final class EstimateCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final List<String> typed;

    @Parameters(paramLabel = "FILE.mod")
    Path file = Path.of("");

    @Option(
            names = "--evaluate",
            description = "Only give the posterior at the starting values, or those of mode_file.")
    boolean evaluate;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Draws of each chain, with burn-in (default: mh_replic). 0 stops at the mode.")
    @Nullable
    Integer draws;

    @Option(
            names = "--ess",
            paramLabel = "N",
            description =
                    "Sample until each parameter has this effective sample and R-hat is below 1.01. --draws then caps each chain (default: 256000).")
    @Nullable
    Integer ess;

    @Option(
            names = "--chains",
            paramLabel = "K",
            description = "How many chains (default: mh_nblocks, or 4 with --ess).")
    @Nullable
    Integer chains;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Seed of the chains (default: that of set_dynare_seed, or 0).")
    @Nullable
    Long seed;

    @Option(names = "--data", paramLabel = "FILE", description = "A data file or name@version, in place of datafile.")
    @Nullable
    String data;

    @Option(
            names = "--transform",
            paramLabel = "NAME=STEPS",
            description =
                    "Transform a series, as in y=log,hp:1600. The steps: log, diff, diff:LAG, hp:LAMBDA, times:FACTOR, demean.")
    List<String> transforms = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for the report files (default: saddlepath-out/NAME; none with --evaluate).")
    @Nullable
    Path out;

    @Option(
            names = "--save-as",
            paramLabel = "NAME",
            description =
                    "With --remote, the calibration to register the estimates as (default: local.FILE.estimated).")
    @Nullable
    String calibration;

    @Mixin
    ModelOptions options = new ModelOptions();

    @Mixin
    RemoteOptions where = new RemoteOptions();

    EstimateCommand(Terminal terminal, List<String> typed) {
        this.terminal = terminal;
        this.typed = typed;
        // The search for the mode is one step.
        where.timeout = 3600;
    }

    @Override
    public Integer call() {
        if (calibration != null && !where.remote) {
            throw new InvalidInputException(
                    "--save-as", "it needs --remote; without that, the draws are in the report's posterior.json");
        }
        Map<String, MacroValue> define = StudyFile.macros(options.define);
        Estimation asked = new Estimation(steps(), Map.of(), List.of(), draws, chains, seed, evaluate, ess);
        LocalEstimation estimation = new LocalEstimation(file, define, asked, data, this::registered);
        terminal.notices(estimation.notices());
        Path folder = out != null
                ? out
                : OutputFolder.defaultFor(RegistryNames.of(file).orElse("estimation"));
        boolean writes = out != null || !evaluate;
        if (writes) {
            OutputFolder.requireWritable(folder);
        }
        EstimationProgress progress = new EstimationProgress(terminal);
        EstimationReport report = where.remote
                ? new RemoteEstimation(estimation, services(), terminal::say, progress::warn)
                        .estimate(
                                define,
                                calibration,
                                Duration.ofSeconds(Fields.between("--timeout", where.timeout, 0, 1, Integer.MAX_VALUE)))
                : estimation.run(
                        Fields.between("--threads", where.threads, 1, 1, 1024), progress, log(estimation, folder));
        terminal.notices(report.notices());
        if (options.json) {
            report.warnings().forEach(progress::warn);
            terminal.printJson(report);
        } else {
            terminal.print(EstimationDocument.of(report, ""));
        }
        if (writes) {
            OutputFolder.write(
                    folder, Reports.of(report, OutputFolder.commandLine(typed)).files(), terminal);
        }
        return ExitCode.DONE;
    }

    private ChainLog log(LocalEstimation estimation, Path folder) {
        ChainLog log = evaluate ? new ChainLog() : estimation.logIn(folder);
        if (log.wasInterrupted()) {
            terminal.say("Going on with the interrupted chains in " + folder);
        }
        return log;
    }

    private Services services() {
        return Services.find(terminal.environment(), Path.of(""));
    }

    /** A file of that name comes first. */
    private Optional<LocalEstimation.Data> registered(String name) {
        return VersionReference.tryParse(name)
                .filter(reference -> !Files.exists(Path.of(name)))
                .map(reference -> services().registry().dataSet(name))
                .map(version -> new LocalEstimation.Data(version.reference(), version.data()));
    }

    private Map<String, List<String>> steps() {
        Map<String, List<String>> steps = new LinkedHashMap<>();
        for (String transform : transforms) {
            String[] parts = transform.split("=", 2);
            if (parts.length < 2 || steps.put(parts[0].strip(), List.of(parts[1].split(",", -1))) != null) {
                throw new InvalidInputException(
                        "--transform", "give each series once, with all its steps, as in y=log,hp:1600");
            }
        }
        return steps;
    }
}
