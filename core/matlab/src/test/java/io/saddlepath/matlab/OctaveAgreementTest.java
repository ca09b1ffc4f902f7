package io.saddlepath.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The expected values were recorded from Octave 7.3 by dev/crosscheck/record_matlab_values.m. */
class OctaveAgreementTest {
    @TestFactory
    Stream<DynamicTest> eachCaseLeavesWhatOctaveDoes() throws IOException {
        List<String> cases = Sessions.resource("octave-cases.txt");
        List<String> values = Sessions.resource("octave-values.txt");
        assertThat(values).hasSameSizeAs(cases);
        return IntStream.range(0, cases.size())
                .mapToObj(k ->
                        DynamicTest.dynamicTest(cases.get(k), () -> compare(outcome(cases.get(k)), values.get(k))));
    }

    private static String outcome(String code) {
        try {
            return describe(Sessions.after(code.replace('⏎', '\n'), Map.of())
                            .variable("x")
                            .orElseThrow())
                    .strip();
        } catch (MatlabException e) {
            return e.kind() == MatlabException.Kind.ERROR ? "error" : e.reason();
        }
    }

    private static void compare(String found, String expected) {
        String[] ours = found.split(" ");
        String[] theirs =
                expected.replace("Inf", "Infinity").replace("NA ", "NaN ").split(" ");
        assertThat(ours.length).as("%s for %s", found, expected).isEqualTo(theirs.length);
        for (int k = 0; k < ours.length; k++) {
            if (theirs[k].matches("-?\\d.*")) {
                double wanted = Double.parseDouble(theirs[k]);
                assertThat(Double.parseDouble(ours[k]))
                        .as("%s for %s", found, expected)
                        .isCloseTo(wanted, within(wanted == 0 ? 1e-14 : 1e-9 * Math.abs(wanted)));
            } else {
                assertThat(ours[k]).as("%s for %s", found, expected).isEqualTo(theirs[k]);
            }
        }
    }

    private static String describe(Value value) {
        StringBuilder text = new StringBuilder(
                value.className() + " " + value.shape().toString().replace('x', ' ') + " ( ");
        if (value instanceof CellArray cells) {
            cells.cells().forEach(cell -> text.append(describe(cell)));
        } else if (value instanceof StructArray struct) {
            for (String name : struct.names()) {
                text.append(name).append(' ');
                struct.field(name).cells().forEach(cell -> text.append(describe(cell)));
            }
        } else if (value instanceof Matrix matrix) {
            IntStream.range(0, matrix.count())
                    .forEach(i -> text.append(matrix.at(i)).append(' '));
            if (matrix.isComplex()) {
                text.append("i ");
                IntStream.range(0, matrix.count())
                        .forEach(i -> text.append(matrix.imaginaryAt(i)).append(' '));
            }
        }
        return text + ") ";
    }
}
