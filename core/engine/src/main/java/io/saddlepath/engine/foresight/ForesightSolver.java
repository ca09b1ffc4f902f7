package io.saddlepath.engine.foresight;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.foresight.FrontalElimination.Singular;
import io.saddlepath.engine.foresight.Newton.Effort;
import io.saddlepath.engine.foresight.Newton.Outcome;
import io.saddlepath.engine.foresight.Newton.Stride;
import io.saddlepath.engine.linalg.Rows;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.DatedEquations;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.ModFileException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the path on which a model's equations hold in every period, between given initial and terminal values. It tries
 * full Newton steps, then a line search, then a homotopy. Not thread-safe, since it keeps its work arrays.
 */
public final class ForesightSolver {
    /** A bound on the factor's size. Models fill a small part of it, at 12 bytes a number. */
    private static final long MOST_FACTOR_ENTRIES = 1_000_000_000L;

    /** Each takes some 200 bytes while a step is worked out. */
    private static final long MOST_VALUES = 5_000_000;

    private static final double SMALLEST_HOMOTOPY_STEP = 5e-3;
    private static final double JUST_BEYOND = 0.05;
    private static final int MOST_HOMOTOPY_TRIALS = 100;
    private static final int ITERATIONS_IN_HOMOTOPY = 12;

    /** A path has arrived if it ends within this share of its largest distance from the terminal value. */
    private static final double ARRIVED = 1e-3;

    private final CompiledModel model;
    private final DatedEquations dated;
    private final Incidence incidence;
    private final Newton newton;
    private final int lags;
    private final int leads;

    public ForesightSolver(CompiledModel model) {
        this(model, false);
    }

    /** With {@code complementary}, the bounds of {@code mcp} tags and {@code ramsey_constraints} are imposed. */
    public ForesightSolver(CompiledModel model, boolean complementary) {
        this.model = model;
        dated = new DatedEquations(model, complementary);
        incidence = new Incidence(dated);
        newton = new Newton(
                new StackedSystem(dated), new BlockElimination(incidence), new FrontalElimination(incidence));
        IntSummaryStatistics dates =
                dated.inputs().stream().mapToInt(Input::lead).summaryStatistics();
        lags = -Math.min(0, dates.getMin());
        leads = Math.max(0, dates.getMax());
    }

    DatedEquations equations() {
        return dated;
    }

    /** The longest horizon that this model may have. */
    public int mostPeriods() {
        long variables = model.layout().variables();
        return (int) Math.min(
                MOST_VALUES / (variables + model.layout().shocks()),
                MOST_FACTOR_ENTRIES / (variables * incidence.width()));
    }

    /** A problem that stands at the initial point up to period 0 and at the terminal one from then on. */
    public StackedPath course(int periods, double[] initial, double[] terminal) {
        if (periods > mostPeriods()) {
            throw new ModFileException(
                    model.file().model().location(),
                    "a model of this size can be solved over at most " + mostPeriods() + " periods, not " + periods);
        }
        return new StackedPath(model.layout(), lags, periods, leads, initial, terminal);
    }

    public ForesightPath solve(StackedPath problem) throws NoSolutionException {
        Outcome outcome = newton.solve(problem, Stride.FULL);
        if (!outcome.solved()) {
            outcome = newton.solve(problem, Stride.DESCENDING);
        }
        return outcome.solved() ? path(outcome, 0) : byHomotopy(problem, outcome);
    }

