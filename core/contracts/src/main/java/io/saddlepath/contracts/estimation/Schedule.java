package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.internal.Fields;
import org.jspecify.annotations.Nullable;

/**
 * How the chains are run.
 *
 * @param draws iterations of each chain, burn-in included; 0 if there is no sampling
 * @param thinning after burn-in, every draw of this many is kept
 * @param segment the most iterations in one step. It changes no result
 * @param scale of the proposal at the start, before tuning
 * @param dispersion the scale of the jump from the mode to each chain's start
 *
 * @param target present if the chains go on in rounds until they converge; {@code draws} is then where the round ends
 *
 */
public record Schedule(
        Integer chains,
        Integer draws,
        Integer burnIn,
        Integer thinning,
        Integer segment,
        Double scale,
        Double dispersion,
        Long seed,
        @Nullable Target target) {
    public static final int LONGEST_SEGMENT = 20_000;

    public Schedule {
        Fields.between("chains", Fields.required("chains", chains), 1, 1, Estimation.MAX_CHAINS);
        Fields.between("draws", Fields.required("draws", draws), 0, 0, Estimation.MAX_DRAWS);
        Fields.between("burnIn", Fields.required("burnIn", burnIn), 0, 0, draws);
        Fields.between("thinning", Fields.required("thinning", thinning), 1, 1, Estimation.MAX_DRAWS);
        Fields.between("segment", Fields.required("segment", segment), 1, 1, LONGEST_SEGMENT);
        Fields.positive("scale", Fields.required("scale", scale), 1);
        Fields.positive("dispersion", Fields.required("dispersion", dispersion), 1);
        Fields.required("seed", seed);
    }

    public Schedule(
            Integer chains,
            Integer draws,
            Integer burnIn,
            Integer thinning,
            Integer segment,
            Double scale,
            Double dispersion,
            Long seed) {
        this(chains, draws, burnIn, thinning, segment, scale, dispersion, seed, null);
    }

    /** The effective sample at which sampling ends, and the most draws that a chain may take to reach it. */
    public record Target(Integer ess, Integer mostDraws) {
        public Target {
            Fields.between("ess", Fields.required("ess", ess), 1, 1, Estimation.MAX_DRAWS);
            Fields.between("mostDraws", Fields.required("mostDraws", mostDraws), 1, 1, Estimation.MAX_DRAWS);
        }
    }

    /** How many steps each chain takes. */
    public int segments() {
        return (draws + segment - 1) / segment;
    }

    /** How many draws each chain keeps. */
    public int kept() {
        return (draws - burnIn) / thinning;
    }

    /** Whether the draw of an iteration, from 0, is kept. */
    public boolean keeps(int iteration) {
        return iteration >= burnIn && (iteration - burnIn + 1) % thinning == 0;
    }
}
