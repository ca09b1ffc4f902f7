package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.Checkpoint;
import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.engine.estimation.Marginal;
import io.saddlepath.engine.estimation.MarginalLikelihood;
import io.saddlepath.engine.estimation.Prior;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The kept draws of all the chains, and what they show. */
final class Chains {
    private static final double LARGEST_R_HAT = 1.05;
    private static final double FEWEST_EFFECTIVE = 100;
    /** A posterior repeats its prior if, at no decile of the prior, their distribution functions are this far apart. */
    private static final double LEAST_LEARNING = 0.1;

    private static final int GRID_POINTS = 81;
    private static final int TRACE_POINTS = 200;
    private static final int WINDOWS = 20;
    private static final int POSTERIOR_DRAWS = 1000;
    private static final int MOST_KEPT = 10_000;
    /** The chains together keep at most this many numbers, so that they fit in one stored message. */
    private static final int MOST_NUMBERS = 1_000_000;

    private final List<EstimatedParameter> unknowns;
    private final Schedule schedule;
    private final List<Checkpoint> ends = new ArrayList<>();
    /** A row for each unknown and one for the log posterior; the chains' draws side by side. */
    private final DMatrixRMaj draws;

    private final List<Marginal> marginals;

    Chains(List<EstimatedParameter> unknowns, Schedule schedule, List<Segment> segments) {
        this.unknowns = unknowns;
        this.schedule = schedule;
        List<List<Double>> rows = new ArrayList<>();
        for (int chain = 0; chain < schedule.chains(); chain++) {
            int number = chain;
            List<Segment> own = segments.stream()
                    .filter(segment -> segment.end().chain() == number)
                    .sorted(Comparator.comparing(segment -> segment.end().iteration()))
                    .toList();
            own.forEach(segment -> rows.addAll(segment.draws()));
            if (schedule.kept() < 4
                    || rows.size() != (chain + 1) * schedule.kept()
                    || own.stream().anyMatch(segment -> segment.end().position().size() != unknowns.size())) {
                throw new InvalidInputException("estimation.segments", "these are not the whole of chain " + chain);
            }
            ends.add(own.get(own.size() - 1).end());
        }
        draws = Matrices.transposed(Tables.matrix(rows, unknowns.size() + 1));
        marginals = IntStream.range(0, unknowns.size())
                .mapToObj(i -> new Marginal(byChain(i)))
                .toList();
    }

