package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.localstack.Addresses;
import io.saddlepath.localstack.LocalStack;
import io.saddlepath.localstack.Loopback;
import io.saddlepath.study.Studies;
import io.saddlepath.systemtests.Workplace.Outcome;
import io.saddlepath.systemtests.Workplace.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One data folder through two runs of {@code up}. Tests without an order use the first run. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sends signals and runs a shell")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StackIT {
    private static final int FAULTS = Order.DEFAULT + 1;
    private static final int STOP = FAULTS + 1;
    private static final Path REGIMES = Workplace.ROOT.resolve("models/iran-bop/regimes.yaml");
    private static final int BASE_PORT = Loopback.freePorts(LocalStack.PORT_COUNT);
    private static final ObjectMapper JSON = new ObjectMapper();

    private static final String REQUEST = """
            {"schemaVersion": 1, "studyId": "%s", "study": {
              "name": "regimes", "model": "iran-bop@latest",
              "scenarios": {
                "fixed": {"define": {"regime": "fixed"}}, "floating": {"define": {"regime": "floating"}},
                "managed": {"define": {"regime": "managed"}}, "fixed_real": {"define": {"regime": "fixed_real"}}},
              "shocks": {"oil": {"e_oil": -0.1}, "non_oil_exports": {"e_x": -0.1}, "terms_of_trade": {"e_tot": -0.1}},
              "scale": 100, "horizon": 40,
              "loss": {"weights": {"y_hat": 0.260, "infl_hat": 1.446, "rer_hat": 0.316}}}}""";

    private static Workplace place;
    private static Path env;
    private static Running up;
    private static List<ProcessHandle> children = List.of();
    private static Cluster cluster;
    private static Addresses addresses;
    private static PlainKafka kafka;

    /** Doubles are written with enough digits to read back bit for bit, so equal trees mean equal bits. */
    private static JsonNode inProcess;

    @BeforeAll
    static void startTheStack(@TempDir Path temporary) throws IOException {
        place = new Workplace(Files.createDirectory(temporary.resolve("my studies, 'final'")));
        env = place.folder().resolve(".saddlepath/env");
        TaylorRule.writeTo(place);
        watch(place.start(
                Map.of("SADDLEPATH_STUDIES_AUDIT", "1s"), "up", "--base-port", Integer.toString(BASE_PORT), "--json"));
        inProcess = JSON.readTree(Json.write(Studies.compare(REGIMES))).get("cells");
    }

    @AfterAll
    static void leaveNothing() {
        if (up != null) {
            up.process().destroy();
            up.process().onExit().join();
        }
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void aPlainClientGetsTheNumbersOfTheInProcessRun() throws Exception {
        kafka.send("saddlepath.study.requests", "plain", REQUEST.formatted("plain"));

        JsonNode result =
                JSON.readTree(kafka.await("saddlepath.study.results", "plain").value());

        assertThat(result.at("/comparison/provenance/model").asText()).isEqualTo("iran-bop@1");
        assertThat(result.at("/comparison/cells")).hasSize(12).isEqualTo(inProcess);
    }

    @Test
    void aMalformedMessageIsDeadLetteredAndTheNextIsServed() throws Exception {
        // One key, so that the second follows the first in its partition.
        kafka.send("saddlepath.study.requests", "next", "{\"schemaVersion\": 1, \"study\": ");
        kafka.send("saddlepath.study.requests", "next", REQUEST.formatted("next"));

        ConsumerRecord<String, String> letter = kafka.await("saddlepath.study.requests.dlq", "next");

        assertThat(letter.value()).isEqualTo("{\"schemaVersion\": 1, \"study\": ");
        assertThat(letter.headers().lastHeader("dead-letter-reason").value())
                .asString()
                .contains("not valid JSON");
        assertThat(JSON.readTree(kafka.await("saddlepath.study.results", "next").value())
                        .at("/comparison/cells"))
                .isEqualTo(inProcess);
    }

    @Test
    void theExampleInTheManualWorksAsPasted() throws Exception {
        String manual = Files.readString(Workplace.ROOT.resolve("docs/reference/kafka.md"));
        Matcher example = Pattern.compile("(?s)```sh\n(.*?)```").matcher(manual);
        assertThat(example.find()).isTrue();
        Path jars = Files.createSymbolicLink(place.folder().resolve("platform"), Workplace.ROOT.resolve("platform"));

        // The one change keeps its file out of the folder that other builds share.
        Outcome outcome = place.spawn(List.of("sh", "-ec", example.group(1).replace("/tmp/", "./")), Map.of())
                .finish()
                .expect(0);

        Files.delete(jars);
        assertThat(inProcess).allSatisfy(cell -> assertThat(outcome.out()).contains("loss " + cell.get("loss")));
    }

    @Test
    void aBrowserGoesFromTheFormToAFinishedReport() throws Exception {
        PageVisit.fromTheFormToAReport(place, addresses.reportsUrl(), addresses.token());
    }

    @Test
    void remoteGivesTheNumbersOfTheInProcessRun() throws Exception {
        Outcome remote =
                place.run("compare", REGIMES.toString(), "--remote", "--json").expect(0);

        assertThat(remote.json().get("cells")).isEqualTo(inProcess);
        assertThat(remote.err()).contains("local.iran-bop@1", "4 of 4 tasks done");
        assertThat(kafka.await("saddlepath.study.results", studyId(remote)).value())
                .contains("local.iran-bop@1");
    }

    @Test
    void ownFilesReplacedEquationsSeveralModelsAndHistoryGiveTheSameCellsRemotely() throws Exception {
        RegimesTrial.run(place);
    }

    @Test
    void anIndeterminateScenarioShowsItsReasonAndTheRestAreRanked() throws Exception {
        String remote =
                place.run("compare", "taylor/rules.yaml", "--remote").expect(0).out();
        String local = place.run("compare", "taylor/rules.yaml").expect(0).out();

        assertThat(remote)
                .containsPattern("\\*1 +hawk")
                .containsPattern("2 +taylor")
                .containsPattern("- +passive +indeterminate")
                .contains("many stable solutions");
        // The last line names the model and the calibration, as files or as versions.
        assertThat(withoutLastLine(remote)).isEqualTo(withoutLastLine(local));
        assertThat(place.run("registry", "show", "local.base", "--json")
                        .expect(0)
                        .json()
                        .at("/sources/kappa")
                        .asText())
                .isEqualTo("جدول ۲");
    }

    @Test
    void tenThousandRemoteDrawsEqualThoseInProcess() throws Exception {
        Path study = place.write("taylor/draws.yaml", TaylorRule.draws(10_000));
        JsonNode local = JSON.readTree(Json.write(Studies.compare(study)));

        JsonNode remote = place.run("compare", "taylor/draws.yaml", "--remote", "--json")
                .expect(0)
                .json();

        // A fifth of the interval from 0.5 to 3 lies below 1; five standard errors are 0.02.
        assertThat(remote.at("/robustness/0/failed").asDouble()).isCloseTo(0.2, within(0.02));
        for (String key : List.of("cells", "robustness", "orderings", "drivers")) {
            assertThat(remote.get(key)).as(key).isNotNull().isEqualTo(local.get(key));
        }
    }

    @Test
    void aSignalCancelsARemoteStudy() throws Exception {
        place.write("taylor/long.yaml", TaylorRule.draws(1_000_000));
        Running compare = place.start(Map.of(), "compare", "taylor/long.yaml", "--remote");
        await().atMost(Workplace.PATIENCE)
                .until(() -> Files.readString(compare.err()).contains("tasks done")
                        || !compare.process().isAlive());

        compare.process().destroy();

        String id = studyId(compare.finish());
        assertThat(JSON.readTree(kafka.await("saddlepath.study.results", id).value())
                        .get("state")
                        .asText())
                .isEqualTo("cancelled");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3 | {a: {parameters: {phi: 0.5}}}", "2 | {a: {parameters: {phy: 2}}}"})
    void remoteFailsAsTheInProcessRunDoes(int exitCode, String scenarios) throws Exception {
        place.write("taylor/failing.yaml", TaylorRule.study("model.mod", "{rho: 0.1}", scenarios));

        Outcome local = place.run("compare", "taylor/failing.yaml").expect(exitCode);
        Outcome remote = place.run("compare", "taylor/failing.yaml", "--remote").expect(exitCode);

        assertThat(remote.err()).endsWith(local.err());
    }

    @Test
    void pushedVersionsCanBeListedComparedAndNamedInAStudy() throws Exception {
        place.write("later.yaml", "kappa: 0.25\nrho: 0.8\n");
        place.write("typo.csv", "parameter,value\nrho,0.5\nkapa,0.2\n");
        place.write("pinned.yaml", TaylorRule.study("taylor@1", "base@1", "{taylor: {}}"));

        assertThat(place.run("registry", "push", "taylor/model.mod").expect(0).out())
                .isEqualTo("Registered taylor@1\n");
        place.run("registry", "push", "taylor/base.csv", "--model", "taylor").expect(0);
        place.run("registry", "push", "later.yaml", "--model", "taylor@1", "--name", "base")
                .expect(0);

        assertThat(place.run("registry", "push", "typo.csv", "--model", "taylor")
                        .expect(2)
                        .err())
                .contains("typo.csv:3: ", "did you mean 'kappa'");
        assertThat(place.run("registry", "list").expect(0).out()).contains("iran-bop@1", "taylor@1", "base@2");
        assertThat(place.run("registry", "diff", "base@1", "base").expect(0).out())
                .containsPattern("kappa +0.2 +0.25 +جدول ۲ -> \\(none\\)");
        assertThat(place.run("registry", "diff", "taylor", "iran-bop").expect(0).out())
                .contains("--- taylor@1/model.mod", "\n-x = x(+1)");
        assertThat(place.run("compare", "pinned.yaml", "--remote", "--json")
                        .expect(0)
                        .json())
                .isEqualTo(
                        place.run("compare", "pinned.yaml", "--json").expect(0).json());
    }

    @Test
    void aSecondUpIsRefusedAndDisturbsNothing() throws Exception {
        assertThat(place.run("up").expect(1).err())
                .contains("(process " + up.process().pid() + ") is using");
        assertThat(place.run("up", "--data", "other", "--base-port", Integer.toString(BASE_PORT))
                        .expect(1)
                        .err())
                .contains(BASE_PORT + " (for report-service)", "already in use");

        assertThat(place.folder().resolve("other/logs")).doesNotExist();
        assertThat(env).exists();
        assertThat(children).allMatch(ProcessHandle::isAlive);
    }

    @Test
    void aSmallStudyIsNotStuckBehindALargeOne() throws Exception {
        Traffic traffic = new Traffic(cluster, place, "small");
        String large = traffic.draws(1_000_000);

        traffic.overHttp(1);
        traffic.awaitEnd(0);

        assertThat(cluster.reports.cancel(JobType.STUDY, large).state()).isEqualTo(StudyState.CANCELLED);
        traffic.verify();
    }

    @Test
    void everySeriesOfTheDashboardAndTheAlertsIsServed() throws Exception {
        place.run("compare", "taylor/rules.yaml", "--remote").expect(0);
        String queries = Files.readString(Workplace.ROOT.resolve("platform/monitoring/grafana/saddlepath.json"))
                + Files.readString(Workplace.ROOT.resolve("platform/monitoring/alerts.yml"));

        assertThat(cluster.scrape().lines().map(line -> line.split("[ {]")[0]))
                .containsAll(Pattern.compile("(saddlepath|jvm)_\\w+")
                        .matcher(queries)
                        .results()
                        .map(name -> name.group())
                        .toList());
    }

    @Test
    void bothApisNeedATokenAndAReaderCannotWrite() throws Exception {
        Map<String, String> reader = new HashMap<>(addresses.variables());
        reader.put(Addresses.TOKEN, place.run("token").expect(0).out());

        assertThat(Cluster.get(BASE_PORT, "/api/studies").statusCode()).isEqualTo(401);
        assertThat(Cluster.get(BASE_PORT + 1, "/api/models").statusCode()).isEqualTo(401);
        place.start(reader, "registry", "list").finish().expect(0);
        assertThat(place.start(reader, "registry", "push", "taylor/model.mod")
                        .finish()
                        .expect(1)
                        .err())
                .contains("HTTP 403");
    }

    @Test
    @Order(FAULTS)
    void chainsResumeWithTheSameDrawsWhenTheirStepsAndSolverAreLost() throws Exception {
        EstimationTrial.run(cluster, place);
        children = up.process().descendants().toList();
    }

    /** The short form of {@link EnduranceIT}. */
    @Test
    @Order(FAULTS)
    void jobsSurviveTheDeathOfEveryProcessAndLostRepeatedAndBrokenMessages() throws Exception {
        Instant began = Instant.now();
        Traffic traffic = new Traffic(cluster, place, "faults");
        Mishaps mishaps = new Mishaps(cluster, traffic);

        double resent = cluster.metric("saddlepath_tasks_resent_total");
        // No consumer is given this request's commit marker, so none commits past it.
        kafka.sendInTransaction(
                "saddlepath.solve.requests",
                "marked",
                "{\"schemaVersion\": 1, \"taskId\": \"marked\", \"model\": \"faults@1\", \"analysis\": {}}");
        kafka.sendInTransaction(
                "saddlepath.solve.results",
                "marker",
                kafka.await("saddlepath.solve.results", "marked").value());
        mishaps.loseTasks(4);
        Cluster.until(() -> cluster.metric("saddlepath_tasks_resent_total") >= resent + 4);
        traffic.overKafka(4);
        mishaps.sendJunk();
        List.of("report-service", "simulation-service", "model-registry").forEach(cluster::kill);
        traffic.overHttp(4);
        List.of("kafka.Kafka", "bin/postgres").forEach(cluster::kill);
        traffic.overKafka(4);
        mishaps.repeatResults();

        traffic.verify();
        mishaps.verifyDeadLetters(began);

        cluster.awaitReady();
        children = up.process().descendants().toList();
    }

    @Test
    @Order(STOP)
    void sigtermLeavesNoProcessAndNoEnvFile() throws Exception {
        kafka.send("saddlepath.study.requests", "kept", REQUEST.formatted("kept"));
        kafka.await("saddlepath.study.results", "kept");
        place.run("registry", "push", "taylor/model.mod", "--name", "iran-bop").expect(0);

        up.process().destroy();

        assertThat(up.finish().expect(0).json().get("kafka").asText()).isEqualTo(addresses.kafka());
        assertThat(children).hasSizeGreaterThan(6).noneMatch(ProcessHandle::isAlive);
        assertThat(env).doesNotExist();
        assertThat(place.start(addresses.variables(), "compare", REGIMES.toString(), "--remote")
                        .finish()
                        .expect(1)
                        .err())
                .isEqualTo("error: the report service at " + addresses.reportsUrl() + " is out of reach\n");
    }

    @Test
    @Order(STOP + 1)
    void sigtermWhileStartingLeavesNoProcess() throws Exception {
        up = place.start(Map.of(), "up", "--base-port", Integer.toString(BASE_PORT));
        await().atMost(Workplace.PATIENCE).until(() -> up.process().children().count() >= 3);
        children = up.process().descendants().toList();

        up.process().destroy();

        assertThat(up.finish().expect(0).err()).doesNotContain("error", "Exception");
        assertThat(children).noneMatch(ProcessHandle::isAlive);
        assertThat(ports()).allMatch(Loopback::isFree);
        assertThat(env).doesNotExist();
    }

    @Test
    @Order(STOP + 2)
    void afterARestartFromTheReleaseArchiveVersionsAndFinishedStudiesAreThere() throws Exception {
        String release = "saddlepath-" + System.getProperty("saddlepath.version");
        place.spawn(List.of("tar", "xf", Workplace.ROOT + "/dev/distribution/target/" + release + ".tar"), Map.of())
                .finish()
                .expect(0);
        String program = place.folder().resolve(release + "/bin/saddlepath").toString();
        assertThat(place.spawn(
                                List.of(program, "compare", release + "/models/iran-bop/regimes.yaml", "--json"),
                                Map.of())
                        .finish()
                        .expect(0)
                        .json()
                        .get("cells"))
                .isEqualTo(inProcess);
        watch(place.spawn(List.of(program, "up", "--base-port", Integer.toString(BASE_PORT)), Map.of()));

        JsonNode versions = place.run("registry", "list", "iran-bop", "--json")
                .expect(0)
                .json()
                .get("models");
        StudyResult kept = cluster.reports.result(JobType.STUDY, "kept");

        assertThat(versions.findValuesAsText("author")).containsExactly("saddlepath", System.getProperty("user.name"));
        assertThat(JSON.readTree(Json.write(kept)).at("/comparison/cells")).isEqualTo(inProcess);
        assertThat(place.run("compare", REGIMES.toString(), "--remote", "--json")
                        .expect(0)
                        .json()
                        .get("cells"))
                .isEqualTo(inProcess);
    }

    @Test
    @Order(STOP + 3)
    void theChildrenLeaveIfUpIsKilled() {
        up.process().destroyForcibly();

        // An orphan that has left has no command, even while init has yet to collect it.
        await().atMost(Workplace.PATIENCE)
                .until(() -> children.stream()
                        .allMatch(child -> child.info().command().isEmpty()));
        assertThat(ports()).allMatch(Loopback::isFree);
        assertThat(env).doesNotExist();
    }

    private static void watch(Running started) throws IOException {
        up = started;
        cluster = new Cluster(up, env.getParent(), BASE_PORT, 1);
        children = up.process().descendants().toList();
        addresses = cluster.addresses;
        kafka = cluster.kafka;
    }

    private static String studyId(Outcome remote) {
        Matcher id = Pattern.compile("Submitted study (\\S+)").matcher(remote.err());
        assertThat(id.find()).as(remote.err()).isTrue();
        return id.group(1);
    }

    private static IntStream ports() {
        return IntStream.range(BASE_PORT, BASE_PORT + LocalStack.PORT_COUNT);
    }

    private static String withoutLastLine(String text) {
        return text.substring(0, text.stripTrailing().lastIndexOf('\n'));
    }
}
