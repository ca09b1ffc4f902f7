package io.saddlepath.study.estimation;

import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.inputs.data.DataSetFile;
import io.saddlepath.modfile.ModFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The files that a command's options name.
 *
 * @param place where they lie
 * @param written those that the file's own code has written, which come first
 */
public record NamedFiles(ModelSurroundings place, Supplier<Map<String, byte[]>> written) {
    public NamedFiles(Path model) {
        this(new ModelSurroundings.OnDisk(model), Map::of);
    }

    /** The file of this name, with or without its extension. The refusal says what is wrong with the option. */
    public String find(String name, List<String> extensions, Function<String, ModFileException> refusal) {
        Predicate<String> exists = each -> written.get().containsKey(each) || place.has(each);
        List<String> found = exists.test(name)
                ? List.of(name)
                : extensions.stream()
                        .map(extension -> name + "." + extension)
                        .filter(exists)
                        .toList();
        if (found.size() != 1) {
            throw refusal.apply(
                    found.isEmpty()
                            ? "there is no file '" + name + "' beside the model, with or without the extension ."
                                    + String.join(", .", extensions)
                            : "'" + name + "' could be " + found.get(0) + " or " + found.get(1)
                                    + "; write its extension, in quotes");
        }
        return found.get(0);
    }

    private byte[] bytes(String found) {
        return Optional.ofNullable(written.get().get(found)).orElseGet(() -> place.bytes(found));
    }

    /** The wanted series of a file that has been found. */
    public DataSet series(String found, List<String> wanted, DataSetFile.Part part, Consumer<String> notices) {
        DataSetFile read =
                DataSetFile.read(place.label(found), bytes(found), wanted, part, name -> place.readBy(found, name));
        read.notices().forEach(notice -> notices.accept(notice.describe()));
        return read.data();
    }

    /** The job with the data that {@code datafile} names. */
    public EstimationJob job(
            EstimatedModel estimated, FileOptions options, Estimation asked, Consumer<String> notices) {
        String found = named(options, "datafile", DataSetFile.EXTENSIONS);
        DataSetFile.Part part = new DataSetFile.Part(
                options.text("xls_sheet").orElse(null),
                options.text("xls_range").orElse(null));
        return new EstimationJob(
                found.replaceFirst(".*[/\\\\]", ""), series(found, estimated.observedNames(), part, notices), asked);
    }

    /** With the values of {@code mode_file}, if there is one. */
    public Estimation withModeFile(Estimation asked, EstimatedModel estimated, FileOptions options) {
        if (!options.has("mode_file") || options.has("load_mh_file")) {
            return asked;
        }
        String found = named(options, "mode_file", List.of("mat"));
        ModeFile mode = ModeFile.read(place.label(found), bytes(found), estimated.unknowns());
        return new Estimation(
                asked.transforms(),
                mode.values(),
                mode.hessian(),
                asked.draws(),
                asked.chains(),
                asked.seed(),
                asked.evaluate(),
                asked.ess());
    }

    private String named(FileOptions options, String option, List<String> extensions) {
        return find(
                options.text(option)
                        .orElseThrow(() -> options.refusal(
                                option, "this command needs the option " + option + ", or under estimate --data")),
                extensions,
                reason -> options.refusal(option, reason));
    }
}
