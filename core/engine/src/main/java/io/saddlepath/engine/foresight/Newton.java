package io.saddlepath.engine.foresight;

import io.saddlepath.engine.foresight.FrontalElimination.Singular;
import io.saddlepath.engine.foresight.StackedSystem.Slopes;
import io.saddlepath.engine.foresight.StackedSystem.Worst;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on the stacked equations. It succeeds when every residual is below 1e-10 of its equation's terms, and
 * goes on from there for as long as that pays. At a kink it takes the slope of the branch that holds.
 */
record Newton(StackedSystem system, BlockElimination byPeriod, FrontalElimination frontal) {
    private static final double TOLERANCE = 1e-10;
    private static final double ROUNDING = 1e-14;

    /** A step from so small an error hardly changes the equations' terms. */
    private static final double NEAR = 1e-6;

    private static final double LEAST_SLACK = 1e-7;

    private static final int MOST_ITERATIONS = 50;
    private static final int TRIAL_ITERATIONS = 3;
    private static final int MOST_HALVINGS = 20;

    /** A search that has to shorten more steps than this is creeping, and a homotopy will be quicker. */
    private static final int MOST_SHORT_STEPS = 5;

    private static final double SUFFICIENT_DECREASE = 1e-4;

    /**
     * How hard to try.
     *
     * @param patient whether to go on although the first steps have made things worse
     * @param refines whether to go on from the tolerance to rounding
     */
    record Effort(int iterations, boolean patient, boolean refines) {}

    /** How far to go along each step. */
    enum Stride {
        /** As far as the equations are defined. Residuals may rise, which lets a search cross many kinks at once. */
        FULL,
        /** Only so far as lowers the residuals (Armijo's rule). */
        DESCENDING
    }

    /**
     * Where a search ended.
     *
     * @param singular set if it ended because the equations there leave a variable open
     */
    record Outcome(
            StackedPath course, Worst worst, @Nullable Singular singular) {

        boolean solved() {
            return worst.error() <= TOLERANCE;
        }
    }

    /** The share is how much of a step led to it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Trial(StackedPath course, double[][] residuals, double share) {}

    Outcome solve(StackedPath guess, Stride stride) {
        return solve(guess, stride, new Effort(MOST_ITERATIONS, true, true), system::residuals);
    }

    /** The residuals may differ from the system's by a constant. */
    Outcome solve(StackedPath guess, Stride stride, Effort effort, Function<StackedPath, double[][]> residuals) {
        Trial trial = new Trial(guess, residuals.apply(guess), 1);
        int shortSteps = 0;
        Outcome previous = null;
        double firstError = 0;
        for (int iteration = 0; ; iteration++) {
            Slopes slopes = system.slopes(trial.course());
            Worst worst = StackedSystem.worst(trial.residuals(), slopes.sizes());
            Outcome present = new Outcome(trial.course(), worst, null);
            firstError = iteration == 0 ? worst.error() : firstError;
            if (previous != null
                    && previous.solved()
                    && worst.error() >= previous.worst().error() / 2) {
                return previous;
            }
            // Even an exact guess is factorised once, to learn whether it is the only solution nearby.
            if (Double.isInfinite(worst.error())
                    || iteration == effort.iterations()
                    || (present.solved() && !effort.refines())
                    || (!effort.patient() && iteration >= TRIAL_ITERATIONS && worst.error() > firstError)
                    || shortSteps > (stride == Stride.FULL ? MOST_SHORT_STEPS : 2 * MOST_SHORT_STEPS)
                    || (iteration > 0 && worst.error() <= ROUNDING)) {
                return present;
            }
            Optional<Trial> next;
            try {
                double[][] step = step(slopes, trial.residuals(), slack(worst.error(), guess.periods()));
                // The path before the present one can no longer be the answer, so the next takes its memory.
                StackedPath room = previous == null || iteration == 1 ? guess.copy() : previous.course();
                next = advance(trial, step, room, slopes.sizes(), present.solved() ? Stride.FULL : stride, residuals);
            } catch (Singular singular) {
                return new Outcome(trial.course(), worst, singular);
            }
            if (next.isEmpty()) {
                return present;
            }
            trial = next.get();
            if (worst.error() <= NEAR) {
                Worst after = StackedSystem.worst(trial.residuals(), slopes.sizes());
                if (after.error() <= ROUNDING) {
                    return new Outcome(trial.course(), after, null);
                }
            }
            previous = present;
            shortSteps += trial.share() < 0.5 ? 1 : 0;
        }
    }

    /**
     * What is most wrong after one whole step. That step satisfies the equations that are nearly linear, and so shows
     * the one that stands in the way.
     */
    Outcome probe(StackedPath guess, Function<StackedPath, double[][]> residuals) {
        Slopes slopes = system.slopes(guess);
        double[][] before = residuals.apply(guess);
        Worst worst = StackedSystem.worst(before, slopes.sizes());
        if (Double.isInfinite(worst.error())) {
            return new Outcome(guess, worst, null);
        }
        try {
            StackedPath moved = guess.moved(step(slopes, before, LEAST_SLACK), 1);
            return new Outcome(moved, StackedSystem.worst(residuals.apply(moved), slopes.sizes()), null);
        } catch (Singular singular) {
            return new Outcome(guess, worst, singular);
        }
    }

    private static Optional<Trial> advance(
            Trial from,
            double[][] step,
            StackedPath room,
            double[][] sizes,
            Stride stride,
            Function<StackedPath, double[][]> residuals) {
        double before = StackedSystem.sumOfSquares(from.residuals(), sizes);
        double share = 1;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            StackedPath moved = from.course().moved(step, share, room);
            Trial trial = new Trial(moved, residuals.apply(moved), share);
            double after = StackedSystem.sumOfSquares(trial.residuals(), sizes);
            if (stride == Stride.FULL ? Double.isFinite(after) : after <= (1 - SUFFICIENT_DECREASE * share) * before) {
                return Optional.of(trial);
            }
            share /= 2;
        }
        return Optional.empty();
    }

    /**
     * By how much the slopes may be off. Over a step they change by more than this anyway, so convergence stays quadratic
     * (Dembo, Eisenstat and Steihaug 1982). The last bound keeps a unit root from compounding it over the horizon.
     */
    private double slack(double error, int periods) {
        return system.isLinear() ? ROUNDING : Math.max(LEAST_SLACK, Math.min(error, 1.0 / periods));
    }

    private double[][] step(Slopes slopes, double[][] residuals, double slack) throws Singular {
        Optional<double[][]> quick = byPeriod.step(slopes, residuals, slack);
        return quick.isPresent() ? quick.get() : frontal.step(slopes, residuals);
    }
}
