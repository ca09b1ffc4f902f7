package io.saddlepath.study.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.run.EstimatedStep;
import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.engine.moments.HodrickPrescott;
import io.saddlepath.study.ModFiles;
import io.saddlepath.study.Studies;
import io.saddlepath.study.command.RunSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected numbers are closed forms, mostly of {@link Scripts#MODEL}. */
class FurtherCommandsTest {
    @TempDir
    Path folder;

    private <T> T last(RunReport run, Class<T> type) {
        assertThat(run.problem()).isNull();
        assertThat(Json.readResult(Json.write(run), RunReport.class).steps()).isEqualTo(run.steps());
        return type.cast(run.steps().get(run.steps().size() - 1));
    }

    private Step.StochasticSimulation simulation(String text, String... others) {
        return last(Scripts.run(folder, text, others), Step.StochasticSimulation.class);
    }

    private RunReport own(String text) throws IOException {
        return ModFiles.run(Files.writeString(folder.resolve("own.mod"), text), Map.of());
    }

    @Test
    void aBandHoldsItsShareOfTheSpectrum() {
        DoubleUnaryOperator integral = period -> 2 / Math.PI / 0.75 * Math.atan(3 * Math.tan(Math.PI / period));
        assertThat(simulation("stoch_simul(bandpass_filter);")
                        .moments()
                        .variance()
                        .get("y"))
                .isCloseTo(integral.applyAsDouble(6) - integral.applyAsDouble(32), within(1e-12));
    }

    @Test
    void theOneSidedCycleIsTheLastOfTheTwoSidedOne() {
        DMatrixRMaj sample = new DMatrixRMaj(new double[][] {{1, 3, 2, 5, 4, 9, 7}});
        assertThat(HodrickPrescott.oneSidedCycle(sample, 10).get(6))
                .isCloseTo(HodrickPrescott.cycle(sample, 10).get(6), within(1e-12));
    }

    @Test
    void aSimulationStartsFromAnyKindOfHistory() {
        String simulate = "b = 0;¶stoch_simul(periods=2, drop=0);";
        assertThat(simulation("histval; y(0) = 8; end;¶" + simulate).paths().get("y"))
                .containsExactly(4.0, 2.0);
        assertThat(simulation("histval_file(datafile=h, first_obs=2);¶" + simulate, "h.csv", "y,e¶1,0¶6,0")
                        .paths()
                        .get("y"))
                .containsExactly(3.0, 1.5);
    }

    @Test
    void aMeasurementErrorHasItsShare() {
        assertThat(simulation("varobs y; shocks; var y = 4; end; stoch_simul;")
                        .tables()
                        .get(0)
                        .rows()
                        .get(0)
                        .cells()
                        .get(1)
                        .<Double>match(share -> share, Double::valueOf))
                .isCloseTo(75, within(1e-9));
    }

    /** In logs this model is linear, so all its higher terms vanish. */
    @Test
    void loglinearHoldsAtHigherOrders() throws IOException {
        Step.StochasticSimulation step = last(
                own(
                        "var y; varexo e; model; y = 2*sqrt(y(-1))*exp(e); end; initval; y = 3; end; shocks; var e = 0.09; end; stoch_simul(order=3, loglinear);"),
                Step.StochasticSimulation.class);
        assertThat(Stream.concat(
                        step.solution().secondOrder().variables().get(0).stream(),
                        step.solution().thirdOrder().variables().get(0).stream()))
                .allSatisfy(term -> assertThat(term).isCloseTo(0, within(1e-12)));
        assertThat(step.moments().variance().get("y")).isCloseTo(0.12, within(1e-12));
    }

    @Test
    void thirdOrderRefusesALongLeadInANonlinearTerm() throws IOException {
        assertThat(own("var y x; varexo e; model; x = 0.5*x(-1) + e; y = exp(x(+2)); end; stoch_simul(order=3);")
                        .problem()
                        .message())
                .contains("more than one period");
    }

    @Test
    void controlledShocksKeepTheirVariableOnItsPath() {
        PathStep step = last(
                Scripts.run(
                        folder,
                        "conditional_forecast_paths; var y; periods 1:2; values 2; end;¶conditional_forecast(parameter_set=calibration, controlled_varexo=(e), periods=3);"),
                PathStep.class);
        assertThat(step.paths().get("y")).containsExactly(2.0, 2.0, 1.0);
        assertThat(step.shocks().get("e")).containsExactly(2.0, 1.0, 0.0);
        assertThat(step.bands().upper()).isEqualTo(step.paths());
    }

    /** The smoothed trend of this model is that of the Hodrick-Prescott filter. */
    @Test
    void theDiffuseSmootherIsExact() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "y\n1\n3\n2\n5\n4\n9\n7\n");
        PathStep step = last(
                own(
                        "var y t c; varexo e u; model(linear); y = t + c; t = 2*t(-1) - t(-2) + u; c = e; end; shocks; var e = 10; var u = 1; end; varobs y; calib_smoother(datafile=d, diffuse_filter);"),
                PathStep.class);
        assertThat(step.paths().get("c").stream().mapToDouble(value -> value).toArray())
                .containsExactly(
                        HodrickPrescott.cycle(new DMatrixRMaj(new double[][] {{1, 3, 2, 5, 4, 9, 7}}), 10).data,
                        within(1e-9));
    }

    @Test
    void groupsSumTheirShocks() {
        PathStep step = last(
                Scripts.run(
                        folder,
                        "varobs y;¶shock_groups; 'all of them' = e; end;¶shock_decomposition(datafile=d, use_shock_groups);",
                        "d.csv",
                        "y¶1¶3"),
                PathStep.class);
        assertThat(step.contributions().get("y")).containsOnlyKeys("all of them", "initial");
        assertThat(step.contributions().get("y").get("initial").get(0)).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void anEstimationIsCappedAndGivesItsFurtherTables() {
        RunReport run = ModFiles.run(
                Scripts.write(
                        folder,
                        "varobs y; estimated_params; a, beta_pdf, 0.5, 0.2; end;¶estimation(datafile=d, mode_check, moments_varendo, filter_step_ahead=[2]);",
                        "d.csv",
                        "y¶1¶3¶2¶1¶-1¶0"),
                Map.of(),
                new RunSettings(null, null, RunSettings.MATLAB_STEPS, null, 100));
        EstimationReport report = last(run, EstimatedStep.class).estimation();
        assertThat(report.schedule().draws()).isEqualTo(100);
        assertThat(report.fit().tables())
                .extracting(ResultTable::key)
                .containsExactly("mode_check", "moments", "filtered0", "filtered1", "filtered2");
    }

    @Test
    void aFaultInAnEstimationLeavesEarlierResults() {
        RunReport run = Scripts.run(
                folder, "steady;¶varobs y; estimated_params; a, no_pdf, 1, 1; end;¶check;¶estimation(datafile=d);");
        assertThat(run.steps()).hasSize(2);
        assertThat(run.problem().message()).contains("unknown prior");
    }

    @Test
    void writesValuesAndEquations() {
        Map<String, String> files = new HashMap<>();
        ModFiles.run(
                Scripts.write(folder, "steady; save_params_and_steady_state('v.txt'); write_latex_dynamic_model;"),
                Map.of(),
                new RunSettings(
                        null, null, 1000, (name, bytes) -> files.put(name, new String(bytes, StandardCharsets.UTF_8))));
        assertThat(files.get("matlab/v.txt")).isEqualTo("a 0.5\nb 1.0\ny 0.0\ne 0.0\n");
        assertThat(files.get("matlab/m/latex/dynamic.tex"))
                .contains("{y}_{t} = {a} \\cdot {y}_{t-1} + {b} \\cdot {e}_{t}");
    }

    @Test
    void eachScenarioForecastsFromTheSameState() throws IOException {
        Scripts.write(folder, "varobs y;", "d.csv", "y¶1¶4");
        Comparison comparison = Studies.compare(
                Files.writeString(
                        folder.resolve("s.yaml"),
                        "model: m.mod\nscenarios: {slow: {}, fast: {parameters: {a: 0.25}}}\nhistory: {data: d.csv, forecast: 2}\nloss: {weights: {y: 1}}"));
        assertThat(comparison.cells())
                .extracting(cell -> Math.rint(1e9 * cell.irfs().get("y").get(1)) / 1e9)
                .containsExactly(1.0, 0.25);
    }

    @Test
    void aDifferenceOfLogsMayHoldTwoNegativeNumbers() throws IOException {
        RunReport run = own(
                "var g h; parameters c; c = -2; model; g = -4; h = log(g) - log(c); end; initval; g = -1; end; steady;");
        assertThat(last(run, Step.Steady.class).steadyState().get("h")).isCloseTo(Math.log(2), within(1e-14));
    }

    @Test
    void aSteadyStateAtInfinityIsNamedAsSuch() throws IOException {
        assertThat(own("var b h; model; b = -1e-13; b = exp(h); end; steady;")
                        .problem()
                        .message())
                .contains("only in the limit, as h runs off");
    }

    @Test
    void aForecastsBandGrowsWithTheSumOfSquaredResponses() {
        PathStep step = last(Scripts.run(folder, "forecast(periods=2, conf_sig=0.95);"), PathStep.class);
        assertThat(step.bands().upper().get("y").get(1)).isCloseTo(1.959963985 * Math.sqrt(1.25), within(1e-8));
    }
}