    /**
     * Solves F(y, given(s)) = (1 - s) F(terminal, given(0)) as s goes from 0 to 1, where given(s) lies that share of the
     * way from the terminal values to the true ones. The right side is zero if the terminal values are a steady state.
     */
    private ForesightPath byHomotopy(StackedPath problem, Outcome direct) throws NoSolutionException {
        StackedPath reached = course(problem.periods(), problem.point(), problem.point());
        double[] atRest = Arrays.stream(newton.system().residuals(reached))
                .mapToDouble(row -> row[0])
                .toArray();

        double done = 0;
        double stride = 0.5;
        int steps = 0;
        for (int trial = 0; trial < MOST_HOMOTOPY_TRIALS && stride >= SMALLEST_HOMOTOPY_STEP; trial++) {
            double share = Math.min(1, done + stride);
            // While there is a shorter stride to fall back on, a bad start is not worth following.
            Effort effort = new Effort(ITERATIONS_IN_HOMOTOPY, stride < 2 * SMALLEST_HOMOTOPY_STEP, share == 1);
            Outcome outcome =
                    newton.solve(problem.diluted(share, reached), Stride.FULL, effort, residuals(share, atRest));
            if (!outcome.solved()) {
                stride = (share - done) / 2;
            } else if (share == 1) {
                return path(outcome, steps);
            } else {
                reached = outcome.course();
                done = share;
                stride *= 1.5;
                steps++;
            }
        }
        double beyond = Math.min(1, done + JUST_BEYOND);
        Outcome failed = done == 0 ? direct : newton.probe(problem.diluted(beyond, reached), residuals(beyond, atRest));
        String reason = "no perfect-foresight path was found: " + obstacle(failed, done);
        throw new NoSolutionException(NoSolutionException.Kind.NO_PATH, () -> reason);
    }

    private Function<StackedPath, double[][]> residuals(double share, double[] atRest) {
        return course -> {
            double[][] residuals = newton.system().residuals(course);
            for (int i = 0; i < residuals.length && share < 1; i++) {
                Rows.shift(residuals[i], (share - 1) * atRest[i]);
            }
            return residuals;
        };
    }

    private String obstacle(Outcome failed, double done) {
        StackedSystem.Worst worst = failed.worst();
        String fault = dated.equations().label(worst.equation())
                + (Double.isFinite(worst.residual())
                        ? " is off by " + Phrases.number(worst.residual())
                        : " is undefined")
                + " in period " + worst.period();
        if (done > 0) {
            return "one was found for " + (int) (100 * done)
                    + "% of the shocks and of the initial gap, but beyond that " + fault
                    + ". The shocks may be too large for the model, or the horizon too short";
        }
        if (failed.singular() != null) {
            return fault + ", and " + leftOpen(failed.singular())
                    + ". Look for a redundant equation, a mistimed variable, or a value of zero in initval or endval";
        }
        return fault + ". Check the initial and terminal values: a variable that no block sets is zero";
    }

    private String leftOpen(Singular singular) {
        return "the equations do not determine " + model.variableName(singular.variable) + " in period "
                + singular.period;
    }

    private ForesightPath path(Outcome outcome, int homotopySteps) {
        StackedPath course = outcome.course();
        String openness =
                outcome.singular() == null ? null : "this path may be one of many: " + leftOpen(outcome.singular());
        // Only the terminal value of a variable with a lead enters an equation.
        int[] late = IntStream.range(0, model.layout().variables())
                .filter(variable -> incidence.leads[variable] > 0 && !hasArrived(course, variable))
                .toArray();
        String lateness = late.length == 0
                ? null
                : "by period " + course.periods() + " the path has not reached the terminal value of "
                        + Phrases.list(late, model::variableName)
                        + ", so it may depend on the horizon. Try more periods, or 'steady' after initval or endval";
        return new ForesightPath(course, outcome.worst().error(), homotopySteps, openness, lateness);
    }

    private static boolean hasArrived(StackedPath course, int variable) {
        double terminal = course.terminal(variable);
        IntToDoubleFunction gap = period -> Math.abs(course.variable(variable, period) - terminal);
        double largest = IntStream.rangeClosed(1, course.periods())
                .mapToDouble(gap)
                .max()
                .orElse(0);
        return gap.applyAsDouble(course.periods()) <= ARRIVED * largest + 1e-8 * (1 + Math.abs(terminal));
    }
}
