package io.saddlepath.engine.policy;

import io.saddlepath.engine.model.References;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The level of consumption, as a formula in one of the model's variables that can be solved for it: {@code c}, {@code exp(c)}, {@code css*(1+c)}. */
public final class Consumption {
    private static final Set<Operation> INVERTIBLE = EnumSet.of(
            Operation.ADD,
            Operation.SUBTRACT,
            Operation.MULTIPLY,
            Operation.DIVIDE,
            Operation.POWER,
            Operation.NEGATE,
            Operation.EXP,
            Operation.LOG);

    /** One operation on the way from the variable to the level. The other operand is a constant; it is unused in an operation of one argument. */
    private record Step(Operation operation, Expr other, boolean variableFirst) {
        Expr apply(Expr inner) {
            if (operation.arity() == 1) {
                return Exprs.unary(operation, inner);
            }
            return variableFirst ? Exprs.binary(operation, inner, other) : Exprs.binary(operation, other, inner);
        }

        Expr undo(Expr outer) {
            return switch (operation) {
                case ADD -> Exprs.binary(Operation.SUBTRACT, outer, other);
                case MULTIPLY -> Exprs.binary(Operation.DIVIDE, outer, other);
                case SUBTRACT -> variableFirst ? Exprs.binary(Operation.ADD, outer, other) : apply(outer);
                case DIVIDE -> variableFirst ? Exprs.binary(Operation.MULTIPLY, outer, other) : apply(outer);
                case POWER ->
                    variableFirst
                            ? Exprs.binary(Operation.POWER, outer, Exprs.binary(Operation.DIVIDE, Exprs.ONE, other))
                            : Exprs.binary(
                                    Operation.DIVIDE,
                                    Exprs.unary(Operation.LOG, outer),
                                    Exprs.unary(Operation.LOG, other));
                case EXP -> Exprs.unary(Operation.LOG, outer);
                case LOG -> Exprs.unary(Operation.EXP, outer);
                default -> apply(outer);
            };
        }
    }

    private final Symbol variable;
    /** From the variable outwards. */
    private final List<Step> steps = new ArrayList<>();

    private Consumption(Symbol variable) {
        this.variable = variable;
    }

    /** Nothing, unless the formula reads one variable once, beside parameters and numbers, through arithmetic, powers, exp and log. */
    public static Optional<Consumption> of(Expr level) {
        List<Expr.Reference> variables = variablesIn(level);
        if (variables.size() != 1 || variables.get(0).symbol().kind() != Symbol.Kind.ENDOGENOUS) {
            return Optional.empty();
        }
        Consumption consumption = new Consumption(variables.get(0).symbol());
        return Optional.of(consumption).filter(found -> found.follow(level));
    }

    public Symbol variable() {
        return variable;
    }

    /** The value of the variable, at the same date, at which consumption is higher by the factor. */
    Expr raised(Expr.Reference use, Expr factor) {
        Expr value = use;
        for (Step step : steps) {
            value = step.apply(value);
        }
        value = Exprs.binary(Operation.MULTIPLY, value, factor);
        for (int i = steps.size() - 1; i >= 0; i--) {
            value = steps.get(i).undo(value);
        }
        return value;
    }

    private boolean follow(Expr expr) {
        if (expr instanceof Expr.Call call) {
            return follow(
                    call.operation(),
                    call.arguments().get(0),
                    call.arguments().get(call.arguments().size() - 1));
        }
        if (expr instanceof Expr.Chain chain) {
            int last = chain.links().size() - 1;
            Expr before = last <= 0
                    ? chain.first()
                    : new Expr.Chain(chain.first(), chain.links().subList(0, last));
            return last < 0
                    ? follow(before)
                    : follow(
                            chain.links().get(last).operation(),
                            before,
                            chain.links().get(last).operand());
        }
        return expr instanceof Expr.Reference;
    }

    private boolean follow(Operation operation, Expr left, Expr right) {
        boolean variableFirst = !variablesIn(left).isEmpty();
        return INVERTIBLE.contains(operation)
                && follow(variableFirst ? left : right)
                && steps.add(new Step(operation, variableFirst ? right : left, variableFirst));
    }

    private static List<Expr.Reference> variablesIn(Expr expr) {
        return References.in(expr).stream()
                .filter(use -> use.symbol().kind() != Symbol.Kind.PARAMETER)
                .toList();
    }
}
