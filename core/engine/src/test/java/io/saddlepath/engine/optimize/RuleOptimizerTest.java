package io.saddlepath.engine.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Functions whose minima are known. */
class RuleOptimizerTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    @Test
    void followsRosenbrocksValleyWithoutBounds() {
        RuleOptimizer.Result found = RuleOptimizer.minimise(
                        List.of(
                                new RuleOptimizer.Coefficient(-1.2, -OPEN, OPEN),
                                new RuleOptimizer.Coefficient(1, -3, OPEN)),
                        x -> 1 + 100 * Math.pow(x.get(1) - x.get(0) * x.get(0), 2) + Math.pow(1 - x.get(0), 2))
                .orElseThrow();
        assertThat(found.loss()).isCloseTo(1, within(1e-9));
        assertThat(found.limits()).containsOnly(RuleOptimizer.Limit.NONE);
    }

    @Test
    void leavesTheLocalMinimumItStartsIn() {
        RuleOptimizer.Result found = RuleOptimizer.minimise(
                        List.of(new RuleOptimizer.Coefficient(0.9, 0, 1)),
                        x -> Math.min(2 + 50 * Math.pow(x.get(0) - 0.9, 2), 1 + 200 * Math.pow(x.get(0) - 0.15, 2)))
                .orElseThrow();
        assertThat(found.values().get(0)).isCloseTo(0.15, within(1e-5));
    }

    @Property(tries = 40, seed = "10")
    void projectsABowlOntoItsBox(@ForAll long seed) {
        Random random = new Random(seed);
        double[] centre = random.doubles(1 + random.nextInt(4), -1, 2)
                .map(c -> Math.rint(10 * c) / 10 + 0.05)
                .toArray();
        RuleOptimizer.Result found = RuleOptimizer.minimise(
                        Collections.nCopies(centre.length, new RuleOptimizer.Coefficient(0.5, 0, 1)),
                        x -> 1
                                + IntStream.range(0, centre.length)
                                        .mapToDouble(i -> Math.pow(x.get(i) - centre[i], 2))
                                        .sum())
                .orElseThrow();
        for (int i = 0; i < centre.length; i++) {
            assertThat(found.values().get(i)).isCloseTo(Math.max(0, Math.min(1, centre[i])), within(1e-4));
            assertThat(found.limits().get(i))
                    .isEqualTo(
                            centre[i] < 0
                                    ? RuleOptimizer.Limit.LOWER
                                    : centre[i] > 1 ? RuleOptimizer.Limit.UPPER : RuleOptimizer.Limit.NONE);
        }
    }

    @Test
    void saysSoWhenNothingIsFeasible() {
        assertThat(RuleOptimizer.minimise(List.of(new RuleOptimizer.Coefficient(0, 0, 1)), x -> Double.NaN))
                .isEmpty();
    }
}