    /** A draw as a segment holds it: the values of the unknowns, then the log posterior. */
    static List<Double> row(double[] values, double height) {
        return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(height))
                .boxed()
                .toList();
    }

    /** How many draws each chain may keep. */
    static int mostKept(int chains, int unknowns) {
        return Math.min(MOST_KEPT, MOST_NUMBERS / (chains * (unknowns + 1)));
    }

    List<Marginal> marginals() {
        return marginals;
    }

    List<Checkpoint> ends() {
        return List.copyOf(ends);
    }

    private double[][] byChain(int row) {
        double[] all = Matrices.rows(draws, row).data;
        return IntStream.range(0, schedule.chains())
                .mapToObj(chain -> Arrays.copyOfRange(all, chain * schedule.kept(), (chain + 1) * schedule.kept()))
                .toArray(double[][]::new);
    }

    static Estimate.@Nullable Prior priorOf(EstimatedParameter unknown) {
        Prior prior = unknown.prior();
        return prior == null
                ? null
                : new Estimate.Prior(
                        prior.shape().label(),
                        prior.mean(),
                        Double.isFinite(prior.deviation()) ? prior.deviation() : null);
    }

    Estimate estimate(int i, double mode, double coverage) {
        Marginal marginal = marginals.get(i);
        Marginal.Interval interval = marginal.highestDensity(coverage);
        boolean adaptive = schedule.target() != null;
        double rHat = adaptive ? marginal.rankRHat() : marginal.splitRHat();
        return new Estimate(
                mode,
                marginal.mean(),
                marginal.deviation(),
                priorOf(unknowns.get(i)),
                marginal.quantile(0.5),
                List.of(interval.lower(), interval.upper()),
                Double.isFinite(rHat) ? rHat : null,
                adaptive
                        ? Math.min(marginal.bulkEffectiveSize(), marginal.tailEffectiveSize())
                        : marginal.effectiveSize(),
                plots(i));
    }

    private Prior prior(int i) {
        return Objects.requireNonNull(unknowns.get(i).prior());
    }

    private Estimate.Plots plots(int i) {
        Marginal marginal = marginals.get(i);
        Prior prior = prior(i);
        double margin = marginal.deviation();
        double from = Math.max(prior.lower(), marginal.quantile(0.001) - margin);
        double to = Math.min(prior.upper(), marginal.quantile(0.999) + margin);
        // Half the points follow the prior and half the posterior, which may be far narrower.
        double[] grid = DoubleStream.concat(
                        midpoints(from, to),
                        midpoints(Math.min(from, prior.quantile(0.01)), Math.max(to, prior.quantile(0.95))))
                .sorted()
                .distinct()
                .toArray();
        List<Marginal.Widths> widths = IntStream.rangeClosed(1, WINDOWS)
                .mapToObj(window -> marginal.widths(Math.max(2, schedule.kept() * window / WINDOWS)))
                .toList();
        return new Estimate.Plots(
                Tables.list(grid),
                Tables.list(Arrays.stream(grid)
                        .map(x -> StrictMath.exp(prior.logDensity(x)))
                        .toArray()),
                Tables.list(marginal.densities(grid, prior.lower(), prior.upper())),
                Arrays.stream(byChain(i))
                        .map(chain -> spaced(chain.length, TRACE_POINTS)
                                .mapToObj(t -> chain[t])
                                .toList())
                        .toList(),
                widths.stream().map(Marginal.Widths::within).toList(),
                widths.stream().map(Marginal.Widths::pooled).toList());
    }

    private static DoubleStream midpoints(double from, double to) {
        int count = GRID_POINTS / 2;
        return IntStream.range(0, count).mapToDouble(k -> from + (to - from) * (k + 0.5) / count);
    }

    /** Up to the wanted number of evenly spaced indices below a length. */
    private static IntStream spaced(int length, int wanted) {
        int count = Math.min(length, wanted);
        return IntStream.range(0, count).map(k -> (int) ((k + 0.5) * length / count));
    }

    double[] means() {
        return marginals.stream().mapToDouble(Marginal::mean).toArray();
    }

    List<double[]> some(int wanted) {
        return spaced(draws.numCols, wanted)
                .mapToObj(t -> Arrays.copyOf(Matrices.columns(draws, t).data, unknowns.size()))
                .toList();
    }

    Map<String, List<Double>> named() {
        return Tables.named(
                unknowns.stream().map(EstimatedParameter::name).toList(),
                i -> spaced(draws.numCols, POSTERIOR_DRAWS)
                        .mapToObj(t -> draws.get(i, t))
                        .toList());
    }

    OptionalDouble harmonicMean() {
        return MarginalLikelihood.harmonicMean(Matrices.rows(draws, Matrices.range(0, unknowns.size())), heights());
    }

    private double[] heights() {
        return Matrices.rows(draws, unknowns.size()).data;
    }

    List<EstimationReport.Chain> describe() {
        return ends.stream()
                .map(end -> new EstimationReport.Chain(
                        (double) end.accepted()
                                / (schedule.draws() - (schedule.target() == null ? schedule.burnIn() : 0)),
                        end.scale()))
                .toList();
    }

    List<String> warnings(Map<String, Estimate> estimates, double heightOfMode) {
        List<Estimate> all = List.copyOf(estimates.values());
        List<String> warnings = new ArrayList<>();
        Schedule.Target target = schedule.target();
        if (target != null) {
            warn(
                    warnings,
                    i -> Objects.requireNonNull(all.get(i).ess()) < target.ess()
                            || Objects.requireNonNullElse(all.get(i).rHat(), Double.MAX_VALUE)
                                    >= AdaptiveSampling.LARGEST_R_HAT,
                    "sampling stopped at its cap of " + target.mostDraws()
                            + " draws a chain, short of an effective sample of " + target.ess() + " with R-hat below "
                            + AdaptiveSampling.LARGEST_R_HAT + " for ",
                    ". Raise the cap with --draws, give these tighter priors, or calibrate those that the data do not identify");
        }

        warn(
                warnings,
                i -> Objects.requireNonNullElse(all.get(i).rHat(), Double.MAX_VALUE) > LARGEST_R_HAT,
                "the chains have not converged: split R-hat is above " + LARGEST_R_HAT + " for ",
                ". Do not use these estimates; take more draws, or let --ess choose how many");
        warn(
                warnings,
                i -> Objects.requireNonNull(all.get(i).ess()) < FEWEST_EFFECTIVE,
                "the draws are worth fewer than " + (int) FEWEST_EFFECTIVE + " independent ones for ",
                ", so means and intervals are rough; take more draws, or let --ess choose how many");
        warn(
                warnings,
                this::repeatsPrior,
                "the posterior merely repeats the prior for ",
                ": the data say little here, and these estimates are assumptions");
        warn(
                warnings,
                i -> marginals.get(i).share(value -> !unknowns.get(i).admits(value)) > 0.01,
                "over 1% of the draws lie outside the bounds of ",
                ". As in Dynare, bounds limit only the search for the mode; to limit the draws, give the prior those ends");
        double highest = Arrays.stream(heights()).max().orElseThrow();
        if (highest > heightOfMode + 0.1) {
            warnings.add("a draw has a log posterior of " + Phrases.number(highest) + ", above the mode's "
                    + Phrases.number(heightOfMode)
                    + ", so that is not the highest mode. Search again from the posterior means");
        }
        return warnings;
    }

    private boolean repeatsPrior(int i) {
        return IntStream.range(1, 10).allMatch(tenths -> {
            double decile = prior(i).quantile(tenths / 10.0);
            return Math.abs(marginals.get(i).share(value -> value <= decile) - tenths / 10.0) < LEAST_LEARNING;
        });
    }

    private void warn(List<String> warnings, IntPredicate applies, String before, String after) {
        int[] found = IntStream.range(0, unknowns.size()).filter(applies).toArray();
        if (found.length > 0) {
            warnings.add(before + Phrases.list(found, i -> unknowns.get(i).name()) + after);
        }
    }
}
