package io.saddlepath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected numbers are those of x = 0.5 x(-1) + max(e, -1), worked through by period. */
class ForesightCommandTest {
    private static final String MODEL = """
            var x; varexo e;
            model; x = 0.5*x(-1) + max(e, -1); end;
            shocks; var e; periods 1 2; values 4 -9; end;
            """;

    @TempDir
    Path folder;

    private String write(String text) throws IOException {
        return Files.writeString(folder.resolve("m.mod"), text).toString();
    }

    @Test
    void givesTheFirstSimulationAndReadsNoFurther() throws IOException {
        Invocation run =
                Invocation.of("foresight", write(MODEL + "simul(periods=@{n});\nshocks; broken"), "-Dn=3", "--json");
        assertThat(run.exitCode()).isZero();
        assertThat(run.json().at("/paths/x")).extracting(JsonNode::asDouble).containsExactly(4.0, 1.0, 0.5);
        assertThat(run.json().at("/shocks/e")).extracting(JsonNode::asDouble).containsExactly(4.0, -9.0, 0.0);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void runCarriesOutEverySimulationAndWritesThem() throws IOException {
        String file = write(MODEL + """
                simul(periods=3);
                shocks(overwrite); var e; periods 2; values 6; end;
                perfect_foresight_setup; perfect_foresight_solver;
                """);
        Path out = folder.resolve("out");
        assertThat(Invocation.of("run", file, "--out", out.toString()).out())
                .containsSubsequence("(line 4)", "all 3 periods", "4.000000", "(line 6)", "6.000000", "3.000000");
        assertThat(out.resolve("paths.csv")).content().contains("4,x,1,4", "6,x,2,6", "6,e,2,6");
        assertThat(out.resolve("report.html")).content().contains("Perfect foresight (line 6)", "<svg");
    }

    @Test
    void aPathThatCannotBeWorkedOutMattersOnlyToASimulation() throws IOException {
        String text = MODEL + "v = missing(2, 1);\nshocks; var e; periods 1:2; values (v); end;\n";
        assertThat(Invocation.of("run", write(text + "steady;")).exitCode()).isZero();
        assertThat(Invocation.of("solve", write(text + "simul(periods=3);")).exitCode())
                .isZero();
        assertThat(Invocation.of("run", write(text + "simul(periods=3);")).exitCode())
                .isEqualTo(2);
    }

    @Test
    void aStudySaysWhatAVarianceIsUnderAnAnnouncedPath() throws IOException {
        write(MODEL);
        Path study = Files.writeString(folder.resolve("s.yaml"), """
                model: m.mod
                announced: {news: {e: [0, 3]}}
                loss: {weights: {x: 1}}
                """);
        Invocation run = Invocation.of(
                "compare", study.toString(), "--out", folder.resolve("out").toString());
        // 9 / (1 - 0.25)
        assertThat(run.out()).containsIgnoringWhitespaces("sum of squared responses as the variance", "12.00");
    }

    @Test
    void saysWhyThereIsNoPath() throws IOException {
        Invocation none = Invocation.of("foresight", write(MODEL + "steady;"));
        assertThat(none.exitCode()).isEqualTo(2);
        assertThat(none.err()).contains("no perfect-foresight simulation");

        Invocation failed =
                Invocation.of("foresight", write("var x; model; log(x) = 1; end;\nsimul(periods=2);"), "--json");
        assertThat(failed.exitCode()).isEqualTo(3);
        assertThat(failed.json().get("status").asText()).isEqualTo("no-path");
        assertThat(failed.err()).contains("m.mod:2", "equation 1 (line 1) is undefined in period 1");
    }
}
