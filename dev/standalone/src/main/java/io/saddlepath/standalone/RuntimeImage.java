package io.saddlepath.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Links the command line into a Java runtime. Java 17 ties a class archive of jars to their paths and dates, but one of
 * the runtime's own modules works wherever it is unpacked.
 */
public final class RuntimeImage {
    /** The classes that this file's commands load go into the class archive, which halves the time to start. */
    private static final String TRAINING = "cli/src/main/launcher/training.txt";

    private final Path checkout;
    private final Path work;
    private final Path runtime;

    private RuntimeImage(Path checkout, Path work) {
        this.checkout = checkout;
        this.work = work;
        this.runtime = work.resolve("runtime");
    }

    /** Takes the built checkout, and a folder that it replaces. */
    public static void main(String[] args) throws IOException, InterruptedException {
        RuntimeImage image = new RuntimeImage(Path.of(args[0]), Path.of(args[1]));
        image.clear();
        image.link();
        image.archiveClasses();
    }

    private void clear() throws IOException {
        Files.createDirectories(work);
        try (Stream<Path> old = Files.walk(work)) {
            for (Path file : old.sorted(Comparator.reverseOrder()).toList()) {
                // Windows will not delete the class archive, which is read-only.
                file.toFile().setWritable(true);
                Files.delete(file);
            }
        }
    }

    private void link() throws IOException {
        Path classes = work.resolve("classes");
        MergedModule module = new MergedModule(classes, work.resolve("notices"));
        Path jar = checkout.resolve("cli/target/saddlepath.jar");
        module.add(jar);
        // The folder of libraries may also hold those of earlier builds.
        try (JarFile main = new JarFile(jar.toFile())) {
            for (String library : main.getManifest()
                    .getMainAttributes()
                    .getValue("Class-Path")
                    .split(" ", -1)) {
                module.add(jar.resolveSibling(library));
            }
        }
        module.describe(work);
        new JdkTool("jlink")
                .run(
                        "--module-path",
                        classes.toString(),
                        "--add-modules",
                        MergedModule.NAME,
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        runtime.toString());
        Files.move(work.resolve("notices"), runtime.resolve("legal").resolve(MergedModule.NAME));
    }

    private void archiveClasses() throws IOException, InterruptedException {
        Path list = work.resolve("loaded.txt");
        Set<String> loaded = new LinkedHashSet<>();
        for (String command : Files.readAllLines(checkout.resolve(TRAINING))) {
            List<String> arguments = new ArrayList<>(List.of(
                    "-XX:TieredStopAtLevel=1",
                    "-XX:DumpLoadedClassList=" + list,
                    "-m",
                    MergedModule.NAME + "/io.saddlepath.cli.Main"));
            Collections.addAll(arguments, command.split(" ", -1));
            Collections.addAll(arguments, "--out", work.resolve("reports").toString());
            java(arguments);
            loaded.addAll(Files.readAllLines(list));
        }
        java(List.of("-Xshare:dump", "-XX:SharedClassListFile=" + Files.write(list, loaded)));
    }

    private void java(List<String> arguments) throws IOException, InterruptedException {
        Path log = work.resolve("java.log");
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(runtime.resolve("bin/java").toString()), arguments.stream())
                                .toList())
                .directory(checkout.resolve("models").toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("java " + arguments + " failed; see " + log);
        }
    }
}
