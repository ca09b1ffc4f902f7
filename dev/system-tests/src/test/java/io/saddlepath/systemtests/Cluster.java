package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.client.ReportsClient;
import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.localstack.Addresses;
import io.saddlepath.localstack.LocalStack;
import io.saddlepath.localstack.Loopback;
import io.saddlepath.localstack.SigningKey;
import io.saddlepath.localstack.process.ChildProcess;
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
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A running {@code up}, and the ways in which a test can hurt it. It touches only processes that the test started. */
final class Cluster implements AutoCloseable {
    static final List<String> SERVICES =
            List.of("model-registry", "report-service", "solver-service", "simulation-service");

    final Addresses addresses;
    final PlainKafka kafka;
    final ReportsClient reports;

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process up;
    private final Path data;
    private final int basePort;
    private final List<Integer> ports = new ArrayList<>();
    private final ChildProcesses replicas;
    private final Map<String, Set<String>> published = new HashMap<>();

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
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptionsMatching(e -> e instanceof ServiceUnavailableException
                        || e instanceof IOException
                        || e instanceof ExecutionException)
                .until(condition);
    }

    /** A service beside those of {@code up}. */
    record Replica(ChildProcess process, int port) {
        String url() {
            return "http://127.0.0.1:" + port;
        }
    }

    /** Starts one more replica, as its container would, and waits until it is ready. */
    Replica addReplica(String service, Map<String, String> settings, String... javaOptions) throws IOException {
        Map<String, String> environment = new HashMap<>(addresses.variables());
        environment.put("SADDLEPATH_REGISTRY_TOKEN", addresses.token());
        environment.put("SADDLEPATH_ACCESS_KEYS", SigningKey.of(data).publicKey());
        environment.put("SADDLEPATH_DB_URL", databaseUrl());
        environment.put("SADDLEPATH_DB_USER", "saddlepath");
        environment.put("SADDLEPATH_DB_PASSWORD", databasePassword());
        environment.putAll(settings);
        return start(replicas, service, environment, javaOptions);
    }

    static Replica start(ChildProcesses children, String service, Map<String, String> settings, String... javaOptions)
            throws IOException {
        Map<String, String> environment = new HashMap<>(settings);
        int port =
                Integer.parseInt(environment.computeIfAbsent("QUARKUS_HTTP_PORT", name -> "" + Loopback.freePorts(1)));
        Matcher limit = Pattern.compile("limits:.*memory: (\\d+)Gi")
                .matcher(Files.readString(Workplace.ROOT.resolve("k8s/base/" + service + ".yaml")));
        assertThat(limit.find()).isTrue();
        List<String> arguments = new ArrayList<>(
                List.of("-XX:TieredStopAtLevel=1", "-XX:MaxRAM=" + limit.group(1) + "g", "-XX:MaxRAMPercentage=60"));
        Collections.addAll(arguments, javaOptions);
        Collections.addAll(
                arguments, "-jar", TestStack.installation().serviceJar(service).toString());
        Files.createDirectories(children.folder());
        ChildProcess child = children.startClient(ProcessSpec.java(service + "-" + port, arguments, environment));
        until(() -> !child.handle().isAlive() || get(port, "/q/health/ready").statusCode() == 200);
        if (!child.handle().isAlive()) {
            throw child.stopped();
        }
        return new Replica(child, port);
    }

    /** By SIGTERM. */
    static void stop(Replica replica) {
        replica.process().handle().destroy();
        replica.process().handle().onExit().join();
    }

    Connection database() throws IOException, SQLException {
        return DriverManager.getConnection(databaseUrl(), "saddlepath", databasePassword());
    }

    private String databaseUrl() {
        return "jdbc:postgresql://127.0.0.1:" + (basePort + 4) + "/postgres";
    }

    private String databasePassword() throws IOException {
        return Files.readString(data.resolve("postgres/password")).strip();
    }

    /** The different results that each job has published, on this broker and those before it. */
    Map<String, Set<String>> publishedResults() {
        for (JobType<?, ?, ?> type : JobType.ALL) {
            kafka.all(type.resultTopic())
                    .forEach(result -> published
                            .computeIfAbsent(result.key(), id -> new HashSet<>())
                            .add(result.value()));
        }
        return published;
    }

    /** Puts an empty cluster, with another id, in the broker's place. The services are frozen while the results on the old one are noted. */
    void replaceBroker(Replica... reportReplicas) throws Exception {
        List<ProcessHandle> publishers = new ArrayList<>(processes("report-service"));
        Stream.of(reportReplicas)
                .forEach(replica -> publishers.add(replica.process().handle()));
        whilePaused(publishers, () -> {
            publishedResults();
            whilePaused("kafka.Kafka", () -> {
                Files.move(
                        data.resolve("kafka"),
                        Files.createTempDirectory(data, "lost").resolve("kafka"));
                kill("kafka.Kafka");
            });
        });
        until(() -> Files.exists(data.resolve("kafka/data/meta.properties"))
                && kafka.partitions().keySet().containsAll(Topics.all()));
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
        whilePaused(processes(service), action);
    }

    static void whilePaused(List<ProcessHandle> paused, Action action) throws Exception {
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

    /** The sum of the report service's series whose names match. */
    double metric(String name) throws IOException, InterruptedException {
        return metric(basePort, name);
    }

    static double metric(int port, String name) throws IOException, InterruptedException {
        return get(port, "/q/metrics")
                .body()
                .lines()
                .filter(line -> line.matches(name + "[ {].*"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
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
                        HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body());
    }

    /** With no token. */
    static HttpResponse<String> get(int port, String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(1))
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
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
