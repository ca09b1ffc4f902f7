package io.saddlepath.registry;

import static io.restassured.RestAssured.given;
import static io.saddlepath.registry.Samples.client;
import static io.saddlepath.registry.Samples.model;
import static io.saddlepath.registry.Samples.post;
import static io.saddlepath.registry.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionSummary;
import io.saddlepath.testkit.TestStack;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ModelsTest {
    @Inject
    DataSource database;

    @Inject
    BundledModels bundled;

    @Inject
    ModelService shelf;

    @Test
    void numbersVersionsAndServesEach() {
        post("/api/models/ar/versions", model("one"))
                .statusCode(201)
                .header("Location", "/api/models/ar/versions/1")
                .body("reference", equalTo("ar@1"), "created", equalTo(true));
        post("/api/models/ar/versions", model("two")).statusCode(201).body("reference", equalTo("ar@2"));

        given().get("/api/models/ar/versions/1")
                .then()
                .statusCode(200)
                .body("hash", equalTo(Samples.source("one").hash()), "parameters", contains("rho", "sigma"));
        given().get("/api/models/ar/versions/latest").then().body("version", equalTo(2));
        given().get("/api/models/ar/versions").then().body("items.version", contains(1, 2));
        given().get("/api/models/ar/versions?limit=1&offset=1")
                .then()
                .body("items.version", contains(2), "total", equalTo(2));
        assertThat(client().models())
                .extracting(VersionSummary::reference)
                .contains("ar@2")
                .doesNotContain("ar@1");
        assertThat(client().model("ar@latest"))
                .isEqualTo(new Catalog.PinnedModel("ar@2", Samples.source("two").hash(), Samples.source("two")));
        assertThat(problem(given().get("/api/models/ar/versions/3").then(), 404).message())
                .isEqualTo("there is no model ar@3; the latest is ar@2");
    }

    @Test
    void theSameTextIsOneVersionWhoeverSavedIt() {
        client().register("again", model("one"));
        client().register("again", model("two"));
        String windows = Json.text(new ModelRegistration(Samples.source("one"), Map.of(), "someone else", "resent"))
                .replace("\\n", "\\r\\n")
                .replace("// one", "\uFEFF// one");

        post("/api/models/again/versions", windows)
                .statusCode(200)
                .body("reference", equalTo("again@1"), "created", equalTo(false), "latest", equalTo("again@2"));
        assertThat(client().modelVersion("again@1").author()).isNull();
    }

    @Test
    void concurrentWritersNeverShareANumberNorStoreTextTwice() throws Exception {
        int writers = 24;
        RegistryClient client = client();
        CyclicBarrier together = new CyclicBarrier(writers);
        List<Callable<Registered>> jobs = IntStream.range(0, writers)
                .<Callable<Registered>>mapToObj(i -> () -> {
                    together.await();
                    return client.register("race", model("text " + i / 2));
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(writers);
        List<Registered> answers = new ArrayList<>();
        for (Future<Registered> answer : threads.invokeAll(jobs)) {
            answers.add(answer.get());
        }
        threads.shutdown();

        assertThat(answers).filteredOn(Registered::created).hasSize(writers / 2);
        assertThat(client.modelHistory("race"))
                .extracting(VersionSummary::version)
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, writers / 2).boxed().toList());
        for (int i = 0; i < writers; i++) {
            assertThat(client.model(answers.get(i).reference()).source()).isEqualTo(Samples.source("text " + i / 2));
        }
    }

    @Test
    void aVersionCannotBeChangedEvenInTheDatabase() throws SQLException {
        client().register("fixed", model("one"));
        problem(given().delete("/api/models/fixed/versions/1").then(), 405);
        problem(
                given().contentType(ContentType.JSON)
                        .body("{}")
                        .put("/api/models/fixed/versions/1")
                        .then(),
                405);
        try (Connection connection = database.getConnection()) {
            for (String change : List.of(
                    "UPDATE registry.version SET note = 'x'",
                    "DELETE FROM registry.version",
                    "TRUNCATE registry.version")) {
                try (PreparedStatement statement = connection.prepareStatement(change)) {
                    assertThatThrownBy(statement::execute).hasMessageContaining("immutable");
                }
            }
        }
    }

    @Test
    void aModelThatDoesNotParseIsRefusedWithItsPlace() {
        ModelSource broken = new ModelSource(
                "m.mod",
                Map.of("m.mod", "var y; varexo e;\n@#include \"eq.inc\"\n", "eq.inc", "model;\ny = e +* 2;\nend;\n"));

        Problem problem =
                problem(post("/api/models/broken/versions", new ModelRegistration(broken, Map.of(), null, null)), 422);

        assertThat(problem.file()).isEqualTo("eq.inc");
        assertThat(problem.line()).isEqualTo(2);
        assertThat(problem.column()).isPositive();
        problem(given().get("/api/models/broken/versions").then(), 404);
    }

    @Test
    void aModelThatNeedsAMacroVariableIsParsedWithIt() {
        ModelSource source = new ModelSource(
                "m.mod", Map.of("m.mod", "var y; varexo e; parameters @{p};\n@{p} = 1;\nmodel; y = @{p}*e; end;\n"));
        Map<String, MacroValue> define = Map.of("p", new MacroValue.Text("gain"));

        problem(post("/api/models/macro/versions", new ModelRegistration(source, Map.of(), null, null)), 422);
        client().register("macro", new ModelRegistration(source, define, null, null));

        assertThat(client().modelVersion("macro@1").parameters()).containsExactly("gain");
        assertThat(client().modelVersion("macro@1").define()).isEqualTo(define);
    }

    @Test
    void textComesBackAsItWentIn() {
        String text = "نرخ ارز شناور\u200cمدیریت ۰٫۹۶ 📈 '); DROP TABLE version; -- \\u0000";
        client().register("persian", new ModelRegistration(Samples.source(text), Map.of(), "بانک مرکزی", text));

        ModelVersion stored = client().modelVersion("persian@1");

        assertThat(stored.source()).isEqualTo(Samples.source(text));
        assertThat(stored.author()).isEqualTo("بانک مرکزی");
        assertThat(stored.note()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"TEXT, source.files.ar.mod", "AUTHOR, author", "NOTE, note"})
    void whatIsNotTextIsRefused(String marker, String field) {
        String json = Json.text(new ModelRegistration(Samples.source("TEXT"), Map.of(), "AUTHOR", "NOTE"));
        for (String escape : List.of("\\u0000", "\\ud800")) {
            Problem problem = problem(post("/api/models/nul/versions", json.replace(marker, escape)), 400);
            assertThat(problem.field()).isEqualTo(field);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a%20b", "a%401", "-a", ".hidden", "a%27--", "a%00", "a%2Fb", "%D9%85%D8%AF%D9%84"})
    void oddNamesAreRefused(String name) {
        String versions = "/api/models/" + name + "/versions";
        for (String path : List.of(versions, versions + "/1")) {
            assertThat(problem(given().urlEncodingEnabled(false).get(path).then(), 400)
                            .message())
                    .contains("a registry name is");
        }
        problem(
                given().urlEncodingEnabled(false)
                        .contentType(ContentType.JSON)
                        .body(Json.write(model("x")))
                        .post(versions)
                        .then(),
                400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{", "{}", "{\"source\": 3}", "{\"sorce\": {}}"})
    void malformedBodiesAreRefused(String body) {
        problem(post("/api/models/malformed/versions", body), 400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/ar/versions/0", "/ar/versions/99999999999", "?limit=0", "?limit=many", "?offset=-1"})
    void malformedAddressesAreRefused(String path) {
        problem(given().get("/api/models" + path).then(), 400);
    }

    @Test
    void everyBundledModelIsRegisteredAtStart() throws IOException {
        try (Stream<Path> folders = Files.list(TestStack.installation().root().resolve("models"))) {
            assertThat(folders.filter(folder -> Files.exists(folder.resolve("model.mod"))))
                    .isNotEmpty()
                    .allSatisfy(folder -> assertThat(client().model(folder.getFileName() + "@1")
                                    .source()
                                    .files())
                            .containsEntry("model.mod", Files.readString(folder.resolve("model.mod"))));
        }
    }

    @Test
    void aRestartKeepsAUsersVersionAsTheLatest() throws IOException {
        client().register("iran-bop", model("a user's own"));

        bundled.registerAll(new StartupEvent());

        assertThat(client().model("iran-bop@latest").source()).isEqualTo(Samples.source("a user's own"));
        assertThat(client().modelHistory("iran-bop")).hasSize(2);
    }

    @Test
    void anUpgradeFollowsABundledVersionButNeverAUsers() {
        shelf.registerBundled("shipped", Samples.source("release 1"));
        assertThat(shelf.registerBundled("shipped", Samples.source("release 2")))
                .map(Registered::reference)
                .contains("shipped@2");
        client().register("shipped", model("a user's own"));

        assertThat(shelf.registerBundled("shipped", Samples.source("release 3")))
                .isEmpty();
        assertThat(client().model("shipped@latest").reference()).isEqualTo("shipped@3");
    }
}
