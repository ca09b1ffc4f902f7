package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.client.ReportsClient;
import io.saddlepath.contracts.Topics;
import io.saddlepath.localstack.Addresses;
import io.saddlepath.localstack.Loopback;
import io.saddlepath.localstack.process.ChildProcesses;
import io.saddlepath.systemtests.Cluster.Replica;
import io.saddlepath.testkit.TestStack;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The services under the production overlay's variables. Only the addresses, and the copies of a topic, are the test's. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It sends signals")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProductionIT {
    private static final Map<String, String> SETTINGS = new ConcurrentHashMap<>();
    private static final Map<String, Replica> SERVICES = new ConcurrentHashMap<>();
    private static final int PORT = Loopback.freePorts(4);

    private static Workplace place;
    private static ChildProcesses children;
    private static TestStack database;
    private static SecuredBroker broker;
    private static LoopbackProvider provider;
    private static Addresses addresses;
    private static ReportsClient reports;
    private static SampleJobs jobs;

    @BeforeAll
    static void deploy(@TempDir Path folder) throws Exception {
        place = new Workplace(folder);
        TaylorRule.writeTo(place);
        children = new ChildProcesses(folder, List.of());
        database = TestStack.start(TestStack.Server.POSTGRES);
        broker = new SecuredBroker(place, children);
        provider = new LoopbackProvider();
        addresses = new Addresses(url("model-registry"), url("report-service"), broker.address, database.writerToken());
        reports = new ReportsClient(URI.create(addresses.reportsUrl()), addresses.token());
        Pattern.compile("(?m)^ +- ([A-Z_]+)=(.*)")
                .matcher(Files.readString(Workplace.ROOT.resolve("k8s/production/kustomization.yaml")))
                .results()
                .forEach(variable -> SETTINGS.put(variable.group(1), variable.group(2)));
        assertThat(SETTINGS).containsEntry("KAFKA_SECURITY_PROTOCOL", "SASL_SSL");
        SETTINGS.putAll(database.environment());
        SETTINGS.putAll(addresses.variables());
        SETTINGS.put("KAFKA_SSL_TRUSTSTORE_LOCATION", broker.certificate.toString());
        SETTINGS.put("SADDLEPATH_TOPICS_REPLICATION", "1");
        SETTINGS.put("SADDLEPATH_STUDIES_AUDIT", "1s");
        SETTINGS.put("SADDLEPATH_REGISTRY_TOKEN", addresses.token());
        SETTINGS.put("SADDLEPATH_ACCESS_KEYS", database.key().publicKey());
        SETTINGS.put("SADDLEPATH_ACCESS_JWKS", provider.url() + "/keys");
        SETTINGS.put("SADDLEPATH_ACCESS_ISSUER", provider.url());
        SETTINGS.put("SADDLEPATH_ACCESS_CLIENT_SECRET", LoopbackProvider.SECRET);
        SETTINGS.put("SADDLEPATH_ACCESS_PUBLIC_URL", addresses.reportsUrl());
        startServices();
        jobs = SampleJobs.registered(place, addresses, "secured");
    }

    @AfterAll
    static void stop() {
        children.close();
        database.close();
        if (provider != null) {
            provider.close();
        }
    }

    @Test
    @Order(1)
    void keysThatCannotBeFetchedAreAnOutageAndAreLogged() throws Exception {
        provider.keysAway = true;
        RegistryClient client = new RegistryClient(URI.create(addresses.registryUrl()), provider.token(""));
        assertThatThrownBy(client::models).hasMessageContaining("keys cannot be fetched");
        assertThat(SERVICES.get("model-registry").process().hasLogged("SADDLEPATH_ACCESS_JWKS cannot be fetched"))
                .isTrue();

        provider.keysAway = false;
        Cluster.until(() -> !client.models().isEmpty());
    }

    @Test
    @Order(2)
    void aBrowserSignsInAtTheProviderAndComesBackToItsPage() throws Exception {
        HttpResponse<String> landed = browse(addresses.reportsUrl() + "/sign-in/provider?next=/models");
        assertThat(landed.uri().getPath()).isEqualTo("/models");
        assertThat(landed.body()).contains("iran-bop");

        // Another browser, which is handed the first one's way back.
        assertThat(browse(landed.previousResponse().orElseThrow().uri().toString())
                        .statusCode())
                .isEqualTo(401);
        provider.role = "visitor";
        assertThat(browse(addresses.reportsUrl() + "/sign-in/provider").body())
                .contains("neither the role reader nor writer");
    }

    @Test
    @Order(3)
    void everyKindOfJobRunsUnderTlsScramAndTheAcls() throws Exception {
        submit(0, 4);
        verify(4);
        assertThat(broker.unsecured.partitions()).containsEntry(Topics.SOLVE_REQUESTS, 12);
        assertThat(broker.unsecured.all(Topics.QUERY_RESULTS)).isNotEmpty();
        assertThat(broker.unsecured.await(Topics.RUN_RESULTS, jobs.id(1)).value())
                .contains("completed");
    }

    /** The commands are the manual's. */
    @Test
    @Order(4)
    void aRestoredBackupHasTheResultsAndFinishesTheJobsThatWereRunning() throws Exception {
        boolean hasTools =
                place.spawn(List.of("sh", "-c", "pg_dump --version | grep -E ' (1[7-9]|[2-9][0-9])\\.'"), Map.of())
                                .finish()
                                .exitCode()
                        == 0;
        assumeTrue(
                hasTools || Boolean.getBoolean("saddlepath.requireBackupTools"),
                "It needs pg_dump and pg_restore 17 or later");
        Cluster.stop(SERVICES.remove("solver-service"));
        submit(4, 8);
        String url = SETTINGS.get("SADDLEPATH_DB_URL");
        Map<String, String> access = Map.of(
                "PGHOST",
                Loopback.HOST,
                "PGPORT",
                "" + URI.create(url.substring(5)).getPort(),
                "PGUSER",
                SETTINGS.get("SADDLEPATH_DB_USER"),
                "PGPASSWORD",
                SETTINGS.get("SADDLEPATH_DB_PASSWORD"));
        place.spawn(documented("pg_dump", "postgres"), access).finish().expect(0);
        SERVICES.values().parallelStream().forEach(Cluster::stop);
        broker.unsecured.deleteRecords(Topics.SOLVE_REQUESTS);

        try (Connection connection = DriverManager.getConnection(url, access.get("PGUSER"), access.get("PGPASSWORD"));
                Statement sql = connection.createStatement()) {
            sql.execute("create database restored");
        }
        place.spawn(documented("pg_restore", "restored"), access).finish().expect(0);
        SETTINGS.put("SADDLEPATH_DB_URL", url.replaceFirst("/postgres$", "/restored"));
        startServices();

        verify(8);
    }

    private static List<String> documented(String program, String name) throws IOException {
        return List.of(Files.readAllLines(Workplace.ROOT.resolve("docs/operations/operations.md")).stream()
                .filter(line -> line.startsWith(program + " "))
                .findFirst()
                .orElseThrow()
                .replace("DATABASE", name)
                .split(" "));
    }

    private static void submit(int from, int to) {
        IntStream.range(from, to)
                .forEach(number -> SampleJobs.submit(reports, SampleJobs.type(number), jobs.request(number)));
    }

    private static void verify(int count) throws IOException {
        for (int number = 0; number < count; number++) {
            SampleJobs.awaitEnd(reports, SampleJobs.type(number), jobs.id(number));
            jobs.verify(number, SampleJobs.tree(reports.result(SampleJobs.type(number), jobs.id(number))));
        }
    }

    private static void startServices() throws IOException {
        for (String service : Cluster.SERVICES) {
            Map<String, String> environment = new HashMap<>(SETTINGS);
            environment.put("QUARKUS_HTTP_PORT", "" + (PORT + Cluster.SERVICES.indexOf(service)));
            environment.put(
                    "KAFKA_SASL_JAAS_CONFIG",
                    "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%1$s\" password=\"%1$s\";"
                            .formatted(service));
            SERVICES.put(service, Cluster.start(children, service, environment));
        }
    }

    private static String url(String service) {
        return "http://" + Loopback.HOST + ":" + (PORT + Cluster.SERVICES.indexOf(service));
    }

    /** With a cookie jar of its own. */
    private static HttpResponse<String> browse(String address) throws IOException, InterruptedException {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.ALWAYS)
                .cookieHandler(new CookieManager())
                .build()
                .send(
                        HttpRequest.newBuilder(URI.create(address))
                                .header("Accept", "text/html")
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }
}
