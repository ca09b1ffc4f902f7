package io.saddlepath.cli.remote;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.task.ModelCache;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** Collects a model's files for the registry, where later studies may set any macro variables. */
public final class ModelFiles {
    private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*@#[ \\t]*include[ \\t]*\"([^\"\\n]+)\"");

    private ModelFiles() {}

    /** What the model reads under {@code define}, and the files that its other branches include by a plain name. */
    public static ModelSource gather(Path file, Map<String, MacroValue> define) {
        ModelFolder folder = new ModelFolder(file);
        try {
            ModelCache.parse(folder.main(), folder, define);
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
        return folder.source();
    }
}
