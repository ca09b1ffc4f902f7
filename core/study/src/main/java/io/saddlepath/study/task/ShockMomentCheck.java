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
 * Checks the {@code stderr e} and {@code corr e,u} among a study's values. Unlike a parameter, such a value may concern
 * only some scenarios: a peg has no use for the shock to a Taylor rule.
 */
final class ShockMomentCheck {
    private ShockMomentCheck() {}

    /** Refuses a name that no scenario's model has. */
    static void requireKnown(String field, Collection<String> names, Collection<ModelSolver> solvers) {
        for (String name : names) {
            if (ShockMomentName.parse(name).isPresent()
                    && solvers.stream().allMatch(solver -> isAbsent(solver, name))) {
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

    /** Whether the name is that of a size or a correlation of shocks that this model lacks. */
    static boolean isAbsent(ModelSolver solver, String name) {
        return ShockMomentName.parse(name).isPresent()
                && solver.objectionTo(name).isPresent();
    }

    /** The names without those that are absent from this model. */
    static List<String> applicable(ModelSolver solver, Collection<String> names) {
        return names.stream().filter(name -> !isAbsent(solver, name)).toList();
    }

    /** The values without those that are absent from this model. */
    static Map<String, Double> applicable(ModelSolver solver, Map<String, Double> values) {
        Map<String, Double> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(name -> isAbsent(solver, name));
        return kept;
    }
}
