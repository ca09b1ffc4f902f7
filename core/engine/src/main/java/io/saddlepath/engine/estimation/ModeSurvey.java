package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.modfile.syntax.PriorShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.ejml.data.DMatrixRMaj;

/**
 * The separate modes of a posterior, found by climbing from the start and from seeded draws of the prior.
 *
 * @param mixture Laplace's approximation at each mode that holds some of the probability
 * @param highest the values at the mode that holds most, as a column
 */
public record ModeSurvey(StudentMixture mixture, DMatrixRMaj highest) {
    /** A mode is left out if Laplace's approximation gives it this much less log probability than the best. */
    private static final double NEGLIGIBLE = 15;

    private static final int MOST_TRIALS = 200;
    /** After so many steps, a climb that is still far below the best mode is given up. */
    private static final int PATIENCE = 40;

    private record Peak(Student shape, double height, double logMass) {}

    /** Searches from a start of finite density. A search costs more with more unknowns, so there are then fewer. */
    public static ModeSurvey of(
            ToDoubleFunction<double[]> logDensity, List<EstimatedParameter> unknowns, double[] start, long seed) {
        FreeCoordinates coordinates = new FreeCoordinates(unknowns);
        ToDoubleFunction<double[]> density = coordinates.density(logDensity);
        List<EstimatedParameter> free = unbounded(unknowns);
        List<double[]> starts = new ArrayList<>(List.of(coordinates.free(start)));
        UniformRandomProvider random = new SplitMix64(seed);
        int wanted = 1 + Math.max(2, Math.min(24, 100 / unknowns.size()));
        for (int trial = 0; trial < MOST_TRIALS && starts.size() < wanted; trial++) {
            double[] draw = DoubleStream.generate(() -> 4 * random.nextDouble() - 2)
                    .limit(start.length)
                    .toArray();
            if (Double.isFinite(density.applyAsDouble(draw))) {
                starts.add(draw);
            }
        }
        List<Peak> peaks = new ArrayList<>();
        for (double[] from : starts) {
            double least =
                    peaks.stream().mapToDouble(Peak::height).max().orElse(Double.NEGATIVE_INFINITY) - 2 * NEGLIGIBLE;
            ModeSearch.roughly(
                            from,
                            density,
                            free,
                            (steps, point, height) ->
                                    (steps < PATIENCE + from.length || height > least) && isNew(point, peaks))
                    .filter(top -> density.applyAsDouble(top) > least && isNew(top, peaks))
                    .ifPresent(top -> {
                        double height = density.applyAsDouble(top);
                        DMatrixRMaj covariance =
                                Curvature.at(top, density, free).covariance();
                        peaks.add(new Peak(
                                new Student(1, top, covariance),
                                height,
                                MarginalLikelihood.laplace(height, covariance).orElse(height)));
                    });
        }

        Peak heaviest = Collections.max(peaks, Comparator.comparingDouble(Peak::logMass));
        return new ModeSurvey(
                new StudentMixture(peaks.stream()
                        .filter(peak -> peak.logMass() > heaviest.logMass() - NEGLIGIBLE)
                        .map(peak -> new Student(
                                0.05 + StrictMath.exp(peak.logMass() - heaviest.logMass()),
                                peak.shape().mean(),
                                peak.shape().scatter()))
                        .toList()),
                Matrices.column(coordinates.values(heaviest.shape().mean())));
    }

    /** Whether a point is farther from each known mode than a typical draw around it. */
    private static boolean isNew(double[] point, List<Peak> peaks) {
        return peaks.stream().allMatch(peak -> peak.shape().distance(point) > point.length + 2);
    }

    /** The free coordinates as unknowns. Their priors only give the search a scale. */
    private static List<EstimatedParameter> unbounded(List<EstimatedParameter> unknowns) {
        return IntStream.range(0, unknowns.size())
                .mapToObj(i -> new EstimatedParameter(
                        unknowns.get(i).target(),
                        0,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        Prior.of(PriorShape.NORMAL, 0, 1, Double.NaN, Double.NaN),
                        Double.NaN,
                        unknowns.get(i).location()))
                .toList();
    }
}
