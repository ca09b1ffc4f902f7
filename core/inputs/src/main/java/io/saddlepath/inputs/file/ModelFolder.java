package io.saddlepath.inputs.file;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.text.TextDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A model file on disk and the files around it. It remembers what was read, which is the model's source. */
public final class ModelFolder implements SourceFiles {
    private final Path file;
    private final Map<String, String> texts = new ConcurrentHashMap<>();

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
                unread -> UserFiles.beside(file, unread)
                        .map(found -> SourceFiles.isBinary(unread) ? encoded(found) : UserFiles.text(found))
                        .orElse(null)));
    }

    @Override
    public Optional<String> readWithin(String path) {
        return UserFiles.beside(file, path)
                .filter(found -> isWithin(file, found))
                .flatMap(found -> read(path));
    }

    @Override
    public boolean hasFolder(String path) {
        try {
            return !path.isEmpty() && Files.isDirectory(file.resolveSibling(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** A file in the folder of another, or below it. */
    public static Optional<byte[]> bytesWithin(Path file, String path) {
        return UserFiles.beside(file, path)
                .filter(found -> isWithin(file, found))
                .map(UserFiles::bytes);
    }

    private static boolean isWithin(Path file, Path other) {
        try {
            return other.toRealPath()
                    .startsWith(file.toAbsolutePath().resolveSibling("").toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    private static String encoded(Path binary) {
        byte[] bytes = UserFiles.bytes(binary);
        if (bytes.length > TextDecoder.MAX_BYTES) {
            throw new InvalidInputException(new Problem(
                    "the file is too large (the limit is " + (TextDecoder.MAX_BYTES >> 20) + " MB)",
                    binary.toString(),
                    null,
                    null,
                    null));
        }
        return Base64.getEncoder().encodeToString(bytes);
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
