package io.saddlepath.engine.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * One Metropolis-Hastings chain whose proposals come from a {@link StudentMixture}, in turn an independent draw and a step
 * from where the chain is. The draws cross between modes, and the steps free the chain where the mixture is too thin.
 * Both are reversible with respect to the mixture, so both are accepted by the ratio of importance weights.
 */
public final class MixtureChain {
    private static final int MOST_STARTS = 200;
    private static final double WANTED_ACCEPTANCE = 0.35;

    private final ToDoubleFunction<double[]> logDensity;
    private final FreeCoordinates coordinates;
    private final StudentMixture mixture;
    private final long stream;
    private final List<Double> independentWeights = new ArrayList<>();
    private Point point;
    private double length;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(double[] free, double[] values, double height, double logWeight) {}

    /** A chain at a position of finite density, with steps of a length up to 1. */
    public MixtureChain(
            ToDoubleFunction<double[]> logDensity,
            FreeCoordinates coordinates,
            StudentMixture mixture,
            long seed,
            int chain,
            double[] position,
            double length) {
        this.logDensity = logDensity;
        this.coordinates = coordinates;
        this.mixture = mixture;
        this.length = Math.min(1, length);
        stream = Metropolis.mix(Metropolis.mix(seed, 1), chain);
        point = at(coordinates.free(position), position.clone());
    }

    private Point at(double[] free, double[] values) {
        double height = logDensity.applyAsDouble(values);
        return new Point(
                free,
                values,
                height,
                Double.isFinite(height)
                        ? height + coordinates.logJacobian(free, values) - mixture.logDensity(free)
                        : Double.NEGATIVE_INFINITY);
    }

    /** Jumps to a possible draw from the mixture, so that chains start apart. */
    public void disperse() {
        for (int attempt = 0; attempt < MOST_STARTS; attempt++) {
            double[] free = mixture.draw(new SplitMix64(Metropolis.mix(stream, ~attempt)));
            Point drawn = at(free, coordinates.values(free));
            if (Double.isFinite(drawn.logWeight())) {
                point = drawn;
                return;
            }
        }
    }

    /** Carries out the iteration of the given number, from 0, and says whether the chain moved. */
    public boolean step(int iteration) {
        UniformRandomProvider random = new SplitMix64(Metropolis.mix(stream, iteration));
        boolean independent = iteration % 2 == 0;
        double[] free = independent ? mixture.draw(random) : mixture.step(point.free(), length, random);
        Point proposal = at(free, coordinates.values(free));
        double chance = Double.isFinite(proposal.logWeight())
                ? StrictMath.exp(Math.min(0, proposal.logWeight() - point.logWeight()))
                : 0;
        if (independent) {
            independentWeights.add(proposal.logWeight());
        } else {
            // The adaptation dies away, which keeps the limit right (Roberts and Rosenthal, 2007).
            length = Math.min(
                    1, length * StrictMath.exp((chance - WANTED_ACCEPTANCE) / StrictMath.pow(iteration + 10, 0.6)));
        }
        boolean accepted = random.nextDouble() < chance;
        if (accepted) {
            point = proposal;
        }
        return accepted;
    }

    /** The log of the independent draws' mean importance weight, which estimates the marginal likelihood without bias. */
    public double logMeanWeight() {
        return StudentMixture.logSum(independentWeights.stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                - StrictMath.log(independentWeights.size());
    }

    public double[] position() {
        return point.values().clone();
    }

    public double height() {
        return point.height();
    }

    public double length() {
        return length;
    }
}
