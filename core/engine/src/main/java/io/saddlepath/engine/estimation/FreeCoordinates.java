package io.saddlepath.engine.estimation;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Coordinates without bounds, in which the priors are nearly standard normal. A posterior's tails are then no heavier than that. */
public final class FreeCoordinates {
    private final List<NormalScore> maps;

    public FreeCoordinates(List<EstimatedParameter> unknowns) {
        maps = unknowns.stream()
                .map(unknown -> new NormalScore(Objects.requireNonNull(unknown.prior())))
                .toList();
    }

    public double[] free(double[] values) {
        return IntStream.range(0, maps.size())
                .mapToDouble(i -> maps.get(i).score(values[i]))
                .toArray();
    }

    double[] values(double[] free) {
        return IntStream.range(0, maps.size())
                .mapToDouble(i -> maps.get(i).value(free[i]))
                .toArray();
    }

    /** The log of the determinant of d values / d free. */
    double logJacobian(double[] free, double[] values) {
        return IntStream.range(0, maps.size())
                .mapToDouble(i -> StrictMath.log(maps.get(i).derivative(free[i], values[i])))
                .sum();
    }

    /** The density of the free coordinates, from that of the values. */
    ToDoubleFunction<double[]> density(ToDoubleFunction<double[]> logDensity) {
        return free -> {
            double[] values = values(free);
            double height = logDensity.applyAsDouble(values);
            return Double.isFinite(height) ? height + logJacobian(free, values) : Double.NEGATIVE_INFINITY;
        };
    }
}
