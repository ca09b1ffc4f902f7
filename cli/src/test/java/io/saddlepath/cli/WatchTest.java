package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlepath.report.document.WatchedPage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Edits files under a running command. In the model y = e / phi, so the loss is 1 / phi^2. */
@Timeout(120)
class WatchTest {
    private static final String MODEL = """
            var y; varexo e; parameters phi;
            @#include "values.inc"
            model(linear); phi*y = y(+1) + e; end;
            shocks; var e = 1; end;
            stoch_simul(irf=4);
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Thread watching;
    private int runs;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("m.mod"), MODEL);
        Files.writeString(folder.resolve("values.inc"), "phi = 2;");
        Files.writeString(folder.resolve("s.yaml"), "model: m.mod\nloss: {weights: {y: 1}}\nscenarios: {a: {}}");
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (watching != null) {
            watching.interrupt();
            watching.join();
        }
    }

    @Test
    void eachSavedFileGivesANewTableAndAHalfTypedOneOnlyAnError() throws Exception {
        assertThat(loss(watch("compare", "s.yaml", "out"))).isEqualTo(0.25);
        assertThat(loss(save("values.inc", "phi = 4;"))).isEqualTo(0.0625);
        assertThat(read("out/" + WatchedPage.STATE_FILE)).contains("false");

        assertThat(save("m.mod", MODEL.replace("+ e;", "+")).at("/problem/line").asInt())
                .isEqualTo(3);
        assertThat(read("out/" + WatchedPage.STATE_FILE)).contains("true");
        assertThat(save("m.mod", MODEL.replace("values.inc", "later.inc"))
                        .get("status")
                        .asText())
                .isEqualTo("invalid");
        assertThat(loss(save("later.inc", "phi = 8;"))).isEqualTo(1.0 / 64);
        assertThat(loss(save("s.yaml", read("s.yaml").replace("y: 1", "y: 2")))).isEqualTo(2.0 / 64);
        assertThat(read("out/report.html")).contains("strict-dynamic").doesNotContain("--watch<");

        stop();
        assertThat(read("out/report.html")).doesNotContain("strict-dynamic", WatchedPage.STATE_FILE);
        assertThat(folder.resolve("out/" + WatchedPage.STATE_FILE)).doesNotExist();
    }

    @Test
    void dataAreWatchedButNotWhatTheFileItselfWrites() throws Exception {
        Files.writeString(folder.resolve("d.csv"), "1,2\n");
        Files.writeString(
                folder.resolve("m.mod"),
                MODEL
                        + "d = csvread('d.csv');\nseen = exist('matlab/d.mat', 'file');\nsave('d.mat', 'd');\ndisp(sum(d))\n");

        assertThat(watch("run", "m.mod", ".").get("output").asText().strip()).isEqualTo("3");
        assertThat(folder.resolve("matlab/d.mat")).exists();
        assertThat(save("d.csv", "10,20\n").get("output").asText().strip()).isEqualTo("30");
        assertThat(err.toString()).contains("d.csv changed").doesNotContain("d.mat changed");
    }

    @Test
    void refusedOptionsEndTheWatch() {
        assertThat(Invocation.of("run", "m.mod", "--order", "9", "--watch").exitCode())
                .isEqualTo(2);
    }

    private JsonNode watch(String command, String file, String output) throws Exception {
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err, true), Map.of(), false);
        watching = new Thread(() -> Main.run(
                terminal,
                command,
                folder.resolve(file).toString(),
                "--out",
                folder.resolve(output).toString(),
                "--json",
                "--watch"));
        watching.start();
        return next();
    }

    /** In one step, so that each save is one run. */
    private JsonNode save(String file, String text) throws Exception {
        Files.move(
                Files.writeString(folder.resolve("draft"), text), folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
        return next();
    }

    private JsonNode next() throws Exception {
        runs++;
        while (err.toString().split("Watching", -1).length <= runs) {
            assertThat(watching.isAlive()).as(err.toString()).isTrue();
            Thread.sleep(10);
        }
        return new ObjectMapper().readTree(out.toString().lines().toList().get(runs - 1));
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    private static double loss(JsonNode comparison) {
        return comparison.at("/cells/0/loss").asDouble();
    }
}
