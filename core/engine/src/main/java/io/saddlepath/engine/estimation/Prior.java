package io.saddlepath.engine.estimation;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.syntax.PriorShape;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.distribution.continuous.WeibullDistribution;
import org.hipparchus.special.Gamma;

/** A prior given by its mean and standard deviation: that of {@code shift + scale * z^power}, for a standard z. */
public final class Prior {
    private final PriorShape shape;
    private final double mean;
    private final double deviation;
    private final RealDistribution standard;
    private final double shift;
    private final double scale;
    private final double power;
    private final double least;
    private final double most;

    private record Form(RealDistribution standard, double shift, double scale, double power) {}

    private Prior(PriorShape shape, double mean, double deviation, Form form) {
        this(shape, mean, deviation, form, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private Prior(PriorShape shape, double mean, double deviation, Form form, double least, double most) {
        this.least = least;
        this.most = most;
        this.shape = shape;
        this.mean = mean;
        this.deviation = deviation;
        standard = form.standard();
        shift = form.shift();
        scale = form.scale();
        power = form.power();
    }

    /**
     * The prior with the four numbers of a line of {@code estimated_params}, NaN where one is left out. As in Dynare, the ends of a normal prior cut its density off without raising it, and only beta, uniform and normal priors read the fourth.
     *
     * @throws IllegalArgumentException with the cause, if no such distribution exists
     */
    public static Prior of(PriorShape shape, double mean, double deviation, double third, double fourth) {
        if (shape == PriorShape.UNIFORM) {
            return uniform(mean, deviation, third, fourth);
        }
        boolean inverse = shape == PriorShape.INV_GAMMA1 || shape == PriorShape.INV_GAMMA2;
        require(Double.isFinite(mean), "it needs a mean");
        require(deviation > 0, "it needs a positive standard deviation");
        require(inverse || Double.isFinite(deviation), "only an inverse gamma can have an infinite standard deviation");
        if (shape == PriorShape.NORMAL) {
            require(!(third >= fourth), "its lower end must be below its upper end");
            return new Prior(
                    shape,
                    mean,
                    deviation,
                    new Form(new NormalDistribution(), mean, deviation, 1),
                    Double.isNaN(third) ? Double.NEGATIVE_INFINITY : third,
                    Double.isNaN(fourth) ? Double.POSITIVE_INFINITY : fourth);
        }
        double from = Double.isNaN(third) ? 0 : third;
        require(Double.isFinite(from) && mean > from, "its mean must be above " + Phrases.number(from));
        double excess = mean - from;
        double spread = deviation * deviation / (excess * excess);
        require(spread > 1e-10, "its standard deviation is too small beside its mean; calibrate the parameter instead");
        return new Prior(
                shape,
                mean,
                deviation,
                switch (shape) {
                    case BETA -> beta(excess, deviation, from, Double.isNaN(fourth) ? 1 : fourth);
                    case GAMMA -> new Form(new GammaDistribution(1 / spread, 1), from, excess * spread, 1);
                    case INV_GAMMA2 ->
                        new Form(new GammaDistribution(2 + 1 / spread, 1), from, excess * (1 + 1 / spread), -1);
                    case INV_GAMMA1 -> inverseGamma(excess, spread, from);
                    default -> weibull(excess, spread, from);
                });
    }

    private static Prior uniform(double mean, double deviation, double third, double fourth) {
        boolean byEnds = !Double.isNaN(third) || !Double.isNaN(fourth);
        require(
                !byEnds || (Double.isNaN(mean) && Double.isNaN(deviation)),
                "give either its mean and standard deviation or its two ends, as in 'uniform_pdf, , , 0, 1'");
        double from = byEnds ? third : mean - Math.sqrt(3) * deviation;
        double width = (byEnds ? fourth : mean + Math.sqrt(3) * deviation) - from;
        require(
                width > 0 && Double.isFinite(width),
                "it needs two finite ends, the lower one first, as in 'uniform_pdf, , , 0, 1'");
        return new Prior(
                PriorShape.UNIFORM,
                from + width / 2,
                width / Math.sqrt(12),
                new Form(new UniformRealDistribution(), from, width, 1));
    }

    private static Form beta(double excess, double deviation, double from, double to) {
        double width = to - from;
        require(Double.isFinite(width) && excess < width, "its mean must be below " + Phrases.number(to));
        double largest = Math.sqrt(excess * (width - excess));
        require(deviation < largest, "with this mean its standard deviation must be below " + Phrases.number(largest));
        double shapes = largest * largest / (deviation * deviation) - 1;
        return new Form(new BetaDistribution(excess / width * shapes, (1 - excess / width) * shapes), from, width, 1);
    }

    /** With z gamma of shape a, z^-1/2 has mean G(a - 1/2) / G(a) and second moment 1 / (a - 1). */
    private static Form inverseGamma(double excess, double spread, double from) {
        UnivariateFunction logMean = a -> Gamma.logGamma(a - 0.5) - Gamma.logGamma(a);
        double a = Double.isInfinite(spread)
                ? 1
                : 1
                        + StrictMath.exp(root(
                                x -> -x - 2 * logMean.value(1 + StrictMath.exp(x)) - StrictMath.log1p(spread),
                                -60,
                                StrictMath.log(1 + 1 / spread)));
        return new Form(new GammaDistribution(a, 1), from, excess / StrictMath.exp(logMean.value(a)), -0.5);
    }

    /** A Weibull of shape k has moments G(1 + j / k). */
    private static Form weibull(double excess, double spread, double from) {
        double inverse = StrictMath.exp(root(
                x -> Gamma.logGamma(1 + 2 * StrictMath.exp(x))
                        - 2 * Gamma.logGamma(1 + StrictMath.exp(x))
                        - StrictMath.log1p(spread),
                -15,
                5));
        return new Form(new WeibullDistribution(1 / inverse, 1), from, excess / Gamma.gamma(1 + inverse), 1);
    }

    private static double root(UnivariateFunction function, double from, double to) {
        require(
                function.value(from) * function.value(to) < 0,
                "no such distribution has this mean and standard deviation");
        return new BrentSolver(1e-14, 1e-14, 0).solve(1000, function, from, to);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public PriorShape shape() {
        return shape;
    }

    public double mean() {
        return mean;
    }

    /** May be infinite. */
    public double deviation() {
        return deviation;
    }

    public double lower() {
        return shape == PriorShape.NORMAL ? least : Math.max(least, shift);
    }

    public double upper() {
        return shape == PriorShape.BETA || shape == PriorShape.UNIFORM ? Math.min(most, shift + scale) : most;
    }

    /** Minus infinity outside the support. */
    public double logDensity(double x) {
        double w = (x - shift) / scale;
        if (shape == PriorShape.UNIFORM) {
            return w >= 0 && w <= 1 && x >= least && x <= most ? -StrictMath.log(scale) : Double.NEGATIVE_INFINITY;
        }
        if (!(x > lower() && x < upper()) || (shape == PriorShape.BETA && !(w > 0 && w < 1))) {
            return Double.NEGATIVE_INFINITY;
        }
        double z = power == 1 ? w : StrictMath.pow(w, 1 / power);
        double slope = power == 1 ? 1 : Math.abs(z / (power * w));
        double density = standardLogDensity(z) + StrictMath.log(slope / scale);
        return Double.isFinite(density) ? density : Double.NEGATIVE_INFINITY;
    }

    /** The library's gamma density loses its digits near 0, where a shape below 1 has much of its mass. */
    private double standardLogDensity(double z) {
        return z < 1e-8 && standard instanceof GammaDistribution gamma
                ? (gamma.getShape() - 1) * StrictMath.log(z) - z - Gamma.logGamma(gamma.getShape())
                : standard.logDensity(z);
    }

    /** Without this much probability at each end. The density elsewhere stays as it is. */
    Prior truncated(double probability) {
        return new Prior(
                shape,
                mean,
                deviation,
                new Form(standard, shift, scale, power),
                Math.max(least, wholeQuantile(probability)),
                Math.min(most, wholeQuantile(1 - probability)));
    }

    /** Whether the density rises without bound at an end of its support. */
    public boolean isUnbounded() {
        if (Double.isFinite(least) || power != 1) {
            return false;
        }
        if (standard instanceof BetaDistribution beta) {
            return Math.min(beta.getAlpha(), beta.getBeta()) < 1 - 1e-9;
        }
        return (shape == PriorShape.GAMMA || shape == PriorShape.WEIBULL) && deviation > (mean - shift) * (1 + 1e-9);
    }

    public double quantile(double probability) {
        double below = Double.isFinite(least) ? probabilityBelow(least) : 0;
        double upTo = Double.isFinite(most) ? probabilityBelow(most) : 1;
        return wholeQuantile(below + probability * (upTo - below));
    }

    private double probabilityBelow(double x) {
        double probability = standard.cumulativeProbability(StrictMath.pow((x - shift) / scale, 1 / power));
        return power > 0 ? probability : 1 - probability;
    }

    private double wholeQuantile(double probability) {

        double z = standard.inverseCumulativeProbability(power > 0 ? probability : 1 - probability);
        return shift + scale * (power == 1 ? z : StrictMath.pow(z, power));
    }
}
