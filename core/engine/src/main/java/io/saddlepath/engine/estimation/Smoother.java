package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What all the data say about the past and the future: the disturbance smoother (Koopman, 1993) in plain matrix form.
 * With e of unit variance, the system is
 *
 * <pre>
 * s(t) = A s(t-1) + B e(t)
 * y(t) = C s(t-1) + D e(t) + error,   cov(error) = H
 * </pre>
 *
 * Paths are deviations from the model's path without shocks, with a row for each variable and a column for each period.
 */
public final class Smoother {
    private final ObservedStateSpace economy;
    private final StateSpace measured;
    private final int first;
    private final DMatrixRMaj shocks;
    private final DMatrixRMaj start;
    private DMatrixRMaj mean;
    private DMatrixRMaj covariance;
    private final List<Step> steps = new ArrayList<>();

    /** One period: its rows of the system, v, F^-1 v, the transposed gain, and what the data up to it say of the states before it. */
    private record Step(
            StateSpace seen, DMatrixRMaj innovation, DMatrixRMaj weighted, DMatrixRMaj gain, DMatrixRMaj before) {}

    /** The mean and the standard deviation of each variable in each period after the sample. */
    public record Forecast(DMatrixRMaj mean, DMatrixRMaj deviation) {}

    public Smoother(ObservedStateSpace economy, Observations data) throws NoLikelihoodException {
        this(
                economy,
                data,
                new DMatrixRMaj(economy.system().transition().numRows, 1),
                data.diffusePrior()
                        ? Matrices.scaled(
                                Observations.DIFFUSE_VARIANCE,
                                CommonOps_DDRM.identity(economy.system().transition().numRows))
                        : economy.stateCovariance());
    }

    /** From the start that the observations ask for. */
    public static Smoother of(ObservedStateSpace economy, Observations data) throws NoLikelihoodException {
        return data.exactlyDiffuse() ? diffuse(economy, data) : new Smoother(economy, data);
    }

    /**
     * With no prior knowledge of the states that have a unit root. Their first values are then the generalised least-squares
     * estimates (de Jong, 1991), and the innovations are linear in them.
     */
    private static Smoother diffuse(ObservedStateSpace economy, Observations data) throws NoLikelihoodException {
        StateSpace measured = economy.measured();
        int n = measured.transition().numRows;
        UnitRoots roots = UnitRoots.of(measured);
        // Any variance along the unit roots gives the same result, and some keeps the first periods regular.
        DMatrixRMaj covariance =
                Matrices.plus(roots.covariance(), Matrices.timesTransposed(roots.directions(), roots.directions()));
        Smoother base = new Smoother(economy, data, new DMatrixRMaj(n, 1), covariance);
        if (roots.directions().numCols == 0) {
            return base;
        }
        DMatrixRMaj plain = new DMatrixRMaj(base.stacked(Step::innovation).numRows, roots.directions().numCols);
        DMatrixRMaj weighted = plain.createLike();
        for (int j = 0; j < roots.directions().numCols; j++) {
            Smoother moved = new Smoother(economy, data, Matrices.columns(roots.directions(), j), covariance);
            Matrices.place(
                    Matrices.minus(base.stacked(Step::innovation), moved.stacked(Step::innovation)), plain, 0, j);
            Matrices.place(Matrices.minus(base.stacked(Step::weighted), moved.stacked(Step::weighted)), weighted, 0, j);
        }
        DMatrixRMaj start = Lu.of(transposedTimes(weighted, plain))
                .orElseThrow(() ->
                        new NoLikelihoodException("the data say nothing of the level of a state with a unit root"))
                .solve(transposedTimes(weighted, base.stacked(Step::innovation)));
        return new Smoother(economy, data, Matrices.times(roots.directions(), start), covariance);
    }

    private DMatrixRMaj stacked(Function<Step, DMatrixRMaj> part) {
        return Matrices.column(steps.stream()
                .flatMapToDouble(step -> Arrays.stream(part.apply(step).data))
                .toArray());
    }

