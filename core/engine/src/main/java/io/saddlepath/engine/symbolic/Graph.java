package io.saddlepath.engine.symbolic;

import io.saddlepath.modfile.syntax.ExternalFunction;
import io.saddlepath.modfile.syntax.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Expressions in which equal subexpressions are one node. A node is an int, and its arguments are always smaller, so
 * every walk is a loop and no expression is too deep. Not thread-safe.
 */
public final class Graph {
    private final List<Node> nodes = new ArrayList<>();
    // Keyed by numbers: a record's own hashCode is slow until the JIT has run, and that is when models are compiled.
    private final Map<Long, Integer> constants = new HashMap<>();
    private final Map<Long, Integer> leaves = new HashMap<>();
    private final Map<Long, Integer> operations = new HashMap<>();
    private final Map<Node.External, Integer> externals = new HashMap<>();

    public int constant(double value) {
        return intern(constants, Double.doubleToLongBits(value), new Node.Constant(value));
    }

    public int input(Input input) {
        return intern(leaves, input.key(), new Node.Leaf(input));
    }

    public int apply(Operation operation, int argument) {
        return apply(operation, argument, argument);
    }

    @SuppressWarnings("EnumOrdinal") // Only for a key in memory.
    public int apply(Operation operation, int left, int right) {
        if (node(left) instanceof Node.Constant x && node(right) instanceof Node.Constant y) {
            return constant(operation.apply(x.value(), y.value()));
        }
        int simpler = simplify(operation, left, right);
        return simpler >= 0
                ? simpler
                : intern(
                        operations,
                        (long) operation.ordinal() << 56 | (long) left << 28 | right,
                        new Node.Apply(operation, left, right));
    }

    public int external(ExternalFunction function, List<Integer> arguments, List<Integer> differentiatedBy) {
        return externals.computeIfAbsent(new Node.External(function, arguments, differentiatedBy), call -> {
            nodes.add(call);
            return nodes.size() - 1;
        });
    }

    public int add(int left, int right) {
        return apply(Operation.ADD, left, right);
    }

    public int subtract(int left, int right) {
        return apply(Operation.SUBTRACT, left, right);
    }

    /**
     * The same, except that {@code log(x) - log(c)} for a constant c is also defined where both are negative. Dynare gets
     * that from complex logarithms whose imaginary parts cancel.
     */
    public int difference(int left, int right) {
        if (node(left) instanceof Node.Apply x
                && x.operation() == Operation.LOG
                && node(right) instanceof Node.Apply c
                && c.operation() == Operation.LOG
                && inputs(c.left()).stream().allMatch(input -> input.kind() == Input.Kind.PARAMETER)) {
            return subtract(
                    apply(Operation.LOG, multiply(x.left(), apply(Operation.SIGN, c.left()))),
                    apply(Operation.LOG, apply(Operation.ABS, c.left())));
        }
        return subtract(left, right);
    }

    public int multiply(int left, int right) {
        return apply(Operation.MULTIPLY, left, right);
    }

    public int divide(int left, int right) {
        return apply(Operation.DIVIDE, left, right);
    }

    public int negate(int argument) {
        return apply(Operation.NEGATE, argument);
    }

    public boolean is(int id, double value) {
        return node(id) instanceof Node.Constant constant && constant.value() == value;
    }

    /** The inputs on which the nodes depend. */
    public List<Input> inputs(int... roots) {
        List<Input> inputs = new ArrayList<>();
        for (int id : reachable(roots)) {
            if (node(id) instanceof Node.Leaf leaf) {
                inputs.add(leaf.input());
            }
        }
        return inputs;
    }

