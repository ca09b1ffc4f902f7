package io.saddlepath.benchmarks;

import io.saddlepath.engine.symbolic.LocalExpansions;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A power in each of 400 periods, along a path that starts 30% above its steady state and closes 2% of the gap a period. */
@State(Scope.Thread)
public class PowersBenchmark {
    private static final double EXPONENT = -1.56;

    private final double[] path = IntStream.range(0, 400)
            .mapToDouble(t -> 2 * (1 + 0.3 * Math.pow(0.98, t)))
            .toArray();
    private final double[] powers = new double[path.length];

    @Benchmark
    public double[] own() {
        LocalExpansions.power(powers, path, EXPONENT, path.length);
        return powers;
    }

    @Benchmark
    public double[] byLibrary() {
        for (int t = 0; t < path.length; t++) {
            powers[t] = StrictMath.pow(path[t], EXPONENT);
        }
        return powers;
    }
}
