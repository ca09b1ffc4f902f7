package io.saddlepath.report.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** Workbooks are read back with fastexcel's reader. */
class XlsxTest {
    private static List<Row> readBack(Sheet sheet) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(Xlsx.of(Map.of("Title", "t"), List.of(sheet))))) {
            return book.findSheet(sheet.name()).orElseThrow().read();
        }
    }

    @Test
    void aLongPathKeepsEveryBitInItsOwnColumn() throws IOException {
        Random random = new Random(1);
        List<Double> path = random.doubles(800)
                .map(x -> (x - 0.5) * Math.pow(10, random.nextInt(-300, 300)))
                .boxed()
                .toList();
        Sheet sheet = new Sheet("irfs", List.of("note", "rank", "period", "value"));
        sheet.row().text(null).number(3).path(path);
        sheet.row().text("short").number(Double.NaN).path(List.of(Double.NaN, 2.0));

        List<Row> rows = readBack(sheet);

        assertThat(rows.get(0).getCellText(801)).isEqualTo("800");
        assertThat(rows.get(1).getCellText(1)).isEqualTo("3");
        for (int t = 0; t < path.size(); t++) {
            assertThat(rows.get(1).getCell(2 + t).asNumber().doubleValue()).isEqualTo(path.get(t));
        }
        assertThat(List.of(0, 1, 2, 3)).map(rows.get(2)::getCellText).containsExactly("short", "", "", "2.0");
    }

    @Test
    void textStaysTextAndWhatXmlCannotHoldBecomesASpace() throws IOException {
        List<String> texts = List.of(" =1+1 ", "<a href=\"x\">&amp;]]>", "شناور 😀", "two\nlines");
        Sheet sheet = new Sheet("names", List.of("name"));
        texts.forEach(text -> sheet.row().text(text));
        sheet.row().text("a" + (char) 0 + (char) 0xFFFF + "b");
        sheet.row().text("x".repeat(40_000));

        List<String> cells =
                readBack(sheet).stream().map(row -> row.getCellText(0)).toList();

        assertThat(cells.subList(1, 5)).isEqualTo(texts);
        assertThat(cells.get(5)).isEqualTo("a  b");
        assertThat(cells.get(6)).hasSize(32_767);
    }

    /** ECMA-376 has Excel read _x0041_ as "A", and _x005F_ as an underscore. */
    @Test
    void aNameThatLooksLikeACharacterCodeIsEscaped() {
        assertThat(SharedStrings.escaped("e_x0041_ e_x")).isEqualTo("e_x005F_x0041_ e_x");
    }
}
