package io.saddlepath.inputs.calibration;

import static io.saddlepath.inputs.calibration.CalibrationAssertions.assertHasBothValues;
import static io.saddlepath.inputs.calibration.CalibrationAssertions.assertRefused;
import static io.saddlepath.inputs.calibration.CalibrationAssertions.entries;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.table.WorkbookArchive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String VALUE_CELL = "<c r=\"B2\".*?</c>";

    @Test
    void readsATableAnywhereOnItsSheetWithNumbersStoredAsText() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("پارامترها");
            sheet.value(0, 0, "Baseline for Iran");
            sheet.value(2, 2, "منبع");
            sheet.value(2, 3, "مقدار");
            sheet.value(2, 4, "پارامتر");
            sheet.value(3, 2, "Table 3_x000D_\npaper");
            sheet.value(3, 3, "۰/۹۶");
            sheet.value(3, 4, "bet");
            sheet.value(5, 3, -1.234);
            sheet.value(5, 4, "rho_y");
            sheet.hideRow(5);
            book.newWorksheet("Empty");
            book.newWorksheet("About").value(0, 0, "Quarterly data");
        });

        ParsedCalibration file = CalibrationReader.read("c.xlsx", bytes);

        assertThat(entries(file))
                .containsExactly(tuple("bet", 0.96, "Table 3 paper", 4), tuple("rho_y", -1.234, null, 6));
        assertThat(file.note()).isEqualTo("Baseline for Iran");
        assertThat(file.notices())
                .map(Problem::describe)
                .containsExactly(
                        "c.xlsx: sheet 'About' was not read", "c.xlsx:6: sheet 'پارامترها': this hidden row was read");
    }

    @Test
    void aDecimalCommaInTextCastsNoDoubtOnAStoredNumber() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = table(book, "S");
            sheet.value(1, 1, "0,96");
            sheet.value(2, 1, 1.234);
        });
        assertThat(CalibrationReader.read("c.xlsx", bytes).numbers()).containsEntry("rho_y", 1.234);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0", "0%", "0.00E+00", "[$-3000401]0.00", "0.00;[Red]-0.00", "0.0 \"days\"", "General"})
    void aNumberFormatDoesNotChangeTheValue(String format) throws IOException {
        assertHasBothValues(CalibrationReader.read("c.xlsx", formatted(format)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"d-mmm", "mmm-yy", "yyyy\\-mm\\-dd", "[$-fa-IR,16]dd/mm/yyyy;@", "h:mm", "[h]"})
    void refusesAValueTurnedIntoADate(String format) throws IOException {
        assertRefused(
                "c.xlsx", formatted(format), 2, "sheet 'S': bet: the spreadsheet has turned the value into a date");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c r=\"B2\"><f>1-0.04</f><v>0.95999999999999996</v></c>",
                "<c r=\"B2\" t=\"str\"><f>C9</f><v>0,96</v></c>",
                "<c r=\"B2\" t=\"inlineStr\"><is><r><t>0.</t></r><r><t>96</t></r></is></c>"
            })
    void readsTheSavedResultOfAFormulaAndInlineText(String cell) throws IOException {
        assertHasBothValues(CalibrationReader.read("c.xlsx", edited(plain(), VALUE_CELL, cell)));
    }

    @Test
    void refusesCellsThatHoldNoNumber() throws IOException {
        String error = "<c r=\"B2\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>";
        assertRefused("c.xlsx", edited(plain(), VALUE_CELL, error), 2, "spreadsheet's error");
        assertRefused("c.xlsx", edited(plain(), VALUE_CELL, "<c r=\"B2\" t=\"b\"><v>1</v></c>"), 2, "not a number");
        assertRefused("c.xlsx", edited(plain(), VALUE_CELL, ""), 2, "'bet' has no value");
    }

    @Test
    void refusesAFormulaThatWasNeverComputed() throws IOException {
        byte[] none = edited(plain(), VALUE_CELL, "<c r=\"B2\"><f>1-0.04</f></c>");
        byte[] zero = edited(plain(), VALUE_CELL, "<c r=\"B2\"><f>1-0.04</f><v>0</v></c>");
        byte[] placeholder = edited(zero, "</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>");

        assertRefused("c.xlsx", none, 2, "'=1-0.04' was saved without its result");
        assertRefused("c.xlsx", placeholder, 2, "without its result");
        assertThat(CalibrationReader.read("c.xlsx", zero).numbers()).containsEntry("bet", 0.0);
    }

    @Test
    void refusesTwoCandidateSheetsUnlessOneIsNamedOrHidden() throws IOException {
        byte[] two = workbook(book -> {
            table(book, "Old").value(1, 1, 0.5);
            table(book, "New");
        });
        byte[] hidden = workbook(book -> {
            Worksheet old = table(book, "Old");
            old.value(1, 1, 0.5);
            old.setVisibilityState(VisibilityState.HIDDEN);
            table(book, "New");
        });

        assertRefused("c.xlsx", two, null, "sheets 'Old' and 'New' could each be the calibration");
        assertHasBothValues(CalibrationReader.read("c.xlsx", edited(two, "\"New\"", "\"Calibration\"")));
        assertHasBothValues(CalibrationReader.read("c.xlsx", hidden));
    }

    @Test
    void knowsAWorkbookByItsContent() throws IOException {
        assertHasBothValues(CalibrationReader.read("c.csv", plain()));
        assertRefused("c.xlsx", "bet,0.96".getBytes(UTF_8), null, "not an Excel workbook");
        assertRefused("c.xls", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, null, "damaged");
    }

    @Test
    void refusesADamagedOrOversizedArchive() throws IOException {
        String padding = " ".repeat(WorkbookArchive.MAX_UNPACKED_BYTES);
        assertRefused("c.xlsx", Arrays.copyOf(plain(), 900), null, "damaged");
        assertRefused("c.xlsx", edited(plain(), "</sheetData>.*", "<row"), null, "damaged");
        assertRefused("c.xlsx", edited(plain(), "r=\"B2\"", "r=\"ZZZZZZ2\""), null, "damaged");
        assertRefused("c.xlsx", edited(plain(), "(?=</sheetData>)", padding), null, "unpacks to more than 32 MB");
    }

    @Test
    void refusesOneLongTextShownInManyCells() throws IOException {
        String text = "x".repeat(30_000);
        byte[] bytes = workbook(book -> {
            Worksheet sheet = table(book, "S");
            IntStream.range(3, 300).forEach(row -> sheet.value(row, 2, text));
        });
        assertRefused("c.xlsx", bytes, null, "too much text");
    }

    private static byte[] plain() throws IOException {
        return workbook(book -> table(book, "S"));
    }

    private static byte[] formatted(String format) throws IOException {
        return workbook(book -> table(book, "S").style(1, 1).format(format).set());
    }

    private static Worksheet table(Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "name");
        sheet.value(0, 1, "value");
        sheet.value(1, 0, "bet");
        sheet.value(1, 1, 0.96);
        sheet.value(2, 0, "rho_y");
        sheet.value(2, 1, -1.7);
        return sheet;
    }

    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        }
        return bytes.toByteArray();
    }

    /** Edits the XML, for cells that the writer cannot make. */
    private static byte[] edited(byte[] workbook, String pattern, String replacement) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(part).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(xml.replaceFirst(pattern, replacement).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
