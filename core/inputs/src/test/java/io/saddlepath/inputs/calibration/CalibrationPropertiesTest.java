package io.saddlepath.inputs.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.inputs.table.NumberParser;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class CalibrationPropertiesTest {
    enum Notation {
        LATIN('0', '.'),
        EUROPEAN('0', ','),
        PERSIAN('۰', '٫'),
        PERSIAN_SLASH('۰', '/'),
        ARABIC('٠', '٫');

        private final char zero;
        private final char mark;

        Notation(char zero, char mark) {
            this.zero = zero;
            this.mark = mark;
        }

        String write(BigDecimal number) {
            return number.toPlainString()
                    .chars()
                    .map(c -> Character.isDigit(c) ? zero + c - '0' : c)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining())
                    .replace('.', mark);
        }
    }

    @Property(seed = "1", tries = 500)
    void everyDoubleSurvivesBeingPrinted(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        if (Double.isFinite(value)) {
            assertThat(NumberParser.parse(Double.toString(value))).isEqualTo(value);
        }
    }

    @Property(seed = "2", tries = 200)
    void aTableReadsAlikeHoweverItIsSaved(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = -99_999_999, max = 99_999_999) Integer> digits,
            @ForAll Notation notation,
            @ForAll("separators") String separator,
            @ForAll("encodings") Charset encoding,
            @ForAll Random random) {
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
        Collections.shuffle(order, random);
        List<List<String>> rows = new ArrayList<>();
        rows.add(random.nextBoolean() ? List.of("Name", "Value", "Source") : List.of("نام", "مقدار", "منبع"));
        Map<String, Double> expected = new LinkedHashMap<>();
        for (int unscaled : digits) {
            BigDecimal number = BigDecimal.valueOf(unscaled, 4);
            String name = "p_" + expected.size();
            expected.put(name, Double.parseDouble(number.toString()));
            rows.add(List.of(name, notation.write(number), "Table 3; page 4, \"b\""));
            if (random.nextBoolean()) {
                rows.add(List.of("", "", ""));
            }
        }
        String text = rows.stream()
                .map(row -> order.stream()
                        .map(row::get)
                        .map(cell -> cell.contains(separator) || cell.contains("\"") ? quoted(cell) : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\r\n", random.nextBoolean() ? "Baseline for Iran\r\n" : "", ""));

        ParsedCalibration file = CalibrationReader.read("c.csv", text.getBytes(encoding));

        assertThat(file.numbers()).containsExactlyEntriesOf(expected);
        assertThat(file.sources().values()).containsOnly("Table 3; page 4, \"b\"");
    }

    @Property(seed = "3", tries = 1000)
    void noRowIsDroppedInSilence(@ForAll("jumbledLines") List<String> lines) {
        ParsedCalibration file;
        try {
            file = CalibrationAssertions.read("c.csv", "name,value,source\nfirst,0.5,\n" + String.join("\n", lines));
        } catch (InvalidInputException refusal) {
            assertThat(refusal.problem().file()).isEqualTo("c.csv");
            return;
        }
        List<Integer> accounted = new ArrayList<>();
        accounted.addAll(file.lines().values());
        file.notices().forEach(notice -> accounted.add(notice.line()));
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).replace(",", "").isBlank()) {
                assertThat(accounted).contains(i + 3);
            }
        }
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of(",", ";", "\t");
    }

    @Provide
    Arbitrary<Charset> encodings() {
        return Arbitraries.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM").map(Charset::forName);
    }

    @Provide
    Arbitrary<List<String>> jumbledLines() {
        return Arbitraries.of("", "", " ", "bet", "rho", "0.96", "7", "1/3", "۰/۹", "%", "#", "Table 3", "value")
                .list()
                .ofMaxSize(3)
                .map(cells -> String.join(",", cells))
                .list()
                .ofMaxSize(3);
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }
}
