package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.localstack.process.ProcessSpec;
import io.saddlepath.testkit.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A user's folder, in which the packaged command line runs as it does from a shell. */
record Workplace(Path folder) {
    static final Path ROOT = TestStack.installation().root();
    static final Duration PATIENCE = Duration.ofMinutes(5);

    /** How a process ended. */
    record Outcome(int exitCode, String out, String err) {
        Outcome expect(int expected) {
            assertThat(exitCode).as(err).isEqualTo(expected);
            return this;
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    /** A process whose output goes to files. */
    record Running(Process process, Path out, Path err) {
        Outcome finish() throws IOException, InterruptedException {
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError("It did not end: " + Files.readString(err));
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    Outcome run(String... arguments) throws IOException, InterruptedException {
        return start(Map.of(), arguments).finish();
    }

    Running start(Map<String, String> environment, String... arguments) throws IOException {
        List<String> java = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-Dsaddlepath.home=" + ROOT,
                "-jar",
                ROOT.resolve("cli/target/saddlepath.jar").toString()));
        Collections.addAll(java, arguments);
        return spawn(ProcessSpec.java("saddlepath", java, Map.of()).command(), environment);
    }

    Running spawn(List<String> command, Map<String, String> environment) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // A developer's shell may name a stack of their own.
        builder.environment().keySet().removeIf(name -> name.startsWith("SADDLEPATH_"));
        builder.environment().putAll(environment);
        return new Running(builder.start(), out, err);
    }
}
