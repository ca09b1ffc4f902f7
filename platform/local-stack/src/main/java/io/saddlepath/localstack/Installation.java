package io.saddlepath.localstack;

import io.saddlepath.localstack.process.StackException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where a built checkout, or an unpacked release, keeps the programs that the stack runs. */
public record Installation(Path root) {
    public Installation {
        root = root.toAbsolutePath().normalize();
    }

    public Path brokerJars() {
        return built("platform/local-runtime/kafka", "lib");
    }

    public Path postgresArchive() {
        Path folder = built("platform/local-runtime/postgres", "archive");
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".txz"))
                    .findFirst()
                    .orElseThrow(() -> new StackException(folder + " holds no archive: delete it and build again"));
        } catch (IOException e) {
            throw new StackException("cannot read " + folder, e);
        }
    }

    public Path serviceJar(String module) {
        return built(module, "quarkus-app/quarkus-run.jar");
    }

    private Path built(String module, String file) {
        Path released = root.resolve("libexec").resolve(module).resolve(file);
        if (Files.exists(released)) {
            return released;
        }
        if (Files.isDirectory(root.resolve("libexec"))) {
            throw new StackException(
                    "this download has the command line alone. The services are in the full archive, which needs Java 17");
        }
        Path path = root.resolve(module).resolve("target").resolve(file);
        if (!Files.exists(path)) {
            throw new StackException(path + " is missing: build it with `mvn package -pl " + module + " -am`");
        }
        return path;
    }
}
