package io.saddlepath.localstack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ChildrenTest {
    private static final ProcessSpec SLEEPER = new ProcessSpec("sleeper", List.of("sleep", "600"), Map.of());

    @TempDir
    Path folder;

    @Test
    void closingEndsTheChildrenAndStartsNoMore() throws IOException {
        Path env = Files.createFile(folder.resolve("env"));
        ChildProcesses children = new ChildProcesses(folder, List.of(env));
        ChildProcess child = children.start(SLEEPER);

        children.close();

        assertThat(child.handle().isAlive()).isFalse();
        assertThat(env).doesNotExist();
        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThatThrownBy(() -> children.start(SLEEPER)).hasMessageContaining("the stack is stopping");
    }

    @Test
    void aChildThatFailsIsReportedWithTheEndOfItsLog() {
        try (ChildProcesses children = new ChildProcesses(folder, List.of())) {
            ChildProcess child = children.start(
                    new ProcessSpec("failing", List.of("sh", "-c", "echo disk full >&2; exit 7"), Map.of()));

            assertThatThrownBy(() -> child.await(() -> false))
                    .hasMessage("failing stopped with exit code 7. The end of " + folder.resolve("logs/failing.log")
                            + ":\n  disk full");
        }
    }

    @Test
    void theChildrenOfAKilledOwnerLeave() throws Exception {
        Process owner = startOwner();
        List<ProcessHandle> started = owner.descendants().toList();

        owner.destroyForcibly().waitFor();

        assertThat(started).hasSize(2);
        await().atMost(Duration.ofMinutes(1)).until(() -> started.stream().noneMatch(ProcessIdFile::runs));
        assertThat(folder.resolve("env")).doesNotExist();
    }

    @Test
    void ifTheWatchdogIsKilledTooTheNextOwnerEndsThem() throws Exception {
        Process owner = startOwner();
        Map<Boolean, List<ProcessHandle>> byWatchdog = owner.descendants()
                .collect(Collectors.partitioningBy(
                        process -> process.info().command().orElse("").endsWith("java")));
        byWatchdog.get(true).get(0).destroyForcibly();
        owner.destroyForcibly().waitFor();
        ProcessHandle sleeper = byWatchdog.get(false).get(0);
        assertThat(ProcessIdFile.runs(sleeper)).isTrue();

        ChildProcesses.reclaim(folder);

        assertThat(ProcessIdFile.runs(sleeper)).isFalse();
    }

    @Test
    void aStrangerThatHasAChildsOldIdIsLeftAlone() throws IOException {
        Process stranger = new ProcessBuilder(SLEEPER.command()).start();
        try {
            long anHourAgo = System.currentTimeMillis() - 3_600_000;
            Path roster = Files.createDirectories(folder.resolve("run")).resolve("old.children");
            Files.writeString(roster, stranger.pid() + " " + anHourAgo + "\nhalf a li");

            ChildProcesses.reclaim(folder);

            assertThat(stranger.isAlive()).isTrue();
            assertThat(roster).doesNotExist();
        } finally {
            stranger.destroyForcibly().onExit().join();
        }
    }

    private Process startOwner() throws IOException {
        List<String> arguments =
                List.of("-cp", System.getProperty("java.class.path"), Owner.class.getName(), folder.toString());
        Process owner = new ProcessBuilder(
                        ProcessSpec.java("owner", arguments, Map.of()).command())
                .start();
        await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(folder.resolve("env")));
        return owner;
    }

    /** Starts a child and waits to be killed. */
    static final class Owner {
        public static void main(String[] arguments) throws IOException {
            Path env = Path.of(arguments[0], "env");
            new ChildProcesses(env.getParent(), List.of(env)).start(SLEEPER);
            Files.createFile(env);
            System.in.read();
        }
    }
}
