package io.saddlepath.engine.symbolic;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.modfile.syntax.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Some nodes of a graph as a flat program. Immutable, so threads can share it. */
public final class Tape {
    private static final int BLOCK = 64;

    private final double[] constants;
    private final int[] inputRegisters;
    private final int[] inputPositions;
    private final Operation[] operations;
    /** Target, left and right register of each operation. */
    private final int[] operands;

    private final int[] outputRegisters;

    /** A call of the user's function, which is made before the operation of this number. */
    private record Call(int before, int target, Node.External node, List<Integer> registers) {}

    private final List<Call> calls = new ArrayList<>();

    /** Compiles the outputs. The function says where in a point each input's value stands. */
    public Tape(Graph graph, int[] outputs, ToIntFunction<Input> position) {
        int[] order = graph.reachable(outputs);
        constants = new double[order.length];
        IntStream.Builder registers = IntStream.builder();
        IntStream.Builder positions = IntStream.builder();
        IntStream.Builder triples = IntStream.builder();
        List<Operation> steps = new ArrayList<>();
        for (int register = 0; register < order.length; register++) {
            Node node = graph.node(order[register]);
            if (node instanceof Node.Constant constant) {
                constants[register] = constant.value();
            } else if (node instanceof Node.Leaf leaf) {
                registers.add(register);
                positions.add(position.applyAsInt(leaf.input()));
            } else if (node instanceof Node.External call) {
                calls.add(new Call(
                        steps.size(),
                        register,
                        call,
                        call.arguments().stream()
                                .map(id -> Arrays.binarySearch(order, id))
                                .toList()));
            } else if (node instanceof Node.Apply call) {
                steps.add(call.operation());
                triples.add(register)
                        .add(Arrays.binarySearch(order, call.left()))
                        .add(Arrays.binarySearch(order, call.right()));
            }
        }
        inputRegisters = registers.build().toArray();
        inputPositions = positions.build().toArray();
        operations = steps.toArray(Operation[]::new);
        operands = triples.build().toArray();
        outputRegisters =
                Arrays.stream(outputs).map(id -> Arrays.binarySearch(order, id)).toArray();
    }

    /** The outputs' values at a point. */
    public double[] evaluate(double[] point) {
        double[] registers = constants.clone();
        for (int i = 0; i < inputRegisters.length; i++) {
            registers[inputRegisters[i]] = point[inputPositions[i]];
        }
        int done = 0;
        for (Call call : calls) {
            operate(registers, done, call.before());
            done = call.before();
            registers[call.target()] = call.node()
                    .function()
                    .value(
                            call.registers().stream()
                                    .mapToDouble(at -> registers[at])
                                    .toArray(),
                            call.node().differentiatedBy());
        }
        operate(registers, done, operations.length);
        double[] values = new double[outputRegisters.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = registers[outputRegisters[i]];
        }
        return values;
    }

    /**
     * The same at many points, each of which is the common one followed by a row of its own. Each operation runs over a
     * block of points, so that it is looked up once and can be vectorised.
     */
    public double[][] evaluate(double[] common, double[][] own) {
        double[][] values = new double[own.length][];
        if (!calls.isEmpty()) {
            Arrays.setAll(
                    values,
                    t -> evaluate(DoubleStream.concat(Arrays.stream(common), Arrays.stream(own[t]))
                            .toArray()));
            return values;
        }
        double[][] registers = new double[constants.length][];
        for (int i = 0; i < registers.length; i++) {
            registers[i] = new double[Math.min(BLOCK, own.length)];
            Arrays.fill(registers[i], constants[i]);
        }
        for (int first = 0; first < own.length; first += BLOCK) {
            Cancellation.check();
            int count = Math.min(BLOCK, own.length - first);
            for (int i = 0; i < inputRegisters.length; i++) {
                if (inputPositions[i] >= common.length) {
                    gather(registers[inputRegisters[i]], own, first, count, inputPositions[i] - common.length);
                } else if (first == 0) {
                    Arrays.fill(registers[inputRegisters[i]], common[inputPositions[i]]);
                }
            }
            for (int i = 0; i < operations.length; i++) {
                operateOnBlock(
                        operations[i],
                        registers[operands[3 * i]],
                        registers[operands[3 * i + 1]],
                        registers[operands[3 * i + 2]]);
            }
            for (int t = 0; t < count; t++) {
                values[first + t] = outputs(registers, t);
            }
        }
        return values;
    }

    private static void gather(double[] register, double[][] rows, int first, int count, int column) {
        for (int t = 0; t < count; t++) {
            register[t] = rows[first + t][column];
        }
    }

    private double[] outputs(double[][] registers, int lane) {
        double[] values = new double[outputRegisters.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = registers[outputRegisters[i]][lane];
        }
        return values;
    }

    private static void operateOnBlock(Operation operation, double[] target, double[] x, double[] y) {
        switch (operation) {
            case ADD -> Elementwise.add(target, x, y);
            case SUBTRACT -> Elementwise.subtract(target, x, y);
            case MULTIPLY -> Elementwise.multiply(target, x, y);
            case DIVIDE -> Elementwise.divide(target, x, y);
            case NEGATE -> Elementwise.negate(target, x);
            default -> Elementwise.apply(operation, target, x, y);
        }
    }

    private void operate(double[] registers, int from, int to) {
        for (int i = from; i < to; i++) {
            registers[operands[3 * i]] =
                    operations[i].apply(registers[operands[3 * i + 1]], registers[operands[3 * i + 2]]);
        }
    }
}
