package io.saddlepath.engine.policy;

import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightSolver;
import io.saddlepath.engine.foresight.StackedPath;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.modfile.syntax.Model;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * What it is worth to start from another steady state than the model's own, on the exact path without shocks. Steady states may lie far apart,
 * where a second-order approximation of that path is off by several percent.
 */
public final class TransitionWelfare {
    /** Nearer than this share of a state's level, the approximation is exact to rounding. */
    private static final double NEAR = 1e-5;
    /** The weight at which the path is cut off. */
    private static final double NEGLIGIBLE = 1e-10;

    private static final int LEAST_PERIODS = 50;
    private static final int MOST_PERIODS = 5000;

    private TransitionWelfare() {}

    /** The discounted sum of utility's deviations from its steady state. Nothing if the approximation is as good. Throws if no path is found. */
    public static OptionalDouble of(SolvedModel solved, double discount, InitialState initial)
            throws NoSolutionException {
        SteadyState own = solved.steadyState();
        CompiledModel model = own.model();
        DMatrixRMaj start = initial.deviations(solved);
        List<DatedName> states = solved.rule().states();
        if (IntStream.range(0, states.size())
                .allMatch(j -> Math.abs(start.get(j))
                        <= NEAR * Math.abs(own.level(states.get(j).name()).orElse(0)) + 1e-12)) {
            return OptionalDouble.empty();
        }
        if (!model.instrumentEquations().isEmpty()) {
            throw new NoSolutionException(
                    NoSolutionException.Kind.NO_PATH, () -> "there is no exact path under discretionary_policy");
        }
        ForesightSolver solver = new ForesightSolver(model);
        double decay = discount * Math.min(1, solved.rule().largestStableRoot());
        int periods = (int) Math.min(
                Math.min(MOST_PERIODS, solver.mostPeriods()),
                Math.max(LEAST_PERIODS, StrictMath.log(NEGLIGIBLE) / StrictMath.log(decay)));
        StackedPath course = solver.course(periods, own.point(), own.point());
        Model declared = model.file().model();
        for (DatedName state : states) {
            initial.past().apply(state).ifPresent(level -> {
                declared.endogenous().stream()
                        .filter(each -> each.name().equals(state.name()))
                        .forEach(each -> course.setVariable(each.symbol().index(), state.lead(), level));
                declared.exogenous().stream()
                        .filter(each -> each.name().equals(state.name()))
                        .forEach(each -> course.setShock(each.symbol().index(), state.lead(), level));
            });
        }
        StackedPath path = solver.solve(course).course();
        int utility = model.utilityVariable();
        double sum = 0;
        for (int t = periods; t >= 1; t--) {
            sum = discount * sum + path.variable(utility, t) - path.terminal(utility);
        }
        return OptionalDouble.of(sum);
    }
}
