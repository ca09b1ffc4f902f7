package io.saddlepath.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.report.content.DifferenceDocument;
import io.saddlepath.report.document.Html;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferenceTest {
    private static final String STUDY = """
            scenarios: {peg: {parameters: {a: 2}}, float: {}}
            shocks: {oil: {e: 1}}
            loss: {weights: {y: 1}}
            """;

    @TempDir
    Path folder;

    private org.jsoup.nodes.Document beside(String study, double a) {
        return Jsoup.parse(new String(
                Html.file(DifferenceDocument.of(
                        new DifferenceDocument.Side(Samples.compare(folder, STUDY), Map.of("a", List.of(1.0))),
                        new DifferenceDocument.Side(
                                Samples.compare(folder, study + "calibration: {a: " + a + "}"),
                                Map.of("a", List.of(a))))),
                StandardCharsets.UTF_8));
    }

    @Test
    void namesTheInputsThatDifferAndTheNewWinner() {
        org.jsoup.nodes.Document page = beside(STUDY.replace("y: 1", "y: 2"), 3);
        assertThat(page.select("header > p").eachText())
                .containsExactly(
                        "First place changes in the one ranking that they share.",
                        "Under oil it passes from float to peg.");
        assertThat(page.select("tbody tr").eachText())
                .containsExactly(
                        "loss.weights.y 1.0 2.0",
                        "parameter a 1 3",
                        "float 1 1.00 2 18.00 +1700%",
                        "peg 2 4.00 1 8.00 +100%");
    }

    @Test
    void saysSoIfNothingDiffersOrNothingIsShared() {
        assertThat(beside(STUDY, 1).text())
                .contains("The order is the same in the one ranking", "The inputs are the same.");
        assertThat(beside(STUDY.replace("oil", "gas"), 1).text()).contains("no ranking in common");
    }
}
