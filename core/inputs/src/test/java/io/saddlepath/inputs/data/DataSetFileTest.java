package io.saddlepath.inputs.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.DataSet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

class DataSetFileTest {
    private static final Map<String, List<Double>> SERIES =
            Map.of("y", Arrays.asList(0.5, null, -1.25), "pi", List.of(1.0, 2.0, 3.0));

    private static DataSet read(String name, byte[] bytes, DataSetFile.Part part) {
        return DataSetFile.read(name, bytes, List.of("y", "pi"), part).data();
    }

    private static DataSet read(String name, String text) {
        return read(name, text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8), DataSetFile.Part.WHOLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d.csv | date,y,pi¶1399Q3,0.5,1¶1399Q4,,2¶1400Q1,-1.25,3                      | 1399Q3
            d.csv | Iran, quarterly¶¶دوره;y;pi¶۱۳۹۹Q۳;0,5;1¶¶1399q4;NA;2¶1400:1;−1,25;۳¶Source: ours | 1399Q3
            d.csv | ,Y,note,pi¶پاییز ۱۳۹۹,0.5,a,1¶زمستان ۱۳۹۹,#N/A,b,2¶بهار ۱۴۰۰,-1.25,c,3 | 1399Q3
            d.csv | pi,y,when¶1,0.5,2020-09-30¶2,NaN,2020-12-31¶3,-1.25,2021-03-31       | 2020Q3
            d.csv | year,quarter,y,pi¶1399,3,0.5,1¶1399,4,.,2¶1400,1,-1.25,3             | 1399Q3
            d.csv | date,y,pi¶,%,-¶01/07/2020,0.5,1¶01/10/2020,,2¶01/01/2021,-1.25,3     | 2020Q3
            d.csv | date,y,pi¶7/1/2020,0.5,1¶10/1/2020,,2¶1/1/2021,-1.25,3               | 2020Q3
            d.csv | date,y,pi¶Nov 2020,0.5,1¶1 Dec 2020,,2¶44197,-1.25,3                 | 2020M11
            d.csv | year,y,pi¶1399,0.5,1¶1400,.,2¶1401,-1.25,3                           | 1399
            d.m   | INIT__ = '1399Q3'; % first¶y = [0.5 NaN ...¶ -1.25]';¶pi = [1¶2¶3e0]; | 1399Q3
            d.m   | data = [0.5, 1; nan, 2; -1.25, 3];¶%{¶x = ones(3);¶%}¶y = data(:,1); pi = data(:, 2); |
            """)
    void savedFormsGiveTheSameSeries(String name, String text, String first) {
        DataSet data = read(name, text);

        assertThat(data.series()).isEqualTo(SERIES);
        assertThat(data.periods().stream().findFirst()).isEqualTo(Optional.ofNullable(first));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d.csv | y,pie¶1,2                            | 1 | no column is headed 'pi'
            d.csv | y,pi,y¶1,2,3                         | 1 | columns 1 and 3 are both headed 'y'
            d.csv | y,pi¶1,2¶1,high¶3,4                  | 3 | pi: 'high' is not a number
            d.csv | y,pi¶1,2¶0,5,2                       | 3 | 3 cells and the header has 2
            d.csv | y,pi¶1,2¶3                           | 3 | 1 cell and the header has 2
            d.csv | y,pi¶1,2¶,¶3,4                       | 3 | could be a period without data
            d.csv | y,pi¶-,-¶3,4                         | 2 | could give units
            d.csv | t,y,pi¶1,1,2¶Total,1,2               | 3 | row of totals
            d.csv | date,y,pi¶1399Q4,1,2¶1400Q2,1,2      | 3 | where 1400Q1 should
            d.csv | date,y,pi¶1400Q3,1,2¶1400Q1,1,2      | 3 | where 1400Q2 should
            d.csv | date,y,pi¶1400,1,2¶1401,1,2¶1402,1,2¶1402,1,2 | 5 | where 1403 should
            d.csv | date,y,pi¶1399Q4,1,2¶1399Q5,1,2      | 3 | not a period
            d.m   | y = [1 2];¶pi = missing(y);          | 2 | no such MATLAB function
            d.m   | pi = 1;¶y = [1¶2 1];                 | 2 | concatenated
            d.m   | y = [1 2]; pi = [1 2 3];             |   | pi has 3 values and y has 2
            d.mat | HDF5                  |   | save('-v7'
            """)
    void aFaultIsNamedWithItsRow(String name, String text, Integer line, String cause) {
        Problem problem = catchThrowableOfType(InvalidInputException.class, () -> read(name, text))
                .problem();

        assertThat(problem.message()).contains(cause);
        assertThat(problem.line()).isEqualTo(line);
    }

    @Test
    void aWorkbooksSheetIsFoundOrNamedAndCropped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Quarterly data");
            Worksheet sheet = book.newWorksheet("Iran");
            sheet.value(1, 1, "y");
            sheet.value(1, 2, "pi");
            for (int t = 0; t < 3; t++) {
                sheet.value(2 + t, 0, LocalDate.of(2020, 7, 1).plusMonths(3L * t));
                sheet.style(2 + t, 0).format("yyyy-mm-dd").set();
                sheet.value(2 + t, 1, SERIES.get("y").get(t));
                sheet.value(2 + t, 2, SERIES.get("pi").get(t));
            }
        }

        assertThat(read("d.xlsx", bytes.toByteArray(), DataSetFile.Part.WHOLE))
                .isEqualTo(new DataSet(List.of("2020Q3", "2020Q4", "2021Q1"), SERIES));
        assertThat(read("d.xlsx", bytes.toByteArray(), new DataSetFile.Part("Iran", "B2:C4"))
                        .series()
                        .get("pi"))
                .containsExactly(1.0, 2.0);
        assertThatThrownBy(() -> read("d.xlsx", bytes.toByteArray(), new DataSetFile.Part("Iraq", null)))
                .hasMessageContaining("no visible sheet is named 'Iraq'");
    }

    private static Matrix column(double... values) {
        Matrix matrix = Mat5.newMatrix(values.length, 1);
        IntStream.range(0, values.length).forEach(i -> matrix.setDouble(i, values[i]));
        return matrix;
    }

    private static byte[] saved(us.hebi.matlab.mat.types.MatFile file) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(4096);
        file.writeTo(Sinks.wrap(buffer));
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    @Test
    void aMatFileGivesItsVectorsOrSaysThatItIsDamaged() throws IOException {
        byte[] bytes = saved(
                Mat5.newMatFile().addArray("y", column(0.5, Double.NaN, -1.25)).addArray("pi", column(1, 2, 3)));

        assertThat(read("d.mat", bytes, DataSetFile.Part.WHOLE).series()).isEqualTo(SERIES);
        assertThatThrownBy(() -> read("d.mat", Arrays.copyOf(bytes, bytes.length - 9), DataSetFile.Part.WHOLE))
                .isInstanceOf(InvalidInputException.class);
    }
}
