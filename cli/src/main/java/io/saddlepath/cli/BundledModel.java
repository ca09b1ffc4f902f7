package io.saddlepath.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder of {@code models/}, which the build copies into the jar.
 *
 * @param files the text of each, by name
 */
record BundledModel(String name, SortedMap<String, String> files) {
    private static final String FOLDER = "io/saddlepath/cli/models";

    /** A study file, with the question that its first line asks. */
    record StudyFile(String file, String question) {}

    /** Every bundled model, by name. */
    static List<BundledModel> all() {
        try {
            Path code = Path.of(BundledModel.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return readAll(code.resolve(FOLDER));
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return readAll(jar.getPath(FOLDER));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot read the bundled models", e);
        }
    }

    private static List<BundledModel> readAll(Path root) throws IOException {
        List<BundledModel> models = new ArrayList<>();
        for (Path folder : entries(root)) {
            SortedMap<String, String> files = new TreeMap<>();
            for (Path file : entries(folder)) {
                files.put(String.valueOf(file.getFileName()), Files.readString(file));
            }
            if (files.keySet().stream().anyMatch(name -> name.endsWith(".mod"))) {
                models.add(new BundledModel(String.valueOf(folder.getFileName()), files));
            }
        }
        return models;
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        }
    }

    /** The heading of its README. */
    String title() {
        return heading(files.getOrDefault("README.md", ""));
    }

    List<StudyFile> studies() {
        return files.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".yaml"))
                .map(file -> new StudyFile(file.getKey(), heading(file.getValue())))
                .toList();
    }

    /** The studies as aligned lines, each file's name after the prefix. */
    String studyLines(String prefix) {
        int width = studies().stream()
                .mapToInt(study -> study.file().length())
                .max()
                .orElse(0);
        return studies().stream()
                .map(study ->
                        prefix + study.file() + " ".repeat(width - study.file().length() + 2) + study.question() + "\n")
                .collect(Collectors.joining());
    }

    /** A Markdown heading and a YAML comment both start with '#'. */
    private static String heading(String text) {
        return text.lines()
                .limit(1)
                .filter(line -> line.startsWith("#"))
                .map(line -> line.substring(1).strip())
                .findFirst()
                .orElse("");
    }
}
