package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Output, files and exit codes. In the model, y = e / phi, so its variance is 1 / phi^2. */
class CommandLineTest {
    private static final String MODEL = """
            @#ifndef strength
            @#define strength = 2
            @#endif
            var y; varexo e; parameters phi;
            phi = @{strength};
            model(linear); phi*y = y(+1) + e; end;
            shocks; var e = 1; end;
            steady; check; stoch_simul(irf=4);
            """;

    @TempDir
    Path folder;

    private String model;
    private String out;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("m.mod"), MODEL).toString();
        out = folder.resolve("out").toString();
    }

    private String study(String scenarios) throws IOException {
        return Files.writeString(
                        folder.resolve("s.yaml"),
                        "model: m.mod\nshocks: {s: {e: 1}}\nhorizon: 2\nloss: {weights: {y: 1}}\nscenarios: "
                                + scenarios)
                .toString();
    }

    @Test
    void saysWhenAStudysCodePageIsAGuess() throws IOException {
        Path study = Path.of(study("{réel: {}}"));
        assertThat(Invocation.of("compare", study.toString(), "--out", out).err())
                .doesNotContain("note");
        Files.writeString(study, Files.readString(study), Charset.forName("windows-1252"));
        Invocation run = Invocation.of("compare", study.toString(), "--out", out);
        assertThat(run.out()).contains("réel");
        assertThat(run.err()).contains("s.yaml: the file is not in Unicode and was read as windows-1252");
    }

    @Test
    void theCitedCommandHasNoInvisibleMarksToCopy() throws IOException {
        Files.writeString(Path.of(model), "@#define label = name\n" + MODEL);
        Invocation.of("compare", study("{a: {}}"), "--out", out, "-Dname=نفت");

        assertThat(Path.of(out, "report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("-Dname=<bdi>نفت</bdi></code>");
    }

    @Test
    void theOrderOfOptionsChangesNothing() throws IOException {
        String study = study("{mild: {}}");
        Invocation plain = Invocation.of("compare", study, "--out", out, "--json");
        assertThat(plain.json().at("/cells/0/loss").asDouble()).isEqualTo(0.25);
        assertThat(Invocation.of("compare", "--json", "--out=" + out, study)).isEqualTo(plain);
        assertThat(Invocation.of("compare", study, "--out", "--json").exitCode())
                .isEqualTo(2);
        assertThat(Invocation.of("compare", study + "x", "--json"))
                .isEqualTo(Invocation.of("compare", "--json", study + "x"));
    }

    @Test
    void helpListsEveryCommandUnderTheNameThatRunsIt() {
        List<String> names = Invocation.of("--help")
                .out()
                .split("Commands:")[1]
                .lines()
                .filter(line -> line.matches("  \\w.*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertThat(names)
                .hasSize(11)
                .allSatisfy(name ->
                        assertThat(Invocation.of(name, "--help").out()).startsWith("Usage: saddlepath " + name));
    }

    @Test
    void comparePrintsRanksAndReasonsAndWritesResponses() throws IOException {
        Invocation run = Invocation.of(
                "compare",
                study("{mild: {}, weak: {parameters: {phi: 0.5}}, '=strict, 1': {parameters: {phi: 4}}}"),
                "--out",
                out);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "*1 =strict, 1 *0.0625 1.00",
                        "2 mild 0.2500 4.00",
                        "- weak indeterminate",
                        "indeterminate (many stable solutions)");
        assertThat(Files.readAllLines(Path.of(out, "irfs.csv")))
                .containsExactly(
                        "shock,scenario,variable,period,response",
                        "s,mild,y,1,0.5",
                        "s,mild,y,2,0.0",
                        "s,\"'=strict, 1\",y,1,0.25",
                        "s,\"'=strict, 1\",y,2,0.0");
    }

    @Test
    void jsonIsOneDocumentWithTheContractsKeys() throws IOException {
        JsonNode cell = Invocation.of("compare", study("{a: {}}"), "--json", "--out", out, "-Dstrength=4")
                .json()
                .at("/cells/0");
        assertThat(cell.toString()).isEqualTo("""
                {"scenario":"a","shock":"s","status":"solved","rank":1,"loss":0.0625,"variance":{"y":0.0625},"irfs":{"y":[0.25,0.0]},\
                "lossVariance":{"y":0.0625}}""");
        JsonNode solved = Invocation.of("solve", model, "--json").json();
        assertThat(solved.at("/steadyState/y").doubleValue()).isZero();
        assertThat(solved.at("/variance/y").doubleValue()).isEqualTo(0.25);
        assertThat(solved.at("/irfs/e/y")).hasSize(40);
    }

    @Test
    void noSolutionIsExitThree() throws IOException {
        assertThat(Invocation.of("compare", study("{a: {parameters: {phi: 0.5}}}"), "--out", out)
                        .exitCode())
                .isEqualTo(3);
        Invocation run = Invocation.of("solve", model, "-Dstrength=0.5", "--json");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("status").textValue()).isEqualTo("indeterminate");
        assertThat(run.err()).contains("error: " + model + ": indeterminate");
    }

    @Test
    void badInputIsExitTwoWithItsPlaceAndNoStackTrace() throws IOException {
        Files.writeString(Path.of(model), MODEL.replace("phi*y", "phi*yy"));
        for (Invocation run : List.of(
                Invocation.of("solve", model),
                Invocation.of("run", model),
                Invocation.of("compare", study("{a: {}}")))) {
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err())
                    .startsWith("error: " + model + ":6:20: ")
                    .contains("yy")
                    .hasLineCount(1);
        }
        assertThat(Invocation.of("solve", "absent.mod").err())
                .isEqualToIgnoringNewLines("error: absent.mod: no such file");
        assertThat(Invocation.of("solve", folder.toString()).err()).contains("is a folder");
        assertThat(Invocation.of("solve").exitCode()).isEqualTo(2);
        assertThat(Invocation.of().exitCode()).isEqualTo(2);
    }

    @Test
    void aFolderThatCannotBeWrittenDoesNotCostTheTable() throws IOException {
        Invocation run = Invocation.of("compare", study("{a: {}}"), "--out", model);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).contains("0.2500");
        assertThat(run.err()).contains("it is a file");
    }

    @Test
    void anEarlierRunsFilesGoButNoneThatAUserMadeOrEdited() throws IOException {
        String grid = study("{a: {}}");
        Files.writeString(Path.of(grid), "\nvary: {grid: {phi: [0.5, 2]}}\n", StandardOpenOption.APPEND);
        Invocation.of("compare", grid, "--out", out);
        assertThat(Path.of(out, "grid-losses.csv")).exists();
        Files.writeString(Path.of(out, "boundaries.csv"), "edited");
        Files.writeString(Path.of(out, "flips.csv"), "mine");

        Invocation run = Invocation.of("compare", study("{a: {}}"), "--out", out);
        assertThat(Path.of(out, "grid-losses.csv")).doesNotExist();
        assertThat(Path.of(out, "determinacy.svg")).doesNotExist();
        assertThat(Path.of(out, "boundaries.csv")).hasContent("edited");
        assertThat(Path.of(out, "flips.csv")).hasContent("mine");
        assertThat(run.err()).contains("boundaries.csv is from an earlier run");
    }

    @Test
    void theReportCitesItsCommandAsAShellWouldTakeIt() throws IOException {
        String study = study("{a: {}}");
        Invocation.of("compare", study, "--out", out + "/it's here");
        assertThat(Path.of(out, "it's here", "report.html"))
                .content()
                .contains("saddlepath compare " + study + " --out '" + out + "/it'\\''s here'");
    }

    @Test
    void aStudysNameCannotSteerTheOutputFolder() {
        assertThat(OutputFolder.defaultFor("../../etc/x")).isEqualTo(Path.of("saddlepath-out", "-etc-x"));
    }

    @Test
    void runPrintsTheTablesThatADynareUserLooksFor() {
        Invocation run = Invocation.of("run", model);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "Steady state",
                        "Eigenvalues",
                        "2.000000",
                        "solution is unique",
                        "Decision rules",
                        "0.500000",
                        "Moments",
                        "0.250000",
                        "Variance decomposition",
                        "100.00",
                        "Correlations",
                        "Autocorrelations",
                        "Responses");
    }

    @Test
    void colourIsForTerminalsThatWantIt() throws IOException {
        String[] args = {"compare", study("{a: {}}"), "--out", out};
        assertThat(Invocation.on(true, Map.of(), args).out()).contains("\u001B[");
        assertThat(Invocation.on(true, Map.of("NO_COLOR", "1"), args).out()).doesNotContain("\u001B");
        assertThat(Invocation.on(false, Map.of(), args).out()).doesNotContain("\u001B");
    }
}
