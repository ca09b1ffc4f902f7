package io.saddlepath.study.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.estimation.Band;
import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.study.Studies;
import io.saddlepath.study.task.LocalEstimation;
import io.saddlepath.study.task.ModelCache;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplingTest {
    private static final String WITH_PRIORS = Trials.AUTOREGRESSION + """
            estimated_params; rho, beta_pdf, 0.5, 0.2; stderr e, gamma_pdf, 1, 0.5; end;
            varobs y; estimation(datafile=d, mh_drop=0.2, mh_jscale=20, sub_draws=400);
            """;

    @TempDir
    Path folder;

    /** The exact density of a stationary AR(1), times the densities of beta(2.625, 2.625) and gamma(4, 0.25). */
    private static double density(double[] y, double rho, double size) {
        double squares = (1 - rho * rho) * y[0] * y[0]
                + IntStream.range(1, y.length)
                        .mapToDouble(t -> Math.pow(y[t] - rho * y[t - 1], 2))
                        .sum();
        double likelihood = Math.sqrt(1 - rho * rho)
                * Math.pow(2 * Math.PI * size * size, -y.length / 2.0)
                * Math.exp(-squares / (2 * size * size));
        return likelihood
                * Math.pow(rho * (1 - rho), 1.625)
                / Math.exp(org.hipparchus.special.Beta.logBeta(2.625, 2.625))
                * Math.pow(size, 3)
                * Math.exp(-4 * size)
                * 256
                / 6;
    }

    @Test
    void theChainsMatchAPosteriorKnownByQuadrature() {
        double[] y = Trials.saveData(folder, 20);
        double[] sums = new double[5];
        for (int cell = 0; cell < 200 * 400; cell++) {
            double rho = (cell % 200 + 0.5) / 200;
            double size = (Math.floorDiv(cell, 200) + 0.5) / 200;
            double mass = density(y, rho, size) / 40_000;
            double[] terms = {1, rho, rho * rho, size, size * size};
            Arrays.setAll(sums, k -> sums[k] + mass * terms[k]);
        }

        EstimationReport report = Trials.run(folder, WITH_PRIORS, Trials.sampling(25_000, 2, 1));

        for (Map.Entry<String, Integer> unknown :
                Map.of("rho", 1, "stderr e", 3).entrySet()) {
            Estimate estimate = report.parameters().get(unknown.getKey());
            double mean = sums[unknown.getValue()] / sums[0];
            double deviation = Math.sqrt(sums[unknown.getValue() + 1] / sums[0] - mean * mean);
            assertThat(estimate.ess()).isGreaterThan(2000);
            assertThat(estimate.mean()).isCloseTo(mean, within(4 * deviation / Math.sqrt(estimate.ess())));
            assertThat(estimate.sd()).isCloseTo(deviation, withinPercentage(5));
        }
        assertThat(report.harmonicMean()).isCloseTo(Math.log(sums[0]), within(0.05));
        assertThat(report.laplace()).isCloseTo(Math.log(sums[0]), within(0.15));
        // The scale was tuned down from 20.
        assertThat(report.chains())
                .allSatisfy(chain -> assertThat(chain.acceptance()).isBetween(0.27, 0.4));
        assertThat(report.warnings()).isEmpty();
        // On impact the response is the shock's size, and the first forecast has about that deviation.
        Band response = report.fit().irfs().get("e").get("y");
        assertThat(response.median().get(0))
                .isCloseTo(report.parameters().get("stderr e").median(), withinPercentage(4));
        Band forecast = report.fit().forecasts().get("y");
        assertThat(forecast.upper().get(0) - forecast.lower().get(0))
                .isCloseTo(2 * 1.645 * Math.sqrt(sums[4] / sums[0]), withinPercentage(8));
    }

    @Test
    void drawsDependOnTheSeedAndNotOnThreadsOrOnWhereAChainIsCut() throws Exception {
        Trials.saveData(folder, 20);
        LocalEstimation local = Trials.read(Trials.write(folder, "m.mod", WITH_PRIORS), Trials.sampling(300, 2, 7));
        EstimationReport whole = local.run(1, InProcessEstimation.Progress.SILENT);
        ModelSolver solver = new ModelSolver(
                ModelCache.parse("m.mod", SourceFiles.of(local.source().files()), Map.of(), Extent.ESTIMATION));
        Estimator estimator = new Estimator(solver, local.job(), whole.provenance());
        Mode found = estimator.findMode(height -> {});
        Schedule usual = found.schedule();
        EstimationSteps course = new EstimationSteps(
                local.job(),
                new Mode(
                        found.values(),
                        found.covariance(),
                        found.exact(),
                        new Schedule(2, 300, usual.burnIn(), 1, 7, usual.scale(), usual.dispersion(), 7L),
                        found.warnings()));

        List<Segment> segments = new ArrayList<>();
        Deque<EstimationTask> waiting = new ArrayDeque<>(course.starts());
        while (!waiting.isEmpty()) {
            Segment segment = estimator
                    .carryOut(Json.readRequest(Json.write(waiting.removeLast()), EstimationTask.class))
                    .segment();
            segments.add(0, segment);
            course.after(segment).ifPresent(waiting::add);
        }

        EstimationReport cut = estimator.carryOut(course.report(segments)).report();
        assertThat(cut.posterior()).isEqualTo(whole.posterior());
        assertThat(cut.parameters()).isEqualTo(whole.parameters());
        assertThat(local.run(3, InProcessEstimation.Progress.SILENT)).isEqualTo(whole);
        assertThat(Trials.run(folder, WITH_PRIORS, Trials.sampling(300, 2, 8))
                        .posterior()
                        .draws())
                .isNotEqualTo(whole.posterior().draws());
    }

    @Test
    void knownParametersAreRecoveredFromSimulatedData() {
        // With x = a u and infl = b u, the model's two equations give a and b; the interest rate adds its own shock.
        double kappa = 0.2;
        double phi = 1.5;
        double rho = 0.6;
        double b = 1 / (1 - 0.99 * rho + kappa * (phi - rho) / (1 - rho));
        double a = -b * (phi - rho) / (1 - rho);
        Random random = new Random(3);
        StringBuilder data = new StringBuilder("x,infl\n");
        double u = 0;
        for (int t = 0; t < 2000; t++) {
            u = rho * u + 0.5 * random.nextGaussian();
            double x = -0.3 * random.nextGaussian() / (1 + phi * kappa);
            data.append(a * u + x).append(',').append(b * u + kappa * x).append('\n');
        }
        Trials.write(folder, "d.csv", data.toString());

        EstimationReport report = Trials.run(folder, """
                var x infl u; varexo e m; parameters kappa phi rho;
                model(linear);
                x = x(+1) - (phi*infl + m - infl(+1));
                infl = 0.99*infl(+1) + kappa*x + u;
                u = rho*u(-1) + e;
                end;
                estimated_params; kappa, 0.6, 0, 2; phi, 1.02, 0, 5; rho, 0.2, -1, 1; stderr e, 1; stderr m, 1; end;
                varobs x infl; estimation(datafile=d);
                """, Estimation.AS_WRITTEN);

        assertThat(report.method()).isEqualTo(EstimationReport.Method.MAXIMUM_LIKELIHOOD);
        assertThat(report.logPosterior()).isNull();
        Map.of("kappa", kappa, "phi", phi, "rho", rho, "stderr e", 0.5, "stderr m", 0.3)
                .forEach((name, truth) -> {
                    Estimate estimate = report.parameters().get(name);
                    assertThat(estimate.sd()).as(name).isLessThan(0.4 * truth);
                    assertThat(estimate.mode()).as(name).isCloseTo(truth, within(3 * estimate.sd()));
                });
    }

    @Test
    void shortChainsAndUninformativeDataAreWarnedOf() {
        Trials.saveData(folder, 50);
        String text = WITH_PRIORS.replace("end;\nvarobs", "idle, normal_pdf, 1, 1; end;\nvarobs");

        assertThat(Trials.run(folder, text, Trials.sampling(30, 2, 1)).warnings())
                .anyMatch(warning -> warning.contains("have not converged"));
        assertThat(Trials.run(folder, text, Trials.sampling(6000, 2, 1)).warnings())
                .hasSize(2)
                .last()
                .asString()
                .contains("merely repeats the prior for idle:");
    }

    @Test
    void aStudyRanksRegimesOverThePosterior() {
        Trials.saveData(folder, 20);
        PosteriorDraws posterior =
                Trials.run(folder, WITH_PRIORS, Trials.sampling(500, 1, 1)).posterior();
        Trials.write(folder, "posterior.json", Json.text(posterior));

        Comparison comparison = Studies.compare(Trials.write(folder, "study.yaml", """
                model: m.mod
                scenarios: {estimated: {}, fixed: {parameters: {rho: 0.6}}}
                loss: {weights: {y: 1}}
                vary: {posterior: posterior.json}
                """));

        List<Double> rho = posterior.draws().get("rho");
        assertThat(comparison.robustness().get(0).best())
                .isEqualTo((double) rho.stream().filter(value -> value < 0.6).count() / rho.size())
                .isBetween(0.1, 0.9);
        assertThat(comparison.provenance().seed()).isEqualTo(1);
    }
}
