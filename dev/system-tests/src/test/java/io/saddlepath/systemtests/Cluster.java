package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.client.ReportsClient;
import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.localstack.Addresses;
import io.saddlepath.localstack.LocalStack;
import io.saddlepath.localstack.SigningKey;
import io.saddlepath.localstack.process.ChildProcesses;
import io.saddlepath.localstack.process.ProcessSpec;
import io.saddlepath.testkit.TestStack;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A running {@code up}, and the ways in which a test can hurt it. It touches only processes that the test started. */
final class Cluster implements AutoCloseable {
    static final List<String> SERVICES =
            List.of("model-registry", "report-service", "solver-service", "simulation-service");

    final Addresses addresses;
    final PlainKafka kafka;
    final ReportsClient reports;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process up;
    private final Path data;
    private final int basePort;
    private final List<Integer> ports = new ArrayList<>();
    private final ChildProcesses replicas;

    /** Waits until the stack is ready. */
    Cluster(Workplace.Running up, Path data, int basePort, int solvers) throws IOException {
        Path env = LocalStack.envFile(data);
        until(() -> Files.exists(env) || !up.process().isAlive());
        assertThat(env).as(Files.readString(up.err())).exists();
        this.up = up.process();
        this.data = data;
        this.basePort = basePort;
        addresses = Addresses.parse(Files.readString(env));
        kafka = new PlainKafka(addresses.kafka());
        reports = new ReportsClient(URI.create(addresses.reportsUrl()), addresses.token());
        replicas = new ChildProcesses(data.resolve("replicas"), List.of());
        IntStream.concat(IntStream.of(0, 1), IntStream.rangeClosed(5, 5 + solvers))
                .forEach(offset -> ports.add(basePort + offset));
    }

    /** A service may be out of reach while the condition is asked. */
    static void until(Callable<Boolean> condition) {
        await().atMost(Workplace.PATIENCE.multipliedBy(2))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(300))
                .ignoreExceptionsMatching(e -> e instanceof ServiceUnavailableException || e instanceof IOException)
                .until(condition);
    }

    /** Starts one more replica of a service, beside that of {@code up}. */
    void addReplica(String service, int port) throws IOException {
        Map<String, String> environment = new HashMap<>(addresses.variables());
        environment.put("SADDLEPATH_REGISTRY_TOKEN", addresses.token());
        environment.put("SADDLEPATH_ACCESS_KEYS", SigningKey.of(data).publicKey());
        environment.put("SADDLEPATH_DB_URL", "jdbc:postgresql://127.0.0.1:" + (basePort + 4) + "/postgres");
        environment.put("SADDLEPATH_DB_USER", "saddlepath");
        environment.put(
                "SADDLEPATH_DB_PASSWORD",
                Files.readString(data.resolve("postgres/password")).strip());
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        String jar = TestStack.installation().serviceJar(service).toString();
        Files.createDirectories(replicas.folder());
        replicas.start(ProcessSpec.java(service, List.of("-XX:TieredStopAtLevel=1", "-jar", jar), environment));
        ports.add(port);
    }

    /** The children of {@code up} whose command has this text, once there is one. */
    List<ProcessHandle> processes(String text) {
        Supplier<List<ProcessHandle>> find = () -> up.children()
                .filter(child -> child.info().commandLine().orElse("").contains(text))
                .toList();
        until(() -> !find.get().isEmpty());
        return find.get();
    }

    void kill(String text) {
        List<ProcessHandle> victims = processes(text);
        victims.forEach(ProcessHandle::destroyForcibly);
        until(() -> victims.stream().noneMatch(ProcessHandle::isAlive));
    }

    /** Runs the action while a service is frozen. */
    void whilePaused(String service, Action action) throws Exception {
        List<ProcessHandle> paused = processes(service);
        signal("STOP", paused);
        try {
            action.run();
        } finally {
            signal("CONT", paused);
        }
    }

    void awaitReady() {
        for (int port : ports) {
            until(() -> get(port, "/q/health/ready").statusCode() == 200);
        }
    }

    void awaitEmptyOutbox() {
        until(() -> metric("saddlepath_outbox_backlog") == 0);
    }

    /** A series of the report service that has no labels. */
    double metric(String name) throws IOException, InterruptedException {
        return get(basePort, "/q/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }

    /** What Prometheus would scrape from all the services. */
    String scrape() throws IOException, InterruptedException {
        StringBuilder all = new StringBuilder();
        for (int port : ports) {
            all.append(get(port, "/q/metrics").body());
        }
        return all.toString();
    }

    JsonNode api(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(addresses.reportsUrl() + path))
                .header("Authorization", "Bearer " + addresses.token())
                .build();
        return new ObjectMapper()
                .readTree(
                        http.send(request, HttpResponse.BodyHandlers.ofString()).body());
    }

    /** With no token. */
    HttpResponse<String> get(int port, String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(1))
                .build();
        return http.send(request, HttpResponse.BodyHandlers.ofString());
    }

    /** Stops the added replicas. */
    @Override
    public void close() {
        replicas.close();
    }

    private static void signal(String name, List<ProcessHandle> processes) throws IOException, InterruptedException {
        for (ProcessHandle process : processes) {
            if (process.isAlive()) {
                new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor();
            }
        }
    }

    interface Action {
        void run() throws Exception;
    }
}
