package io.saddlepath.inputs.file;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.modfile.SourceFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A model file on disk and the files around it. It remembers what was read, which is the model's source. */
public final class ModelFolder implements SourceFiles {
    private final Path file;
    private final Map<String, String> texts = new HashMap<>();

    public ModelFolder(Path file) {
        this.file = file;
        String text = UserFiles.text(file);
        texts.put(main(), text);
    }

    public String main() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public Optional<String> read(String path) {
        return Optional.ofNullable(texts.computeIfAbsent(
                path,
                unread -> UserFiles.beside(file, unread).map(UserFiles::text).orElse(null)));
    }

    /** The main file and all that has been read through it so far. */
    public ModelSource source() {
        return new ModelSource(main(), texts);
    }

    /** A problem in one of the model's files, with that file's path as the user would type it. */
    public Problem locate(Problem problem) {
        String name = problem.file();
        if (name == null || !texts.containsKey(name)) {
            return problem;
        }
        return new Problem(
                problem.message(),
                file.resolveSibling(name).toString(),
                problem.line(),
                problem.column(),
                problem.field());
    }
}
