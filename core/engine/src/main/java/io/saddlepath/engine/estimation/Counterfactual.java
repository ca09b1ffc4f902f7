package io.saddlepath.engine.estimation;

import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** What would have happened under another regime: it takes over by surprise from the smoothed state, and meets the smoothed shocks. */
public final class Counterfactual {
    private final SolvedModel held;
    /** A row for each shock, and a column for each period from the takeover. */
    private final DMatrixRMaj shocks;
    /** The level of each state and declared variable before the takeover. */
    private final Map<DatedName, Double> past = new HashMap<>();

    /**
     * Smooths the data under the regime that held.
     *
     * @param data a row for each period, and a column for each observed variable
     * @param errors the covariance of the measurement errors
     * @param from the row at which other regimes take over
     */
    public Counterfactual(SolvedModel held, List<Declaration> observed, DMatrixRMaj data, DMatrixRMaj errors, int from)
            throws NoLikelihoodException {
        this.held = held;
        StateSpace system = held.rule().system();
        ObservedStateSpace space = new ObservedStateSpace(
                system,
                Cholesky.lower(held.shockCovariance()).orElseThrow(),
                held.steadyState().variables(),
                observed.stream()
                        .mapToInt(variable -> variable.symbol().index())
                        .toArray(),
                observed.stream().map(Declaration::name).toList(),
                new int[observed.size()],
                errors,
                new double[observed.size()]);
        Observations observations = new Observations(data, 1, 0, false);
        // The filter says which variable makes the data singular, where the smoother would divide by rounding errors.
        KalmanFilter.logLikelihood(space, observations);
        Smoother smoother = new Smoother(space, observations);
        DMatrixRMaj all = smoother.shocks();
        shocks = Matrices.columns(all, Matrices.range(from, all.numCols));
        Model declared = held.steadyState().model().file().model();
        remember(declared.endogenous(), smoother.variables(), from);
        remember(declared.exogenous(), all, from);
        DMatrixRMaj state = smoother.statesBefore(from);
        for (int j = 0; j < state.numRows; j++) {
            DatedName name = held.rule().states().get(j);
            past.put(name, held.steadyState().level(name.name()).orElse(0) + state.get(j));
        }
    }

    private void remember(List<Declaration> names, DMatrixRMaj deviations, int from) {
        for (Declaration each : names) {
            double level = held.steadyState().level(each.name()).orElseThrow();
            for (int t = Math.max(0, from - Limits.LEAD_OR_LAG); t < from; t++) {
                past.put(
                        new DatedName(each.name(), t + 1 - from),
                        level + deviations.get(each.symbol().index(), t));
            }
        }
    }

    /** The regime's declared variables from the takeover on, in deviations from its own steady state: a row for each, and a column for each period. */
    public DMatrixRMaj under(SolvedModel regime) {
        List<DatedName> states = regime.rule().states();
        DMatrixRMaj start = new DMatrixRMaj(states.size(), 1);
        for (int j = 0; j < states.size(); j++) {
            if (isKnown(states.get(j), regime)) {
                start.set(
                        j,
                        Objects.requireNonNull(past.get(states.get(j)))
                                - regime.steadyState()
                                        .level(states.get(j).name())
                                        .orElse(0));
            }
        }
        List<String> own = shockNames(regime);
        List<String> smoothed = shockNames(held);
        DMatrixRMaj met = new DMatrixRMaj(own.size(), shocks.numCols);
        for (int k = 0; k < own.size(); k++) {
            if (smoothed.contains(own.get(k))) {
                Matrices.place(Matrices.rows(shocks, smoothed.indexOf(own.get(k))), met, k, 0);
            }
        }
        return Smoother.follow(regime.rule().system(), start, met);
    }

    /** The states of a regime that history has no value for. They start at its steady state. */
    public List<String> unknownStates(SolvedModel regime) {
        return regime.rule().states().stream()
                .filter(state -> !isKnown(state, regime))
                .map(DatedName::toString)
                .toList();
    }

    /** The shocks of history that a regime's model lacks. */
    public List<String> unmetShocks(SolvedModel regime) {
        List<String> smoothed = shockNames(held);
        return IntStream.range(0, smoothed.size())
                .filter(k -> Matrices.largestInRow(shocks, k) > 0)
                .mapToObj(smoothed::get)
                .filter(name -> !shockNames(regime).contains(name))
                .toList();
    }

    /** An added state, such as a planner's multiplier, means the same only in the same model. */
    private boolean isKnown(DatedName state, SolvedModel regime) {
        return past.containsKey(state)
                && (regime.steadyState().level(state.name()).isPresent()
                        || regime.steadyState()
                                .model()
                                .file()
                                .model()
                                .equals(held.steadyState().model().file().model()));
    }

    private static List<String> shockNames(SolvedModel solved) {
        return solved.steadyState().model().file().model().exogenous().stream()
                .map(Declaration::name)
                .toList();
    }
}
