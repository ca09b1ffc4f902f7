package io.saddlepath.study.sweep;

import io.saddlepath.contracts.study.Distribution;
import io.saddlepath.contracts.study.Draws;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random calibrations of a study. Each value has a generator of its own, seeded from the study's seed, the
 * parameter's name and the draw's number, so it is the same however the draws are shared among workers.
 */
final class ParameterDraws {
    private final Draws draws;

    ParameterDraws(Draws draws) {
        this.draws = draws;
    }

    Map<String, Double> draw(int index) {
        Map<String, Double> values = new LinkedHashMap<>();
        draws.parameters().keySet().forEach(parameter -> values.put(parameter, value(parameter, index)));
        return values;
    }

    double value(String parameter, int index) {
        Distribution distribution = Objects.requireNonNull(draws.parameters().get(parameter));
        if (distribution instanceof Distribution.Same same) {
            return value(same.parameter(), index);
        }
        if (distribution instanceof Distribution.Values listed) {
            return listed.values().get(index);
        }
        long seed = mix(draws.seed(), 0);
        for (int i = 0; i < parameter.length(); i++) {
            seed = mix(seed, parameter.charAt(i));
        }
        return sample(distribution, new SplitMix64(mix(seed, ~index)));
    }

    private static long mix(long seed, long with) {
        return new SplitMix64(seed ^ with).nextLong();
    }

    private static double sample(Distribution distribution, UniformRandomProvider random) {
        if (distribution instanceof Distribution.Uniform uniform) {
            return uniform.lower() + random.nextDouble() * (uniform.upper() - uniform.lower());
        }
        if (distribution instanceof Distribution.Normal normal) {
            return normal.mean()
                    + normal.deviation()
                            * ZigguratSampler.NormalizedGaussian.of(random).sample();
        }
        if (distribution instanceof Distribution.Beta beta) {
            double shapes = beta.mean() * (1 - beta.mean()) / (beta.deviation() * beta.deviation()) - 1;
            return ChengBetaSampler.of(random, beta.mean() * shapes, (1 - beta.mean()) * shapes)
                    .sample();
        }
        Distribution.Gamma gamma = (Distribution.Gamma) distribution;
        double scale = gamma.deviation() * gamma.deviation() / gamma.mean();
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, gamma.mean() / scale, scale)
                .sample();
    }
}
