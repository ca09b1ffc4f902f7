package io.saddlepath.cli;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.report.ReportFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;

/** Saves a report's files. */
final class OutputFolder {
    private OutputFolder() {}

    /** Where a study's files go unless the user says. The name is the user's text, so it may not steer the path. */
    static Path defaultFor(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        return Path.of(
                "saddlepath-out",
                safe.substring(0, safe.offsetByCodePoints(0, Math.min(60, safe.codePointCount(0, safe.length())))));
    }

    static void write(Path folder, List<ReportFile> files, Terminal terminal) {
        try {
            Files.createDirectories(folder);
            for (ReportFile file : files) {
                // A failure halfway must not leave half a table under the old name.
                Path partial = folder.resolve(
                        file.name() + "." + ProcessHandle.current().pid() + ".part");
                Files.write(partial, file.content().get());
                Files.move(partial, folder.resolve(file.name()), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new InvalidInputException(cannotWrite(folder, e) + ". Choose another folder with --out");
        }
        terminal.say(
                "Wrote " + files.stream().map(ReportFile::name).collect(Collectors.joining(", ")) + " to " + folder);
    }

    static String cannotWrite(Path folder, IOException e) {
        String cause = e instanceof AccessDeniedException
                ? "permission denied"
                : Files.isRegularFile(folder) ? "it is a file" : e.getMessage();
        return "cannot write to " + folder + " (" + cause + ")";
    }
}