    private Smoother(ObservedStateSpace economy, Observations data, DMatrixRMaj firstMean, DMatrixRMaj firstCovariance)
            throws NoLikelihoodException {
        this.economy = economy;
        measured = economy.measured();
        int n = measured.transition().numRows;
        first = data.diffusePrior() ? 1 : 0;
        mean = firstMean;
        covariance = firstCovariance;
        if (data.diffusePrior()) {
            update(data, 0, firstOfDiffuseStart(data.present(0)));
        }
        DMatrixRMaj priorMean = mean;
        DMatrixRMaj priorCovariance = covariance;

        for (int t = first; t < data.periods(); t++) {
            steps.add(update(
                    data,
                    t,
                    (data.hasUsualShocks(t) ? measured : data.measured(economy, t)).observing(data.present(t))));
        }
        shocks = new DMatrixRMaj(measured.shockCount(), steps.size());
        DMatrixRMaj r = new DMatrixRMaj(n, 1);
        for (int t = steps.size() - 1; t >= 0; t--) {
            Step step = steps.get(t);
            // u = F^-1 v - K' r
            DMatrixRMaj u = Matrices.minus(step.weighted(), Matrices.times(step.gain(), r));
            // e = D' u + B' r
            DMatrixRMaj independent = Matrices.plus(
                    transposedTimes(step.seen().onShocks(), u),
                    transposedTimes(step.seen().impact(), r));
            Matrices.place(Matrices.times(data.loading(economy, first + t), independent), shocks, 0, t);
            // r = C' u + A' r
            r = Matrices.plus(transposedTimes(step.seen().onStates(), u), transposedTimes(measured.transition(), r));
        }
        // s(0) = its prior mean + P(0) r
        start = Matrices.plus(priorMean, Matrices.times(priorCovariance, r));
    }

    /** The states stand still, and an observed variable is either one of them or independent of them. */
    private StateSpace firstOfDiffuseStart(int[] present) {
        int n = mean.numRows;
        DMatrixRMaj onStates = new DMatrixRMaj(present.length, n);
        DMatrixRMaj own = new DMatrixRMaj(present.length, present.length);
        for (int k = 0; k < present.length; k++) {
            int state = economy.asStates()[present[k]];
            if (state >= 0) {
                onStates.set(k, state, 1);
            } else {
                own.set(k, k, Math.sqrt(Observations.DIFFUSE_VARIANCE));
            }
        }
        return new StateSpace(CommonOps_DDRM.identity(n), new DMatrixRMaj(n, present.length), onStates, own);
    }

    private Step update(Observations data, int period, StateSpace seen) throws NoLikelihoodException {
        int[] present = data.present(period);
        // v = y - C s
        DMatrixRMaj innovation = Matrices.minus(
                Matrices.column(Arrays.stream(present)
                        .mapToDouble(k -> data.deviation(economy, period, k))
                        .toArray()),
                Matrices.times(seen.onStates(), mean));
        DMatrixRMaj withStates = Matrices.times(seen.onStates(), covariance);
        // F = H + C P C' + D D'
        DMatrixRMaj variance = Matrices.plus(
                Matrices.select(economy.errors(), present, present),
                Matrices.plus(
                        Matrices.timesTransposed(withStates, seen.onStates()),
                        Matrices.timesTransposed(seen.onShocks(), seen.onShocks())));
        // G = C P A' + D B', and K' = F^-1 G
        DMatrixRMaj cross = Matrices.plus(
                Matrices.timesTransposed(withStates, seen.transition()),
                Matrices.timesTransposed(seen.onShocks(), seen.impact()));
        Lu inverse = Lu.of(variance)
                .orElseThrow(() -> new NoLikelihoodException("the observed variables are linearly dependent in period "
                        + (period + 1) + " (stochastic singularity)"));
        DMatrixRMaj weighted = inverse.solve(innovation);
        Step step = new Step(
                seen,
                innovation,
                weighted,
                inverse.solve(cross),
                Matrices.plus(mean, transposedTimes(withStates, weighted)));
        // s = A s + G' F^-1 v
        mean = Matrices.plus(Matrices.times(seen.transition(), mean), transposedTimes(cross, step.weighted()));
        // P = A P A' + B B' - G' F^-1 G
        DMatrixRMaj next = Matrices.minus(propagated(seen, covariance), transposedTimes(cross, step.gain()));
        covariance = Matrices.scaled(0.5, Matrices.plus(next, Matrices.transposed(next)));
        return step;
    }

    private static DMatrixRMaj propagated(StateSpace system, DMatrixRMaj covariance) {
        return Matrices.plus(
                Matrices.timesTransposed(Matrices.times(system.transition(), covariance), system.transition()),
                Matrices.timesTransposed(system.impact(), system.impact()));
    }

    private static DMatrixRMaj transposedTimes(DMatrixRMaj a, DMatrixRMaj b) {
        return Matrices.times(Matrices.transposed(a), b);
    }

    /** The period of the paths' first column. A wide start says nothing of the first period's shocks, so it is 1. */
    public int firstPeriod() {
        return first;
    }

