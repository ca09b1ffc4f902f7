package io.saddlepath.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.run.ResultTable.Row;
import io.saddlepath.contracts.run.ResultTable.Value;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.report.content.RunDocument;
import io.saddlepath.report.document.PlainText;
import io.saddlepath.report.document.Style;
import io.saddlepath.study.ModFiles;
import io.saddlepath.study.command.RunSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesStepTest {
    private static final Step.Tables STEP = new Step.Tables(
            "model_info",
            9,
            List.of(
                    new ResultTable(
                            "variables",
                            "Variables by kind",
                            "variable",
                            List.of("kind", "share"),
                            List.of(
                                    Row.of("y", Value.of("state <b>"), Value.of(0.25)),
                                    Row.of("p", Value.of("1"), Value.of(Double.NEGATIVE_INFINITY)))),
                    new ResultTable("shocks", "Shocks", "shock", List.of(), List.of(Row.of("e")))));

    private static RunReport run;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("m.mod"), Samples.MODEL + "steady;\n");
        RunReport steady = ModFiles.run(model, Map.of(), new RunSettings(null, null));
        run = new RunReport(
                steady.status(), null, List.of(steady.steps().get(0), STEP), Map.of(), List.of(), steady.provenance());
    }

    @Test
    void survivesARoundTripUnderItsOwnCommand() {
        assertThat(Json.text(run))
                .contains("{\"command\":\"model_info\",\"line\":9,\"tables\":[", "\"cells\":[\"state <b>\",0.25]")
                .containsOnlyOnce("model_info");
        assertThat(Json.readRequest(Json.write(run), RunReport.class)).isEqualTo(run);
    }

    @Test
    void isRefusedWhereItCouldNotBeReadBack() {
        assertThatThrownBy(() -> new Step.Tables("steady", 1, List.of())).hasMessageContaining("own kind of step");
        assertThatThrownBy(() -> new ResultTable("k", "", "", List.of("a"), List.of(Row.of("y"))))
                .hasMessageContaining("0 cells for 1 columns");
    }

    @Test
    void reachesEveryFormat() {
        Map<String, byte[]> files =
                Samples.contents(Reports.of(run, "saddlepath run m.mod").files());
        assertThat(PlainText.of(RunDocument.of(run, ""), Style.PLAIN).replaceAll(" +", " "))
                .contains("Variables by kind\n variable kind share\n y state <b> 0.25\n p 1 -Inf\n");
        assertThat(Samples.html(files).select("tbody tr").eachText()).contains("y state <b> 0.25", "e");
        assertThat(Samples.text(files, "tables.tex")).contains("y & state \\textless{}b\\textgreater{} & 0.25");
        assertThat(Samples.text(files, "model-info.csv").lines())
                .contains("line,table,row,column,value", "9,variables,y,share,0.25", "9,shocks,e,,");
    }
}
