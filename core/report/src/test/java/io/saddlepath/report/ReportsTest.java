package io.saddlepath.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.report.content.ComparisonDocument;
import io.saddlepath.report.document.PlainText;
import io.saddlepath.report.document.Style;
import io.saddlepath.study.ModFiles;
import io.saddlepath.study.Studies;
import io.saddlepath.study.command.RunSettings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
    private static final String RIVALS = """
            scenarios: {peg: {parameters: {a: 2}}, float: {}}
            shocks: {oil: {e: 1}}
            loss: {weights: {y: 0.5, p: 4}}
            """;

    @TempDir
    Path folder;

    private static List<String> lines(Map<String, byte[]> files, String name) {
        return Samples.text(files, name).lines().toList();
    }

    @Test
    void aPlainStudyWritesNoFileThatWouldBeEmpty() {
        assertThat(Samples.files(folder, RIVALS))
                .containsOnlyKeys(
                        "report.html",
                        "tables.tex",
                        "losses.svg",
                        "responses-oil.svg",
                        "losses.csv",
                        "contributions.csv",
                        "variances.csv",
                        "irfs.csv",
                        "results.xlsx",
                        "comparison.json");
        assertThat(Samples.files(folder, "variables: [y]"))
                .containsKey("statuses.csv")
                .doesNotContainKeys("losses.csv", "losses.svg");
    }

    @Test
    void everyFormatGivesTheSameRankingAndContributions() throws IOException {
        Map<String, byte[]> files = Samples.files(folder, RIVALS);
        assertThat(Samples.html(files).select("#section-1 tbody tr").eachText())
                .containsExactly("1 float 1.500 1.000 0.500 1.000", "2 peg 3.000 2.000 2.000 1.000");
        assertThat(lines(files, "tables.tex")).contains("2 & peg & 3.000 & 2.000 & 2.000 & 1.000 \\\\");
        assertThat(lines(files, "losses.csv"))
                .containsExactly(
                        "shock,scenario,status,rank,loss,reason", "oil,peg,solved,2,3.0,", "oil,float,solved,1,1.5,");
        assertThat(lines(files, "contributions.csv")).contains("oil,peg,y,0.5,4.0,2.0", "oil,peg,p,4.0,0.25,1.0");
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(files.get("results.xlsx")))) {
            assertThat(workbook.findSheet("losses")
                            .orElseThrow()
                            .read()
                            .get(2)
                            .getCell(4)
                            .asNumber())
                    .isEqualByComparingTo("1.5");
            Row response = workbook.findSheet("irfs").orElseThrow().read().get(1);
            assertThat(response.getCellText(2)).isEqualTo("y");
            assertThat(response.getCell(3).asNumber()).isEqualByComparingTo("2");
        }
    }

    @Test
    void aScenarioKeepsItsPenAndItsLinesCarryTheirValues() {
        Document page = Samples.html(Samples.files(folder, RIVALS + "vary: {grid: {rho: [0, 0.5]}}"));
        assertThat(page.select("path[data-name=float]").stream()
                        .map(line -> line.attr("stroke") + line.attr("stroke-dasharray"))
                        .distinct())
                .containsExactly("#d55e007 3");
        assertThat(page.selectFirst("[data-variable=y] path[data-name=peg]").attr("data-y"))
                .isEqualTo("2.000 0 0");
        assertThat(page.select("[src], [href^=http], [style]")).isEmpty();
    }

    @Test
    void aLinePassesThroughItsValuesOnTheAxis() {
        Element panel = Samples.html(Samples.files(folder, RIVALS + "calibration: {rho: -0.5}"))
                .selectFirst(".panels [data-variable=y] svg");
        Map<String, Double> ticks = panel.select("g[text-anchor=end] text").stream()
                .collect(Collectors.toMap(Element::text, tick -> Double.parseDouble(tick.attr("y")) - 3.8));
        double[] steps = Arrays.stream(panel.selectFirst("path[data-name=peg]")
                        .attr("d")
                        .substring(1)
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(steps[1]).isCloseTo(ticks.get("2"), within(0.11));
        assertThat(steps[1] + steps[3]).isCloseTo(ticks.get("−1"), within(0.11));
    }

    @Test
    void lossesThatDifferAreShownToDiffer() {
        Document page = Samples.html(Samples.files(folder, RIVALS.replace("a: 2", "a: 1.000001")));
        assertThat(page.select("#section-1 tbody td:eq(2)").eachText()).containsExactly("1.500000", "1.500001");
    }

    @Test
    void aGridGivesItsFlipsBoundariesAndMaps() {
        Map<String, byte[]> files = Samples.files(folder, RIVALS + "vary: {grid: {a: [1, 3], phi: [0.5, 2]}}");
        assertThat(lines(files, "grid-losses.csv"))
                .contains("at_a,at_phi,shock,scenario,status,rank,loss,reason", "3.0,2.0,oil,float,solved,2,5.5,");
        assertThat(lines(files, "flips.csv").get(1))
                .matches(",2.0,oil,a,1.0,3.0,(2\\.0(00000\\d+)?|1\\.999999\\d+),float,peg");
        assertThat(lines(files, "boundaries.csv").get(1)).matches("1.0,,peg,phi,1\\.00000\\d+,indeterminate,solved");
        assertThat(Samples.text(files, "determinacy.svg"))
                .contains("0.5, a from 1 to 3: indeterminate", "2, a from 1 to 3: unique solution");
        assertThat(Samples.text(files, "grid-winners.svg"))
                .contains("2, a from 1 to 1: float", "2, a from 3 to 3: peg");
    }

    @Test
    void drawsRulesFrontiersAndPublishedFiguresAllReachTheFiles() {
        Map<String, byte[]> drawn =
                Samples.files(folder, RIVALS.replace("weights: {y: 0.5, p: 4}", "sets: {dove: {y: 1}}") + """
                vary: {draws: {count: 200, parameters: {a: {uniform: [1, 3]}, phi: {uniform: [0.5, 3]}}}}
                published: {source: A paper, figures: [{scenario: peg, loss: 3.9, signs: {y: {1: down}}}]}""");
        assertThat(drawn)
                .containsKeys(
                        "robustness.csv",
                        "robustness.svg",
                        "failures.csv",
                        "loss-correlations.csv",
                        "orderings.csv",
                        "drivers.csv");
        assertThat(lines(drawn, "published.csv"))
                .contains("dove,oil,peg,loss,,,3.9,,4.0,", "dove,oil,peg,response,y,1,,down,2.0,false");
        assertThat(Samples.html(drawn).text()).contains("agree in 0 of 1 direction");

        Map<String, byte[]> searched = Samples.files(
                folder, RIVALS + "optimize: {phi: [2, 4]}\nfrontier: {variable: y, against: p, weights: [1]}");
        assertThat(lines(searched, "optimized.csv")).contains("oil,peg,phi,4.0,upper");
        assertThat(lines(searched, "frontier.csv"))
                .contains("oil,peg,1.0,solved,variance,p,0.0625", "oil,peg,1.0,solved,coefficient,phi,4.0");
        assertThat(Samples.html(searched).text())
                .contains("In peg, phi is at its upper bound.", "Throughout, phi is at its upper bound.");
    }

    @Test
    void aSoleScenariosWeightsShareOneTableInTheTerminal() {
        String text = PlainText.of(ComparisonDocument.of(Samples.compare(folder, """
            shocks: {oil: {e: 1}}
            loss: {sets: {hawk: {y: 1, p: 16}, dove: {y: 2, p: 8}}}
            optimize: {phi: [2, 4]}
            """), ""), Style.PLAIN);
        assertThat(text.replaceAll(" +", " "))
                .contains(
                        "hawk 1 16 2.000 1.000 1.000 4.000\n oil, weights dove 2 8 2.500",
                        "Throughout, phi is at its upper bound.");
    }

    @Test
    void aSoleScenarioHasOneTableAndOneFigureForAllItsWeights() {
        Map<String, byte[]> files = Samples.files(folder, """
                shocks: {oil: {e: 1}}
                loss: {sets: {dove: {y: 2, p: 16}, hawk: {p: 32}}}
                optimize: {phi: [2, 4]}""");
        assertThat(Samples.html(files).select("#section-1 tbody tr").eachText())
                .containsExactly(
                        "oil, weights dove 2 16 3.000 2.000 1.000 4.000",
                        "oil, weights hawk 0 32 2.000 0.000 2.000 4.000");
        assertThat(Samples.text(files, "responses-oil.svg")).contains(">dove<", ">hawk<");
    }

    @Test
    void aStudyInWhichNothingIsSolvedStillGivesItsReasons() {
        Map<String, byte[]> files = Samples.files(folder, RIVALS + "calibration: {phi: 0.5}\nvary: {grid: {rho: [0]}}");
        assertThat(Samples.html(files).select("#section-1 tbody tr").eachText())
                .hasSize(2)
                .allMatch(row -> row.contains("many stable solutions"));
        assertThat(Samples.text(files, "report.html")).doesNotContain("NaN", "Infinity");
    }

    @Test
    void aRunsTablesAreTidy() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.mod"),
                Samples.MODEL + "steady;\ncheck;\nstoch_simul(order=1, irf=2, periods=150);\n");
        Map<String, byte[]> files = Samples.contents(
                Reports.of(ModFiles.run(model, Map.of(), new RunSettings(null, null)), "saddlepath run m.mod")
                        .files());
        assertThat(lines(files, "moments.csv")).contains("7,theoretical,y,0.0,5.0");
        assertThat(lines(files, "decision-rules.csv")).contains("7,p,e,0.5");
        assertThat(lines(files, "irfs.csv")).contains("line,shock,variable,period,response", "7,u,y,1,2.0");
        assertThat(lines(files, "paths.csv")).hasSize(1 + 2 * 150);
        assertThat(files)
                .containsKeys(
                        "steady-state.csv",
                        "eigenvalues.csv",
                        "correlations.csv",
                        "variance-decomposition.csv",
                        "responses-u.svg");
        assertThat(Samples.html(files).select("tbody tr").eachText()).contains("y 20.00 80.00");
    }

    @Test
    void saysWhenWelfareAndTheLossDisagree() {
        Comparison comparison =
                Studies.compare(Path.of(System.getProperty("saddlepath.root"), "models/open-economy/welfare.yaml"));
        String sentence = "disagree on the ranking under productivity";
        Map<String, String> files = Reports.of(comparison, "").files().stream()
                .collect(Collectors.toMap(
                        ReportFile::name, file -> new String(file.content().get(), StandardCharsets.UTF_8)));
        assertThat(files.get("report.html")).contains(sentence, "Welfare under");
        assertThat(files.get("welfare.csv")).hasLineCount(7);
        assertThat(PlainText.of(ComparisonDocument.of(comparison, ""), Style.PLAIN))
                .containsIgnoringWhitespaces(sentence);
    }
}
