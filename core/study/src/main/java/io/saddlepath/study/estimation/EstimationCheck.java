package io.saddlepath.study.estimation;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.estimation.Curvature;
import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.engine.estimation.KalmanFilter;
import io.saddlepath.engine.estimation.NoLikelihoodException;
import io.saddlepath.engine.estimation.ObservedStateSpace;
import io.saddlepath.engine.estimation.Posterior;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.modfile.ModFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.stat.StatUtils;

/** What can be known to be wrong before any time is spent on sampling. */
record EstimationCheck(Posterior posterior, SampleData sample, FileOptions options) {
    /** How many of its own standard deviations a series' mean may lie from the model's. */
    private static final double FAR = 2;

    /** Throws unless the posterior is positive at the starting values. */
    void check(double[] start) throws NoSolutionException {
        for (int i = 0; i < start.length; i++) {
            EstimatedParameter unknown = unknowns().get(i);
            if (!unknown.admits(start[i])) {
                throw new ModFileException(
                        unknown.location(),
                        unknown.name() + " starts at " + Phrases.number(start[i])
                                + ", which is not inside its bounds and its prior's support, from "
                                + Phrases.number(unknown.lower()) + " to " + Phrases.number(unknown.upper()));
            }
        }
        try {
            ObservedStateSpace economy = posterior.economy(start);
            requireEnoughShocks(economy);
            requireZeroMeansIfDemeaned(economy);
            KalmanFilter.logLikelihood(economy, posterior.data());
        } catch (NoSolutionException e) {
            throw new NoSolutionException(
                    e.kind(),
                    () ->
                            "the starting values of the estimation give no unique solution; set others in estimated_params_init. They are "
                                    + Phrases.list(
                                            Matrices.range(0, start.length),
                                            i -> unknowns().get(i).name() + " = " + Phrases.number(start[i]))
                                    + ". The finding is " + e.getMessage());
        } catch (NoLikelihoodException e) {
            throw options.refusal("", "at the starting values, " + e.getMessage());
        }
    }

    private List<EstimatedParameter> unknowns() {
        return posterior.model().unknowns();
    }

    private void requireEnoughShocks(ObservedStateSpace economy) {
        int[] shocks = positive(economy.loading());
        int[] errors = positive(economy.errors());
        DMatrixRMaj data = posterior.data().values();
        // Series that are never observed in the same period can share a shock.
        List<String> together = IntStream.range(0, data.numRows)
                .mapToObj(t -> IntStream.range(0, data.numCols)
                        .filter(k -> !Double.isNaN(data.get(t, k)))
                        .mapToObj(economy.names()::get)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        if (shocks.length + errors.length < together.size()) {
            throw options.refusal(
                    "",
                    "there are " + together.size() + " observed variables (" + Phrases.list(together)
                            + ") but only " + Phrases.count(shocks.length, "independent shock") + " with a variance ("
                            + Phrases.list(shocks, posterior.model().model()::shockName) + ") and "
                            + Phrases.count(errors.length, "measurement error")
                            + ", so the data have no likelihood. Observe fewer variables, or add shocks or measurement errors");
        }
    }

    private static int[] positive(DMatrixRMaj matrix) {
        return IntStream.range(0, matrix.numRows)
                .filter(i -> matrix.get(i, i) > 0)
                .toArray();
    }

    private void requireZeroMeansIfDemeaned(ObservedStateSpace economy) {
        for (int k = 0; k < economy.names().size() && options.demeans(); k++) {
            if (Math.abs(economy.path(k, 0)) > 1e-9) {
                throw options.refusal(
                        "prefilter",
                        "prefilter=1 gives the data a mean of zero, but the steady state of "
                                + economy.names().get(k) + " is " + Phrases.number(economy.path(k, 0))
                                + ". Observe deviations from the steady state, or remove prefilter");
            }
        }
    }

    /** Priors without a highest point, and unknowns that the data cannot determine at these values. */
    List<String> unknowns(double[] values) {
        List<String> warnings = new ArrayList<>();
        unknowns().stream()
                .filter(unknown -> unknown.prior() != null && unknown.prior().isUnbounded())
                .forEach(
                        unknown -> warnings.add(
                                "the prior density of " + unknown.name()
                                        + " is unbounded at an end of its support, so a mode is only a local one. Give it a smaller standard deviation"));
        try {
            Unidentified.at(posterior.model(), values, posterior.inLogs(), !options.demeans())
                    .reasons()
                    .forEach(reason -> warnings.add("not identified: " + reason));
        } catch (NoSolutionException | NoLikelihoodException | ArithmeticException e) {
            warnings.add("identification could not be checked: " + e.getMessage());
        }
        return warnings;
    }

    /** Series whose mean is far from the model's. */
    List<String> means(ObservedStateSpace economy) {
        List<String> warnings = new ArrayList<>();
        for (int k = 0; k < economy.names().size(); k++) {
            double[] values = Transforms.present(sample.detrended(k, economy)).toArray();
            double mean = StatUtils.mean(values);
            double deviation = Math.sqrt(StatUtils.variance(values));
            if (values.length > 2 && Math.abs(mean - economy.path(k, 0)) > FAR * deviation) {
                warnings.add(
                        "the data on " + economy.names().get(k) + " have mean " + Phrases.number(mean)
                                + " and standard deviation " + Phrases.number(deviation) + ", but the model's mean is "
                                + Phrases.number(economy.path(k, 0))
                                + ". Check the units, the logs and the constant: the estimates will otherwise explain the gap by very persistent shocks");
            }
        }
        return warnings;
    }

    /** Why the Hessian is not used as it is, and what is used instead. */
    List<String> curvature(Curvature curvature, double[] mode) {
        List<String> warnings = new ArrayList<>();
        String lost = posterior.model().isBayesian()
                ? "There is no Laplace approximation, and the chains' proposal "
                : "There are no standard errors";
        boolean samples = posterior.model().isBayesian();
        if (!curvature.atEdge().isEmpty()) {
            warnings.add(
                    "the Hessian is not positive definite: the mode is at the edge of the prior's support or of the region with a unique solution in "
                            + names(curvature.atEdge().stream()) + ". " + lost
                            + (samples ? "moves each of these independently, on a tenth of its prior's spread" : ""));
        }
        if (!curvature.flat().isEmpty()) {
            warnings.add("the Hessian is not positive definite: the density is flat or curves upwards along "
                    + names(curvature.flat().stream()) + ", so the data do not identify these or the point is no mode. "
                    + lost
                    + (samples ? "takes the size of the curvature in those directions and adds the prior's" : ""));
        }
        List<Integer> bounded = IntStream.range(0, mode.length)
                .filter(i -> !curvature.atEdge().contains(i) && isOnBound(i, mode[i], curvature))
                .boxed()
                .toList();
        if (!bounded.isEmpty()) {
            warnings.add("the mode is on a bound of " + names(bounded.stream())
                    + ", so what is computed from the Hessian is unreliable. Widen the bounds");
        }
        return warnings;
    }

    private boolean isOnBound(int i, double value, Curvature curvature) {
        EstimatedParameter unknown = unknowns().get(i);
        return Math.min(value - unknown.lower(), unknown.upper() - value)
                < 1e-3 * Math.sqrt(curvature.covariance().get(i, i));
    }

    private String names(Stream<Integer> indices) {
        return Phrases.list(indices.map(i -> unknowns().get(i).name()).toList());
    }
}
