package io.saddlepath.standalone;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The command line and its libraries as one open module, since jlink takes only modules and most libraries are none. */
final class MergedModule {
    static final String NAME = "io.saddlepath";

    /** No class names these: the code pages of users' files, TLS, and the file system of jars. */
    private static final List<String> LOADED_BY_NAME = List.of("jdk.charsets", "jdk.crypto.ec", "jdk.zipfs");

    private static final String SERVICES = "META-INF/services/";

    private final Path classes;
    private final Path notices;
    private final Map<String, Set<String>> providers = new TreeMap<>();

    /** The libraries' licences and notices are kept, in a folder for each. */
    MergedModule(Path classes, Path notices) {
        this.classes = classes;
        this.notices = notices;
    }

    void add(Path jar) throws IOException {
        try (JarFile library = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            for (JarEntry entry : library.versionedStream()
                    .filter(each -> !each.isDirectory())
                    .toList()) {
                String name = entry.getName();
                try (InputStream in = library.getInputStream(entry)) {
                    if (name.startsWith(SERVICES)) {
                        addProviders(
                                name.substring(SERVICES.length()),
                                new String(in.readAllBytes(), StandardCharsets.UTF_8));
                    } else if (name.matches("(?i)(META-INF/)?[^/]*(licen[sc]e|notice)[^/]*")) {
                        copy(
                                in,
                                notices.resolve(String.valueOf(jar.getFileName())
                                                .replace(".jar", ""))
                                        .resolve(name.replace("META-INF/", "")));
                    } else if (name.contains("/") && !name.startsWith("META-INF/")) {
                        copy(in, classes.resolve(name));
                    }
                }
            }
        }
    }

    private void addProviders(String service, String text) {
        text.lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .forEach(providers.computeIfAbsent(service, any -> new TreeSet<>())::add);
    }

    /** It fails if two libraries have the same file. */
    private static void copy(InputStream in, Path file) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        Files.copy(in, file);
    }

    /** Gives the classes their descriptor. The source goes to the given folder. */
    void describe(Path scratch) throws IOException {
        String needed = new JdkTool("jdeps").run("--print-module-deps", "--ignore-missing-deps", classes.toString());
        StringBuilder source = new StringBuilder("open module " + NAME + " {\n");
        Stream.concat(Stream.of(needed.strip().split(",")), LOADED_BY_NAME.stream())
                .distinct()
                .forEach(module -> source.append("requires ").append(module).append(";\n"));
        providers.forEach((service, names) -> source.append(
                ("uses " + service + ";\nprovides " + service + " with " + String.join(", ", names) + ";\n")
                        .replace('$', '.')));
        Path file = Files.writeString(scratch.resolve("module-info.java"), source.append("}\n"));
        new JdkTool("javac").run("-d", classes.toString(), file.toString());
    }
}
