package io.saddlepath.engine.symbolic;

import io.saddlepath.modfile.syntax.Operation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Symbolic derivatives by reverse accumulation (Griewank and Walther, 2008): one pass gives a whole gradient. */
public final class Differentiator {
    private static final double TWO_OVER_ROOT_PI = 2 / Math.sqrt(Math.PI);

    private final Graph graph;

    public Differentiator(Graph graph) {
        this.graph = graph;
    }

    /** The derivatives of a node that are not identically zero, with respect to the chosen inputs. */
    public Map<Input, Integer> gradient(int root, Predicate<Input> chosen) {
        int[] order = graph.reachable(root);
        BitSet active = dependents(order, chosen);
        int[] adjoint = new int[order.length];
        Arrays.fill(adjoint, graph.constant(0));
        adjoint[order.length - 1] = graph.constant(1);
        Map<Input, Integer> gradient = new LinkedHashMap<>();
        for (int i = order.length - 1; i >= 0; i--) {
            if (!active.get(order[i]) || graph.is(adjoint[i], 0)) {
                continue;
            }
            Node node = graph.node(order[i]);
            if (node instanceof Node.Leaf leaf) {
                gradient.put(leaf.input(), adjoint[i]);
            } else if (node instanceof Node.External call) {
                for (int k = 0; k < call.arguments().size(); k++) {
                    if (active.get(call.arguments().get(k))) {
                        int at = Arrays.binarySearch(order, call.arguments().get(k));
                        List<Integer> by = Stream.concat(call.differentiatedBy().stream(), Stream.of(k))
                                .sorted()
                                .toList();
                        adjoint[at] = graph.add(
                                adjoint[at],
                                graph.multiply(adjoint[i], graph.external(call.function(), call.arguments(), by)));
                    }
                }
            } else if (node instanceof Node.Apply call) {
                if (active.get(call.left())) {
                    int left = Arrays.binarySearch(order, call.left());
                    adjoint[left] = graph.add(adjoint[left], graph.multiply(adjoint[i], byLeft(call, order[i])));
                }
                if (call.operation().arity() == 2 && active.get(call.right())) {
                    int right = Arrays.binarySearch(order, call.right());
                    adjoint[right] = graph.add(adjoint[right], graph.multiply(adjoint[i], byRight(call, order[i])));
                }
            }
        }
        return gradient;
    }

    /** Whether the expression has a kink or a step in the chosen inputs, which no derivative describes. */
    public boolean hasKink(int root, Predicate<Input> chosen) {
        int[] order = graph.reachable(root);
        BitSet kinks = new BitSet();
        for (int id : order) {
            if (graph.node(id) instanceof Node.Apply call && isKink(call.operation())) {
                kinks.set(id);
            }
        }
        return !kinks.isEmpty() && kinks.intersects(dependents(order, chosen));
    }

    private static boolean isKink(Operation operation) {
        return switch (operation) {
            case MAX, MIN, ABS, SIGN, FLOOR, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> true;
            default -> false;
        };
    }

    private BitSet dependents(int[] order, Predicate<Input> chosen) {
        BitSet active = new BitSet();
        for (int id : order) {
            Node node = graph.node(id);
            if ((node instanceof Node.Leaf leaf && chosen.test(leaf.input()))
                    || (node instanceof Node.External external
                            && external.arguments().stream().anyMatch(active::get))
                    || (node instanceof Node.Apply call && (active.get(call.left()) || active.get(call.right())))) {
                active.set(id);
            }
        }
        return active;
    }

    /** The derivative of f(x, y) by x. At a tie, max and min follow their second argument, as in Dynare. */
    private int byLeft(Node.Apply call, int f) {
        int x = call.left();
        int y = call.right();
        int one = graph.constant(1);
        return switch (call.operation()) {
            case ADD, SUBTRACT -> one;
            case MULTIPLY -> y;
            case DIVIDE -> graph.divide(one, y);
            case POWER -> graph.multiply(y, graph.apply(Operation.POWER, x, graph.subtract(y, one)));
            case MAX -> graph.apply(Operation.GREATER, x, y);
            case MIN -> graph.apply(Operation.LESS, x, y);
            case NEGATE -> graph.constant(-1);
            case EXP -> f;
            case LOG -> graph.divide(one, x);
            case LOG10 -> graph.divide(graph.constant(1 / StrictMath.log(10)), x);
            case SQRT -> graph.divide(graph.constant(0.5), f);
            case CBRT -> graph.divide(graph.constant(1.0 / 3), square(f));
            case ABS -> graph.apply(Operation.SIGN, x);
            case SIN -> graph.apply(Operation.COS, x);
            case COS -> graph.negate(graph.apply(Operation.SIN, x));
            case TAN -> graph.add(one, square(f));
            case ASIN -> graph.divide(one, graph.apply(Operation.SQRT, graph.subtract(one, square(x))));
            case ACOS -> graph.divide(graph.constant(-1), graph.apply(Operation.SQRT, graph.subtract(one, square(x))));
            case ATAN -> graph.divide(one, graph.add(one, square(x)));
            case SINH -> graph.apply(Operation.COSH, x);
            case COSH -> graph.apply(Operation.SINH, x);
            case TANH -> graph.subtract(one, square(f));
            case ERF -> bell(x);
            case ERFC -> graph.negate(bell(x));
            case ERF_INVERSE -> graph.divide(one, bell(f));
            case SIGN, FLOOR, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> graph.constant(0);
        };
    }

    /** The derivative of f(x, y) by y. */
    private int byRight(Node.Apply call, int f) {
        int x = call.left();
        int y = call.right();
        return switch (call.operation()) {
            case ADD -> graph.constant(1);
            case SUBTRACT -> graph.constant(-1);
            case MULTIPLY -> x;
            case DIVIDE -> graph.negate(graph.divide(f, y));
            case POWER -> graph.multiply(f, graph.apply(Operation.LOG, x));
            case MAX -> graph.apply(Operation.LESS_OR_EQUAL, x, y);
            case MIN -> graph.apply(Operation.GREATER_OR_EQUAL, x, y);
            default -> graph.constant(0);
        };
    }

    private int square(int x) {
        return graph.multiply(x, x);
    }

    /** The derivative of erf. */
    private int bell(int x) {
        return graph.multiply(graph.constant(TWO_OVER_ROOT_PI), graph.apply(Operation.EXP, graph.negate(square(x))));
    }
}
