package io.saddlepath.engine.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The reference is {@link StrictMath}. */
class LocalExpansionsTest {
    private static void agree(double[] x, Consumer<double[]> along, DoubleUnaryOperator exact, double floor) {
        double[] found = new double[x.length];
        along.accept(found);
        for (int t = 0; t < x.length; t++) {
            double expected = exact.applyAsDouble(x[t]);
            if (Double.isFinite(expected)) {
                assertThat(found[t]).isCloseTo(expected, within(Math.max(floor, 2 * Math.ulp(expected))));
            } else {
                assertThat(Double.valueOf(found[t])).isEqualTo(Double.valueOf(expected));
            }
        }
    }

    private static void agree(double[] x, double exponent) {
        agree(x, found -> LocalExpansions.log(found, x, x.length), StrictMath::log, 1e-17);
        agree(x, found -> LocalExpansions.exp(found, x, x.length), StrictMath::exp, 0);
        agree(
                x,
                found -> LocalExpansions.power(found, x, exponent, x.length),
                base -> StrictMath.pow(base, exponent),
                0);
    }

    @Property(tries = 200, seed = "3")
    void aDriftingPathIsRightToTwoUnitsInTheLastPlace(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = new double[100];
        double start = Math.exp(3 * random.nextGaussian()) * (random.nextInt(5) == 0 ? -1 : 1);
        Arrays.setAll(x, t -> t == 0 ? start : x[t - 1] * (1 + 0.003 * random.nextGaussian()));

        agree(x, random.nextBoolean() ? random.nextInt(9) - 4 : 10 * random.nextGaussian());
    }

    @Test
    void theEdgesOfTheDomainAreExact() {
        double[] x = {
            0,
            0,
            -0.0,
            1e-320,
            1e-320,
            -1,
            -1.001,
            709.78,
            709.79,
            Double.NaN,
            1,
            1,
            Double.POSITIVE_INFINITY,
            1e308,
            1.01e308
        };
        for (double exponent : new double[] {0, 0.5, -1, 2, 1e10, Double.NaN}) {
            agree(x, exponent);
        }
    }
}
