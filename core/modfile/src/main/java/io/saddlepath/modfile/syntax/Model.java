package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The declarations and equations. There are as many static, and as many dynamic, equations as endogenous variables.
 *
 * @param exogenous {@code varexo} and {@code varexo_det} together, in order of declaration
 * @param deterministic the {@code varexo_det} among them
 * @param predetermined the {@code predetermined_variables}, whose timing the equations keep as written
 * @param locals the {@code #} definitions by symbol index; each refers to earlier ones only
 * @param trends the trend variables by symbol index
 * @param deflators the deflator of each non-stationary endogenous variable
 * @param location where the model block starts
 * @param planner if present, there are fewer equations than variables
 * @param utility the period utility whose welfare is wanted; no file sets it, but a study may
 */
public record Model(
        List<Declaration> endogenous,
        List<Declaration> exogenous,
        List<Declaration> parameters,
        Set<Symbol> deterministic,
        Set<Symbol> predetermined,
        List<Expr> locals,
        List<Trend> trends,
        Map<Symbol, Trend> deflators,
        List<Equation> equations,
        boolean linear,
        Location location,
        @Nullable PlannerProblem planner,
        @Nullable Utility utility) {
    public Model {
        endogenous = List.copyOf(endogenous);
        exogenous = List.copyOf(exogenous);
        parameters = List.copyOf(parameters);
        deterministic = Set.copyOf(deterministic);
        predetermined = Set.copyOf(predetermined);
        locals = List.copyOf(locals);
        trends = List.copyOf(trends);
        deflators = Map.copyOf(deflators);
        equations = List.copyOf(equations);
    }

    public Model with(@Nullable PlannerProblem newPlanner, @Nullable Utility newUtility) {
        return new Model(
                endogenous,
                exogenous,
                parameters,
                deterministic,
                predetermined,
                locals,
                trends,
                deflators,
                equations,
                linear,
                location,
                newPlanner,
                newUtility);
    }

    /** A growth factor or a deflator. In logs it adds; otherwise it multiplies. */
    public record Trend(Expr expression, boolean inLogs) {}

    /** A household's period utility, and its discount factor as an expression in parameters. */
    public record Utility(Expr period, Expr discount) {}
}
