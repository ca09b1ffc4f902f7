package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.contracts.task.Sweep;
import io.saddlepath.study.task.Aggregator;
import io.saddlepath.study.task.Planner;
import io.saddlepath.study.task.Simulator;
import io.saddlepath.study.task.Solver;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Study files end to end. Expected numbers are the closed forms of {@link Fixtures#MODEL}. */
class StudiesTest {
    @TempDir
    Path folder;

    @Test
    void anIndeterminateScenarioFailsItsOwnCellAndTheRestAreRanked() {
        Comparison comparison = Fixtures.compare(folder, """
                scenarios:
                  float:
                  passive: {parameters: {phi: 0.5}}
                  peg: {define: {regime: peg}}
                shocks: {slump: {e: -0.1}}
                scale: 100
                horizon: 3
                loss: {weights: {y: 3, infl: 1}}""");
        assertThat(comparison.cells())
                .extracting(Cell::scenario, Cell::status, Cell::rank)
                .containsExactly(
                        tuple("float", Status.SOLVED, 2),
                        tuple("passive", Status.INDETERMINATE, null),
                        tuple("peg", Status.SOLVED, 1));
        assertThat(comparison.cells().get(0).loss()).isCloseTo(400, within(1e-10));
        assertThat(comparison.cells().get(0).irfs().get("y")).containsExactly(-10.0, -5.0, -2.5);
        assertThat(comparison.cells().get(1).reason())
                .contains("0 unstable roots for 1 forward-looking variable (infl)");
        assertThat(comparison.longNames()).containsEntry("y", "Output");
        assertThat(comparison.study().name()).isEqualTo("study");
    }

    @Test
    void aScenarioOverridesTheCalibrationAndDerivedParametersFollow() {
        Comparison comparison = Fixtures.compare(folder, """
                calibration: {half: 0.3}
                scenarios: {a: {}, b: {parameters: {half: 0.4}}}
                shocks: {s: {e: 1}}
                loss: {weights: {y: 1}}""");
        assertThat(comparison.cells().get(0).loss()).isCloseTo(1 / (1 - 0.36), within(1e-12));
        assertThat(comparison.cells().get(1).loss()).isCloseTo(1 / (1 - 0.64), within(1e-12));
    }

    @Test
    void withoutShocksTheModelsOwnAreUsedSinglyAndTogether() {
        Comparison comparison = Fixtures.compare(folder, "loss: {weights: {y: 0.75, infl: 1}}");
        assertThat(comparison.cells()).extracting(Cell::shock).containsExactly("e", "u", "all");
        assertThat(comparison.cells().stream().mapToDouble(Cell::loss).toArray())
                .containsExactly(new double[] {4, 4, 8}, within(1e-12));
    }

    @Test
    void aUnitRootInTheLossFailsOnlyTheShocksThatMoveIt() {
        Comparison comparison =
                Fixtures.compare(folder, "shocks: {real: {e: 1}, nominal: {u: 1}}\nloss: {weights: {y: 1, p: 1}}");
        assertThat(comparison.cells()).extracting(Cell::status).containsExactly(Status.SOLVED, Status.NON_STATIONARY);
        assertThat(comparison.cells().get(1).reason()).contains("moves p for ever");
        assertThat(comparison.cells().get(1).variance())
                .containsEntry("p", null)
                .containsEntry("y", 0.0);
    }

    @Test
    void equalLossesShareARank() {
        Comparison comparison = Fixtures.compare(folder, """
                scenarios: {no: {}, on: {parameters: {phi: 2}}, "010": {parameters: {half: 0.3}}}
                shocks: {s: {e: 1}}
                variables: [infl]
                loss: {weights: {y: 1}}""");
        assertThat(comparison.cells())
                .extracting(Cell::scenario, Cell::rank)
                .containsExactly(tuple("no", 1), tuple("on", 1), tuple("010", 3));
        assertThat(comparison.cells().get(0).irfs()).containsOnlyKeys("y", "infl");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            horizn: 3                                      | study.yaml:2:1  | Did you mean 'horizon'?
            horizon: 0                                     | study.yaml:2:1  | must be from 1 to 10000
            horizon: 2.5                                   | study.yaml:2:1  | whole number
            scale: much                                    | study.yaml:2:1  | much
            loss: {weights: {y: 1}}                        | study.yaml:2:1  | appears twice
            calibration: {rho: 0,5}                        | study.yaml:2:22 | decimal point
            calibration: {rhoo: 0.5}                       | study.yaml:2:15 | Did you mean 'rho'?
            calibration: base@1                            | study.yaml:2:1  | is in a registry
            calibration: absent.csv                        | study.yaml:2:1  | no file 'absent.csv'
            scenarios: {a.b: {parameters: {pih: 1}}}       | study.yaml:2:32 | no parameter 'pih'
            scenarios: {a: {define: {regim: peg}}}         | model.mod       | regime
            scenarios: {}                                  | study.yaml:2:1  | from 1 to 1000 scenarios
            shocks: {s: {ee: 1}}                           | study.yaml:2:14 | no shock 'ee'
            shocks: {s: {e: 0}}                            | study.yaml:2:10 | not zero
            variables: [inf]                               | study.yaml:2:1  | Did you mean 'infl'?
            shocks: {s: {e: 1}                             | study.yaml:3:   | not valid YAML
            """)
    void aMistakeIsNamedWithItsLine(String line, String place, String cause) {
        assertThatThrownBy(() -> Fixtures.compare(folder, "loss: {weights: {y: 1}}\n" + line))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(folder.resolve(place).toString())
                .hasMessageContaining(cause);
    }

    @Test
    void filesAsWindowsSavesThemGiveTheSameResult() throws IOException {
        String study = "name: \u0627\u0631\u0632\nloss:\n  weights: {y: 1}";
        Comparison clean = Fixtures.compare(folder, study);
        for (String name : List.of("model.mod", "study.yaml")) {
            Files.writeString(
                    folder.resolve(name),
                    "\uFEFF" + Files.readString(folder.resolve(name)).replace("\n", "\r\n"),
                    StandardCharsets.UTF_16LE);
        }
        assertThat(Studies.compare(folder.resolve("study.yaml"))).isEqualTo(clean);
    }

    @Test
    void tasksThatCrossTheWireGiveTheSameBits() {
        LocalStudy local = LocalStudy.read(Fixtures.bundled("iran-bop/regimes.yaml"), Map.of(), null);
        StudyPlan plan = wire(new Planner(local).plan(new StudyRequest(1, null, local.study())));
        Map<String, SolveResult> solves = new HashMap<>();
        Map<String, SimulationResult> simulations = new HashMap<>();
        for (StudyPlan.Task task : plan.tasks()) {
            Solver.Output output = new Solver(local).solve(task.request());
            solves.put(task.taskId(), wire(output.result()));
            simulations.put(task.taskId(), wire(new Simulator(local).simulate(wire(output.next()))));
        }
        assertThat(wire(Aggregator.aggregate(plan, solves, simulations)).comparison())
                .isEqualTo(local.compare());
    }

    @Test
    void everSmallerTasksCoverEachDrawOnce() {
        LocalStudy local = LocalStudy.read(Fixtures.bundled("iran-bop/robustness.yaml"), Map.of(), null);
        List<Sweep> sweeps = new Planner(local)
                .plan(new StudyRequest(1, null, local.study())).tasks().stream()
                        .map(task -> task.request().sweep())
                        .filter(Objects::nonNull)
                        .toList();
        assertThat(sweeps.stream()
                        .flatMapToInt(sweep -> IntStream.range(sweep.from(), sweep.to()))
                        .toArray())
                .isEqualTo(IntStream.range(0, 1000).toArray());
        List<Integer> sizes =
                sweeps.stream().map(sweep -> sweep.to() - sweep.from()).toList();
        assertThat(sizes).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(sizes.get(sizes.size() - 2)).isLessThan(sizes.get(0) / 5);
    }

    @SuppressWarnings("unchecked")
    private static <T extends Record> T wire(T message) {
        return (T) Json.readRequest(Json.write(message), message.getClass());
    }

    @Test
    void labelsSurviveAPersianCodePageAndAStrayByte() throws IOException {
        Fixtures.write(folder, "model.mod", Fixtures.MODEL);
        String study = "model: model.mod\nloss: {weights: {y: 1}}\nname: ";
        Path file = folder.resolve("s.yaml");
        Files.writeString(file, study + "\u0646\u0631\u062E \u0627\u0631\u0632", Charset.forName("windows-1256"));
        assertThat(Studies.compare(file).study().name()).isEqualTo("\u0646\u0631\u062E \u0627\u0631\u0632");
        Files.writeString(file, study + "\u00E9t\u00E9 ");
        Files.write(file, new byte[] {(byte) 0xE0}, StandardOpenOption.APPEND);
        assertThat(Studies.compare(file).study().name()).isEqualTo("\u00E9t\u00E9 \u00E0");
    }

    @Test
    void aStudyMayBeJson() {
        Fixtures.write(folder, "model.mod", Fixtures.MODEL);
        Path file = Fixtures.write(
                folder, "s.json", "{\n\t\"model\": \".\\/model.mod\",\n\t\"loss\": {\"weights\": {\"y\": 75e-2}}\n}");
        assertThat(Studies.compare(file).cells().get(0).loss()).isCloseTo(4, within(1e-12));
    }
}
