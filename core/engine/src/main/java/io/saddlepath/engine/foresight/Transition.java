package io.saddlepath.engine.foresight;

import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.perturbation.FirstOrder;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.PlannerProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model's exact response to announced shocks, from its steady state and over an unbounded horizon.
 *
 * <p>The horizon doubles until the first half of the path no longer depends on it and has come to rest. The second half
 * is never used, since the terminal condition bends it wherever a unit root has moved a variable for ever.
 */
public final class Transition {
    /** Bounds on the periods first allowed for dying out. */
    private static final int LEAST_DECAY = 50;

    private static final int MOST_DECAY = 1000;

    /** Longer than the longest response, window or announcement that may be asked for, with time to die out. */
    private static final int LONGEST = 40_000;

    /** Tolerances are shares of a variable's largest deviation. */
    private static final double UNCHANGED = 1e-8;

    private static final double AT_REST = 1e-6;
    private static final double PERMANENT = 1e-5;

    /** A share of a variable's level, below which a deviation is rounding. */
    private static final double ROUNDING = 1e-11;

    private final StackedPath course;
    private final boolean unitRoot;
    private final int periods;
    private final List<String> cautions;

    private Transition(ForesightPath path, boolean unitRoot) {
        this.unitRoot = unitRoot;
        course = path.course();
        periods = course.periods() / 2;
        cautions = Stream.ofNullable(path.openness()).toList();
    }

    /**
     * Solves it. That the model has a first-order solution shows the path to be locally unique.
     *
     * @param shocks by index, from period 1: what is added to each one's steady-state value
     * @param variables those whose paths are wanted
     * @param atLeast the periods for which they are wanted one by one
     */
    public static Transition of(
            CompiledModel model, SolvedModel solved, Map<Integer, List<Double>> shocks, int[] variables, int atLeast)
            throws NoSolutionException {
        PlannerProblem planner = model.file().model().planner();
        if (planner != null && planner.kind() == PlannerProblem.Kind.DISCRETION) {
            throw new ModFileException(
                    planner.location(), "an announced path is not supported under discretionary_policy");
        }
        ForesightSolver solver = new ForesightSolver(model);
        double[] steadyState = solved.steadyState().point();
        boolean unitRoot = solved.rule().largestStableRoot() >= FirstOrder.UNIT_ROOT;
        int announced = shocks.values().stream().mapToInt(List::size).max().orElse(0);
        int longest = Math.min(LONGEST, solver.mostPeriods() / 2);
        Transition shorter = null;
        for (int half = Math.max(atLeast, Math.min(longest / 2, decay(solved)) + announced); ; half *= 2) {
            StackedPath problem = solver.course(2 * half, steadyState, steadyState);
            shocks.forEach((shock, values) -> {
                for (int t = 1; t <= values.size(); t++) {
                    problem.setShock(shock, t, problem.shock(shock, t) + values.get(t - 1));
                }
            });
            if (shorter != null) {
                problem.guess(shorter.course, shorter.course.periods());
            }
            Transition longer = new Transition(solver.solve(problem), unitRoot);
            boolean last = 2 * half > longest;
            if (shorter != null) {
                int[] unsettled = longer.unsettled(shorter, variables, last);
                if (unsettled.length == 0) {
                    return longer;
                }
                if (last) {
                    throw new NoSolutionException(
                            NoSolutionException.Kind.NO_PATH,
                            () -> "no perfect-foresight path was found: that of "
                                    + Phrases.list(unsettled, model::variableName) + " has not settled within "
                                    + longer.periods + " periods");
                }
            }
            shorter = longer;
        }
    }

    /** The periods in which the slowest root decays to 1%. On too short a horizon a path may fail to exist at all. */
    private static int decay(SolvedModel solved) {
        double slowest = solved.rule().roots().stream()
                .mapToDouble(Root::modulus)
                .filter(modulus -> modulus < FirstOrder.UNIT_ROOT)
                .max()
                .orElse(0);
        return (int) Math.max(LEAST_DECAY, Math.min(MOST_DECAY, StrictMath.log(0.01) / StrictMath.log(slowest)));
    }

    /** With no longer horizon left to try, a variable that a unit root keeps moving is taken as it is. */
    private int[] unsettled(Transition shorter, int[] variables, boolean last) {
        return Arrays.stream(variables)
                .filter(variable -> !agrees(shorter, variable) || !(rests(variable) || (last && unitRoot)))
                .toArray();
    }

    private boolean agrees(Transition shorter, int variable) {
        double tolerance = tolerance(variable, UNCHANGED);
        return IntStream.rangeClosed(1, shorter.periods)
                .allMatch(t -> Math.abs(deviation(variable, t) - shorter.deviation(variable, t)) <= tolerance);
    }

    /** Whether the last quarter stays at the steady state, or under a unit root at any one level. */
    private boolean rests(int variable) {
        double level = unitRoot ? deviation(variable, periods) : 0;
        double tolerance = tolerance(variable, AT_REST);
        return IntStream.rangeClosed(periods - periods / 4, periods)
                .allMatch(t -> Math.abs(deviation(variable, t) - level) <= tolerance);
    }

    private double tolerance(int variable, double share) {
        double largest = IntStream.rangeClosed(1, periods)
                .mapToDouble(t -> Math.abs(deviation(variable, t)))
                .max()
                .orElse(0);
        return share * largest + ROUNDING * (1 + Math.abs(course.terminal(variable)));
    }

    /** From the steady state, in one of the periods that were asked for. */
    public double deviation(int variable, int period) {
        return course.variable(variable, period) - course.terminal(variable);
    }

    /**
     * The sum of {@code discount^t * deviation(t + 1)^2} from t = 0, over a window no longer than the periods that were
     * asked for, or else for ever. NaN if it has no limit.
     */
    public double sumOfSquares(int variable, double discount, @Nullable Integer window) {
        double sum = 0;
        double weight = 1;
        for (int t = 1; t <= Objects.requireNonNullElse(window, periods); t++) {
            sum += weight * deviation(variable, t) * deviation(variable, t);
            weight *= discount;
        }
        if (window != null) {
            return sum;
        }
        if (!rests(variable)) {
            return weight <= AT_REST * AT_REST ? sum : Double.NaN;
        }
        double level = deviation(variable, periods);
        if (Math.abs(level) <= tolerance(variable, PERMANENT)) {
            return sum;
        }
        return discount < 1 ? sum + weight * level * level / (1 - discount) : Double.NaN;
    }

    /** That the path may be one of many. */
    public List<String> cautions() {
        return cautions;
    }
}