    public DMatrixRMaj shocks() {
        return shocks.copy();
    }

    public DMatrixRMaj variables() {
        return follow(start, shocks);
    }

    /** The part of the variables that is due to one shock. */
    public DMatrixRMaj contribution(int shock) {
        return contribution(shock, 0);
    }

    /** The same for its values from a column on. */
    public DMatrixRMaj contribution(int shock, int from) {
        DMatrixRMaj alone = shocks.createLike();
        Matrices.place(
                Matrices.select(shocks, new int[] {shock}, Matrices.range(from, shocks.numCols)), alone, shock, from);
        return follow(start.createLike(), alone);
    }

    /** The part that is due to the states before the first period. */
    public DMatrixRMaj inherited() {
        return follow(start, shocks.createLike());
    }

    /** From the second period on, the part that is due to one state's value in the first. */
    public DMatrixRMaj fromFirstState(int state) {
        DMatrixRMaj alone = start.createLike();
        alone.set(state, statesBefore(1).get(state));
        return Matrices.sideBySide(
                new DMatrixRMaj(economy.system().variableCount(), 1),
                follow(alone, new DMatrixRMaj(shocks.numRows, shocks.numCols - 1)));
    }

    /** In each period's column, what the data up to it lead one to expect of the variables so many periods later. */
    public DMatrixRMaj filtered(int ahead) {
        StateSpace system = economy.system();
        DMatrixRMaj states = new DMatrixRMaj(start.numRows, steps.size());
        DMatrixRMaj news = shocks.createLike();
        for (int t = 0; t < steps.size(); t++) {
            Matrices.place(steps.get(t).before(), states, 0, t);
            Matrices.place(
                    Matrices.times(
                            economy.loading(),
                            transposedTimes(
                                    steps.get(t).seen().onShocks(), steps.get(t).weighted())),
                    news,
                    0,
                    t);
        }
        for (int k = 0; k < ahead; k++) {
            states = Matrices.plus(Matrices.times(system.transition(), states), Matrices.times(system.impact(), news));
            news = news.createLike();
        }
        return Matrices.plus(Matrices.times(system.onStates(), states), Matrices.times(system.onShocks(), news));
    }

    /** The states at the end of the period before the given column's. */
    public DMatrixRMaj statesBefore(int column) {
        StateSpace system = economy.system();
        DMatrixRMaj state = start;
        for (int t = 0; t < column; t++) {
            state = Matrices.plus(
                    Matrices.times(system.transition(), state),
                    Matrices.times(system.impact(), Matrices.columns(shocks, t)));
        }
        return state;
    }

    private DMatrixRMaj follow(DMatrixRMaj from, DMatrixRMaj innovations) {
        return follow(economy.system(), from, innovations);
    }

    /** The variables' paths from the given states, with a column of innovations for each period. */
    public static DMatrixRMaj follow(StateSpace system, DMatrixRMaj from, DMatrixRMaj innovations) {
        DMatrixRMaj pushes = Matrices.times(system.impact(), innovations);
        DMatrixRMaj states = pushes.createLike();
        DMatrixRMaj state = from;
        for (int t = 0; t < states.numCols; t++) {
            Matrices.place(state, states, 0, t);
            state = Matrices.plus(Matrices.times(system.transition(), state), Matrices.columns(pushes, t));
        }
        return Matrices.plus(Matrices.times(system.onStates(), states), Matrices.times(system.onShocks(), innovations));
    }

    /** Its uncertainty is that about the last states and the coming shocks, without measurement errors. */
    public Forecast forecast(int periods) {
        StateSpace system = economy.system().drivenBy(economy.loading());
        Forecast forecast = new Forecast(
                new DMatrixRMaj(system.variableCount(), periods), new DMatrixRMaj(system.variableCount(), periods));
        DMatrixRMaj state = mean;
        DMatrixRMaj stateCovariance = covariance;
        for (int t = 0; t < periods; t++) {
            Matrices.place(Matrices.times(system.onStates(), state), forecast.mean(), 0, t);
            DMatrixRMaj weighted = Matrices.times(system.onStates(), stateCovariance);
            for (int i = 0; i < system.variableCount(); i++) {
                double variance = Matrices.rowProduct(weighted, system.onStates(), i)
                        + Matrices.rowProduct(system.onShocks(), system.onShocks(), i);
                forecast.deviation().set(i, t, Math.sqrt(Math.max(variance, 0)));
            }
            state = Matrices.times(system.transition(), state);
            stateCovariance = propagated(system, stateCovariance);
        }
        return forecast;
    }
}
