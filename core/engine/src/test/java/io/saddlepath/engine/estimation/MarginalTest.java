package io.saddlepath.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MarginalTest {
    private static double[] autoregression(double rho, double mean, long seed) {
        Random random = new Random(seed);
        return DoubleStream.iterate(0, x -> rho * x + Math.sqrt(1 - rho * rho) * random.nextGaussian())
                .limit(20_000)
                .map(x -> mean + x)
                .toArray();
    }

    @Test
    void anAutoregressionHasItsKnownEffectiveSizeAndInterval() {
        Marginal marginal = new Marginal(new double[][] {autoregression(0.8, 0, 1), autoregression(0.8, 0, 2)});

        assertThat(marginal.effectiveSize()).isCloseTo(40_000 * (1 - 0.8) / (1 + 0.8), withinPercentage(15));
        assertThat(marginal.splitRHat()).isCloseTo(1, within(0.005));
        assertThat(marginal.highestDensity(0.9).upper()
                        - marginal.highestDensity(0.9).lower())
                .isCloseTo(2 * 1.645, within(0.08));
        assertThat(marginal.densities(new double[] {0}, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)[0])
                .isCloseTo(0.399, within(0.03));
    }

    @Test
    void chainsInDifferentPlacesAreSeen() {
        Marginal marginal = new Marginal(new double[][] {autoregression(0, -1, 1), autoregression(0, 1, 2)});

        // Four halves with means of -1, -1, 1 and 1, whose variance is 4/3.
        assertThat(marginal.splitRHat()).isCloseTo(Math.sqrt(1 + 4 / 3.0), within(0.02));
        assertThat(marginal.widths(20_000).pooled())
                .isGreaterThan(1.3 * marginal.widths(20_000).within());
    }

    @Test
    void theShortestIntervalOfAnExponentialStartsAtZero() {
        Marginal.Interval interval = new Marginal(new double[][] {
                    IntStream.range(0, 10_000)
                            .mapToDouble(i -> -Math.log((i + 0.5) / 10_000))
                            .toArray()
                })
                .highestDensity(0.9);

        assertThat(new double[] {interval.lower(), interval.upper()})
                .containsExactly(new double[] {0, Math.log(10)}, within(0.002));
    }
}
