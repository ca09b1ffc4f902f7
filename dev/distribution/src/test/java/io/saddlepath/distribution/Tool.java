package io.saddlepath.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.saddlepath.localstack.process.Programs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A program that checks deployment files. Without it a test is skipped, unless {@code saddlepath.requireTools} is set. */
record Tool(String name) {
    static final Path ROOT = Path.of(System.getProperty("saddlepath.root"));

    /** Its standard output, from a run at the root of the checkout that must succeed. */
    String run(Map<String, String> environment, String... arguments) throws IOException, InterruptedException {
        Optional<String> program = Programs.onPath(name);
        assumeTrue(
                program.isPresent() || Boolean.getBoolean("saddlepath.requireTools"),
                name + " is not on the PATH; .ci/run fetches it");
        assertThat(program).as(name + " on the PATH").isPresent();
        Path errors = Files.createTempFile("saddlepath", ".err");
        try {
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(program.stream(), Stream.of(arguments))
                            .toList())
                    .directory(ROOT.toFile())
                    .redirectError(errors.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(() -> out + read(errors)).isZero();
            return out;
        } finally {
            Files.delete(errors);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(ROOT.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
