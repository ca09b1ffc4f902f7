package io.saddlepath.cli;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.inputs.file.FilesRead;
import io.saddlepath.report.ReportFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Saves a report's files. */
final class OutputFolder {
    static final String STUDY = "study.yaml";

    private static final boolean WINDOWS = File.separatorChar == '\\';

    private OutputFolder() {}

    /** Where a study's files go unless the user says. The name is the user's text, so it may not steer the path. */
    static Path defaultFor(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        return Path.of(
                "saddlepath-out",
                safe.substring(0, safe.offsetByCodePoints(0, Math.min(60, safe.codePointCount(0, safe.length())))));
    }

    /** For work so long that the user should not learn this at its end. */
    static void requireWritable(Path folder) {
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(folder), "trial", ".part"));
        } catch (IOException e) {
            throw new InvalidInputException(cannotWrite(folder, e) + ". Choose another folder with --out");
        }
    }

    static void write(Path folder, List<ReportFile> files, Terminal terminal) {
        try {
            Files.createDirectories(folder);
            Map<String, byte[]> contents = files.parallelStream()
                    .collect(Collectors.toMap(
                            ReportFile::name, file -> file.content().get()));
            for (ReportFile file : files) {
                replace(folder.resolve(file.name()), Objects.requireNonNull(contents.get(file.name())));
            }
            WrittenFiles.replace(folder, contents, terminal);
        } catch (IOException e) {
            throw new InvalidInputException(cannotWrite(folder, e) + ". Choose another folder with --out");
        }
        terminal.say(
                "Wrote " + folder.resolve(files.get(0).name()) + " and " + (files.size() - 1) + " files beside it");
    }

    /** Saves what a model file made, by paths that stay within the folder. It may not make hidden files, which other programs might run. */
    static void save(Path folder, Map<String, byte[]> files, Terminal terminal) {
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (("/" + file.getKey()).matches("(?s).*([/\\\\]\\.|:).*|//.*")
                        || file.getKey().endsWith("/")) {
                    terminal.notices(List.of(file.getKey() + " is not written, since it would be a hidden file"));
                    continue;
                }
                Path target = folder.resolve(file.getKey());
                Files.createDirectories(target.resolveSibling(""));
                replace(target, file.getValue());
            }
        } catch (IOException e) {
            throw new InvalidInputException(cannotWrite(folder, e) + ". Choose another folder with --out");
        }
    }

    /** The user may go on to edit this file, so it is never replaced or removed. */
    static void saveStudy(Path folder, String text, Terminal terminal) {
        try {
            Path file = folder.resolve(STUDY);
            for (int copy = 2;
                    Files.exists(file)
                            && !Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8));
                    copy++) {
                file = folder.resolve("study-" + copy + ".yaml");
            }
            replace(file, text.getBytes(StandardCharsets.UTF_8));
            terminal.say("The same study is in " + file + ", to edit and compare again");
        } catch (IOException e) {
            throw new InvalidInputException(cannotWrite(folder, e) + ". Choose another folder with --out");
        }
    }

    /** A failure halfway must not leave half a table under the old name. */
    static void replace(Path file, byte[] content) throws IOException {
        Path partial = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        Files.write(partial, content);
        try {
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(partial);
            throw e;
        }
        FilesRead.afterWriting(file);
    }

    /** The command that repeats this result, as this system's shell would take it. */
    static String commandLine(List<String> typed) {
        return typed.stream()
                .filter(word -> !word.equals("--watch"))
                .map(word -> word.matches("[\\p{L}\\p{N}_./=:,@+-]+") ? word : quoted(word))
                .collect(Collectors.joining(" ", "saddlepath ", ""));
    }

    private static String quoted(String word) {
        return WINDOWS ? WindowsArguments.quote(word) : "'" + word.replace("'", "'\\''") + "'";
    }

    static String cannotWrite(Path folder, IOException e) {
        String cause = e instanceof AccessDeniedException
                ? "permission denied" + (WINDOWS ? ", or another program has a file there open" : "")
                : Files.isRegularFile(folder) ? "it is a file" : e.getMessage();
        return "cannot write to " + folder + " (" + cause + ")";
    }
}
