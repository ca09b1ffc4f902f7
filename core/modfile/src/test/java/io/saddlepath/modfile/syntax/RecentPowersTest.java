package io.saddlepath.modfile.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected bits are those of {@link StrictMath#pow}. */
class RecentPowersTest {
    @Test
    void threadsThatAskForMorePowersThanAreKeptGetTheLibrarysBits() {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(
                                0.0,
                                -0.0,
                                1,
                                -1,
                                3,
                                -3,
                                0.5,
                                Double.NaN,
                                Double.POSITIVE_INFINITY,
                                Double.NEGATIVE_INFINITY),
                        new Random(1).doubles(50, -2, 6))
                .toArray();
        int[] pairs =
                new Random(2).ints(100_000, 0, values.length * values.length).toArray();
        assertThat(IntStream.of(pairs).parallel().filter(pair -> {
                    double x = values[pair / values.length];
                    double y = values[pair % values.length];
                    return Double.compare(RecentPowers.pow(x, y), StrictMath.pow(x, y)) != 0;
                }))
                .isEmpty();
    }
}
