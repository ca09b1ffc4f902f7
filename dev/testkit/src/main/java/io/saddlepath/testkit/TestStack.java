package io.saddlepath.testkit;

import io.saddlepath.localstack.Folders;
import io.saddlepath.localstack.Installation;
import io.saddlepath.localstack.KafkaBroker;
import io.saddlepath.localstack.Loopback;
import io.saddlepath.localstack.Postgres;
import io.saddlepath.localstack.PostgresPrograms;
import io.saddlepath.localstack.SigningKey;
import io.saddlepath.localstack.process.ChildProcesses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Servers on free loopback ports, in a temporary folder that {@link #close} deletes.
 *
 * <p>Depend on {@code saddlepath-testkit} in test scope. In a {@code QuarkusTestResourceLifecycleManager}:
 *
 * <pre>{@code
 * public Map<String, String> start() {
 *     stack = TestStack.start(Server.KAFKA, Server.POSTGRES);
 *     return stack.environment();
 * }
 *
 * public void stop() {
 *     stack.close();
 * }
 * }</pre>
 */
public final class TestStack implements AutoCloseable {
    /** What a test may ask for. */
    public enum Server {
        KAFKA,
        POSTGRES
    }

    private final Path folder;
    private final ChildProcesses children;
    private final Map<String, String> environment = new ConcurrentHashMap<>();

    private TestStack(Path folder) {
        this.folder = folder;
        this.children = new ChildProcesses(folder, List.of());
    }

    /** Starts the servers side by side, and returns when all are ready. */
    public static TestStack start(Server... servers) {
        TestStack stack;
        try {
            stack = new TestStack(Files.createTempDirectory("saddlepath test "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int firstPort = Loopback.freePorts(3);
        try {
            CompletableFuture.allOf(Stream.of(servers)
                            .map(server -> CompletableFuture.runAsync(
                                    () -> stack.launch(server, firstPort), job -> new Thread(job).start()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            stack.close();
            throw e;
        }
        return stack;
    }

    /** The checkout that is being built, which Surefire and Failsafe name. */
    public static Installation installation() {
        return new Installation(
                Path.of(Objects.requireNonNull(System.getProperty("saddlepath.root"), "saddlepath.root is not set")));
    }

    /**
     * {@code SADDLEPATH_KAFKA}, and {@code SADDLEPATH_DB_URL}, {@code _USER} and {@code _PASSWORD}, for the servers
     * that run. As Quarkus configuration they fill in {@code ${SADDLEPATH_KAFKA}} and the like.
     */
    public Map<String, String> environment() {
        return Map.copyOf(environment);
    }

    /** Signs tokens for a service that has its public half as {@code saddlepath.access.keys}. */
    public SigningKey key() {
        return SigningKey.of(folder);
    }

    public String writerToken() {
        return key().token("test", SigningKey.Role.WRITER, Duration.ofDays(1));
    }

    /** The broker's bootstrap address. */
    public String kafka() {
        return Objects.requireNonNull(environment.get("SADDLEPATH_KAFKA"), "Kafka was not asked for");
    }

    @Override
    public void close() {
        children.close();
        try {
            Folders.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void launch(Server server, int firstPort) {
        Installation built = installation();
        if (server == Server.KAFKA) {
            KafkaBroker broker =
                    KafkaBroker.start(children, built.brokerJars(), folder.resolve("kafka"), firstPort, firstPort + 1);
            environment.put("SADDLEPATH_KAFKA", broker.bootstrapServers());
        } else {
            // Beside the archive, so that one build unpacks it once.
            Path archive = built.postgresArchive();
            PostgresPrograms programs = PostgresPrograms.unpack(archive, archive.resolveSibling("unpacked"));
            environment.putAll(Postgres.start(children, programs, folder.resolve("postgres"), firstPort + 2)
                    .environment());
        }
    }
}
