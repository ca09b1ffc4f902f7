package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.Checkpoint;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Round;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.engine.estimation.FreeCoordinates;
import io.saddlepath.engine.estimation.Marginal;
import io.saddlepath.engine.estimation.MixtureChain;
import io.saddlepath.engine.estimation.Posterior;
import io.saddlepath.engine.estimation.Student;
import io.saddlepath.engine.estimation.StudentMixture;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Sampling in rounds until the chains converge. After each round the proposal is fitted to the last four fifths of the
 * draws, and those are the draws that count.
 */
record AdaptiveSampling(Posterior posterior, FreeCoordinates coordinates) {
    static final double LARGEST_R_HAT = 1.01;
    static final int USUAL_ESS = 400;
    static final int USUAL_CHAINS = 4;
    static final int USUAL_CAP = 256_000;
    static final int LEAST_CAP = 64;
    private static final int LONGEST_SEGMENT = 512;
    private static final int MOST_FITTED = 10_000;

    private List<EstimatedParameter> unknowns() {
        return posterior.model().unknowns();
    }

    /** Segments and thinning are powers of two, so that earlier segments can be thinned further. */
    static Schedule first(int chains, int unknowns, int longestSegment, long seed, int ess, int cap) {
        int segment = Integer.highestOneBit(Math.min(Math.min(LONGEST_SEGMENT, longestSegment), cap / 8));
        int most = Math.min(cap / segment, Chains.mostKept(chains, unknowns)) * segment;
        return until(
                Math.max(512, 40 * unknowns),
                new Schedule(chains, 0, 0, 1, segment, 0.5, 1.0, seed, new Schedule.Target(ess, most)),
                unknowns);
    }

    private static Schedule until(double wanted, Schedule last, int unknowns) {
        Schedule.Target target = Objects.requireNonNull(last.target());
        int segment = last.segment();
        int draws = Math.min(target.mostDraws(), (int) Math.ceil(wanted / segment) * segment);
        int burnIn = Math.max(1, draws / 5 / segment) * segment;
        burnIn = burnIn < draws ? burnIn : 0;
        int thinning = last.thinning();
        while (thinning < segment && (draws - burnIn) / thinning > Chains.mostKept(last.chains(), unknowns)) {
            thinning *= 2;
        }
        return new Schedule(
                last.chains(), draws, burnIn, thinning, segment, last.scale(), last.dispersion(), last.seed(), target);
    }

    static Round round(StudentMixture mixture, List<Checkpoint> starts) {
        return new Round(
                mixture.parts().stream()
                        .map(part ->
                                new Round.Part(part.weight(), Tables.list(part.mean()), Tables.rows(part.scatter())))
                        .toList(),
                starts);
    }

    private StudentMixture mixture(Mode mode) {
        int n = unknowns().size();
        try {
            return new StudentMixture(Objects.requireNonNull(mode.round()).mixture().stream()
                    .map(part ->
                            new Student(part.weight(), Estimator.array(part.mean()), Tables.matrix(part.scatter(), n)))
                    .toList());
        } catch (IllegalArgumentException wrong) {
            throw new InvalidInputException("estimation.mode.round", String.valueOf(wrong.getMessage()));
        }
    }

    /** Goes on with a chain for one segment. Acceptances are counted from the chain's start. */
    Segment sample(Mode mode, Checkpoint from) {
        Schedule schedule = mode.schedule();
        MixtureChain chain = new MixtureChain(
                posterior::logDensity,
                coordinates,
                mixture(mode),
                schedule.seed(),
                from.chain(),
                Estimator.array(from.iteration() == 0 ? mode.values() : from.position()),
                from.scale());
        if (from.iteration() == 0) {
            chain.disperse();
        }
        int end = from.iteration() + schedule.segment();
        int accepted = from.accepted();
        List<List<Double>> draws = new ArrayList<>();
        for (int iteration = from.iteration(); iteration < end; iteration++) {
            accepted += chain.step(iteration) ? 1 : 0;
            if (schedule.keeps(iteration)) {
                draws.add(Chains.row(chain.position(), chain.height()));
            }
        }
        double logWeight = chain.logMeanWeight();
        return new Segment(
                new Checkpoint(from.chain(), end, Tables.list(chain.position()), chain.length(), accepted),
                draws,
                Double.isFinite(logWeight) ? logWeight : null);
    }

    /** What the present schedule keeps of the segments of all the rounds. */
    static List<Segment> kept(Schedule schedule, List<Segment> segments) {
        int rows = schedule.segment() / schedule.thinning();
        return segments.stream()
                .filter(segment -> segment.end().iteration() > schedule.burnIn())
                .map(segment -> new Segment(
                        segment.end(),
                        IntStream.rangeClosed(1, Math.min(rows, segment.draws().size()))
                                .mapToObj(k -> segment.draws()
                                        .get(Math.max(k, k * segment.draws().size() / rows) - 1))
                                .toList(),
                        segment.logWeight()))
                .sorted(Comparator.comparing((Segment segment) -> segment.end().chain())
                        .thenComparing(segment -> segment.end().iteration()))
                .toList();
    }

    /** The next round, unless the chains have converged or reached their cap. */
    Optional<Mode> next(Mode mode, Chains chains) {
        Schedule schedule = mode.schedule();
        Schedule.Target target = Objects.requireNonNull(schedule.target());
        if (schedule.draws() >= target.mostDraws()) {
            return Optional.empty();
        }
        double[] bulk = chains.marginals().parallelStream()
                .mapToDouble(Marginal::bulkEffectiveSize)
                .toArray();
        double least = StatUtils.min(bulk);
        if (least >= target.ess()
                && chains.marginals().parallelStream()
                        .allMatch(marginal ->
                                marginal.tailEffectiveSize() >= target.ess() && marginal.rankRHat() < LARGEST_R_HAT)) {
            return Optional.empty();
        }

        StudentMixture refitted = mixture(mode)
                .refitted(
                        chains.some(MOST_FITTED).parallelStream()
                                .map(coordinates::free)
                                .toList(),
                        StatUtils.percentile(bulk, 50));
        Schedule longer = until(
                schedule.draws() * Math.max(1.2, Math.min(schedule.draws() < 10_000 ? 1.6 : 1.3, target.ess() / least)),
                schedule,
                unknowns().size());
        return Optional.of(new Mode(
                mode.values(),
                mode.covariance(),
                mode.exact(),
                longer,
                mode.warnings(),
                round(refitted, chains.ends())));
    }

    /** The segments' means are independent but for the adaptation, so their spread gives the error. */
    static EstimationReport.@Nullable Evidence evidence(List<Segment> segments) {
        double[] logs = segments.stream()
                .mapToDouble(segment -> Objects.requireNonNullElse(segment.logWeight(), Double.NEGATIVE_INFINITY))
                .toArray();
        double top = StatUtils.max(logs);
        double[] weights =
                Arrays.stream(logs).map(log -> StrictMath.exp(log - top)).toArray();
        double mean = StatUtils.mean(weights);
        return logs.length > 1 && mean > 0
                ? new EstimationReport.Evidence(
                        top + StrictMath.log(mean), Math.sqrt(StatUtils.variance(weights) / logs.length) / mean)
                : null;
    }
}
