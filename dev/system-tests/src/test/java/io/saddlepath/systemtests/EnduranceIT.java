package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.localstack.LocalStack;
import io.saddlepath.localstack.Loopback;
import io.saddlepath.systemtests.Cluster.Replica;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The long fault run and the load run, on two replicas of each service. They print their figures. */
@EnabledIfSystemProperty(named = "saddlepath.endurance", matches = "true", disabledReason = "It runs under -Pendurance")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EnduranceIT {
    private static final int BUDGET_SECONDS = 75;
    private static final int BASE_PORT = Loopback.freePorts(LocalStack.PORT_COUNT + 1);

    private static final Map<String, Replica> REPLICAS = new HashMap<>();

    private static Workplace place;
    private static Workplace.Running up;
    private static Cluster cluster;

    @BeforeAll
    static void startTwoOfEach(@TempDir Path folder) throws IOException {
        place = new Workplace(folder);
        TaylorRule.writeTo(place);
        up = place.start(
                Map.of("SADDLEPATH_TASKS_BUDGET", BUDGET_SECONDS + "s"),
                "up",
                "--base-port",
                Integer.toString(BASE_PORT),
                "--solvers",
                "2");
        cluster = new Cluster(up, folder.resolve(".saddlepath"), BASE_PORT, 2);
        for (String service : List.of("model-registry", "report-service", "simulation-service")) {
            REPLICAS.put(service, cluster.addReplica(service, Map.of()));
        }
        cluster.awaitReady();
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
    @Order(1)
    void twoThousandJobsSurviveEveryFault() throws Exception {
        Instant began = Instant.now();
        Traffic traffic = new Traffic(cluster, place, "faults");
        Mishaps mishaps = new Mishaps(cluster, traffic);

        for (String service : Cluster.SERVICES) {
            flow(traffic, 100);
            cluster.kill(service);
            flow(traffic, 80);
            cluster.whilePaused(service, () -> Thread.sleep(20_000));
        }
        // Scaling up, a rolling restart of the added replicas, and scaling down.
        flow(traffic, 150);
        Replica solver = cluster.addReplica("solver-service", Map.of());
        for (String service : List.copyOf(REPLICAS.keySet())) {
            flow(traffic, 100);
            Cluster.stop(REPLICAS.put(service, cluster.addReplica(service, Map.of())));
            cluster.processes(service).forEach(ProcessHandle::destroy);
        }
        flow(traffic, 100);
        Cluster.stop(solver);
        traffic.overHttp(100);
        cluster.kill("kafka.Kafka");
        traffic.overHttp(100);
        flow(traffic, 100);
        cluster.kill("bin/postgres");
        flow(traffic, 100);
        mishaps.sendJunk();
        mishaps.repeatResults();
        mishaps.verifyDeadLetters(began);

        // A request that only Kafka holds goes with the broker, so these are all accepted first.
        flow(traffic, 150);
        Cluster.until(() -> accepted() == traffic.sent());
        cluster.replaceBroker(REPLICAS.get("report-service"));
        traffic.overHttp(60);
        flow(traffic, 100);
        // One that stays frozen is replaced.
        List<ProcessHandle> hung = cluster.processes("simulation-service");
        Cluster.whilePaused(hung, () -> Cluster.until(() -> hung.stream().noneMatch(ProcessHandle::isAlive)));
        mishaps.loseTasks(20);

        traffic.verify();
        assertThat(accepted()).isEqualTo(2000).isEqualTo(traffic.sent());
        assertThat(cluster.metric("saddlepath_\\w+_running")).isZero();
        report(
                "2,000 jobs through the faults in %d s",
                Duration.between(began, Instant.now()).toSeconds());
    }

    /** Returns once the first of them has ended, so that the next fault meets the rest. */
    private static void flow(Traffic traffic, int jobs) throws Exception {
        traffic.overKafka(jobs);
        traffic.awaitEnd(traffic.sent() - jobs);
    }

    private static int accepted() throws Exception {
        int total = 0;
        for (JobType<?, ?, ?> type : JobType.ALL) {
            total += cluster.api(type.route() + "?limit=1&search=faults")
                    .path("total")
                    .asInt();
        }
        return total;
    }

    /** Hours of work in one task: a rule search at each of 5,000 draws. */
    @Test
    @Order(2)
    void aTaskMayRunForOverAMinuteButNotPastItsBudget() throws Exception {
        cluster.awaitReady();
        cluster.kafka.send(Topics.SOLVE_REQUESTS, "endless", """
                {"schemaVersion": 1, "taskId": "endless", "model": "iran-bop@1", "sweep": {"from": 0, "to": 5000, "study": {
                  "name": "endless", "model": "iran-bop@1", "scenarios": {"managed": {"define": {"regime": "managed"}}},
                  "loss": {"weights": {"y_hat": 1}}, "optimize": {"rho_m": [0, 0.99]},
                  "vary": {"draws": {"count": 5000, "seed": 1, "parameters": {"fr_m": {"uniform": [0.3, 0.9]}}}}}}}""");
        Traffic traffic = new Traffic(cluster, place, "beside");
        traffic.overHttp(5);

        assertThat(cluster.kafka.await(Topics.SOLVE_RESULTS, "endless").value())
                .contains("\"failed\"", "stopped after " + BUDGET_SECONDS + " s");
        traffic.overHttp(5);
        traffic.verify();
        assertThat(cluster.kafka.all(Topics.SOLVE_RESULTS))
                .filteredOn(result -> "endless".equals(result.key()))
                .hasSize(1);
        assertThat(cluster.scrape()).contains("saddlepath_tasks_total{kind=\"solve\",outcome=\"failed\"");
    }

    @Test
    @Order(3)
    void aThousandQueuedJobsLeaveMemoryLevel() throws Exception {
        cluster.awaitReady();
        Traffic traffic = new Traffic(cluster, place, "load");
        List<Long> reports = new ArrayList<>();
        List<Long> solver = new ArrayList<>(List.of(liveMegabytes("solver-service")));
        cluster.whilePaused("solver-service", () -> {
            for (int count : new int[] {100, 400, 500}) {
                Instant began = Instant.now();
                traffic.overKafka(count);
                Cluster.until(() -> cluster.metric("saddlepath_\\w+_running") == traffic.sent());
                report(
                        "%d jobs accepted in %d ms",
                        count, Duration.between(began, Instant.now()).toMillis());
                reports.add(liveMegabytes("report-service"));
            }
        });
        Instant began = Instant.now();
        for (int left : new int[] {900, 500, 0}) {
            Cluster.until(() -> cluster.metric("saddlepath_\\w+_running") <= left);
            report(
                    "%d left after %d ms",
                    left, Duration.between(began, Instant.now()).toMillis());
            solver.add(liveMegabytes("solver-service"));
        }
        reports.add(liveMegabytes("report-service"));
        report("live heap in MB: report-service %s, solver-service %s", reports, solver);

        List<Long> latencies = new ArrayList<>();
        for (int i = 0; i < 42; i++) {
            traffic.overHttp(1);
            if (traffic.awaitEnd(traffic.sent() - 1) instanceof StudyStatus ended) {
                latencies.add(
                        Duration.between(ended.acceptedAt(), ended.finishedAt()).toMillis());
            }
        }
        Collections.sort(latencies);
        report("one study at a time: median %d ms, longest %d ms", latencies.get(10), latencies.get(20));

        traffic.verify();
        assertThat(List.of(reports, solver))
                .allSatisfy(
                        heap -> assertThat(Collections.max(heap) - heap.get(0)).isLessThan(16));
    }

    /** The histogram follows a full collection, and ends with the total. */
    private static long liveMegabytes(String service) throws Exception {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String pid = Long.toString(cluster.processes(service).get(0).pid());
        String histogram = place.spawn(List.of(jcmd, pid, "GC.class_histogram"), Map.of())
                .finish()
                .expect(0)
                .out()
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) >> 20;
    }

    private static void report(String format, Object... values) {
        System.out.printf(
                Locale.ROOT,
                "%s (load average %.1f)%n",
                format.formatted(values),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }
}