    /** The expression with each input replaced by the node that the function gives. */
    public int substitute(int root, ToIntFunction<Input> replacement) {
        int[] order = reachable(root);
        int[] replaced = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            Node node = node(order[i]);
            if (node instanceof Node.Apply call) {
                int left = replaced[Arrays.binarySearch(order, call.left())];
                int right = replaced[Arrays.binarySearch(order, call.right())];
                replaced[i] = apply(call.operation(), left, right);
            } else if (node instanceof Node.External call) {
                replaced[i] = external(
                        call.function(),
                        call.arguments().stream()
                                .map(argument -> replaced[Arrays.binarySearch(order, argument)])
                                .toList(),
                        call.differentiatedBy());
            } else {
                replaced[i] = node instanceof Node.Leaf leaf ? replacement.applyAsInt(leaf.input()) : order[i];
            }
        }
        return replaced[order.length - 1];
    }

    /**
     * The nodes at whose zeros the expression is undefined: divisors, arguments of logarithms, and bases of powers. The
     * last are written {@code |base| + (exponent >= 0)}, which is zero only under a negative exponent.
     *
     * @param varying only nodes that depend on such an input are given
     */
    public int[] divisors(int root, Predicate<Input> varying) {
        BitSet varies = new BitSet();
        IntStream.Builder divisors = IntStream.builder();
        for (int id : reachable(root)) {
            if (node(id) instanceof Node.Leaf leaf) {
                varies.set(id, varying.test(leaf.input()));
            } else if (node(id) instanceof Node.External call) {
                varies.set(id, call.arguments().stream().anyMatch(varies::get));
            } else if (node(id) instanceof Node.Apply call) {
                varies.set(id, varies.get(call.left()) || varies.get(call.right()));
                Operation operation = call.operation();
                if (operation == Operation.POWER && varies.get(call.left())) {
                    int harmless = apply(Operation.GREATER_OR_EQUAL, call.right(), constant(0));
                    divisors.add(add(apply(Operation.ABS, call.left()), harmless));
                } else if (varies.get(call.right())
                        && (operation == Operation.DIVIDE
                                || operation == Operation.LOG
                                || operation == Operation.LOG10)) {
                    divisors.add(call.right());
                }
            }
        }
        return divisors.build().toArray();
    }

    public int size() {
        return nodes.size();
    }

    Node node(int id) {
        return nodes.get(id);
    }

    /** The nodes that the roots depend on, themselves included, arguments first. */
    int[] reachable(int... roots) {
        BitSet seen = new BitSet();
        for (int root : roots) {
            seen.set(root);
        }
        for (int id = seen.length() - 1; id >= 0; id = seen.previousSetBit(id - 1)) {
            if (node(id) instanceof Node.Apply call) {
                seen.set(call.left());
                seen.set(call.right());
            } else if (node(id) instanceof Node.External call) {
                call.arguments().forEach(seen::set);
            }
        }
        int[] order = new int[seen.cardinality()];
        for (int i = 0, id = seen.nextSetBit(0); id >= 0; id = seen.nextSetBit(id + 1)) {
            order[i++] = id;
        }
        return order;
    }

    /** An existing node that equals the operation, or -1. */
    private int simplify(Operation operation, int left, int right) {
        return switch (operation) {
            case ADD -> is(left, 0) ? right : is(right, 0) ? left : -1;
            case SUBTRACT -> is(right, 0) ? left : left == right ? constant(0) : -1;
            case MULTIPLY -> is(left, 0) || is(right, 1) ? left : is(right, 0) || is(left, 1) ? right : -1;
            case DIVIDE -> is(left, 0) || is(right, 1) ? left : -1;
            case POWER -> is(right, 1) ? left : is(right, 0) ? constant(1) : -1;
            case NEGATE -> node(left) instanceof Node.Apply inner && inner.operation() == operation ? inner.left() : -1;
            default -> -1;
        };
    }

    private int intern(Map<Long, Integer> known, long key, Node node) {
        // An odd multiplier loses nothing, and spreads keys that differ only in a few bits.
        Integer earlier = known.putIfAbsent(key * 0x9E3779B97F4A7C15L, nodes.size());
        if (earlier != null) {
            return earlier;
        }
        nodes.add(node);
        return nodes.size() - 1;
    }
}
