package io.saddlepath.engine.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.random.HaltonSequenceGenerator;

/**
 * Minimises a loss that is infinite wherever the model has no unique solution.
 *
 * <p>The calibrated rule and the best points of a Halton sequence each start a short simplex search (Nelder and Mead,
 * 1965), which needs no derivatives and steps back from an infinite loss. The best result is then searched from again
 * until it stops improving. Nothing is random, so the answer repeats exactly.
 */
public final class RuleOptimizer {
    private static final int SAMPLES_PER_COEFFICIENT = 20;
    /** How much longer to keep sampling while no rule has a solution. */
    private static final int PATIENCE = 25;

    private static final int STARTS = 4;
    private static final int SCOUTING_PER_COEFFICIENT = 40;
    private static final int POLISHING_PER_COEFFICIENT = 200;
    private static final int MOST_RESTARTS = 6;
    private static final double LOSS_TOLERANCE = 1e-11;
    /** A share of a coefficient's range: how near a limit counts as on it. */
    private static final double NEAR = 1e-4;

    /** A coefficient with its calibrated value. Either bound may be infinite. */
    public record Coefficient(double start, double lower, double upper) {
        /** The width within which starts are sampled. */
        double span() {
            return Double.isFinite(upper - lower) ? upper - lower : 4 * Math.max(1, Math.abs(start));
        }

        double clamp(double value) {
            return Math.max(lower, Math.min(upper, value));
        }

        double sample(double share) {
            return Math.max(lower, Math.min(upper - span(), start - span() / 2)) + share * span();
        }

        /** Maps the whole line smoothly onto the range, so that a bound is an ordinary minimum for the search. */
        double value(double free) {
            if (Double.isFinite(upper - lower)) {
                return clamp(lower + span() * (1 + StrictMath.sin(free)) / 2);
            }
            double distance = span() * free * free / 4;
            return Double.isFinite(lower)
                    ? lower + distance
                    : Double.isFinite(upper) ? upper - distance : span() * free / 2;
        }

        double free(double value) {
            if (Double.isFinite(upper - lower)) {
                return StrictMath.asin(Math.max(-1, Math.min(1, 2 * (value - lower) / span() - 1)));
            }
            double distance = Math.min(value - lower, upper - value);
            return Double.isFinite(distance) ? Math.sqrt(4 * distance / span()) : 2 * value / span();
        }
    }

    /** What keeps a coefficient where it is. */
    public enum Limit {
        NONE,
        LOWER,
        UPPER,
        DETERMINACY,
        /** The loss does not depend on it, so it keeps its calibrated value. */
        NO_EFFECT
    }

    /** The best rule found, with each coefficient's limit. */
    public record Result(List<Double> values, double loss, List<Limit> limits) {}

    private record Trial(List<Double> values, double loss) {}

    private final List<Coefficient> coefficients;
    private final ToDoubleFunction<List<Double>> loss;
    private final int size;

    private RuleOptimizer(List<Coefficient> coefficients, ToDoubleFunction<List<Double>> loss) {
        this.coefficients = coefficients;
        this.loss = loss;
        size = coefficients.size();
    }

    /** The best rule, unless none that was tried has a finite loss. */
    public static Optional<Result> minimise(List<Coefficient> coefficients, ToDoubleFunction<List<Double>> loss) {
        RuleOptimizer optimizer = new RuleOptimizer(coefficients, loss);
        return optimizer.starts().stream()
                .map(start -> optimizer.descend(start, 0.3, SCOUTING_PER_COEFFICIENT))
                .min(Comparator.comparingDouble(Trial::loss))
                .map(optimizer::polish)
                .map(optimizer::settle);
    }

