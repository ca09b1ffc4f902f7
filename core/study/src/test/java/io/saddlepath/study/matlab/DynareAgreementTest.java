package io.saddlepath.study.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.study.ModFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those that Dynare 5.3 printed for the same files. */
class DynareAgreementTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "structures",
                "paths",
                "third",
                "smoothed",
                "estimated",
                "trending",
                "pandemic",
                "forecasts",
                "starts",
                "homotopy",
                "planner",
                "two_bounds",
                "planner_bound"
            })
    void printsWhatDynarePrints(String name) throws IOException {
        RunReport run = ModFiles.run(Scripts.resource(name + ".mod"), Map.of());
        List<String> expected = Files.readAllLines(Scripts.resource(name + ".txt"));
        List<String> printed = run.output().lines().toList();
        assertThat(run.problem()).isNull();
        assertThat(printed).hasSameSizeAs(expected);
        // Two searches for a mode agree less closely than two solutions.
        double tolerance = Set.of("estimated", "trending", "pandemic").contains(name) ? 2e-3 : 1e-6;
        for (int i = 0; i < expected.size(); i++) {
            assertThat(numbers(printed.get(i)))
                    .as(expected.get(i))
                    .containsExactly(numbers(expected.get(i)), within(tolerance));
        }
    }

    private static double[] numbers(String line) {
        return Stream.of(line.split(" "))
                .skip(2)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void sharesValuesAsDynareDoes(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.mod"),
                Files.readString(Path.of(
                                System.getProperty("saddlepath.root"),
                                "core/modfile/src/test/resources/io/saddlepath/modfile/workspace.mod"))
                        + "\nfor n = 1:M_.param_nbr, fprintf('%s=%.17g\\n', M_.param_names{n}, M_.params(n)); end");
        Map<String, Double> values = ModFiles.run(file, Map.of())
                .output()
                .lines()
                .map(line -> line.split("="))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.parseDouble(pair[1])));
        String expected = """
                early=1 a=2 target=4 shadowed=2 read_back=50 signed_power=0.001953125 matlab_power=0.015625
                spaced=-116 picked=43 total=84.375 looped=134 branched=2 guarded=32 switched=2 by_index=8
                untouched_copy=1 evaluated=6 field=4 stale=1 fresh=4 continued=3 in_verbatim=2
                quantile=0.99396938167281768 rounded=-1083""";
        for (String pair : expected.split("\\s+")) {
            String[] parts = pair.split("=");
            assertThat(values.get(parts[0])).as(parts[0]).isCloseTo(Double.parseDouble(parts[1]), within(1e-14));
        }
    }

    /**
     * In that file v is the cubic Taylor polynomial of exp(x), for an AR(1) x. Its Hermite parts give a closed form, which a
     * simulation confirms. Dynare 5.3 gives 0.6698 in its place.
     */
    @Test
    void thirdOrderAutocorrelationsHaveTheirClosedForm() {
        double s = 0.09 / 0.51;
        double[] parts = {Math.pow(1 + s / 2, 2) * s, s * s / 2, s * s * s / 6};
        Step.StochasticSimulation step = (Step.StochasticSimulation)
                ModFiles.run(Scripts.resource("third.mod"), Map.of()).steps().get(0);
        assertThat(step.moments().autocorrelation().get("v").get(0))
                .isCloseTo(
                        (0.7 * parts[0] + 0.49 * parts[1] + 0.343 * parts[2]) / (parts[0] + parts[1] + parts[2]),
                        within(1e-10));
    }
}
