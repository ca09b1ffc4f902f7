package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.RegistryLimits;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.localstack.LocalStack;
import io.saddlepath.localstack.Loopback;
import io.saddlepath.systemtests.Cluster.Replica;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A platform team's ordinary week, one fault at a time, on real processes. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It sends signals and reads /proc")
class FaultsIT {
    private static final int BASE_PORT = Loopback.freePorts(LocalStack.PORT_COUNT);
    private static final String ENDLESS = """
            var y; varexo e; parameters rho; rho = 0.5; model(linear); y = rho*y(-1) + e; end;
            steady;
            n = 0; while n >= 0, n = n + 1; end
            """;

    private static Workplace place;
    private static Workplace.Running up;
    private static Cluster cluster;

    @BeforeAll
    static void startTheStack(@TempDir Path folder) throws Exception {
        place = new Workplace(folder);
        TaylorRule.writeTo(place);
        up = place.start(
                Map.of("SADDLEPATH_STUDIES_AUDIT", "1s", "SADDLEPATH_WORKERS", "2"),
                "up",
                "--base-port",
                "" + BASE_PORT);
        cluster = new Cluster(up, folder.resolve(".saddlepath"), BASE_PORT, 1);
        // Every replica that is added from now on is an older pod, on the schema of the next release.
        for (String schema : List.of("registry", "reports")) {
            execute(
                    "insert into " + schema
                            + ".flyway_schema_history values (999, '999', 'next', 'SQL', 'V999__next.sql', 1, 'saddlepath', now(), 1, true)");
        }
        execute("alter table reports.job add column added_later text");
    }

    @AfterAll
    static void stop() {
        if (cluster != null) {
            cluster.close();
        }
        up.process().destroy();
        up.process().onExit().join();
    }

    @Test
    void aReplicaThatFreezesWithAJobsLockHoldsUpNothingForLong() throws Exception {
        Traffic traffic = new Traffic(cluster, place, "frozen");
        Replica replica = cluster.addReplica("report-service", Map.of());
        String held = traffic.draws(200_000);
        try (Connection other = cluster.database();
                Statement sql = other.createStatement()) {
            // The replica queues for the lock, freezes, and is then given it.
            other.setAutoCommit(false);
            sql.execute("select from reports.job where key = '" + held + "' for update");
            try (Socket cancelling = ask(replica, "POST /api/studies/" + held + "/cancel", 0)) {
                Thread.sleep(1500);
                Cluster.whilePaused(List.of(replica.process().handle()), () -> {
                    other.rollback();
                    traffic.overHttp(4);
                    traffic.verify();
                    assertThat(SampleJobs.awaitEnd(cluster.reports, JobType.STUDY, held)
                                    .state())
                            .isEqualTo(StudyState.COMPLETED);
                });
                assertThat(statusOf(cancelling)).isEqualTo(503);
            }
        } finally {
            Cluster.stop(replica);
        }
    }

    @Test
    void withoutKafkaTheSiteIsReadyAndTakesJobsWhichANewBrokerThenCarries() throws Exception {
        Traffic traffic = new Traffic(cluster, place, "replaced");
        traffic.overHttp(4);
        cluster.whilePaused("kafka.Kafka", () -> {
            Cluster.until(() -> cluster.metric("saddlepath_kafka_ready") == 0);
            assertThat(Cluster.get(BASE_PORT, "/q/health/ready").statusCode()).isEqualTo(200);
            traffic.overHttp(4);
            assertThat(cluster.api("/api/runs?search=replaced").get("total").asInt())
                    .isEqualTo(2);
        });
        cluster.replaceBroker();
        traffic.overKafka(4);

        traffic.verify();
        assertThat(cluster.kafka.partitions())
                .containsEntry(Topics.SOLVE_REQUESTS, 4)
                .containsEntry(Topics.SIMULATION_REQUESTS, 4);
    }

    @Test
    void cancellingFreesTheWorkersAndANewSolverRepeatsOnlyWhatWasRunning() throws Exception {
        Traffic traffic = new Traffic(cluster, place, "scaled");
        String model = SampleJobs.register(cluster.addresses, "endless", ENDLESS);
        startEndless(model, "endless-1");
        // These finish behind the endless task, where no offset can pass them.
        traffic.overKafka(24);
        traffic.verify();

        Replica solver = cluster.addReplica(
                "solver-service",
                Map.of("KAFKA_SESSION_TIMEOUT_MS", "12345", "KAFKA_MAX_POLL_RECORDS", "7"),
                "-Dquarkus.log.category.\"org.apache.kafka.common.config\".level=INFO");
        Cluster.until(() -> {
            traffic.overKafka(1);
            traffic.awaitEnd(traffic.sent() - 1);
            return Cluster.metric(solver.port(), "saddlepath_tasks_total") > 0;
        });
        assertThat(solver.process().hasLogged("session.timeout.ms = 12345")).isTrue();
        assertThat(solver.process().hasLogged("max.poll.records = 7")).isTrue();
        Cluster.stop(solver);
        assertThat(cluster.kafka.all(Topics.SOLVE_RESULTS).stream()
                        .filter(result -> result.value().contains("\"scaled-"))
                        .map(ConsumerRecord::key)
                        .filter(key -> key.contains("plan-")))
                .doesNotHaveDuplicates();

        startEndless(model, "endless-2");
        List.of("endless-1", "endless-2").forEach(id -> cluster.reports.cancel(JobType.RUN, id));
        traffic.overKafka(4);
        traffic.verify();
        assertThat(cluster.metric("saddlepath_tasks_unfinished")).isZero();
    }

