package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.engine.estimation.Metropolis;
import io.saddlepath.engine.estimation.Posterior;
import java.util.List;
import java.util.Objects;

/** How the chains are to be run, from the request and the file's options. */
record Schedules(EstimationJob job, Posterior posterior, FileOptions options) {
    private static final int FEWEST_KEPT = 10;
    /** About the multiplications of a few seconds. */
    private static final double WORK_PER_SEGMENT = 2e9;

    Schedule asked() {
        Estimation asked = job.options();
        int unknowns = posterior.model().unknowns().size();
        double size = posterior.model().model().layout().variables();
        int segment = (int) Math.max(
                10,
                Math.min(
                        2000,
                        WORK_PER_SEGMENT / (size * size * (posterior.data().periods() + 20 * size))));
        long seed = Objects.requireNonNullElse(asked.seed(), options.seed());
        if (!asked.evaluate()
                && (asked.ess() != null
                        || (asked.draws() == null
                                && posterior.model().isBayesian()
                                && options.asksForAdaptiveSampling()))) {
            return adaptiveSchedule(segment, seed);
        }
        int chains =
                Objects.requireNonNullElse(asked.chains(), options.whole("mh_nblocks", 2, 1, Estimation.MAX_CHAINS));
        int draws = Objects.requireNonNullElse(
                asked.draws(),
                posterior.model().isBayesian()
                        ? options.whole("mh_replic", Estimator.DYNARE_DRAWS, 0, Estimation.MAX_DRAWS)
                        : 0);
        if (draws > 0 && !posterior.model().isBayesian()) {
            throw options.refusal("", "draws need priors, and estimated_params has none");
        }
        draws = asked.evaluate() ? 0 : draws;
        int burnIn = (int) (draws * options.between("mh_drop", 0.5, -Double.MIN_VALUE, 1));
        if (draws > 0 && draws - burnIn < FEWEST_KEPT) {
            throw options.refusal(
                    "mh_replic",
                    "each chain needs at least " + FEWEST_KEPT + " draws after burn-in; ask for more, or for 0");
        }
        int mostKept = Chains.mostKept(chains, unknowns);
        double scale = options.between("mh_jscale", Metropolis.usualScale(unknowns), 0, 1000);
        return new Schedule(
                chains,
                draws,
                burnIn,
                Math.max(1, (draws - burnIn + mostKept - 1) / mostKept),
                segment,
                scale,
                options.between("mh_init_scale", 2 * scale, 0, 10_000),
                seed);
    }

    private Schedule adaptiveSchedule(int segment, long seed) {
        Estimation asked = job.options();
        int chains = Objects.requireNonNullElse(asked.chains(), AdaptiveSampling.USUAL_CHAINS);
        int ess = Objects.requireNonNullElse(asked.ess(), AdaptiveSampling.USUAL_ESS);
        int cap = Objects.requireNonNullElse(asked.draws(), AdaptiveSampling.USUAL_CAP);
        int reachable =
                chains * Chains.mostKept(chains, posterior.model().unknowns().size()) / 3;
        if (!posterior.model().isBayesian()) {
            throw options.refusal("", "an effective sample needs priors, and estimated_params has none");
        }
        if (cap < AdaptiveSampling.LEAST_CAP) {
            throw new InvalidInputException(
                    "draws", "beside ess it caps each chain, and must be at least " + AdaptiveSampling.LEAST_CAP);
        }
        if (ess > reachable) {
            throw new InvalidInputException(
                    "ess", "so few draws can be kept of this model that it may be at most " + reachable);
        }
        return AdaptiveSampling.first(chains, posterior.model().unknowns().size(), segment, seed, ess, cap);
    }

    /** Earlier chains, with the further draws that this estimation asks for. They must be of the same posterior. */
    Mode extended(Mode earlier, List<Segment> segments) {
        List<Double> last = segments.stream()
                .flatMap(segment -> segment.draws().stream())
                .reduce((first, second) -> second)
                .orElse(List.of());
        int n = posterior.model().unknowns().size();
        if (last.size() != n + 1
                || !(Math.abs(posterior.logDensity(Estimator.array(last.subList(0, n))) - last.get(n)) < 1e-6)) {
            throw options.refusal(
                    "load_mh_file",
                    "the earlier chains have no draws of this model, these priors and these data; remove load_mh_file");
        }
        Schedule old = earlier.schedule();
        Schedule asked = asked();
        if (asked.draws() > 0 && (asked.target() == null) != (old.target() == null)) {
            throw options.refusal(
                    "load_mh_file",
                    "the earlier chains were drawn " + (old.target() == null ? "without" : "with")
                            + " --ess, and must go on in the same way");
        }
        Schedule.Target target = asked.target();
        return new Mode(
                earlier.values(),
                earlier.covariance(),
                earlier.exact(),
                new Schedule(
                        old.chains(),
                        old.draws() + (target == null ? asked.draws() : 0),
                        old.burnIn(),
                        old.thinning(),
                        old.segment(),
                        old.scale(),
                        old.dispersion(),
                        old.seed(),
                        target == null
                                ? old.target()
                                : new Schedule.Target(
                                        target.ess(),
                                        Math.max(old.draws(), target.mostDraws() / old.segment() * old.segment()))),
                earlier.warnings(),
                earlier.round());
    }
}
