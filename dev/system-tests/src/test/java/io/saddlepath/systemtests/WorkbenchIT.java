package io.saddlepath.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlepath.localstack.LocalStack;
import io.saddlepath.localstack.Loopback;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** An economist who has only a browser, from an empty stack on. Expected numbers are the command line's. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchIT {
    private static final int BASE_PORT = Loopback.freePorts(LocalStack.PORT_COUNT);
    private static final String MODEL = """
            // اقتصاد کوچک <b>
            var x (long_name='شکاف تولید') infl $\\pi$ (long_name='Inflation') i u; varexo e;
            parameters bet $\\beta$ kappa $\\kappa$ phi $\\phi$ rho $\\rho$;
            bet = 0.99; kappa = 0.1; phi = 1.5; rho = 0.5;
            model(linear);
            x = x(+1) - (i - infl(+1));
            infl = bet*infl(+1) + kappa*x + u;
            u = rho*u(-1) + e;
            [name='policy'] i = %s;
            end;
            shocks; var e; stderr 1; end;
            """;

    private static Workplace place;
    private static Workplace.Running up;
    private static Cluster cluster;
    private static Visitor user;

    @BeforeAll
    static void startTheStack(@TempDir Path folder) throws IOException {
        place = new Workplace(folder);
        up = place.start(Map.of(), "up", "--base-port", "" + BASE_PORT);
        cluster = new Cluster(up, folder.resolve(".saddlepath"), BASE_PORT, 1);
        user = new Visitor(folder, cluster.addresses);
    }

    @AfterAll
    static void stop() throws IOException {
        up.process().destroy();
        if (user != null) {
            user.close();
        }
        up.process().onExit().join();
    }

    @Test
    @Order(1)
    void fromTwoFilesThroughASyntaxErrorToTheCommandLinesTable() throws Exception {
        user.sees("h1", "Which policy regime loses least?");
        user.look("start");
        drop(place.write("paper.pdf", "no model"));
        user.sees(".alert", "no .mod file");
        user.look("upload-refused");

        Path taylor = place.write("own/taylor.mod", MODEL.formatted("phi*infl"));
        Path dual = place.write(
                "own/دوگانه.mod", MODEL.formatted("phi*infl + 0.5*gap").replace("\n", "\r\n"));
        drop(taylor, dual, place.folder().resolve("paper.pdf"));
        user.sees("tbody", "One stable solution");
        user.sees("tbody", "line 9");
        user.look("uploaded");
        user.press("Repair");
        user.sees(".fault", "gap");
        user.look("editor-error");
        user.retype("0.5*gap", "0.5*x");
        user.sees("#verdict", "One stable solution");
        user.find(".katex");
        user.sees(".cm-keyword", "var");
        user.look("editor");
        user.press("Save a new version");
        user.press("Build a study of the ticked");

        user.sees("#verdict", "Add a variable to the loss");
        user.look("study-new");
        user.choose("[aria-label='Add a variable']", "infl");
        user.find("[aria-label='Weight of infl']");
        user.choose("[aria-label='Add a variable']", "x");
        user.type("[aria-label='Weight of x']", "۰٫۲۵");
        user.retype("infl: 1", "inf: 1");
        user.sees(".fault", "inf");
        user.find("[aria-label='Weight of inf']");
        user.look("study-error");
        user.retype("inf: 1", "infl: 1");
        user.sees("#verdict.good", "2 scenarios");
        user.look("study");
        Path yaml = place.write("from-the-page.yaml", user.code());
        user.press("Run the study");
        user.sees(".answer", "lowest loss");
        user.look("report");

        place.write("own/دوگانه.mod", MODEL.formatted("phi*infl + 0.5*x"));
        List<JsonNode> losses = cells(
                        "compare", "--json", taylor.toString(), dual.toString(), "--loss", "infl=1,x=0.25")
                .findValues("loss");
        assertThat(result().at("/comparison/cells").findValues("loss")).isEqualTo(losses);
        assertThat(cells("compare", "--json", yaml.toString()).findValues("loss"))
                .isEqualTo(losses);
        assertThat(user.find("tbody").getText())
                .contains(
                        "دوگانه",
                        String.format(Locale.ROOT, "%.4g", losses.get(0).asDouble()));
    }

    /** By the Taylor principle the solution is unique for phi above 1 (Bullard and Mitra, 2002). */
    @Test
    @Order(2)
    void slidersRerankMarkIndeterminacyAndStoreNothing() throws Exception {
        user.press("Explore");
        user.sees(".controls", "wins from");
        user.choose("[aria-label='Add a parameter']", "p.phi");
        user.sees(".controls", "to 1: taylor");
        user.type("[aria-label^='Value of phi']", "0.98");
        user.sees("#ranking", "Many stable solutions");
        user.look("explore-indeterminate");
        user.type("[aria-label^='Value of phi']", "3");
        user.type("[aria-label^='Value of x']", "2");
        Visitor.retrying(() -> assertThat(user.browser.getCurrentUrl()).contains("p.phi=3", "w.x=2"));
        user.browser.navigate().refresh();
        String table = user.sees("#ranking", "taylor");
        assertThat(cluster.api("/api/studies").get("total").asInt()).isOne();

        user.press("Save as a new study");
        user.sees("#verdict.good", "Ready");
        for (JsonNode loss : cells(
                        "compare",
                        "--json",
                        place.write("explored.yaml", user.code()).toString())
                .findValues("loss")) {
            assertThat(table).contains(String.format(Locale.ROOT, "%.4g", loss.asDouble()));
        }
    }

    @Test
    @Order(3)
    void whenSomeoneElseHasSavedNeitherEditIsLost() throws Exception {
        user.open("/models/upload.taylor/edit");
        user.retype("rho*u(-1)", "0.8*u(-1)");
        saveElsewhere(MODEL.formatted("2*infl"));
        user.press("Save a new version");
        user.sees("#saving", "merged with yours");
        assertThat(user.code()).contains("0.8*u(-1)", "2*infl");

        saveElsewhere(MODEL.formatted("2*infl").replace("rho*u(-1)", "0.1*u(-1)"));
        user.press("Save a new version");
        user.sees("#saving", "same lines");
        user.sees("#verdict", "Cannot be read");
        user.look("editor-conflict");
        user.retype("<<<<<<< yours\n", " ");
        user.retype("=======\nu = 0.1*u(-1) + e;\n>>>>>>> upload.taylor@3\n", " ");
        user.retype("2*infl", "0.5*infl");
        user.sees("#verdict", "Many stable solutions");
        user.press("Save a new version");
        user.sees(".saved", "Saved as upload.taylor@4");
        user.sees("#verdict", "Many stable solutions");
        user.look("editor-saved");
    }

    @Test
    @Order(4)
    void fromAZipAndAWorkbookToARankingOverThePosterior() throws Exception {
        Path tutorial = Workplace.ROOT.resolve("models/tutorial");
        Path zip = place.folder().resolve("tutorial.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("float.mod", "estimate.mod")) {
                out.putNextEntry(new ZipEntry("my folder/" + name));
                Files.copy(tutorial.resolve(name), out);
            }
        }
        user.open("/new/estimation");
        user.look("estimate-empty");
        user.open("/start");
        drop(zip);
        user.press("Estimate");
        user.look("estimate-data");
        Path workbook = workbook(Files.readAllLines(tutorial.resolve("data.csv")));
        drop(workbook);
        user.sees(".alert", "no column is headed");
        user.look("estimate-refused");
        user.type("[name=column][value=infl]", "تورم");
        drop(workbook);
        user.sees("#plots", "from 1394Q1");
        user.find("[name='demean.y']").sendKeys(" ");
        user.sees("#plots", "demean");
        user.look("estimate-plots");
        user.type("[name=draws]", "40000");
        user.press("Start the estimation");
        user.sees("[data-poll]", "chain 2");
        user.look("estimate-chains");
        user.press("Rank regimes over this posterior");

        user.press("Add a scenario");
        user.choose("[aria-label='Scenario scenario 2'] [aria-label='Replace an equation']", "policy");
        user.type("[aria-label='Equation policy']", "de = 0");
        user.type("[aria-label='Scenario scenario 2'] [aria-label=Scenario]", "peg");
        user.choose("[aria-label='Add a variable']", "cpi");
        user.sees("#verdict.good", "2 scenarios");
        user.look("study-posterior");
        Path yaml = place.write("posterior.yaml", user.code());
        user.press("Run the study");
        user.sees("article", "Robustness");
        assertThat(result().at("/comparison/robustness"))
                .isNotEmpty()
                .isEqualTo(place.run("compare", "--json", yaml.toString())
                        .expect(0)
                        .json()
                        .get("robustness"));
        String estimation =
                cluster.api("/api/estimations").at("/items/0/estimationId").asText();
        assertThat(cluster.api("/api/estimations/" + estimation + "/result")
                        .at("/report/sample/transforms/y/0")
                        .asText())
                .isEqualTo("demean");
        user.open("/estimations/" + estimation);
        user.look("estimate-report");
    }

    @Test
    @Order(5)
    void aBundledStudyRunsWithOneClickAndAFloodOfSliderMovesHoldsUpNoJob() throws Exception {
        run("iran-bop/regimes.yaml");
        user.sees(".answer", "fixed_real");
        assertThat(result().at("/comparison/cells"))
                .isEqualTo(cells(
                        "compare",
                        "--json",
                        Workplace.ROOT.resolve("models/iran-bop/regimes.yaml").toString()));
        String view =
                "/api/workbench" + URI.create(user.browser.getCurrentUrl()).getPath() + "/view?shock=oil&p.th_c=";
        user.press("Explore");
        user.choose("[aria-label='Add a parameter']", "p.rho_pi");
        Visitor.retrying(() ->
                assertThat(user.find(".controls").getText()).contains("rho_pi").doesNotContain("Looking"));
        System.out.println(
                "Milliseconds from a slider's move to the new figure: " + user.browser.executeAsyncScript("""
                (async () => {
                  const range = document.querySelector("[data-key='p.rho_pi']"), times = [];
                  for (let i = 0; i < 21; i++) {
                    const began = performance.now();
                    range.stepUp();
                    range.dispatchEvent(new Event('input'));
                    await new Promise(done => document.addEventListener('figures-added', done, {once: true}));
                    times.push(Math.round(performance.now() - began));
                  }
                  return times;
                })().then(arguments[0])"""));
        user.browser.executeScript("scrollTo(0, 0)");
        user.look("explore");

        user.browser.executeScript(
                "window.answers = []; for (let i = 0; i < 6; i++) (async () => { for (;;) answers.push((await fetch(arguments[0] + (1.1 + Math.random()))).status); })()",
                view);
        place.run(
                        "compare",
                        Workplace.ROOT.resolve("models/tutorial/rules.yaml").toString(),
                        "--remote")
                .expect(0);
        assertThat(user.browser.executeScript("return [...new Set(answers)].sort().join()"))
                .isEqualTo("200,429");
    }

    @Test
    @Order(6)
    void everyOtherPageAndStateIsAccessible() throws Exception {
        run("tutorial/history.yaml");
        user.sees("article", "History");
        user.press("Change parameters");
        user.look("calibrate");
        String studies =
                String.join("&second=", cluster.api("/api/studies?limit=2").findValuesAsText("studyId"));
        for (String page : List.of(
                "results /",
                "results-empty /?search=nothing",
                "models /models",
                "model /models/upload.taylor",
                "calibration /calibrations/upload.estimate.estimated",
                "difference /diff/models?from=upload.taylor@1&to=upload.taylor@4",
                "side-by-side /compare?first=" + studies,
                "not-found /nothing",
                "sign-out /sign-in/out")) {
            user.open(page.split(" ")[1]);
            user.look(page.split(" ")[0]);
        }
        cluster.whilePaused("solver-service", () -> {
            user.open("/models/iran-bop/edit");
            user.sees("#verdict", "Solving");
            user.look("editor-waiting");
            user.sees("#verdict", "Not checked");
            user.look("editor-unanswered");
            run("iran-bop/tobin.yaml");
            user.find("progress");
            user.look("running");
            user.press("Cancel");
            user.sees(".alert", "cancelled");
            user.look("cancelled");
        });
    }

    private static void run(String study) {
        user.open("/start");
        user.find("[aria-label='Run " + study + "']").sendKeys(Keys.ENTER);
    }

    private static void drop(Path... files) {
        user.find("input[type=file]")
                .sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
    }

    private static JsonNode cells(String... command) throws Exception {
        return place.run(command).expect(0).json().get("cells");
    }

    private static JsonNode result() throws Exception {
        return cluster.api("/api" + URI.create(user.browser.getCurrentUrl()).getPath() + "/result");
    }

    private static void saveElsewhere(String text) throws Exception {
        place.run(
                        "registry",
                        "push",
                        place.write("colleague/taylor.mod", text).toString(),
                        "--name",
                        "upload.taylor",
                        "--author",
                        "همکار")
                .expect(0);
    }

    private static Path workbook(List<String> lines) throws IOException {
        Path file = place.folder().resolve("داده.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("data");
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).replace("infl", "تورم").split(",");
                for (int column = 0; column < cells.length; column++) {
                    if (row == 0 || column == 0) {
                        sheet.value(row, column, cells[column]);
                    } else {
                        sheet.value(row, column, Double.parseDouble(cells[column]));
                    }
                }
            }
        }
        return file;
    }
}
