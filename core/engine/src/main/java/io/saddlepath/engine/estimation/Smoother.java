package io.saddlepath.engine.estimation;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What all the data say about the past and the future: the disturbance smoother (Koopman, 1993) in plain matrix form.
 * Paths are deviations from the model's path without shocks, with a row for each variable and a column for each period.
 */
public final class Smoother {
    private final Economy economy;
    private final StateSpace measured;
    private final int first;
    private final DMatrixRMaj shocks;
    private final DMatrixRMaj start;
    private DMatrixRMaj mean;
    private DMatrixRMaj covariance;

    /** One period: its rows of the system, F^-1 v, and the transposed gain. */
    private record Step(StateSpace seen, DMatrixRMaj weighted, DMatrixRMaj gain) {}

    /** The mean and the standard deviation of each variable in each period after the sample. */
    public record Forecast(DMatrixRMaj mean, DMatrixRMaj deviation) {}

    public Smoother(Economy economy, Observations data) throws NoLikelihoodException {
        this.economy = economy;
        measured = economy.measured();
        int n = measured.transition().numRows;
        first = data.wide() ? 1 : 0;
        mean = new DMatrixRMaj(n, 1);
        covariance = data.wide()
                ? Matrices.scaled(Observations.WIDE_VARIANCE, CommonOps_DDRM.identity(n))
                : economy.stateCovariance();
        if (data.wide()) {
            update(data, 0, firstOfWideStart(data.present(0)));
        }
        DMatrixRMaj priorMean = mean;
        DMatrixRMaj priorCovariance = covariance;
        List<Step> steps = new ArrayList<>();
        for (int t = first; t < data.periods(); t++) {
            steps.add(update(data, t, measured.observing(data.present(t))));
        }
        shocks = new DMatrixRMaj(measured.shockCount(), steps.size());
        DMatrixRMaj r = new DMatrixRMaj(n, 1);
        for (int t = steps.size() - 1; t >= 0; t--) {
            Step step = steps.get(t);
            DMatrixRMaj u = Matrices.minus(step.weighted(), Matrices.times(step.gain(), r));
            DMatrixRMaj independent =
                    Matrices.plus(transposedTimes(step.seen().onShocks(), u), transposedTimes(measured.impact(), r));
            Matrices.place(Matrices.times(economy.loading(), independent), shocks, 0, t);
            r = Matrices.plus(transposedTimes(step.seen().onStates(), u), transposedTimes(measured.transition(), r));
        }
        start = Matrices.plus(priorMean, Matrices.times(priorCovariance, r));
    }

    /** The states stand still, and an observed variable is either one of them or independent of them. */
    private StateSpace firstOfWideStart(int[] present) {
        int n = mean.numRows;
        DMatrixRMaj onStates = new DMatrixRMaj(present.length, n);
        DMatrixRMaj own = new DMatrixRMaj(present.length, present.length);
        for (int k = 0; k < present.length; k++) {
            int state = economy.asStates()[present[k]];
            if (state >= 0) {
                onStates.set(k, state, 1);
            } else {
                own.set(k, k, Math.sqrt(Observations.WIDE_VARIANCE));
            }
        }
        return new StateSpace(CommonOps_DDRM.identity(n), new DMatrixRMaj(n, present.length), onStates, own);
    }

    private Step update(Observations data, int period, StateSpace seen) throws NoLikelihoodException {
        int[] present = data.present(period);
        DMatrixRMaj surprise = Matrices.minus(
                Matrices.column(Arrays.stream(present)
                        .mapToDouble(k -> data.deviation(economy, period, k))
                        .toArray()),
                Matrices.times(seen.onStates(), mean));
        DMatrixRMaj withStates = Matrices.times(seen.onStates(), covariance);
        DMatrixRMaj variance = Matrices.plus(
                Matrices.select(economy.errors(), present, present),
                Matrices.plus(
                        Matrices.timesTransposed(withStates, seen.onStates()),
                        Matrices.timesTransposed(seen.onShocks(), seen.onShocks())));
        DMatrixRMaj cross = Matrices.plus(
                Matrices.timesTransposed(withStates, seen.transition()),
                Matrices.timesTransposed(seen.onShocks(), seen.impact()));
        Lu inverse = Lu.of(variance)
                .orElseThrow(() -> new NoLikelihoodException("the observed variables are linearly dependent in period "
                        + (period + 1) + " (stochastic singularity)"));
        Step step = new Step(seen, inverse.solve(surprise), inverse.solve(cross));
        mean = Matrices.plus(Matrices.times(seen.transition(), mean), transposedTimes(cross, step.weighted()));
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
        DMatrixRMaj alone = shocks.createLike();
        Matrices.place(Matrices.rows(shocks, shock), alone, shock, 0);
        return follow(start.createLike(), alone);
    }

    /** The part that is due to the states before the first period. */
    public DMatrixRMaj inherited() {
        return follow(start, shocks.createLike());
    }

    private DMatrixRMaj follow(DMatrixRMaj from, DMatrixRMaj innovations) {
        StateSpace system = economy.system();
        DMatrixRMaj pushes = Matrices.times(system.impact(), innovations);
        DMatrixRMaj states = pushes.createLike();
        DMatrixRMaj state = from;
        for (int t = 0; t < states.numCols; t++) {
            Matrices.place(state, states, 0, t);
            state = Matrices.plus(Matrices.times(system.transition(), state), Matrices.columns(pushes, t));
        }
        return Matrices.plus(Matrices.times(system.onStates(), states), Matrices.times(system.onShocks(), innovations));
    }

    /** Its doubt is that about the last states and the coming shocks, without measurement errors. */
    public Forecast forecast(int periods) {
        StateSpace system = economy.system().drivenBy(economy.loading());
        Forecast forecast = new Forecast(
                new DMatrixRMaj(system.variableCount(), periods), new DMatrixRMaj(system.variableCount(), periods));
        DMatrixRMaj state = mean;
        DMatrixRMaj doubt = covariance;
        for (int t = 0; t < periods; t++) {
            Matrices.place(Matrices.times(system.onStates(), state), forecast.mean(), 0, t);
            DMatrixRMaj weighted = Matrices.times(system.onStates(), doubt);
            for (int i = 0; i < system.variableCount(); i++) {
                double variance = Matrices.rowProduct(weighted, system.onStates(), i)
                        + Matrices.rowProduct(system.onShocks(), system.onShocks(), i);
                forecast.deviation().set(i, t, Math.sqrt(Math.max(variance, 0)));
            }
            state = Matrices.times(system.transition(), state);
            doubt = propagated(system, doubt);
        }
        return forecast;
    }
}
