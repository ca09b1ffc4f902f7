package io.saddlepath.localstack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SupervisorTest {
    @Test
    void aChildIsStartedAgainUntilFiveStartsInARowFail(@TempDir Path folder) {
        CompletableFuture<Void> end = new CompletableFuture<>();
        AtomicInteger starts = new AtomicInteger();
        List<String> lines = Collections.synchronizedList(new ArrayList<>());
        try (ChildProcesses children = new ChildProcesses(folder, List.of())) {
            Supplier<ChildProcess> start = () -> {
                ChildProcess child = children.start(new ProcessSpec("brief", List.of("sh", "-c", "exit 7"), Map.of()));
                boolean ready = starts.incrementAndGet() <= 3;
                child.await(() -> ready);
                return child;
            };

            new Supervisor(end, lines::add, Duration.ofMillis(1)).watch(start.get(), start, () -> true);

            assertThatThrownBy(end::join).hasMessageContaining("brief stopped with exit code 7");
        }
        assertThat(starts).hasValue(3 + 5);
        assertThat(lines).hasSize(3).containsOnly("brief stopped with exit code 7, and is started again");
    }

    @Test
    void aChildThatDoesNotAnswerIsReplaced(@TempDir Path folder) {
        CompletableFuture<Void> end = new CompletableFuture<>();
        CompletableFuture<ChildProcess> second = new CompletableFuture<>();
        try (ChildProcesses children = new ChildProcesses(folder, List.of())) {
            ProcessSpec idle = new ProcessSpec("idle", List.of("sleep", "600"), Map.of());
            ChildProcess first = children.start(idle);
            new Supervisor(end, line -> {}, Duration.ofMillis(1))
                    .watch(
                            first,
                            () -> {
                                second.complete(children.start(idle));
                                return second.join();
                            },
                            second::isDone);
            assertThat(second.join().handle().isAlive()).isTrue();
            assertThat(first.handle().isAlive()).isFalse();
            end.complete(null);
        }
    }
}
