package io.saddlepath.study.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationStep;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.study.task.LocalEstimation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdaptiveSamplingTest {
    private static final String WITH_PRIOR = Trials.AUTOREGRESSION + """
            estimated_params; rho, beta_pdf, 0.5, 0.2; end;
            varobs y;
            estimation(datafile=d, irf=0, forecast=0, sub_draws=10);
            """;

    @TempDir
    Path folder;

    private static Estimation until(int ess, Integer cap, long seed) {
        return new Estimation(Map.of(), Map.of(), List.of(), cap, null, seed, false, ess);
    }

    /** The exact density of a stationary AR(1) with innovations of unit variance. */
    private static double likelihood(double[] y, double rho) {
        double squares = (1 - rho * rho) * y[0] * y[0]
                + IntStream.range(1, y.length)
                        .mapToDouble(t -> Math.pow(y[t] - rho * y[t - 1], 2))
                        .sum();
        return Math.sqrt(1 - rho * rho) * Math.pow(2 * Math.PI, -y.length / 2.0) * Math.exp(-squares / 2);
    }

    private static double integral(DoubleUnaryOperator function, double from, double to) {
        return IntStream.range(0, 4000)
                        .mapToDouble(k -> function.applyAsDouble(from + (to - from) * (k + 0.5) / 4000))
                        .sum()
                * (to - from)
                / 4000;
    }

    private static double normal(double x, double mean, double deviation) {
        return Math.exp(-Math.pow((x - mean) / deviation, 2) / 2) / (deviation * Math.sqrt(2 * Math.PI));
    }

    @Test
    void aPosteriorThatIsCutOffByTheEdgeOfStabilityMatchesQuadrature() {
        double[] y = Trials.saveData(folder, 12);
        DoubleUnaryOperator kernel = rho -> likelihood(y, rho) * normal(rho, 1.1, 0.2);
        double mass = integral(kernel, -1, 1);
        double mean = integral(rho -> rho * kernel.applyAsDouble(rho), -1, 1) / mass;
        double deviation =
                Math.sqrt(integral(rho -> Math.pow(rho - mean, 2) * kernel.applyAsDouble(rho), -1, 1) / mass);

        EstimationReport report =
                Trials.run(folder, WITH_PRIOR.replace("beta_pdf, 0.5", "-0.9, normal_pdf, 1.1"), until(4000, null, 1));

        Estimate rho = report.parameters().get("rho");
        assertThat(rho.ess()).isGreaterThanOrEqualTo(4000);
        assertThat(rho.rHat()).isLessThan(1.01);
        assertThat(rho.mean()).isCloseTo(mean, within(4 * deviation / Math.sqrt(4000)));
        assertThat(rho.sd()).isCloseTo(deviation, withinPercentage(5));
        assertThat(report.importanceSampling().standardError()).isLessThan(0.02);
        assertThat(report.importanceSampling().value()).isCloseTo(Math.log(mass), within(0.03));
    }

    @Test
    void twoSeparateModesGetTheWeightsThatQuadratureGivesThem() {
        double[] y = Trials.saveData(folder, 400);
        // The data see only the square, so the prior alone weighs the two signs.
        String text = WITH_PRIOR
                .replace("rho*y(-1)", "rho^2*y(-1)")
                .replace("beta_pdf, 0.5, 0.2", "-0.5, normal_pdf, 0.2, 0.5");
        DoubleUnaryOperator kernel = rho -> likelihood(y, rho * rho) * normal(rho, 0.2, 0.5);

        EstimationReport report = Trials.run(folder, text, until(2000, null, 2));

        double negative = report.posterior().draws().get("rho").stream()
                        .filter(rho -> rho < 0)
                        .count()
                / 1000.0;
        assertThat(negative)
                .isCloseTo(integral(kernel, -1, 0) / integral(kernel, -1, 1), within(0.05))
                .isBetween(0.15, 0.3);
        assertThat(report.parameters().get("rho").mode()).isPositive();
        assertThat(report.importanceSampling().value()).isCloseTo(Math.log(integral(kernel, -1, 1)), within(0.03));
    }

    /** Simulation-based calibration (Talts and others, 2018): a value from the prior has a uniform rank in its posterior. */
    @Test
    void theRanksOfTrueValuesAreUniform() {
        Random random = new Random(3);
        double[] ranks = new double[60];
        for (int trial = 0; trial < ranks.length; trial++) {
            double rho = 0.9 * random.nextDouble();
            double size = 0.5 + random.nextDouble();
            Trials.write(
                    folder,
                    "d.csv",
                    DoubleStream.iterate(
                                    size * random.nextGaussian() / Math.sqrt(1 - rho * rho),
                                    y -> rho * y + size * random.nextGaussian())
                            .limit(15)
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining("\n", "y\n", "\n")));
            String text = WITH_PRIOR.replace(
                    "beta_pdf, 0.5, 0.2;", "uniform_pdf, , , 0, 0.9; stderr e, uniform_pdf, , , 0.5, 1.5;");
            List<Double> draws = Trials.run(folder, text, until(100, null, trial))
                    .posterior()
                    .draws()
                    .get("rho");
            ranks[trial] = (double) draws.stream().filter(draw -> draw < rho).count() / draws.size();
        }
        Arrays.sort(ranks);
        // Kolmogorov's bound at 1%.
        assertThat(IntStream.range(0, 60)
                        .mapToDouble(k -> Math.abs(ranks[k] - (k + 0.5) / 60))
                        .max()
                        .orElseThrow())
                .isLessThan(1.63 / Math.sqrt(60));
    }

    @Test
    void aCapThatComesFirstIsReportedWithTheParametersThatFallShort() {
        Trials.saveData(folder, 20);
        assertThat(Trials.run(folder, WITH_PRIOR, until(5000, 128, 1)).warnings())
                .anyMatch(warning -> warning.contains("cap of 128") && warning.contains("for rho"));
    }

    @Test
    void anInterruptedEstimationGoesOnToTheSameDrawsOnAnyNumberOfThreads() throws IOException {
        Trials.saveData(folder, 20);
        for (Estimation asked : List.of(until(3000, null, 4), Trials.sampling(7000, 2, 4))) {
            LocalEstimation local = Trials.read(Trials.write(folder, "m.mod", WITH_PRIOR), asked);
            EstimationReport whole = local.run(1, InProcessEstimation.Progress.SILENT, local.logIn(folder));
            assertThat(local.logIn(folder).wasInterrupted()).isFalse();
            String log = Files.readString(folder.resolve("chains.jsonl"));
            Files.writeString(folder.resolve("chains.jsonl"), log.substring(0, log.length() * 2 / 3));

            assertThat(local.logIn(folder).wasInterrupted()).isTrue();
            assertThat(local.run(3, InProcessEstimation.Progress.SILENT, local.logIn(folder)))
                    .isEqualTo(whole);
        }
    }

    @Test
    void loadedChainsAreLengthenedUnlessThePosteriorHasChanged() {
        Trials.saveData(folder, 20);
        String loading = WITH_PRIOR.replace("datafile=d", "datafile=d, load_mh_file, mode_file=m_mode");
        Function<String, EstimationReport> run = text -> {
            LocalEstimation local = Trials.read(Trials.write(folder, "m.mod", text), Trials.sampling(1000, 2, 4));
            return local.run(2, InProcessEstimation.Progress.SILENT, local.logIn(folder));
        };
        assertThatThrownBy(() -> run.apply(loading)).hasMessageContaining("there are none");
        run.apply(WITH_PRIOR);
        assertThatThrownBy(() -> run.apply(loading.replace("0.5, 0.2", "0.6, 0.2")))
                .hasMessageContaining("remove load_mh_file");
        assertThat(run.apply(loading).schedule().kept()).isEqualTo(1500);
    }

    @Test
    void theStepsOfTheServicesGiveTheDrawsOfOneProcess() throws Exception {
        Trials.saveData(folder, 20);
        LocalEstimation local = Trials.read(Trials.write(folder, "m.mod", WITH_PRIOR), until(3000, null, 5));
        EstimationStep step = local.estimator().carryOut(EstimationSteps.first(local.job()));
        List<Segment> segments = new ArrayList<>();
        while (step.report() == null) {
            EstimationSteps course = new EstimationSteps(local.job(), step.mode());
            Deque<EstimationTask> waiting = new ArrayDeque<>(course.starts());
            while (!waiting.isEmpty()) {
                segments.add(
                        0,
                        local.estimator()
                                .carryOut(Json.readRequest(Json.write(waiting.removeLast()), EstimationTask.class))
                                .segment());
                course.after(segments.get(0)).ifPresent(waiting::add);
            }
            step = local.estimator()
                    .carryOut(Json.readRequest(Json.write(course.report(segments)), EstimationTask.class));
        }
        assertThat(step.report()).isEqualTo(local.run(2, InProcessEstimation.Progress.SILENT));
    }
}