    @Test
    void aWorkerRunsUnderTheNewGroupProtocol() throws Exception {
        Traffic traffic = new Traffic(cluster, place, "protocol");
        Replica worker = cluster.addReplica("simulation-service", Map.of("KAFKA_GROUP_PROTOCOL", "consumer"));
        Cluster.until(() -> {
            traffic.overHttp(1);
            traffic.awaitEnd(traffic.sent() - 1);
            return Cluster.metric(worker.port(), "saddlepath_tasks_total") > 0;
        });
        Cluster.stop(worker);
        traffic.verify();
    }

    @Test
    void aRefusedRegistryTokenIsNamedAndCountedAndSigtermLetsTheRequestFinish() throws Exception {
        Replica replica = cluster.addReplica(
                "report-service", Map.of("SADDLEPATH_REGISTRY_TOKEN", "expired", "SADDLEPATH_SHUTDOWN_DELAY", "1S"));
        byte[] body = "{\"schemaVersion\": 1, \"model\": \"iran-bop@latest\"}".getBytes(StandardCharsets.UTF_8);
        try (Socket first = ask(replica, "POST /api/runs", body.length);
                Socket slow = ask(replica, "POST /api/runs", body.length)) {
            first.getOutputStream().write(body);
            assertThat(new String(first.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 503")
                    .contains("SADDLEPATH_REGISTRY_TOKEN");
            assertThat(Cluster.metric(replica.port(), "saddlepath_http_unavailable_total"))
                    .isOne();

            replica.process().handle().destroy();
            Thread.sleep(4000);
            slow.getOutputStream().write(body);

            assertThat(new String(slow.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("SADDLEPATH_REGISTRY_TOKEN");
        } finally {
            Cluster.stop(replica);
        }
    }

    @Test
    void tenSlowReadersOfTheLargestAnswersLeaveEachServiceInsideItsLimit() throws Exception {
        byte[] payload = new byte[RegistryLimits.MAX_BODY_BYTES];
        new Random(1).nextBytes(payload);
        String hash = new RegistryClient(URI.create(cluster.addresses.registryUrl()), cluster.addresses.token())
                .putPayload(payload);
        execute("""
                insert into reports.job (key, kind, id, name, state, submitted, finished_at, result)
                values ('large', 'study', 'large', 'large', 'completed', '{}', now(), convert_to(repeat('x', 200000000), 'UTF8'))""");

        readSlowly("model-registry", "/api/payloads/" + hash, payload.length, 1024);
        readSlowly("report-service", "/api/studies/large/result", 200_000_000, 2048);
    }

    private static void readSlowly(String service, String path, long bytes, int limitMegabytes) throws Exception {
        Replica replica = cluster.addReplica(service, Map.of());
        List<Socket> readers = new ArrayList<>();
        try {
            for (int i = 0; i < 10; i++) {
                readers.add(ask(replica, "GET " + path, 0));
            }
            for (Socket reader : readers) {
                assertThat(statusOf(reader)).isEqualTo(200);
            }
            Thread.sleep(2000);
            for (Socket reader : readers) {
                assertThat(reader.getInputStream().transferTo(OutputStream.nullOutputStream()))
                        .isBetween(bytes, bytes + 1000);
                reader.close();
            }
            long peak = Files.readAllLines(
                            Path.of("/proc/" + replica.process().handle().pid() + "/status"))
                    .stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                    .sum();
            System.out.println(service + " peaked at " + peak + " MiB");
            assertThat(peak).isBetween(1L, (long) limitMegabytes);
        } finally {
            Cluster.stop(replica);
        }
    }

    private static void startEndless(String model, String id) throws Exception {
        cluster.reports.submit(
                JobType.RUN, new RunRequest(1, id, model, Map.of(), null, null, null, Long.MAX_VALUE, false));
        cluster.awaitEmptyOutbox();
    }

    /** Sends a request's head, and leaves its body and its answer to the caller. */
    private static Socket ask(Replica replica, String request, int bodyBytes) throws IOException {
        Socket socket = new Socket(Loopback.HOST, replica.port());
        socket.setSoTimeout((int) Workplace.PATIENCE.toMillis());
        socket.getOutputStream()
                .write((request
                                + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: application/json\r\nAuthorization: Bearer "
                                + cluster.addresses.token() + "\r\nContent-Length: " + bodyBytes + "\r\n\r\n")
                        .getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private static int statusOf(Socket socket) throws IOException {
        return Integer.parseInt(
                new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9));
    }

    private static void execute(String statement) throws IOException, SQLException {
        try (Connection connection = cluster.database();
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
    }
}
