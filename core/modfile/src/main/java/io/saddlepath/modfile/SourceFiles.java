package io.saddlepath.modfile;

import java.util.Map;
import java.util.Optional;

/** The only files that a model can read: its own text and what it includes. */
@FunctionalInterface
public interface SourceFiles {
    /** The text at a normalised path with forward slashes, relative to the main file's folder. */
    Optional<String> read(String path);

    static SourceFiles of(Map<String, String> files) {
        return path -> Optional.ofNullable(files.get(path));
    }
}
