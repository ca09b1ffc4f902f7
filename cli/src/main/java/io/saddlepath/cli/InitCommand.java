package io.saddlepath.cli;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.modfile.text.Suggestions;
import io.saddlepath.report.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Copies a bundled model out. */
@Command(name = "init", description = "Copy a bundled model and its studies to a folder. Never overwrites a file.")
final class InitCommand implements Callable<Integer> {
    /** What {@code --json} prints. */
    record Copy(String model, String folder, List<String> files) {}

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "NAME", description = "A model that 'saddlepath models' lists.")
    String name = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "DIR", description = "The folder to fill (default: NAME).")
    @Nullable
    Path target;

    @Mixin
    JsonOption format = new JsonOption();

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        BundledModel model = find();
        Path folder = target != null ? target : Path.of(model.name());
        copy(model, folder);
        if (format.json) {
            terminal.printJson(new Copy(
                    model.name(), folder.toString(), List.copyOf(model.files().keySet())));
        } else {
            terminal.print(Text.printable("Copied " + model.name() + " to " + folder
                    + ". Its README.md has the assumptions and cautions.\nIn that folder, run 'saddlepath compare' on a study:\n"
                    + model.studyLines("  ")));
        }
        return ExitCode.DONE;
    }

    private BundledModel find() {
        List<BundledModel> models = BundledModel.all();
        List<String> names = models.stream().map(BundledModel::name).toList();
        if (names.contains(name)) {
            return models.get(names.indexOf(name));
        }
        Optional<String> nearest = Suggestions.nearest(name, names)
                .or(() -> names.stream()
                        .filter(known -> known.endsWith("-" + name))
                        .findFirst());
        throw new InvalidInputException("there is no bundled model '" + name + "'. "
                + nearest.map(known -> "Did you mean '" + known + "'?")
                        .orElse("The models are " + String.join(", ", names)));
    }

    private static void copy(BundledModel model, Path folder) {
        List<String> taken = model.files().keySet().stream()
                .filter(file -> Files.exists(folder.resolve(file), LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (!taken.isEmpty()) {
            throw new InvalidInputException(folder + " already has " + String.join(", ", taken)
                    + ", so nothing was copied. Name another folder: saddlepath init " + model.name() + " DIR");
        }
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, String> file : model.files().entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw new InvalidInputException(OutputFolder.cannotWrite(folder, e) + ". Name another folder");
        }
    }
}
