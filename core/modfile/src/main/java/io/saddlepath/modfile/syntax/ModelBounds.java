package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import java.util.List;
import java.util.stream.Stream;

/**
 * The bounds that a file puts on its variables.
 *
 * @param constraints those of {@code occbin_constraints}
 * @param alternatives the equations with a {@code bind} tag, each of which replaces its namesake in some regimes
 * @param onPlanner the entries of {@code ramsey_constraints}
 */
public record ModelBounds(List<Constraint> constraints, List<Equation> alternatives, List<Limit> onPlanner) {
    /** A regime is a set of bits. */
    public static final int MOST_CONSTRAINTS = 16;

    public ModelBounds {
        constraints = List.copyOf(constraints);
        alternatives = List.copyOf(alternatives);
        onPlanner = List.copyOf(onPlanner);
    }

    /** The conditions are 1 where the constraint starts to bind, and where it stops. */
    public record Constraint(String name, Expr bind, Expr relax, Location location) {}

    /** A variable stays above a value, or below it. */
    public record Limit(Symbol variable, boolean isLower, Expr value) {}

    /** The constraints that an equation's {@code bind} or {@code relax} tag lists. */
    public static List<String> named(Equation equation, String tag) {
        return Stream.of(equation.tags().getOrDefault(tag, "").split("[, ]+", -1))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
