package io.saddlepath.modfile;

import java.util.Map;
import java.util.Optional;

/** The only files that a model can read: its own text and what it includes. */
@FunctionalInterface
public interface SourceFiles {
    /** The text at a normalised path with forward slashes, relative to the main file's folder. */
    Optional<String> read(String path);

    /** The same for MATLAB code, which may not follow a link out of the folder. */
    default Optional<String> readWithin(String path) {
        return read(path);
    }

    /** Whether there is a folder at this path. It is asked only while a model's files are gathered. */
    default boolean hasFolder(String path) {
        return false;
    }

    /** Whether a file is not text, and so is given in Base64. */
    static boolean isBinary(String path) {
        return path.matches("(?is).*\\.(mat|xls[xm]?)");
    }

    static SourceFiles of(Map<String, String> files) {
        return path -> Optional.ofNullable(files.get(path));
    }
}
