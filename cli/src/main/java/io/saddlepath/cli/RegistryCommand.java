package io.saddlepath.cli;

import io.saddlepath.cli.remote.RegistryText;
import io.saddlepath.cli.remote.Services;
import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.registry.VersionSummary;
import io.saddlepath.report.text.ModelDiff;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks into the model registry. */
@Command(
        name = "registry",
        description = "Push, list, show and diff versions of models and calibrations.",
        synopsisSubcommandLabel = "COMMAND")
final class RegistryCommand {
    private static final String REFERENCE = "NAME[@VERSION]";

    private final Terminal terminal;

    private RegistryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine withSubcommands(Terminal terminal) {
        return new CommandLine(new RegistryCommand(terminal)).addSubcommand(new PushCommand(terminal));
    }

    /** A model and a calibration may have the same name. */
    static final class Kinds {
        @Option(names = "--models", description = "Look only among the models.")
        boolean models;

        @Option(names = "--calibrations", description = "Look only among the calibrations.")
        boolean calibrations;

        boolean coverDataSets() {
            return !models && !calibrations;
        }

        boolean coverModels() {
            return models || !calibrations;
        }

        boolean coverCalibrations() {
            return calibrations || !models;
        }
    }

    /** What {@code list --json} prints. */
    record Listing(List<VersionSummary> models, List<VersionSummary> calibrations, List<VersionSummary> dataSets) {}

    @Command(name = "list", description = "List the latest version of everything, or every version of one name.")
    void list(
            @Parameters(paramLabel = "NAME", arity = "0..1") @Nullable String name,
            @Mixin Kinds kinds,
            @Mixin JsonOption output) {
        RegistryClient registry = registry();
        Listing listing;
        if (name == null) {
            listing = new Listing(
                    kinds.coverModels() ? registry.models() : List.of(),
                    kinds.coverCalibrations() ? registry.calibrations() : List.of(),
                    kinds.coverDataSets() ? registry.dataSets() : List.of());
        } else {
            List<VersionSummary> dataSets = kinds.coverDataSets() ? registry.dataSetHistory(name) : List.of();
            Presence has =
                    dataSets.isEmpty() ? Presence.of(registry, name, kinds) : Presence.find(registry, name, kinds);
            listing = new Listing(
                    has.model() ? registry.modelHistory(name) : List.of(),
                    has.calibration() ? registry.calibrationHistory(name) : List.of(),
                    dataSets);
        }
        StringJoiner text = new StringJoiner("\n").setEmptyValue("Nothing is registered.\n");
        if (!listing.models().isEmpty()) {
            text.add(RegistryText.versions("model", listing.models()));
        }
        if (!listing.calibrations().isEmpty()) {
            text.add(RegistryText.versions("calibration", listing.calibrations()));
        }
        if (!listing.dataSets().isEmpty()) {
            text.add(RegistryText.versions("data set", listing.dataSets()));
        }
        print(output, listing, all -> text.toString());
    }

    @Command(name = "show", description = "Print a model's text, or a calibration's values and their sources.")
    void show(@Parameters(paramLabel = REFERENCE) String version, @Mixin Kinds kinds, @Mixin JsonOption output) {
        RegistryClient registry = registry();
        VersionReference reference = reference(version);
        if (isModel(registry, reference.name(), kinds)) {
            print(output, registry.modelVersion(reference.toString()), RegistryText::model);
        } else {
            print(output, registry.calibrationVersion(reference.toString()), RegistryText::calibration);
        }
    }

    @Command(name = "diff", description = "Show how two models, or two calibrations, differ.")
    void diff(
            @Parameters(paramLabel = "FROM", description = REFERENCE) String first,
            @Parameters(paramLabel = "TO", description = REFERENCE) String second,
            @Mixin Kinds kinds,
            @Mixin JsonOption output) {
        RegistryClient registry = registry();
        String from = reference(first).toString();
        String to = reference(second).toString();
        if (isModel(registry, reference(first).name(), kinds)) {
            print(output, ModelDiff.of(registry.modelVersion(from), registry.modelVersion(to)), RegistryText::diff);
        } else {
            print(output, registry.diffCalibrations(from, to), RegistryText::diff);
        }
    }

    /** A bare name means its latest version. */
    static VersionReference reference(String text) {
        return text.contains("@") ? VersionReference.parse(text) : new VersionReference(text, null);
    }

    private static boolean isModel(RegistryClient registry, String name, Kinds kinds) {
        Presence has = Presence.of(registry, name, kinds);
        if (has.model() && has.calibration()) {
            throw new InvalidInputException(
                    "'" + name + "' names both a model and a calibration; add --models or --calibrations");
        }
        return has.model();
    }

    private RegistryClient registry() {
        return Services.find(terminal.environment(), Path.of("")).registry();
    }

    private <T extends Record> void print(JsonOption output, T answer, Function<T, String> text) {
        if (output.json) {
            terminal.printJson(answer);
        } else {
            terminal.print(text.apply(answer));
        }
    }

    /** What a name stands for. */
    private record Presence(boolean model, boolean calibration) {
        static Presence find(RegistryClient registry, String name, Kinds kinds) {
            return new Presence(
                    kinds.coverModels() && registry.hasModel(name),
                    kinds.coverCalibrations() && registry.hasCalibration(name));
        }

        /** Refuses a name that stands for neither. */
        static Presence of(RegistryClient registry, String name, Kinds kinds) {
            Presence has = find(registry, name, kinds);
            if (!has.model() && !has.calibration()) {
                String sought =
                        kinds.models == kinds.calibrations ? "nothing" : kinds.models ? "no model" : "no calibration";
                throw new InvalidInputException("the registry has " + sought + " named '" + name
                        + "'; 'saddlepath registry list' shows what it has");
            }
            return has;
        }
    }
}
