package io.saddlepath.inputs.file;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a user's file, and says plainly why if it cannot. */
public final class UserFiles {
    private UserFiles() {}

    public static byte[] bytes(Path file) {
        FilesRead.beforeReading(file);
        try (InputStream in = Files.newInputStream(file)) {
            // One byte past the limit is enough for the reader to refuse.
            return in.readNBytes(TextDecoder.MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw refusal(file, "no such file");
        } catch (AccessDeniedException e) {
            throw refusal(file, "permission to read it is denied");
        } catch (IOException e) {
            throw refusal(
                    file,
                    Files.isDirectory(file) ? "this is a folder, not a file" : "cannot be read: " + e.getMessage());
        }
    }

    /** The text, whatever its encoding and line ends. */
    public static String text(Path file) {
        return text(file, bytes(file));
    }

    public static String text(Path file, byte[] bytes) {
        try {
            return TextDecoder.decode(file.toString(), bytes);
        } catch (ModFileException e) {
            Location at = e.location();
            throw new InvalidInputException(new Problem(e.reason(), at.file(), at.line(), at.column(), null));
        }
    }

    /** The regular file that a relative path names beside another file. Windows' backslashes work everywhere. */
    public static Optional<Path> beside(Path file, String relative) {
        try {
            Path named = file.resolveSibling(relative.replace('\\', '/'));
            FilesRead.beforeReading(named);
            return Optional.of(named).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static InvalidInputException refusal(Path file, String message) {
        return new FileOrSheet(file.toString(), null).refuse(message);
    }
}
