package io.saddlepath.inputs.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.DataSet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file holds the same made-up series as its clean twin. */
class PublishedLayoutsTest {
    private static final List<Double> Y = List.of(0.5, 1.5, 2.5, 3.5, 4.5);

    private static DataSet read(String name, byte[] bytes) {
        return DataSetFile.read(name, bytes, List.of("y", "pi"), DataSetFile.Part.WHOLE)
                .data();
    }

    private static DataSet read(String text) {
        return read("d.csv", text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8));
    }

    private static String table(String header, String periods, IntStream order) {
        String[] labels = periods.split(";", -1);
        return header + ",y,pi\n"
                + order.mapToObj(t -> labels[t] + "," + Y.get(t) + ",7\n").collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    ym          | 201511;201512;201601;201602;201603                                   | 2015M11
    TIME_PERIOD | 2015-09;2015-12;2016-03;2016-06;2016-09                              | 2015Q3
    q           | 20153;20154;20161;20162;20163                                        | 2015Q3
    date        | 201503;201504;201601;201602;201603                                   | 2015Q3
    when        | 2015.5;2015.75;2016;2016.25;2016.5                                   | 2015Q3
    date        | 2015.3;2015.4;2016.1;2016.2;2016.3                                   | 2015Q3
    date        | 7/1/99;10/1/99;1/1/00;4/1/00;7/1/00                                  | 1999Q3
    date        | 01.07.15;01.10.15;01.01.16;01.04.16;01.07.16                         | 2015Q3
    date        | 20150930;20151231;20160331;20160630;20160930                         | 2015Q3
    x           | 3Q99;4Q99;1Q00;2Q00;3Q00                                             | 1999Q3
    x           | Nov-15;Dec-15;Jan-16;Feb-16;Mar-16                                   | 2015M11
    x           | 01jul2015;01oct2015;01jan2016;01apr2016;01jul2016                    | 2015Q3
    x           | 2015 III;2015 IV;2016 I;2016 II;2016 III                             | 2015Q3
    x           | 2011 [YR2011];2012 [YR2012];2013 [YR2013];2014 [YR2014];2015 [YR2015] | 2011
    دوره        | پاییز ۹۹;زمستان ۹۹;بهار ۰۰;تابستان ۰۰;پاییز ۰۰                       | 1399Q3
    دوره        | فصل سوم ۱۳۹۴;فصل چهارم ۱۳۹۴;فصل اول ۱۳۹۵;فصل دوم ۱۳۹۵;فصل سوم ۱۳۹۵   | 1394Q3
    x           | بهمن 1394;اسفند 1394;فروردین 1395;اردیبهشت 1395;خرداد 1395           | 1394M11
    year,part   | 2015,3;2015,4;2016,1;2016,2;2016,3                                   | 2015Q3
    t           | 1;2;3;4;5                                                            |
    year        | 98;99;00;01;02                                                       |
    """)
    void periodsAreReadInEitherOrderAndASkippedOneIsRefused(String header, String periods, String first) {
        DataSet oldestFirst = read(table(header, periods, IntStream.range(0, 5)));
        assertThat(oldestFirst.series().get("y")).isEqualTo(Y);
        assertThat(oldestFirst.periods().stream().findFirst().orElse(null)).isEqualTo(first);
        assertThat(read(table(header, periods, IntStream.of(4, 3, 2, 1, 0)))).isEqualTo(oldestFirst);
        assertThatThrownBy(() -> read(table(header, periods, IntStream.of(0, 1, 3, 4))))
                .hasMessageContaining("follows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source,WDI¶¶Country,Code,2014,2015,2016,2017,¶Iran,y,,0.5,1.5,2.5,¶Iran,other,1,1,1,1,¶Iran,pi,..,7,,8,",
                "Code,2017,2016,2015,Notes¶pi,8,,7,final¶y,2.5,1.5,0.5,final",
                "freq,item,geo\\TIME→2015→2016→2017¶A,y,AT→0.5→1.5 e→2.5 p¶A,pi,AT→7→: c→8",
                "LAST UPDATE,item,TIME_PERIOD,OBS_VALUE,FLAG¶01/02/24,y,2016,1.5,¶01/02/24,y,2015,0.5,¶01/02/24,y,2017,2.5,p¶03/04/24,pi,2017,8,¶03/04/24,pi,2015,7,",
                "year;series;x¶2015;y;0,5¶2015;pi;7¶2016;y;1,5¶2017;y;2,5¶2017;pi;8",
                "realtime_start,date,y,pi¶2024-08-28,2015-01-01,0.5,7¶2024-08-28,2016-01-01,1.5,.¶2024-08-28,2017-01-01,2.5,8",
                "date,y,pi¶,Index 2015=100,%¶2015,0.5,7¶2016,1.5,:¶2017,2.5,8",
                "  date    y   pi¶  2015  0.5    7¶  2016  1.5  NaN¶  2017  2.5    8"
            })
    void aPublishedLayoutGivesItsCleanTwin(String text) {
        assertThat(read(text)).isEqualTo(read("date,y,pi¶2015,0.5,7¶2016,1.5,¶2017,2.5,8"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "سال,فصل,y,pi¶1394,پاییز,1,1¶,زمستان,2,1¶1395,بهار,3,1¶,تابستان,4,1",
                "x,y,pi¶1394 Q3,1,1¶Q4,2,1¶1395 Q1,3,1¶Q2,4,1",
                ",1394,,1395,¶,Q3,Q4,Q1,Q2¶y,1,2,3,4¶pi,1,1,1,1"
            })
    void aYearHoldsUntilTheNext(String text) {
        assertThat(read(text)).isEqualTo(read("date,y,pi¶1394Q3,1,1¶1394Q4,2,1¶1395Q1,3,1¶1395Q2,4,1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    x,y,pi¶Winter of 2016,1,2¶Autumn of 2015,1,2            | not understood as a period
    period,y,pi¶late,1,2¶early,1,2                          | not understood as a period
    year,y,pi¶2016,1,2¶2016,1,2¶2015,1,2¶2015,1,2           | do not rise evenly
    ,y,pi¶3,1,2¶2,1,2¶1,1,2                                 | numbered downwards
    geo,code,2015,2016¶AT,y,1,2¶BE,y,1,2¶AT,pi,1,2          | keep one country
    geo,item,time,value¶AT,y,2015,1¶BE,y,2015,1¶AT,pi,2015,1 | keep one country
    """)
    void whatHasTwoReadingsIsRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anOldWorkbookWithNotesAndDatesFrom1904IsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            ((DateWindow1904Record) book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) 1);
            book.createSheet("README").createRow(0).createCell(0).setCellValue("y");
            HSSFSheet sheet = book.createSheet("Quarterly");
            List<String> header = List.of("date", "y", "pi");
            sheet.createRow(0);
            header.forEach(
                    name -> sheet.getRow(0).createCell(header.indexOf(name)).setCellValue(name));
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            for (int t = 1; t <= 2; t++) {
                sheet.createRow(t).createCell(0).setCellValue((double)
                        ChronoUnit.DAYS.between(LocalDate.of(1904, 1, 1), LocalDate.of(2015, 3 * t - 2, 1)));
                sheet.getRow(t).getCell(0).setCellStyle(date);
                sheet.getRow(t).createCell(1).setCellValue(t / 10.0);
                sheet.getRow(t).createCell(2).setCellValue(7);
            }
            book.write(bytes);
        }
        assertThat(read("d.xls", bytes.toByteArray())).isEqualTo(read("date,y,pi¶2015Q1,0.1,7¶2015Q2,0.2,7"));
    }

    @Test
    void octavesTextIsRead() {
        String text = "# Created by Octave\n# name: y\n# type: matrix\n# rows: 2\n# columns: 1\n 0.5\n NA\n\n\n"
                + "# name: pi\n# type: matrix\n# rows: 1\n# columns: 2\n 7 -8e-1\n";
        assertThat(read("d.mat", text.getBytes(UTF_8))).isEqualTo(read("y,pi¶0.5,7¶NaN,-0.8"));
        assertThatThrownBy(() -> read("d.mat", text.replace("7 -8e-1", "7").getBytes(UTF_8)))
                .hasMessageContaining("damaged");
    }
}
