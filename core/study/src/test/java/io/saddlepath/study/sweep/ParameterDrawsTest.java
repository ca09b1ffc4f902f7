package io.saddlepath.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlepath.contracts.study.Distribution;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.engine.moments.Sample;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterDrawsTest {
    private static final int COUNT = 40_000;

    /** Within five standard errors of the mean, and 3% of the standard deviation. */
    @ParameterizedTest
    @CsvSource({
        "uniform, 1, 3, 2, 0.57735",
        "normal, -1, 2, -1, 2",
        "beta, 0.8, 0.1, 0.8, 0.1",
        "beta, 0.3, 0.35, 0.3, 0.35",
        "gamma, 2, 0.5, 2, 0.5",
        "gamma, 1, 1.2, 1, 1.2"
    })
    void eachFamilyHasItsStatedMoments(String family, double first, double second, double mean, double deviation) {
        ParameterDraws draws =
                new ParameterDraws(new Draws(COUNT, 3L, Map.of("a", Distribution.of(family, List.of(first, second)))));
        Sample sample = new Sample(DMatrixRMaj.wrap(
                1,
                COUNT,
                IntStream.range(0, COUNT).mapToDouble(i -> draws.value("a", i)).toArray()));
        assertThat(sample.mean(0)).isCloseTo(mean, within(5 * deviation / Math.sqrt(COUNT)));
        assertThat(Math.sqrt(sample.covariance().get(0))).isCloseTo(deviation, withinPercentage(3));
        assertThat(sample.autocovariances(1).get(0) / sample.covariance().get(0))
                .isCloseTo(0, within(5 / Math.sqrt(COUNT)));
    }

    @Test
    void aParametersDrawsDoNotDependOnTheOthers() {
        Distribution unit = new Distribution.Uniform(0, 1);
        Map<String, Double> alone = new ParameterDraws(new Draws(9, 1L, Map.of("a", unit))).draw(4);
        Map<String, Double> together = new ParameterDraws(
                        new Draws(99, 1L, Map.of("a", unit, "b", unit, "c", new Distribution.Same("a"))))
                .draw(4);
        assertThat(together.get("a"))
                .isEqualTo(alone.get("a"))
                .isEqualTo(together.get("c"))
                .isNotEqualTo(together.get("b"));
    }
}
