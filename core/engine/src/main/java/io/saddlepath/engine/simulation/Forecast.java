package io.saddlepath.engine.simulation;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A first-order forecast, in deviations from the steady state, with a column for each period.
 *
 * @param deviation the standard deviation that the coming shocks give each variable
 * @param shocks the means of the shocks
 */
public record Forecast(DMatrixRMaj mean, DMatrixRMaj deviation, DMatrixRMaj shocks) {
    /**
     * In each period the controlled shocks take, by surprise, the values that put their variables on target, and they have no
     * randomness of their own.
     *
     * @param targets a row for each pair of a variable and a shock; NaN where it is free
     */
    public record Control(List<Integer> variables, List<Integer> shocks, DMatrixRMaj targets) {
        public static final Control NONE = new Control(List.of(), List.of(), new DMatrixRMaj(0, 0));
    }

    /** The shocks are the loading times independent ones of unit variance. Empty if the controlled shocks cannot move their variables. */
    public static Optional<Forecast> of(
            StateSpace system, DMatrixRMaj loading, DMatrixRMaj start, int periods, Control control) {
        Forecast forecast = new Forecast(
                new DMatrixRMaj(system.variableCount(), periods),
                new DMatrixRMaj(system.variableCount(), periods),
                new DMatrixRMaj(system.shockCount(), periods));
        DMatrixRMaj free = loading.copy();
        control.shocks().forEach(shock -> Matrices.place(new DMatrixRMaj(1, free.numCols), free, shock, 0));
        DMatrixRMaj state = start;
        DMatrixRMaj covariance = new DMatrixRMaj(start.numRows, start.numRows);
        for (int t = 0; t < periods; t++) {
            int period = t;
            int[] active = IntStream.range(0, control.variables().size())
                    .filter(k -> period < control.targets().numCols
                            && !Double.isNaN(control.targets().get(k, period)))
                    .toArray();
            // The shocks are feedback * state + noise * draws + push.
            DMatrixRMaj feedback = new DMatrixRMaj(system.shockCount(), start.numRows);
            DMatrixRMaj noise = free;
            DMatrixRMaj push = new DMatrixRMaj(system.shockCount(), 1);
            if (active.length > 0) {
                StateSpace held = system.observing(
                        Arrays.stream(active).map(control.variables()::get).toArray());
                DMatrixRMaj chosen = Matrices.columns(
                        CommonOps_DDRM.identity(system.shockCount()),
                        Arrays.stream(active).map(control.shocks()::get).toArray());
                DMatrixRMaj leverage = Matrices.times(held.onShocks(), chosen);
                Optional<DMatrixRMaj> inverse = Lu.of(leverage)
                        .map(lu -> lu.solve(CommonOps_DDRM.identity(active.length)))
                        .filter(found -> Matrices.largest(found) * Matrices.largest(system.onShocks()) < 1e11);
                if (inverse.isEmpty()) {
                    return Optional.empty();
                }
                DMatrixRMaj gain = Matrices.times(chosen, inverse.get());
                feedback = Matrices.scaled(-1, Matrices.times(gain, held.onStates()));
                noise = Matrices.minus(free, Matrices.times(gain, Matrices.times(held.onShocks(), free)));
                push = Matrices.times(gain, Matrices.select(control.targets(), active, new int[] {t}));
            }
            DMatrixRMaj shocks = Matrices.plus(Matrices.times(feedback, state), push);
            Matrices.place(shocks, forecast.shocks, 0, t);
            Matrices.place(
                    Matrices.plus(Matrices.times(system.onStates(), state), Matrices.times(system.onShocks(), shocks)),
                    forecast.mean,
                    0,
                    t);
            DMatrixRMaj errors = spread(
                    Matrices.plus(system.onStates(), Matrices.times(system.onShocks(), feedback)),
                    covariance,
                    Matrices.times(system.onShocks(), noise));
            for (int i = 0; i < errors.numRows; i++) {
                forecast.deviation.set(i, t, Math.sqrt(Math.max(0, errors.get(i, i))));
            }
            state = Matrices.plus(Matrices.times(system.transition(), state), Matrices.times(system.impact(), shocks));
            covariance = spread(
                    Matrices.plus(system.transition(), Matrices.times(system.impact(), feedback)),
                    covariance,
                    Matrices.times(system.impact(), noise));
        }
        return Optional.of(forecast);
    }

    private static DMatrixRMaj spread(DMatrixRMaj onStates, DMatrixRMaj covariance, DMatrixRMaj onDraws) {
        return Matrices.plus(
                Matrices.timesTransposed(Matrices.times(onStates, covariance), onStates),
                Matrices.timesTransposed(onDraws, onDraws));
    }
}
