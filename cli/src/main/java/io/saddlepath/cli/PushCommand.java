package io.saddlepath.cli;

import io.saddlepath.cli.remote.ModelFiles;
import io.saddlepath.cli.remote.Services;
import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.inputs.file.RegistryNames;
import io.saddlepath.inputs.file.StudyFile;
import io.saddlepath.inputs.file.UserFiles;
import io.saddlepath.study.calibration.CalibrationFile;
import java.nio.file.Path;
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

/** Registers a file. */
@Command(name = "push", description = "Register a model (.mod, with what it includes) or a calibration file.")
final class PushCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Default: the file's name, or its folder's for model.mod.")
    @Nullable
    String name;

    @Option(names = "--model", paramLabel = "NAME[@VERSION]", description = "The model that a calibration belongs to.")
    @Nullable
    String model;

    @Option(
            names = "--parent",
            paramLabel = "NAME[@VERSION]",
            description = "What a calibration derives from (default: the name's latest version).")
    @Nullable
    String parent;

    @Option(names = "--author", paramLabel = "TEXT", description = "Default: your login name.")
    String author = System.getProperty("user.name");

    @Option(names = "--note", paramLabel = "TEXT", description = "Why this version exists.")
    @Nullable
    String note;

    @Mixin
    ModelOptions options = new ModelOptions();

    PushCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String chosen = Optional.ofNullable(name)
                .or(() -> RegistryNames.of(file))
                .orElseThrow(() -> new InvalidInputException(
                        "a registry name is in Latin letters and digits; give one with --name"));
        boolean isModel = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(mod|dyn)");
        Registered version = isModel ? pushModel(chosen) : pushCalibration(chosen);
        if (options.json) {
            terminal.printJson(version);
        } else {
            terminal.print((version.created() ? "Registered " : "Already registered as ") + version.reference() + "\n");
        }
        if (!version.latest().equals(version.reference())) {
            terminal.say("note: " + chosen + "@latest is still " + version.latest());
        }
        return ExitCode.DONE;
    }

    private Registered pushModel(String chosen) {
        if (model != null || parent != null) {
            throw new InvalidInputException("--model and --parent are for a calibration, and " + file + " is a model");
        }
        Map<String, MacroValue> define = define();
        ModelSource source = ModelFiles.gather(file, define);
        return registry().register(chosen, new ModelRegistration(source, define, author, note));
    }

    private Registered pushCalibration(String chosen) {
        CalibrationFile values = CalibrationFile.read(file.toString(), UserFiles.bytes(file));
        terminal.notices(values.notices().stream().map(Problem::describe).toList());
        if (model == null) {
            throw new InvalidInputException("a calibration belongs to a model; name it with --model");
        }
        CalibrationRegistration calibration = new CalibrationRegistration(
                RegistryCommand.reference(model).toString(),
                values.numbers(),
                values.sources(),
                parent == null ? null : RegistryCommand.reference(parent).toString(),
                options.define.isEmpty() ? List.of() : List.of(define()),
                author,
                note != null ? note : values.note());
        try {
            return registry().register(chosen, calibration);
        } catch (InvalidInputException e) {
            throw values.values().stream()
                    .filter(value ->
                            ("values." + value.name()).equals(e.problem().field()))
                    .map(value -> new InvalidInputException(
                            new Problem(e.problem().message(), file.toString(), value.line(), null, null)))
                    .findFirst()
                    .orElse(e);
        }
    }

    private Map<String, MacroValue> define() {
        return StudyFile.macros(options.define);
    }

    private RegistryClient registry() {
        return Services.find(terminal.environment(), Path.of("")).registry();
    }
}
