package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import java.util.List;

/**
 * A planner who sets the instruments, of which the model has as many as it lacks equations.
 *
 * @param objective the period objective
 * @param discount an expression in parameters
 * @param instruments as the file names them; under commitment it need not
 */
public record PlannerProblem(Kind kind, Expr objective, Expr discount, List<Symbol> instruments, Location location) {
    public PlannerProblem {
        instruments = List.copyOf(instruments);
    }

    /** Whether the planner can bind later planners. */
    public enum Kind {
        COMMITMENT,
        DISCRETION
    }
}
