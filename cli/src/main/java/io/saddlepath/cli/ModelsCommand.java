package io.saddlepath.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the bundled models. */
@Command(name = "models", description = "List the bundled models and their studies.")
final class ModelsCommand implements Callable<Integer> {
    /** What {@code --json} prints. */
    record Listing(List<Entry> models) {}

    record Entry(String name, String title, List<BundledModel.StudyFile> studies) {}

    private final Terminal terminal;

    @Mixin
    JsonOption format = new JsonOption();

    ModelsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<BundledModel> models = BundledModel.all();
        if (format.json) {
            terminal.printJson(new Listing(models.stream()
                    .map(model -> new Entry(model.name(), model.title(), model.studies()))
                    .toList()));
        } else {
            models.forEach(model ->
                    terminal.print(model.name() + ": " + model.title() + "\n" + model.studyLines("  ") + "\n"));
            terminal.print("Copy one out to run and edit with: saddlepath init NAME [DIR]\n");
        }
        return ExitCode.DONE;
    }
}
