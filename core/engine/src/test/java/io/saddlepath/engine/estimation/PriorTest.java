package io.saddlepath.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.modfile.syntax.PriorShape;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorTest {
    /** By the midpoint rule, between quantiles that leave out 1e-12 on each side. */
    @ParameterizedTest
    @CsvSource({
        "BETA, 0.7, 0.1, NaN, NaN",
        "BETA, 0, 0.3, -1, 1",
        "GAMMA, 1.5, 0.25, 1, NaN",
        "NORMAL, -2, 3, NaN, NaN",
        "UNIFORM, 1, 2, NaN, NaN",
        "INV_GAMMA1, 0.5, 0.1, NaN, NaN",
        "INV_GAMMA1, 0.5, 0.001, NaN, NaN",
        "INV_GAMMA2, 0.5, 0.1, 0.1, NaN",
        "WEIBULL, 2, 0.5, NaN, NaN"
    })
    void hasTheMomentsThatItWasGiven(PriorShape shape, double mean, double deviation, double third, double fourth) {
        Prior prior = Prior.of(shape, mean, deviation, third, fourth);
        double from = prior.quantile(1e-12);
        double step = (prior.quantile(1 - 1e-12) - from) / 20_000;
        double[] moments = new double[3];
        for (int i = 0; i < 20_000; i++) {
            double x = from + (i + 0.5) * step;
            Arrays.setAll(
                    moments,
                    k -> moments[k] + Math.pow((x - mean) / deviation, k) * Math.exp(prior.logDensity(x)) * step);
        }

        assertThat(moments).containsExactly(new double[] {1, 0, 1}, within(5e-5));
    }

    @Test
    void anInverseGammaWithoutAVarianceHasTwoDegreesOfFreedom() {
        // The density is then s x^-3 exp(-s / 2x^2), with s = 2 mean^2 / pi.
        double s = 2 * 0.01 / Math.PI;

        assertThat(Prior.of(PriorShape.INV_GAMMA1, 0.1, Double.POSITIVE_INFINITY, Double.NaN, Double.NaN)
                        .logDensity(0.2))
                .isCloseTo(Math.log(s / 0.008) - s / 0.08, within(1e-12));
    }

    @Test
    void truncationKeepsTheDensityAndMovesTheQuantiles() {
        Prior half = Prior.of(PriorShape.NORMAL, 0, 1, 0, Double.NaN);
        assertThat(half.logDensity(-0.1)).isNegative().isInfinite();
        assertThat(half.logDensity(1)).isCloseTo(-0.5 - Math.log(2 * Math.PI) / 2, within(1e-12));
        assertThat(half.quantile(0.5)).isCloseTo(0.6744898, within(1e-6));
        assertThat(Prior.of(PriorShape.NORMAL, 0, 1, Double.NaN, Double.NaN)
                        .truncated(0.025)
                        .upper())
                .isCloseTo(1.959964, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "BETA, 0.13, 0.22",
        "BETA, 0.9, 0.05",
        "GAMMA, 1, 3",
        "INV_GAMMA1, 0.1, Infinity",
        "NORMAL, 2, 3",
        "UNIFORM, 1, 1",
        "WEIBULL, 1, 0.4"
    })
    void normalScoresInvertAndKeepTheTotalProbability(PriorShape shape, double mean, double deviation) {
        Prior prior = Prior.of(shape, mean, deviation, Double.NaN, Double.NaN);
        NormalScore map = new NormalScore(prior);
        double total = 0;
        for (int k = -8000; k <= 8000; k++) {
            double value = map.value(k / 100.0);
            total += Double.isFinite(prior.logDensity(value))
                    ? Math.exp(prior.logDensity(value)) * map.derivative(k / 100.0, value) / 100
                    : 0;
        }
        assertThat(total).isCloseTo(1, within(1e-3));
        assertThat(map.score(map.value(0.7))).isCloseTo(0.7, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "BETA, 0.5, 0.6, NaN, NaN, must be below 0.5",
        "BETA, 1.2, 0.1, NaN, NaN, mean must be below 1",
        "GAMMA, -1, 0.1, NaN, NaN, mean must be above 0",
        "NORMAL, 0, 1, 1, 0, lower end must be below",
        "UNIFORM, 0, 1, 0, 1, either",
        "GAMMA, 1, Infinity, NaN, NaN, only an inverse gamma"
    })
    void anImpossibleOneIsRefused(
            PriorShape shape, double mean, double deviation, double third, double fourth, String cause) {
        assertThatThrownBy(() -> Prior.of(shape, mean, deviation, third, fourth))
                .hasMessageContaining(cause);
    }
}
