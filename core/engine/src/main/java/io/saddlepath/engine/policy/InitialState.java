package io.saddlepath.engine.policy;

import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.perturbation.DatedName;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/**
 * Where a conditional welfare starts. A state or a shock that has no value here is at the model's own steady state.
 *
 * @param past the level of a declared variable or shock before today; lead 0 is yesterday, as in a decision rule
 * @param shocks the level of today's shocks, by name
 */
public record InitialState(Function<DatedName, OptionalDouble> past, Map<String, Double> shocks) {
    public static final InitialState OWN_STEADY_STATE = new InitialState(state -> OptionalDouble.empty(), Map.of());

    /** The steady state of another model or calibration, for the names that the two share. */
    public static InitialState at(SteadyState other) {
        return new InitialState(state -> other.level(state.name()), Map.of());
    }

    /** As in Dynare, a variable that a {@code histval} block leaves out starts at 0, and shocks after period 1 are unforeseen. */
    public static InitialState of(Statement.StartingPoint start, ModelState session) throws NoSolutionException {
        Map<DatedName, Double> history = new HashMap<>();
        for (Statement.PastValue value : Objects.requireNonNullElse(start.history(), List.<Statement.PastValue>of())) {
            history.put(new DatedName(value.target().name(), value.period()), session.valueOf(value.value()));
        }
        Map<String, Double> shocks = new HashMap<>();
        for (Statement.ShockPath path : start.shocks()) {
            if (path.first() == 1) {
                double base = path.multiplies()
                        ? session.steadyState().level(path.shock().name()).orElseThrow()
                        : 1;
                shocks.put(
                        path.shock().name(),
                        base * session.valueOf(path.values().get(0)));
            }
        }
        return new InitialState(
                start.history() == null
                        ? OWN_STEADY_STATE.past
                        : state -> OptionalDouble.of(history.getOrDefault(state, 0.0)),
                shocks);
    }

    /** The solution's states, then today's shocks, as deviations from its steady state. */
    public DMatrixRMaj deviations(SolvedModel solved) {
        List<DatedName> states = solved.rule().states();
        List<Declaration> exogenous =
                solved.steadyState().model().file().model().exogenous();
        DMatrixRMaj start = new DMatrixRMaj(states.size() + exogenous.size(), 1);
        if (this.equals(OWN_STEADY_STATE)) {
            return start;
        }
        for (int j = 0; j < states.size(); j++) {
            OptionalDouble own = solved.steadyState().level(states.get(j).name());
            if (own.isPresent()) {
                start.set(j, past.apply(states.get(j)).orElse(own.getAsDouble()) - own.getAsDouble());
            }
        }
        for (int j = 0; j < exogenous.size(); j++) {
            Double level = shocks.get(exogenous.get(j).name());
            if (level != null) {
                start.set(
                        states.size() + j,
                        level
                                - solved.steadyState()
                                        .level(exogenous.get(j).name())
                                        .orElseThrow());
            }
        }
        return start;
    }
}
