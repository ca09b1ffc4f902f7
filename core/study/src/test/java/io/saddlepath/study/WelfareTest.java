package io.saddlepath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.WelfareCell;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.SimulationRequest;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.study.task.Simulator;
import io.saddlepath.study.task.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Household welfare. In the small model c = level exp(phi e), so with u = -1/c, E u = -(1 + phi^2 var / 2) / level. */
class WelfareTest {
    private static final String MODEL = """
            var c; varexo e; parameters level phi bet;
            level = 1; phi = 1; bet = 0.9;
            model; c = level*exp(phi*e); end;
            steady_state_model; c = level; end;
            """;

    private static final String STUDY = """
            welfare: {utility: -1/c, discount: bet, consumption: c}
            model: m.mod
            shocks: {s: {e: 0.2}}
            scale: 100
            """;

    private static final String RIVALS =
            "scenarios: {calm: {parameters: {phi: 0}}, rich: {parameters: {level: 1.1}}}\n";

    @TempDir
    Path folder;

    private Comparison compare(String study) {
        Fixtures.write(folder, "m.mod", MODEL);
        return Studies.compare(Fixtures.write(folder, "s.yaml", study));
    }

    @Test
    void welfareAndItsConsumptionEquivalentsStandBesideTheLoss() {
        Comparison comparison = compare(STUDY + RIVALS + "loss: {weights: {c: 1}}");
        assertThat(comparison.cells()).extracting(Cell::rank).containsExactly(1, 2);
        assertThat(comparison.welfare()).extracting(WelfareCell::rank).containsExactly(2, 1);
        WelfareCell rich = comparison.welfare().get(1);
        assertThat(rich.unconditional()).isCloseTo(-10.2 / 1.1, within(1e-12));
        assertThat(rich.conditional()).isCloseTo(-10.18 / 1.1, within(1e-12));
        assertThat(rich.conditionalGain()).isCloseTo(100 * (11 / 10.18 - 1), within(1e-9));
        assertThat(rich.unconditionalGain()).isCloseTo(100 * (11 / 10.2 - 1), within(1e-9));
        assertThat(comparison.welfare().get(0).conditionalGain()).isZero();
        assertThat(Json.readRequest(Json.write(comparison), Comparison.class)).isEqualTo(comparison);
    }

    @Test
    void aSweepCanRankByWelfare() {
        Comparison comparison = compare(STUDY + RIVALS + "loss: {welfare: unconditional}\nvary: {grid: {phi: [1, 3]}}");
        assertThat(comparison.cells().get(1).loss()).isCloseTo(100 * (1 - 1.1 / 1.02), within(1e-9));
        assertThat(comparison.grid().flips())
                .singleElement()
                .satisfies(flip -> assertThat(flip.value()).isCloseTo(Math.sqrt(5), within(1e-6)));
    }

    @Test
    void aSearchCanMaximiseWelfare() {
        Comparison comparison = compare(STUDY + "optimize: {phi: [-1, 2]}");
        assertThat(comparison.cells().get(0).optimized().get("phi")).isCloseTo(0, within(1e-4));
        assertThat(comparison.welfare().get(0).conditional()).isCloseTo(-10, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -1/c           | log(cc)                   | Did you mean 'c'
            -1/c           | level                     | does not depend on 'c'
            -1/c           | c; c                      | one formula
            discount: bet  | discount: beta            | Did you mean 'bet'
            discount: bet  | discount: 1               | between 0 and 1
            consumption: c | consumption: c, baseline: x | baseline
            """)
    void aMistakeIsNamedWithItsLine(String text, String replacement, String cause) {
        assertThatThrownBy(() -> compare(STUDY.replace(text, replacement)))
                .hasMessageContaining("s.yaml:1:")
                .message()
                .containsIgnoringCase(cause);
    }

    /** Dynare 5.3 on the same model: a recursive welfare variable under the rules, and its planner's objective under Ramsey. */
    @Test
    void theBundledExampleAgreesWithDynare() {
        Comparison comparison = Studies.compare(Fixtures.bundled("open-economy/welfare.yaml"));
        List<WelfareCell> productivity = comparison.welfare().subList(0, 3);
        assertThat(productivity.stream().mapToDouble(WelfareCell::conditional).toArray())
                .containsExactly(new double[] {-125.024978513, -125.01343497, -125.000835303}, within(2e-9));
        assertThat(productivity.stream().mapToDouble(WelfareCell::unconditional).toArray())
                .containsExactly(new double[] {-125.025332682, -125.014289857, -125.00087998}, within(2e-9));
        assertThat(comparison.notices()).isEmpty();
    }

    @Test
    void runEvaluatesThePlannersObjectiveAsDynareDoes() throws IOException {
        String model =
                Files.readString(Fixtures.bundled("open-economy/model.mod")).replace("var e_yf; stderr 0.01;", "")
                        + "evaluate_planner_objective;";
        RunReport report = ModFiles.run(Fixtures.write(folder, "m.mod", model), Map.of("regime", "ramsey"));
        assertThat(((Step.StochasticSimulation) report.steps().get(0))
                        .solution()
                        .secondOrder())
                .isNotNull();
        assertThat(((Step.PlannerObjective) report.steps().get(1)).withZeroMultipliers())
                .isCloseTo(-124.960060469712, within(1e-10));
    }

    @Test
    void linearisedPhillipsCurvesGetAWarning() {
        Comparison comparison = compare("model: " + Fixtures.bundled("iran-bop/model.mod")
                + "\nshocks: {oil: {e_oil: 0.01}}\nwelfare: {utility: log(c), discount: bet, consumption: c}");
        assertThat(comparison.notices()).singleElement().asString().contains("not reliable", "Phillips");
    }

    @Test
    void secondOrderCrossesTheWire() {
        compare(STUDY);
        LocalStudy local = LocalStudy.read(folder.resolve("s.yaml"), Map.of(), null);
        Analysis analysis =
                new Analysis(List.of(), Map.of("s", Map.of("e", 0.2)), 100.0, 1, false, false, null, null, null, 2);
        SimulationRequest next = new Solver(local)
                .solve(new SolveRequest(1, null, null, "m.mod", null, Map.of(), Map.of(), analysis))
                .next();
        SimulationResult result =
                new Simulator(local).simulate(Json.readRequest(Json.write(next), SimulationRequest.class));
        assertThat(result.experiments().get(0).irfs().get("c").get(0)).isCloseTo(22, within(1e-12));
    }
}
