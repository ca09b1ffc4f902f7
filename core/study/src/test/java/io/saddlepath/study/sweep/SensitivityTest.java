package io.saddlepath.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

/** The reference is Hipparchus. */
class SensitivityTest {
    private static double[] where(double[] values, IntPredicate chosen) {
        return IntStream.range(0, values.length)
                .filter(chosen)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    @Property(tries = 100, seed = "4")
    void theStatisticsHoldWithTiesAndFailedDraws(@ForAll long seed) {
        Random random = new Random(seed);
        double grain = random.nextBoolean() ? 3 : 1e9;
        double[] parameter = random.doubles(200 + random.nextInt(100))
                .map(x -> Math.rint(grain * x))
                .toArray();
        double[] loss = Arrays.stream(parameter)
                .map(x -> random.nextInt(10) == 0 ? Double.NaN : Math.rint(grain * random.nextGaussian() / 4 + x) + 0.0)
                .toArray();
        BitSet best = new BitSet();
        IntStream.range(0, loss.length).filter(i -> loss[i] < grain / 2).forEach(best::set);
        IntPredicate solved = i -> !Double.isNaN(loss[i]);
        Sensitivity sensitivity = new Sensitivity(parameter);

        assertThat(sensitivity.rankCorrelation(new Sensitivity(loss)).orElseThrow())
                .isCloseTo(
                        new SpearmansCorrelation().correlation(where(parameter, solved), where(loss, solved)),
                        within(1e-12));
        assertThat(sensitivity.significantDistance(best).orElseThrow())
                .isCloseTo(
                        new KolmogorovSmirnovTest()
                                .kolmogorovSmirnovStatistic(
                                        where(parameter, best::get), where(parameter, i -> !best.get(i))),
                        within(1e-12));
    }

    @Test
    void aConstantHasNoCorrelation() {
        assertThat(new Sensitivity(new double[] {0, -0.0, 0}).rankCorrelation(new Sensitivity(new double[] {1, 2, 3})))
                .isEmpty();
    }
}
