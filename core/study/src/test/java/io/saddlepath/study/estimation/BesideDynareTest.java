package io.saddlepath.study.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Fit;
import io.saddlepath.study.task.LocalEstimation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected number is Dynare 5.3's, on open.mod with the same options and data. */
class BesideDynareTest {
    private static EstimationReport estimate(String data, String options) throws Exception {
        Path file = Path.of(BesideDynareTest.class.getResource("open.mod").toURI());
        Map<String, MacroValue> define =
                Map.of("data", new MacroValue.Text(data), "options", new MacroValue.Text(options));
        return new LocalEstimation(file, define, Estimation.AS_WRITTEN, null, name -> Optional.empty())
                .run(2, InProcessEstimation.Progress.SILENT);
    }

    private static double[] at(List<Double> path, int... periods) {
        return Arrays.stream(periods).mapToDouble(path::get).toArray();
    }

    /** Dynare freezes its gain once that changes by under 1e-6, which shows in the seventh decimal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gaps.csv     |                                  | -49.97383827
            complete.csv |                                  | -52.22055834
            gaps.csv     | ,lik_init=2,presample=3          | -42.45051562
            complete.csv | ,first_obs=9,nobs=40,presample=2 | -27.65651750
            """)
    void thePosteriorAtTheStart(String data, String options, double expected) throws Exception {
        EstimationReport report = estimate(data, ",mode_compute=0" + Objects.toString(options, ""));

        assertThat(report.logPosterior()).isCloseTo(expected, within(1e-6));
        assertThat(report.logPosterior() - report.logLikelihood()).isCloseTo(13.89965531, within(1e-8));
    }

    @Test
    void theSmootherAndForecastsWithGapsAndMeasurementErrors() throws Exception {
        Fit fit = estimate("gaps.csv", ",mode_compute=0,forecast=4").fit();

        assertThat(at(fit.smoothed().get("x"), 0, 1, 11, 59))
                .containsExactly(new double[] {-1.19074461, -0.455236913, 1.71013769, 1.23260128}, within(1e-8));
        assertThat(at(fit.shocks().get("e_g"), 0, 1, 11, 59))
                .containsExactly(new double[] {-0.18503146, -0.0749604127, 0.353020689, 0.519657888}, within(1e-8));
        assertThat(at(fit.smoothed().get("output"), 0, 5, 11, 59))
                .containsExactly(new double[] {-1.27872721, 1.92631143, 2.02564658, 2.31412959}, within(1e-8));
        assertThat(at(fit.forecasts().get("x").median(), 0, 1, 2, 3))
                .containsExactly(new double[] {1.04481145, 0.581756172, 0.231776619, 0.0479606223}, within(1e-8));
        assertThat(fit.forecastPeriods()).containsExactly("1400Q1", "1400Q2", "1400Q3", "1400Q4");
    }

    @Test
    void theSmootherFromAWideStartBeginsInTheSecondPeriod() throws Exception {
        Fit fit = estimate("gaps.csv", ",mode_compute=0,lik_init=2,presample=3").fit();

        assertThat(fit.periods()).startsWith("1385Q2");
        assertThat(at(fit.smoothed().get("x"), 0, 10))
                .containsExactly(new double[] {-0.323011051, 1.70755083}, within(1e-8));
        assertThat(at(fit.shocks().get("e_g"), 0, 10))
                .containsExactly(new double[] {-0.00303516116, 0.35308117}, within(1e-8));
    }

    @Test
    void theModeAndLaplacesApproximation() throws Exception {
        EstimationReport report = estimate("gaps.csv", "");

        assertThat(report.logPosterior()).isCloseTo(-37.395657, within(1e-4));
        assertThat(report.laplace()).isCloseTo(-66.569596, within(5e-3));
    }
}
