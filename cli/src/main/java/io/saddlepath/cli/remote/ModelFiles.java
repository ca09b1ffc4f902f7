package io.saddlepath.cli.remote;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.inputs.data.DataSetFile;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.task.ModelCache;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Collects a model's files for the registry, where later studies may set any macro variables. */
public final class ModelFiles {
    private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*@#[ \\t]*include[ \\t]*\"([^\"\\n]+)\"");

    private static final Pattern DATA_OPTION =
            Pattern.compile("(?i)\\b(?:datafile|mode_file|filename)\\s*=\\s*('[^'\\n]+'|\"[^\"\\n]+\"|[\\w./\\\\-]+)");

    private ModelFiles() {}

    /** What the model reads under {@code define}, and the files that its other branches include by a plain name. */
    public static ModelSource gather(Path file, Map<String, MacroValue> define) {
        return gather(file, define, Extent.FIRST_COMPUTATION).source();
    }

    /** The same as far as the last line, with the data files that the commands name. */
    static ModelFolder forWholeRun(Path file, Map<String, MacroValue> define) {
        ModelFolder folder = gather(file, define, Extent.WHOLE_FILE);
        folder.source().files().values().stream()
                .flatMap(text -> DATA_OPTION.matcher(text).results())
                .map(option -> option.group(1)
                        .replaceAll("['\"]", "")
                        .replace('\\', '/')
                        .replaceFirst("^(\\./)+", ""))
                .flatMap(name -> DataSetFile.EXTENSIONS.stream()
                        .map(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension)
                                ? name
                                : name + "." + extension))
                .forEach(folder::read);
        return folder;
    }

    private static ModelFolder gather(Path file, Map<String, MacroValue> define, Extent extent) {
        ModelFolder folder = new ModelFolder(file);
        try {
            ModelCache.parse(folder.main(), folder, define, extent);
        } catch (ModFileException e) {
            throw new InvalidInputException(folder.locate(Failure.problem(e)));
        }
        Map<String, String> before;
        do {
            before = folder.source().files();
            before.values().stream()
                    .flatMap(text -> INCLUDE.matcher(text).results())
                    .map(include -> include.group(1).replace('\\', '/').replaceFirst("^(\\./)+", ""))
                    // A branch that is not taken may not send us outside the model's folder.
                    .filter(path -> !path.startsWith("/") && !path.contains("..") && !path.contains(":"))
                    .forEach(folder::read);
        } while (folder.source().files().size() > before.size());
        return folder;
    }
}
