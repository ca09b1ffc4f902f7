package io.saddlepath.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostileNamesTest {
    private static final String MARKUP = "\"><script>alert(1)</script>&amp;";
    private static final String FORMULA = "=cmd|' /c calc'!A1;+1";
    private static final String TEX = "[1] \\input{x} ^^M 5% $a_b$ #~";
    private static final String PERSIAN = "شناور";

    private static Map<String, byte[]> files;

    @BeforeAll
    static void render(@TempDir Path folder) {
        files = Samples.files(folder, """
                name: '</title>%s'
                note: "</p><img src=x> \\a \\u202E"
                scenarios: {'%s': {}, "%s": {parameters: {a: 2}}, '%s': {parameters: {a: 3}}, %s: {parameters: {a: 4}}}
                shocks: {'../<x>': {e: 1}, 'X': {u: 1}, 'x': {u: 2}}
                loss: {weights: {y: 1}}
                vary: {grid: {rho: [0, 2], k: [1, 2]}}
                """.formatted(MARKUP, MARKUP, FORMULA, TEX, PERSIAN));
    }

    @Test
    void inHtml() {
        Document page = Samples.html(files);
        assertThat(page.select("script")).hasSize(1);
        assertThat(page.select("img, x")).isEmpty();
        assertThat(page.title()).isEqualTo("</title>" + MARKUP);
        assertThat(page.select(".legend bdi").eachText()).contains(MARKUP, FORMULA, TEX, PERSIAN, "تولید <b>&");
        assertThat(page.select("path[data-name]").eachAttr("data-name")).contains(MARKUP);
        assertThat(page.text()).doesNotContain(Character.toString(0x202E));
    }

    @Test
    void inSvgAndInFileNames() throws Exception {
        assertThat(files.keySet())
                .allMatch(name -> name.matches("[a-z][a-z0-9_-]*\\.[a-z]+"))
                .contains("responses-x.svg", "responses-x-3.svg");
        for (String name :
                files.keySet().stream().filter(file -> file.endsWith(".svg")).toList()) {
            org.w3c.dom.Document svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(files.get(name)));
            assertThat(svg.getElementsByTagName("script").getLength()).isZero();
            assertThat(svg.getDocumentElement().getTextContent()).as(name).contains("<script>");
        }
    }

    @Test
    void inCsvWhichExcelMustAlsoTakeForUtf8() {
        assertThat(files.get("losses.csv")).startsWith(0xEF, 0xBB, 0xBF);
        assertThat(Samples.text(files, "losses.csv"))
                .contains(
                        ",'=cmd|' /c calc'!A1;'+1,", ",\"\"\"><script>alert(1)</script>&amp;\",", "," + PERSIAN + ",");
    }

    @Test
    void inTheWorkbook() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(files.get("results.xlsx")))) {
            assertThat(workbook.findSheet("losses").orElseThrow().read().subList(1, 5))
                    .allMatch(row -> row.getCell(1).getType() == CellType.STRING)
                    .extracting(row -> row.getCellText(1))
                    .containsExactly(MARKUP, FORMULA, TEX, PERSIAN);
        }
    }

    @Test
    void inLatex() {
        assertThat(Samples.text(files, "tables.tex"))
                .contains(
                        "\n{[}1] \\textbackslash{}input\\{x\\} \\textasciicircum{}\\textasciicircum{}M 5\\% \\$a\\_b\\$ \\#\\textasciitilde{} & ",
                        "\\rtl{" + PERSIAN + "}")
                .doesNotContain("\\input", "^^");
    }
}
