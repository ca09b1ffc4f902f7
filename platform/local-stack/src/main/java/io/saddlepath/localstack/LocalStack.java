package io.saddlepath.localstack;

import io.saddlepath.localstack.process.ChildProcess;
import io.saddlepath.localstack.process.ChildProcesses;
import io.saddlepath.localstack.process.ProcessSpec;
import io.saddlepath.localstack.process.StackException;
import io.saddlepath.localstack.process.Supervisor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Kafka, PostgreSQL and the four services. {@link #close} may be called from any thread, even during {@link #start}. */
public final class LocalStack implements AutoCloseable {
    public static final String DEFAULT_FOLDER = ".saddlepath";
    public static final int DEFAULT_BASE_PORT = 8740;
    public static final int PORT_COUNT = Port.values().length;

    /** For several solvers, new topics get this many partitions. */
    public static final int MAX_SOLVERS = 8;

    private static final Duration TOKEN_LIFE = Duration.ofDays(365);
    private static final Duration LINK_LIFE = Duration.ofDays(7);

    private static final Executor OWN_THREAD = job -> {
        Thread thread = new Thread(job, "stack-start");
        thread.setDaemon(true);
        thread.start();
    };

    private final Installation installation;
    private final Path folder;
    private final int basePort;
    private final int solvers;
    private final SigningKey key;
    private final String token;
    private final Consumer<String> progress;
    private final DataFolder lock;
    private final ChildProcesses children;
    private final long began = System.nanoTime();

    /** Ends normally when the stack is closed, or else with the first failure. */
    private final CompletableFuture<Void> end = new CompletableFuture<>();

    private LocalStack(
            Installation installation,
            Path folder,
            int basePort,
            int solvers,
            Consumer<String> progress,
            DataFolder lock) {
        this.installation = installation;
        this.folder = folder;
        this.basePort = basePort;
        this.solvers = solvers;
        this.key = SigningKey.of(folder);
        this.token = key.token("up", SigningKey.Role.WRITER, TOKEN_LIFE);
        this.progress = progress;
        this.lock = lock;
        this.children = new ChildProcesses(folder, List.of(envFile(folder)));
    }

    /** The file of {@code export} lines, which exists only while the stack is healthy. */
    public static Path envFile(Path folder) {
        return folder.resolve("env");
    }

    /** Takes the folder, ends what a killed stack left running in it, and checks the ports. Starts nothing. */
    public static LocalStack prepare(
            Installation installation, Path data, int basePort, int solvers, Consumer<String> progress) {
        Path folder = data.toAbsolutePath().normalize();
        try {
            DataFolder lock = DataFolder.hold(folder, envFile(folder));
            try {
                Files.deleteIfExists(envFile(folder));
                ChildProcesses.reclaim(folder);
                Port.requireFree(basePort, solvers);
                return new LocalStack(installation, folder, basePort, solvers, progress, lock);
            } catch (IOException | StackException e) {
                lock.close();
                throw e;
            }

        } catch (IOException e) {
            throw new StackException("cannot use " + folder + " as the data folder: " + Folders.reason(e), e);
        }
    }

    /**
     * Starts each part as soon as those it needs are ready, and writes the env file once all are.
     *
     * @return empty if the stack was closed first
     */
    public Optional<Addresses> start() {
        Map<Service, Path> jars = new EnumMap<>(Service.class);
        Stream.of(Service.values()).forEach(service -> jars.put(service, installation.serviceJar(service.module())));
        progress.accept("Starting Kafka, PostgreSQL and the services, with data and logs in " + folder);
        CompletableFuture<KafkaBroker> kafka = begin(() -> supervised(
                this::startKafka, KafkaBroker::process, () -> Readiness.kafkaAnswers(Port.KAFKA.from(basePort))));
        CompletableFuture<Postgres> postgres = begin(() -> supervised(
                this::startPostgres, Postgres::process, () -> Readiness.postgresAnswers(Port.POSTGRES.from(basePort))));
        List<CompletableFuture<ChildProcess>> services = new ArrayList<>();
        jars.forEach((service, jar) -> IntStream.range(0, service == Service.SOLVER ? solvers : 1)
                .forEach(replica -> services.add(begin(() -> {
                    Map<String, String> environment = new HashMap<>(addresses().variables());
                    if (service.needsKafka()) {
                        kafka.join();
                    }
                    if (service.needsDatabase()) {
                        environment.putAll(postgres.join().environment());
                    }
                    return supervised(
                            () -> startService(service, replica, jar, environment),
                            child -> child,
                            () -> Readiness.isLive(url(service.port().from(basePort) + replica)));
                }))));
        await(CompletableFuture.anyOf(end, CompletableFuture.allOf(services.toArray(CompletableFuture<?>[]::new))));
        return announce();
    }

    /** Returns when the stack is closed, and throws if a part of it dies and cannot be started again. */
    public void awaitEnd() {
        await(end);
    }

    /** Whether the stack was closed, or a part of it failed. */
    public boolean hasEnded() {
        return end.isDone();
    }

    /** Stops the services, then Kafka and PostgreSQL, and returns when all have left. */
    @Override
    public synchronized void close() {
        end.complete(null);
        children.close();
        lock.close();
    }

    /** Opening it signs a browser in as a writer. */
    public String signInLink() {
        return url(Port.REPORTS) + "/sign-in?token=" + key.token("browser", SigningKey.Role.WRITER, LINK_LIFE);
    }

    private Addresses addresses() {
        return new Addresses(
                url(Port.REGISTRY), url(Port.REPORTS), Loopback.HOST + ":" + Port.KAFKA.from(basePort), token);
    }

    private synchronized Optional<Addresses> announce() {
        if (end.isDone()) {
            await(end);
            return Optional.empty();
        }
        try {
            Folders.writePrivate(envFile(folder), addresses().exports());
        } catch (IOException e) {
            throw new StackException("cannot write " + envFile(folder) + ": " + Folders.reason(e), e);
        }
        return Optional.of(addresses());
    }

    private KafkaBroker startKafka() {
        KafkaBroker broker = KafkaBroker.start(
                children,
                installation.brokerJars(),
                folder.resolve("kafka"),
                Port.KAFKA.from(basePort),
                Port.KAFKA_CONTROLLER.from(basePort));
        ready(broker.process(), broker.bootstrapServers());
        return broker;
    }

    private Postgres startPostgres() {
        Path home = folder.resolve("postgres");
        PostgresPrograms programs = PostgresPrograms.unpack(installation.postgresArchive(), home.resolve("programs"));
        Postgres postgres = Postgres.start(children, programs, home, Port.POSTGRES.from(basePort));
        ready(postgres.process(), Loopback.HOST + ":" + Port.POSTGRES.from(basePort));
        return postgres;
    }

    private ChildProcess startService(Service service, int replica, Path jar, Map<String, String> environment) {
        int port = service.port().from(basePort) + replica;
        environment.put("QUARKUS_HTTP_HOST", Loopback.HOST);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        environment.put("SADDLEPATH_ACCESS_KEYS", key.publicKey());
        environment.put("SADDLEPATH_REGISTRY_TOKEN", token);
        if (solvers > 1) {
            environment.put("SADDLEPATH_TOPICS_PARTITIONS", Integer.toString(MAX_SOLVERS));
        }
        List<String> arguments = new ArrayList<>(service.javaOptions());
        // A task that runs out of memory must fail alone: if it ended the process it would end the next one too.
        arguments.addAll(List.of("-XX:-ExitOnOutOfMemoryError", "-jar", jar.toString()));
        String name = service.module() + (replica == 0 ? "" : "-" + (replica + 1));
        ChildProcess child = children.startClient(ProcessSpec.java(name, arguments, environment));
        child.await(() -> Readiness.isReady(url(port)));
        ready(child, url(port));
        return child;
    }

    private <T> T supervised(Supplier<T> start, Function<T, ChildProcess> process, BooleanSupplier answers) {
        T first = start.get();
        new Supervisor(end, progress, Duration.ofSeconds(1))
                .watch(process.apply(first), () -> process.apply(start.get()), answers);
        return first;
    }

    private void ready(ChildProcess child, String address) {

        if (!end.isDone()) {
            double seconds = (System.nanoTime() - began) / 1e9;
            progress.accept(
                    String.format(Locale.ROOT, "  %-19s ready after %5.1f s  %s", child.name(), seconds, address));
        }
    }

    private <T> CompletableFuture<T> begin(Supplier<T> part) {
        return CompletableFuture.supplyAsync(part, OWN_THREAD).whenComplete((started, failure) -> {
            if (failure != null) {
                end.completeExceptionally(failure);
            }
        });
    }

    private String url(Port port) {
        return url(port.from(basePort));
    }

    private static String url(int port) {
        return "http://" + Loopback.HOST + ":" + port;
    }

    private static void await(CompletableFuture<?> future) {
        try {
            future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof StackException failure ? failure : e;
        }
    }
}
