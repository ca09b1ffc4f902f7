package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.calibration.ShockMomentName;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks a study's values, among which {@code stderr e} and {@code corr e,u} may stand. A value may concern only some scenarios: a peg has no use for the coefficients of a Taylor rule.
 */
final class ValueCheck {
    private ValueCheck() {}

    /** Refuses a name that no scenario's model has. */
    static void requireKnown(String field, Collection<String> names, Collection<ModelSolver> solvers) {
        for (String name : names) {
            if (solvers.stream().allMatch(solver -> solver.lacks(name))) {
                throw new InvalidInputException(
                        field + "." + name,
                        solvers.iterator().next().objectionTo(name).orElseThrow());
            }
        }
    }

    /** A search would only shrink the shocks. */
    static void requireNone(String field, Collection<String> searched) {
        for (String name : searched) {
            if (ShockMomentName.parse(name).isPresent()) {
                throw new InvalidInputException(field + "." + name, "a search is over parameters, not over shocks");
            }
        }
    }

    /** Refuses a negative deviation, and a correlation beyond -1 and 1. */
    static void requirePossible(String field, Map<String, Double> values) {
        values.forEach((name, value) -> objection(name, value).ifPresent(reason -> {
            throw new InvalidInputException(field + "." + name, reason);
        }));
    }

    private static Optional<String> objection(String name, double value) {
        return ShockMomentName.parse(name).flatMap(moment -> moment.objectionTo(value));
    }

    /** The names without those that are absent from this model. */
    static List<String> applicable(ModelSolver solver, Collection<String> names) {
        return names.stream().filter(name -> !solver.lacks(name)).toList();
    }

    /** The values without those that are absent from this model. */
    static Map<String, Double> applicable(ModelSolver solver, Map<String, Double> values) {
        Map<String, Double> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(name -> solver.lacks(name));
        return kept;
    }
}
