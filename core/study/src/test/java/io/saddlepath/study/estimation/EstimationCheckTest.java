package io.saddlepath.study.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Fit;
import io.saddlepath.study.solution.Failure;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused, or warned of, before any sampling. The lines under test start at 5. */
class EstimationCheckTest {
    @TempDir
    Path folder;

    private double[] y;

    @BeforeEach
    void saveData() {
        y = Trials.saveData(folder, 40);
    }

    private EstimationReport run(String lines) {
        return Trials.run(folder, Trials.AUTOREGRESSION + lines.replace('¶', '\n'), Estimation.AS_WRITTEN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            varobs y z; estimated_params; rho, 0.5; end;¶estimation(datafile=d);          | 6 | 2 observed variables (y and z) but only 1 independent shock
            varobs y; estimated_params; rho, 1; end;¶estimation(datafile=d);              | 6 | y has a unit root
            varobs y; estimated_params;¶rho, 2, 0, 1; end;¶estimation(datafile=d);        | 6 | rho starts at 2, which is not inside
            varobs y; estimated_params;¶rho; end;¶estimation(datafile=d);                 | 6 | rho has no starting value
            varobs y; estimated_params;¶rho, beta_pdf, 0.5, 2; end;¶estimation;           | 6 | the beta prior of rho is impossible
            varobs y; estimated_params;¶rho, betta_pdf, 0.5, 2; end;¶estimation;          | 6 | unknown prior 'betta_pdf'
            varobs y; estimated_params;¶rho, 0.5, 0; end;¶estimation;                     | 6 | expected NAME
            varobs y; estimated_params; rho, 0.5;¶rho, 0.5; end;¶estimation;              | 6 | estimated twice
            varobs y; estimated_params; rho, 0.5;¶idle, normal_pdf, 0, 1; end; estimation; | 6 | every line has a prior or none
            varobs y; estimated_params;¶stderr z, 0.5; end;¶estimation;                   | 6 | 'z' has a measurement error but is not in varobs
            estimated_params; rho, 0.5; end;¶estimation(datafile=d);                      | 6 | needs varobs
            varobs y; estimated_params; rho, 0.5; end;                                    | 3 | no estimation command
            varobs y; estimated_params; rho, 0.5; end; estimation(¶datafile=none);        | 6 | no file 'none'
            varobs y; estimated_params; rho, 0.5; end; estimation(datafile=d,¶nobs=41);   | 6 | from 1 to 40, not 41
            varobs y; estimated_params; rho, 0.5; end; estimation(datafile=d,¶nobs=[9:12]); | 6 | one whole number
            varobs y; estimated_params; rho, 0.5; end; estimation(¶lik_init=4);           | 6 | lik_init=4 is not supported
            varobs y; estimated_params; rho, 0.5; end; estimation(¶order=2);              | 6 | order=2 is not supported
            varobs y; estimated_params; rho, 0.5; end;¶options_.presample = 4;¶estimation; | 6 | give it as an option of estimation
            varobs y; estimated_params; rho, 0.5; end;¶irf_calibration; end;¶estimation; | 6 | would change the estimates
            """)
    void aFaultIsNamedWithItsLine(String lines, int line, String cause) {
        Failure failure = catchThrowableOfType(EstimationFailedException.class, () -> run(lines))
                .failure();

        assertThat(failure.status()).isEqualTo(Status.INVALID);
        assertThat(failure.problem().message()).contains(cause);
        assertThat(failure.problem().line()).isEqualTo(line);
    }

    @Test
    void aStartWithoutASolutionGivesTheValuesAndTheFinding() {
        Failure failure = catchThrowableOfType(
                        EstimationFailedException.class,
                        () -> run("varobs y; estimated_params; rho, 1.5; end; estimation(datafile=d);"))
                .failure();

        assertThat(failure.status()).isEqualTo(Status.EXPLOSIVE);
        assertThat(failure.problem().message()).contains("starting values", "rho = 1.5", "explosive");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            varobs z; estimated_params; twice, 2; stderr e, 1; end; | flat or curves upwards along twice and stderr e
            varobs y; estimated_params; rho, 0.1, 0, 0.2; end;      | on a bound of rho
            varobs y; estimated_params; rho, uniform_pdf, , , 0, 0.2; end; | at the edge of the prior's support or of the region with a unique solution in rho
            varobs y; estimated_params; rho, 0.5; end; observation_trends; y (0); end; shocks; var e; stderr 2*rho; end; | the size of e is computed from the estimated rho
            varobs z; twice = 4*rho; estimated_params; rho, 0.5; end; | twice is computed from the estimated rho
            """)
    void aDoubtIsWarnedOf(String lines, String warning) {
        assertThat(run(lines + " estimation(datafile=d, mh_replic=0);").warnings())
                .filteredOn(each -> !each.startsWith("not identified"))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aParameterComputedFromAnEstimatedOneStaysFixed() {
        String rest = " varobs z; estimated_params; rho, 0.7; end; estimation(datafile=d, mode_compute=0);";

        assertThat(run("twice = 4*rho;" + rest).logLikelihood())
                .isEqualTo(run(rest).logLikelihood());
    }

    @Test
    void dataFarFromTheModelsMeanAreWarnedOfUnlessTheyAreDemeaned() {
        Trials.write(
                folder,
                "d.csv",
                Arrays.stream(y).mapToObj(value -> "" + (value + 9)).collect(Collectors.joining("\n", "y\n", "")));
        String lines = "varobs y; estimated_params; rho, 0.5; end; estimation(datafile=d, mode_compute=0";

        assertThat(run(lines + ");").warnings())
                .anyMatch(warning ->
                        warning.contains("the data on y have mean") && warning.contains("the model's mean is 0"));
        assertThat(run(lines + ", prefilter=1);").warnings()).noneMatch(warning -> warning.contains("mean"));
    }

    @Test
    void loglinearTakesLogsOfTheModelAndOfTheData() {
        String rest = "varobs y; estimated_params; rho, 0.6; end; estimation(datafile=d, mode_compute=0";
        double inLogs = run(rest + ");").logLikelihood();
        Trials.write(
                folder,
                "d.csv",
                Arrays.stream(y)
                        .mapToObj(value -> "" + 3 * Math.exp(value))
                        .collect(Collectors.joining("\n", "y\n", "")));
        String inLevels =
                "var y; varexo e; parameters rho; model; log(y/3) = rho*log(y(-1)/3) + e; end; initval; y = 3; end; shocks; var e = 1; end;";

        assertThat(Trials.run(folder, inLevels + rest + ", loglinear);", Estimation.AS_WRITTEN)
                        .logLikelihood())
                .isCloseTo(inLogs, within(1e-9));
    }

    @Test
    void startsAndBoundsComeFromTheirBlocksOrTheCalibration() {
        EstimationReport report = run("""
                h = 0.25;
                estimated_params; rho, normal_pdf, 0, 1; idle, normal_pdf, 0, 1; stderr e, gamma_pdf, 3, 1; end;
                estimated_params_init(use_calibration); idle, 2*h*twice + 4; end;
                estimated_params_bounds; idle, 4, 6; end;
                varobs y; estimation(datafile='d.csv', mode_compute=0, mh_replic=0, optim=('MaxIter', 200), filter_covariance);
                """);

        assertThat(report.parameters().values()).extracting(Estimate::mode).containsExactly(0.5, 5.0, 1.0);
        assertThat(report.notices())
                .anyMatch(notice -> notice.contains("'filter_covariance' of estimation is passed over"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iran-sanctions", "iran-trade"})
    void aBundledExampleHasAPosteriorAtItsStart(String model) {
        EstimationReport report = Trials.read(
                        Path.of(System.getProperty("saddlepath.root"), "models", model, "estimate.mod"),
                        new Estimation(Map.of(), Map.of(), List.of(), null, null, null, true))
                .run(1, InProcessEstimation.Progress.SILENT);

        assertThat(report.logPosterior()).isFinite();
        assertThat(report.sample().source()).isEqualTo("simulated.csv");
        assertThat(report.warnings()).allMatch(warning -> warning.startsWith("not identified"));
    }

    @Test
    void prefilterGivesTheMeanBackToPathsAndForecasts() {
        Trials.write(folder, "d.csv", "y\n11\n8\n9\n12\n");
        Fit fit = Trials.run(
                        folder,
                        Trials.AUTOREGRESSION
                                + "estimated_params; rho, 0.5; end; varobs y; estimation(datafile='d.csv', mode_compute=0, mh_replic=0, prefilter=1);",
                        Trials.sampling(0, 1, 0))
                .fit();
        assertThat(fit.smoothed().get("y").get(3)).isCloseTo(12, within(1e-9));
        assertThat(fit.forecasts().get("y").median().get(0)).isCloseTo(10 + 0.5 * 2, within(1e-9));
    }

    @Test
    void seriesThatAreNeverObservedTogetherCanShareAShock() {
        String text = Trials.AUTOREGRESSION
                + "estimated_params; rho, 0.5; end; varobs y z; estimation(datafile='d.csv', mode_compute=0, mh_replic=0);";
        Trials.write(folder, "d.csv", "y,z\n1,\n,4\n3,\n");
        assertThat(Trials.run(folder, text, Trials.sampling(0, 1, 0))
                        .fit()
                        .smoothed()
                        .get("y")
                        .get(1))
                .isCloseTo(2, within(1e-9));
    }
}
