package io.saddlepath.inputs.calibration;

import static io.saddlepath.inputs.calibration.CalibrationAssertions.assertHasBothValues;
import static io.saddlepath.inputs.calibration.CalibrationAssertions.assertRefused;
import static io.saddlepath.inputs.calibration.CalibrationAssertions.entries;
import static io.saddlepath.inputs.calibration.CalibrationAssertions.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.table.InputTable;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedFileTest {
    @Test
    void keepsOrderSourcesLinesAndTitleAndListsWhatItPassesOver() {
        ParsedCalibration file = read("iran.csv", """
                Iran baseline,,,

                Parameter,Value,Source,Prior
                rho_y,-1.7,"Table 3,
                second half",-1.5
                Household block,,,
                # sig_c,1.2,,
                bet,0.96,,0.9
                """);

        assertThat(entries(file))
                .containsExactly(tuple("rho_y", -1.7, "Table 3, second half", 4), tuple("bet", 0.96, null, 8));
        assertThat(file.note()).isEqualTo("Iran baseline");
        assertThat(file.notices())
                .map(Problem::describe)
                .containsExactly(
                        "iran.csv:6: passed over the text 'Household block'",
                        "iran.csv:7: passed over the comment '# sig_c 1.2'",
                        "iran.csv: column D ('Prior') was not read");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bet,0.96\nrho_y,-1.7",
                "0.96,bet\r\n-1.7,rho_y\r\n",
                "bet,0.96,paper\rrho_y,-1.7,assumed\r",
                "Table 3,0.96,bet\nTable 2,-1.7,rho_y",
                "Calibration\nbet;0,96\nrho_y;-1,7",
                "bet\t0,96\tTable 3, paper\n\t\t\nrho_y\t-1,7\t",
                "sep=;\nname;value\nbet;0,96\nrho_y;-1,7",
                "\"sep=~\"\nbet~0.96\nrho_y~-1.7",
                "name,value\nbet,\"0,96\"\nrho_y,\"-1,7\"",
                " SOURCE , Value , \"Name\" ,\n a; b; c , 96% , bet ,\n,,,\n , -1.7, rho_y,",
                "#,name,value\n1,bet,0.96\n2,rho_y,-1.7",
                ",param_name,param_value\n0,bet,0.96\n1,rho_y,-1.7",
                "# parameter values, by name\nname,value\nbet,0.96\nrho_y,-1.7",
                "Parameter,Symbol,Value\nDiscount factor,bet,0.96\nOutput,rho_y,-1.7",
                "parameter,2024\nbet,0.96\nrho_y,-1.7",
                "parameter,posterior mean,s.d.\nbet,0.96,0.01\nrho_y,-1.7,0.2",
                "name,value\nbet,0.96\n\nname,value\nrho_y,-1.7\nSource: Table 3",
                "name,value,unit\nbet,96%,%\nrho_y,-1.7,",
                "جدول ۳: مقادیر پارامترها\nردیف;نماد;مقدار;مأخذ\n۱;bet;۰/۹۶;مقاله\n۲;rho_y;۱/۷-;فرض",
                "نام پارامتر،مقدار پارامتر\nbet،۰٫۹۶\nrho_y،−۱٫۷"
            })
    void readsEveryLayoutAlike(String text) {
        assertHasBothValues(read("c.csv", text));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("bet,0.96\nrho,1/3", 2, "rho: '1/3' could be 1.3 or a fraction"),
                arguments("bet;1\nrho;1,234", 2, "could be 1.234 or 1234"),
                arguments("bet;0,96\nrho;1.234", 2, "other values have a decimal comma"),
                arguments("bet,0.96\n\nbet,0.96", 3, "'bet' is also given on line 1"),
                arguments("bet,\nrho,0.5", 1, "'bet' has no value"),
                arguments("name,value\nbet,0.96\nrho", 3, "'rho' has no value"),
                arguments("name,value\nbet,0.96\n,0.5", 3, "has no parameter's name"),
                arguments("name,value,source\nbet,0.96\n,,rho,0.5", 3, "has no parameter's name"),
                arguments("name,value\nβ,0.96", 2, "'β' is not a parameter's name"),
                arguments("name,value\nbet,Jan-39", 2, "is a date"),
                arguments("value,name\n0.96,bet\n#N/A,rho", 3, "spreadsheet's error"),
                arguments("name,value,source\nbet,0,96", 2, "'0,96' could be one number"),
                arguments("name,value,page\nbet,0,96,12", 2, "'0,96' could be one number"),
                arguments("name,value\nbet,1,234.5", 2, "could be one number"),
                arguments("bet,0,96\nrho,0,5", 1, "columns B and C could each hold the values"),
                arguments("name,old value,new value\nbet,0.9,0.96", 1, "B ('old value') and C ('new value')"),
                arguments("name,prior,posterior\nbet,0.9,0.96", 1, "could each hold the values"),
                arguments("name,symbol,value\nbet,beta,0.96", 1, "could each hold the names"),
                arguments("name,source,value\nbet,Smith, 2020,0.96", 2, "more cells than the header"),
                arguments("name,value (%)\nbet,96", 2, "said to be in percent"),
                arguments("name,value,unit\ntax,5,percent", 2, "said to be in percent"),
                arguments("rho,0.5\nname,value\nbet,0.96", 1, "above the header"),
                arguments("name,value\nbet,0.96\nrho;0.5", 3, "in one cell"),
                arguments("name,value\nbet,0.96\nrho 0.5", 3, "in one cell"),
                arguments("bet,0.96\nrho;0.5", null, "do not agree on a separator"),
                arguments("name,value\nbet,0.96\nTotal,0.96", 3, "row of totals"),
                arguments("a,1,Table 3\nb,2,\"\nc,3,\"\n", 2, "takes in the rows that follow"),
                arguments("a,1,x\nb,2,\"Table 3\nc,3,y", 2, "do not pair up"),
                arguments("bet,rho\n0.96,0.5", 2, "could each hold the values"),
                arguments("name,value\n", null, "no parameter values"),
                arguments("", null, "no parameter values"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusesWhatHasTwoReadingsOrNone(String text, Integer line, String cause) {
        assertRefused("c.csv", text.getBytes(UTF_8), line, cause);
    }

    @Test
    void aLaterValueSettlesAnEarlierOne() {
        assertThat(read("c.csv", "a;1,234\nb;0,5").numbers()).containsEntry("a", 1.234);
        assertThat(read("c.csv", "a;1,234\nb;0.5").numbers()).containsEntry("a", 1234.0);
    }

    @Test
    void aWholeNumberMayStandBeforeAPageNumber() {
        assertThat(read("c.csv", "name,value,page\nth_l,6,12").numbers()).containsEntry("th_l", 6.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1256"})
    void readsPersianInEveryEncoding(String encoding) {
        String text = "منبع\tمقدار\tضريب\r\nبانک مرکزي\t0/96\tbet\r\nپژوهش\t-1.7\trho_y\r\n";

        ParsedCalibration file = CalibrationReader.read("c.TXT", text.getBytes(Charset.forName(encoding)));

        assertHasBothValues(file);
        assertThat(file.sources()).containsEntry("bet", "بانک مرکزي").containsEntry("rho_y", "پژوهش");
    }

    @Test
    void tellsWesternAccentsFromPersianAndSaysWhichItTook() {
        byte[] bytes = "bet;0,96;Schmitt-Grohé, Galí, Größe – §3".getBytes(Charset.forName("windows-1252"));

        ParsedCalibration file = CalibrationReader.read("c.csv", bytes);

        assertThat(file.sources()).containsEntry("bet", "Schmitt-Grohé, Galí, Größe – §3");
        assertThat(file.notices()).singleElement().asString().contains("windows-1252");
    }

    @Test
    void dropsInvisibleMarksButKeepsPersianSpelling() {
        String mark = Character.toString(0x200F);
        String source = "داده" + Character.toString(0x200C) + "ها";
        String text = Character.toString(0xFEFF) + mark + "bet" + mark + "," + mark + "۰/۹۶," + mark + source;

        assertThat(entries(read("c.csv", text))).containsExactly(tuple("bet", 0.96, source, 1));
    }

    @Test
    void refusesTextThatItWouldGarble() {
        String utf8 = new String("a,1,مقاله\n".getBytes(UTF_8), ISO_8859_1);
        assertRefused("c.csv", (utf8 + "b,2,Galí").getBytes(ISO_8859_1), 2, "a character here is not");
        assertRefused("c.csv", "a,1,Банк России".getBytes(Charset.forName("windows-1251")), null, "save the file as");
        assertRefused("c.csv", "a,1,横悲锤睛".getBytes(Charset.forName("GBK")), null, "save the file as");
        assertRefused("c.csv", new byte[] {'a', ',', '1', '\n', 0, 0, 1, 2, 3}, 2, "binary");
    }

    @Test
    void refusesWhatIsTooLargeOrOfAnotherKind() {
        assertRefused("c.csv", new byte[CalibrationReader.MAX_BYTES + 1], null, "the limit is 8 MB");
        assertRefused("c.csv", ",".repeat(InputTable.MAX_CELLS + 1).getBytes(UTF_8), null, "500000 cells");
        assertRefused("c.docx", "bet,0.96".getBytes(UTF_8), null, "a calibration is a .yaml");
    }
}
