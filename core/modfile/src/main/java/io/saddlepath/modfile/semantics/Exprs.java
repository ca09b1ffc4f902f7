package io.saddlepath.modfile.semantics;

import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** Builds and inspects expressions. */
public final class Exprs {
    public static final Expr ZERO = new Expr.Constant(0);
    public static final Expr ONE = new Expr.Constant(1);

    private Exprs() {}

    public static Expr number(double value) {
        return new Expr.Constant(value);
    }

    public static Expr unary(Operation operation, Expr argument) {
        return new Expr.Call(operation, List.of(argument));
    }

    public static Expr binary(Operation operation, Expr left, Expr right) {
        return switch (operation) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> new Expr.Chain(left, List.of(new Expr.Link(operation, right)));
            default -> new Expr.Call(operation, List.of(left, right));
        };
    }

    /** The operation of an arithmetic or comparison sign. */
    public static Operation operator(String sign) {
        return switch (sign) {
            case "+" -> Operation.ADD;
            case "-" -> Operation.SUBTRACT;
            case "*" -> Operation.MULTIPLY;
            case "/" -> Operation.DIVIDE;
            case "^" -> Operation.POWER;
            case "<" -> Operation.LESS;
            case "<=" -> Operation.LESS_OR_EQUAL;
            case ">" -> Operation.GREATER;
            case ">=" -> Operation.GREATER_OR_EQUAL;
            case "==" -> Operation.EQUAL;
            case "!=" -> Operation.NOT_EQUAL;
            default -> throw new IllegalArgumentException("not an operator: " + sign);
        };
    }

    /** The value of an expression that has no names in it. */
    public static OptionalDouble constantValue(Expr expression) {
        if (expression instanceof Expr.Constant constant) {
            return OptionalDouble.of(constant.value());
        }
        if (expression instanceof Expr.Call call) {
            OptionalDouble second =
                    call.arguments().size() > 1 ? constantValue(call.arguments().get(1)) : OptionalDouble.of(0);
            return apply(call.operation(), constantValue(call.arguments().get(0)), second);
        }
        if (expression instanceof Expr.Chain chain) {
            OptionalDouble value = constantValue(chain.first());
            for (Expr.Link link : chain.links()) {
                value = apply(link.operation(), value, constantValue(link.operand()));
            }
            return value;
        }
        return OptionalDouble.empty();
    }

    private static OptionalDouble apply(Operation operation, OptionalDouble x, OptionalDouble y) {
        return x.isPresent() && y.isPresent()
                ? OptionalDouble.of(operation.apply(x.getAsDouble(), y.getAsDouble()))
                : OptionalDouble.empty();
    }

    /** Visits an expression and all that it contains, a shared part once for each use. */
    public static void walk(Expr expression, Consumer<Expr> visitor) {
        visitor.accept(expression);
        if (expression instanceof Expr.Call call) {
            for (Expr argument : call.arguments()) {
                walk(argument, visitor);
            }
        } else if (expression instanceof Expr.Chain chain) {
            walk(chain.first(), visitor);
            for (Expr.Link link : chain.links()) {
                walk(link.operand(), visitor);
            }
        } else if (expression instanceof Expr.External call) {
            call.arguments().forEach(argument -> walk(argument, visitor));
        } else if (expression instanceof Expr.SteadyState steady) {
            walk(steady.argument(), visitor);
        } else if (expression instanceof Expr.Expectation expectation) {
            walk(expectation.argument(), visitor);
        }
    }

    /** Adds the symbols that an expression mentions to a set. */
    public static void collectSymbols(Expr expression, Set<Symbol> symbols) {
        walk(expression, part -> {
            if (part instanceof Expr.Reference reference) {
                symbols.add(reference.symbol());
            }
        });
    }
}
