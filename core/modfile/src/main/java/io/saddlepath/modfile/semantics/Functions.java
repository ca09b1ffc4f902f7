package io.saddlepath.modfile.semantics;

import static io.saddlepath.modfile.semantics.Exprs.ONE;
import static io.saddlepath.modfile.semantics.Exprs.ZERO;
import static io.saddlepath.modfile.semantics.Exprs.binary;
import static io.saddlepath.modfile.semantics.Exprs.number;
import static io.saddlepath.modfile.semantics.Exprs.unary;

import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The scalar functions of Dynare and MATLAB, written in terms of the primitive operations. */
public final class Functions {
    private static final Map<String, Operation> PRIMITIVE = primitives();
    private static final Set<String> OF_ONE =
            Set.of("asinh", "acosh", "atanh", "log2", "ceil", "round", "fix", "trunc", "erfcinv");
    private static final Set<String> OF_TWO = Set.of("mod", "rem");

    /** These take an optional mean and standard deviation. */
    private static final Set<String> DISTRIBUTIONS =
            Set.of("normcdf", "normpdf", "norminv", "logncdf", "lognpdf", "logninv");

    private static final Expr HALF = number(0.5);
    private static final Expr TWO = number(2);
    private static final Expr ROOT_TWO = number(Math.sqrt(2));

    private Functions() {}

    private static Map<String, Operation> primitives() {
        Map<String, Operation> byName =
                new HashMap<>(Map.of("ln", Operation.LOG, "erfinv", Operation.ERF_INVERSE, "power", Operation.POWER));
        Set<Operation> spelledAsNamed = EnumSet.range(Operation.EXP, Operation.ERFC);
        spelledAsNamed.addAll(List.of(Operation.MAX, Operation.MIN));
        for (Operation operation : spelledAsNamed) {
            byName.put(operation.name().toLowerCase(Locale.ROOT), operation);
        }
        return Map.copyOf(byName);
    }

    public static boolean exists(String name) {
        return isPrimitive(name) || OF_ONE.contains(name) || OF_TWO.contains(name) || DISTRIBUTIONS.contains(name);
    }

    /** Whether the function is one operation. The others may repeat their arguments. */
    public static boolean isPrimitive(String name) {
        return PRIMITIVE.containsKey(name);
    }

    public static List<String> names() {
        return Stream.of(PRIMITIVE.keySet(), OF_ONE, OF_TWO, DISTRIBUTIONS)
                .flatMap(Set::stream)
                .toList();
    }

    /** The numbers of arguments that a function can take. */
    public static List<Integer> arities(String name) {
        Operation operation = PRIMITIVE.get(name);
        if (operation != null) {
            return List.of(operation.arity());
        }
        return DISTRIBUTIONS.contains(name) ? List.of(1, 3) : List.of(OF_TWO.contains(name) ? 2 : 1);
    }

    public static boolean accepts(String name, int argumentCount) {
        return exists(name) && arities(name).contains(argumentCount);
    }

    /** A call that {@link #accepts} allows. */
    public static Expr apply(String name, List<Expr> arguments) {
        Operation operation = PRIMITIVE.get(name);
        if (operation != null) {
            return new Expr.Call(operation, arguments);
        }
        Expr x = arguments.get(0);
        if (DISTRIBUTIONS.contains(name)) {
            return arguments.size() == 1
                    ? distribution(name, x, ZERO, ONE)
                    : distribution(name, x, arguments.get(1), arguments.get(2));
        }
        return switch (name) {
            case "asinh" -> log(plus(x, unary(Operation.SQRT, plus(square(x), ONE))));
            case "acosh" -> log(plus(x, unary(Operation.SQRT, minus(square(x), ONE))));
            case "atanh" -> times(HALF, log(over(plus(ONE, x), minus(ONE, x))));
            case "log2" -> over(log(x), log(TWO));
            case "ceil" -> minus(ZERO, floor(unary(Operation.NEGATE, x)));
            case "round" -> times(unary(Operation.SIGN, x), floor(plus(unary(Operation.ABS, x), HALF)));
            case "fix", "trunc" -> truncate(x);
            case "erfcinv" -> unary(Operation.ERF_INVERSE, minus(ONE, x));
            case "mod" -> minus(x, times(floor(over(x, arguments.get(1))), arguments.get(1)));
            case "rem" -> minus(x, times(truncate(over(x, arguments.get(1))), arguments.get(1)));
            default -> throw new IllegalArgumentException("no such function: " + name);
        };
    }

    private static Expr distribution(String name, Expr x, Expr mean, Expr deviation) {
        Expr z = over(minus(x, mean), deviation);
        return switch (name) {
            // erfc keeps its relative accuracy far into the lower tail, where 1 + erf does not.
            case "normcdf" -> times(HALF, unary(Operation.ERFC, over(unary(Operation.NEGATE, z), ROOT_TWO)));
            case "normpdf" ->
                over(
                        unary(Operation.EXP, times(number(-0.5), square(z))),
                        times(deviation, number(Math.sqrt(2 * Math.PI))));
            case "norminv" ->
                plus(mean, times(times(deviation, ROOT_TWO), unary(Operation.ERF_INVERSE, minus(times(TWO, x), ONE))));
            case "logncdf" -> distribution("normcdf", log(x), mean, deviation);
            case "lognpdf" -> over(distribution("normpdf", log(x), mean, deviation), x);
            default -> unary(Operation.EXP, distribution("norminv", x, mean, deviation));
        };
    }

    private static Expr truncate(Expr x) {
        return times(unary(Operation.SIGN, x), floor(unary(Operation.ABS, x)));
    }

    private static Expr floor(Expr x) {
        return unary(Operation.FLOOR, x);
    }

    private static Expr log(Expr x) {
        return unary(Operation.LOG, x);
    }

    private static Expr square(Expr x) {
        return binary(Operation.POWER, x, TWO);
    }

    private static Expr plus(Expr x, Expr y) {
        return binary(Operation.ADD, x, y);
    }

    private static Expr minus(Expr x, Expr y) {
        return binary(Operation.SUBTRACT, x, y);
    }

    private static Expr times(Expr x, Expr y) {
        return binary(Operation.MULTIPLY, x, y);
    }

    private static Expr over(Expr x, Expr y) {
        return binary(Operation.DIVIDE, x, y);
    }
}