    private List<Trial> starts() {
        HaltonSequenceGenerator halton = new HaltonSequenceGenerator(size);
        List<Trial> sampled = new ArrayList<>();
        int wanted = SAMPLES_PER_COEFFICIENT * size;
        for (int tried = 0; tried < wanted || (sampled.isEmpty() && tried < PATIENCE * wanted); tried++) {
            double[] shares = halton.nextVector();
            Optional.of(evaluate(i -> coefficients.get(i).sample(shares[i])))
                    .filter(trial -> Double.isFinite(trial.loss()))
                    .ifPresent(sampled::add);
        }
        sampled.sort(Comparator.comparingDouble(Trial::loss));
        Trial calibrated =
                evaluate(i -> coefficients.get(i).clamp(coefficients.get(i).start()));
        return Stream.concat(Stream.of(calibrated).filter(trial -> Double.isFinite(trial.loss())), sampled.stream())
                .limit(STARTS)
                .toList();
    }

    /** A simplex can collapse short of a minimum; a fresh one from the same point then moves on. */
    private Trial polish(Trial start) {
        Trial best = start;
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            Trial next = descend(best, restart == 0 ? 0.1 : 0.02, POLISHING_PER_COEFFICIENT);
            if (best.loss() - next.loss() <= 1e-8 * Math.abs(next.loss())) {
                return next;
            }
            best = next;
        }
        return best;
    }

    private Trial descend(Trial start, double step, int evaluationsPerCoefficient) {
        List<Trial> best = new ArrayList<>(List.of(start));
        ObjectiveFunction objective = new ObjectiveFunction(free -> {
            Trial trial = evaluate(i -> coefficients.get(i).value(free[i]));
            if (trial.loss() < best.get(0).loss()) {
                best.set(0, trial);
            }
            return trial.loss();
        });
        double[] free = IntStream.range(0, size)
                .mapToDouble(i -> coefficients.get(i).free(start.values().get(i)))
                .toArray();
        try {
            new SimplexOptimizer(LOSS_TOLERANCE, 0)
                    .optimize(
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(free),
                            new NelderMeadSimplex(size, step),
                            new MaxEval(evaluationsPerCoefficient * (size + 1)));
            return best.get(0);
        } catch (MathIllegalStateException budgetSpent) {
            return best.get(0);
        }
    }

    /** Puts each coefficient exactly on the bound that it has come up against, and finds out what limits it. */
    private Result settle(Trial found) {
        Trial best = found;
        List<Limit> limits = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Coefficient coefficient = coefficients.get(i);
            double value = best.values().get(i);
            double near = NEAR * coefficient.span();
            double bound = value - coefficient.lower() < coefficient.upper() - value
                    ? coefficient.lower()
                    : coefficient.upper();
            Trial calibrated = moved(best, i, coefficient.clamp(coefficient.start()));
            if (equal(calibrated, best)
                    && equal(moved(best, i, coefficient.sample(0.382)), best)
                    && equal(moved(best, i, coefficient.sample(0.854)), best)) {
                best = calibrated;
                limits.add(Limit.NO_EFFECT);
                continue;
            }
            Trial onBound = Math.abs(value - bound) <= 100 * near ? moved(best, i, bound) : best;
            if (onBound.values().get(i) == bound && (onBound.loss() <= best.loss() || equal(onBound, best))) {
                best = onBound;
                limits.add(bound == coefficient.lower() ? Limit.LOWER : Limit.UPPER);
                continue;
            }
            double beside = moved(best, i, coefficient.clamp(value - near)).loss()
                    + moved(best, i, coefficient.clamp(value + near)).loss();
            limits.add(Double.isFinite(beside) ? Limit.NONE : Limit.DETERMINACY);
        }
        return new Result(best.values(), best.loss(), limits);
    }

    private static boolean equal(Trial a, Trial b) {
        return Math.abs(a.loss() - b.loss()) <= 10 * LOSS_TOLERANCE * Math.abs(b.loss());
    }

    private Trial moved(Trial from, int index, double value) {
        return evaluate(i -> i == index ? value : from.values().get(i));
    }

    private Trial evaluate(IntToDoubleFunction value) {
        List<Double> values =
                IntStream.range(0, size).mapToDouble(value).boxed().toList();
        double result = loss.applyAsDouble(values);
        return new Trial(values, Double.isNaN(result) ? Double.POSITIVE_INFINITY : result);
    }
}
