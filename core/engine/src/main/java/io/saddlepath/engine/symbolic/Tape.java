package io.saddlepath.engine.symbolic;

import io.saddlepath.modfile.syntax.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** Some nodes of a graph as a flat program. Immutable, so threads can share it. */
public final class Tape {
    private final double[] constants;
    final int[] inputRegisters;
    final int[] inputPositions;
    final Operation[] operations;
    /** Target, left and right register of each operation. */
    final int[] operands;

    final int[] outputRegisters;

    /** A call of the user's function, which is made before the operation of this number. */
    private record Call(int before, int target, Node.External node, List<Integer> registers) {}

    private final List<Call> calls = new ArrayList<>();

    /** Compiles the outputs. The function says where in a point each input's value stands. */
    public Tape(Graph graph, int[] outputs, ToIntFunction<Input> position) {
        int[] order = graph.reachable(outputs);
        constants = new double[order.length];
        int[] registerOf = new int[order.length == 0 ? 0 : order[order.length - 1] + 1];
        int[] registers = new int[order.length];
        int[] positions = new int[order.length];
        int[] triples = new int[3 * order.length];
        Operation[] steps = new Operation[order.length];
        int inputs = 0;
        int count = 0;
        for (int register = 0; register < order.length; register++) {
            registerOf[order[register]] = register;
            Node node = graph.node(order[register]);
            if (node instanceof Node.Apply call) {
                triples[3 * count] = register;
                triples[3 * count + 1] = registerOf[call.left()];
                triples[3 * count + 2] = registerOf[call.right()];
                steps[count++] = call.operation();
            } else if (node instanceof Node.Constant constant) {
                constants[register] = constant.value();
            } else if (node instanceof Node.Leaf leaf) {
                registers[inputs] = register;
                positions[inputs++] = position.applyAsInt(leaf.input());
            } else if (node instanceof Node.External call) {
                calls.add(new Call(
                        count,
                        register,
                        call,
                        call.arguments().stream().map(id -> registerOf[id]).toList()));
            }
        }
        inputRegisters = Arrays.copyOf(registers, inputs);
        inputPositions = Arrays.copyOf(positions, inputs);
        operations = Arrays.copyOf(steps, count);
        operands = Arrays.copyOf(triples, 3 * count);
        outputRegisters = new int[outputs.length];
        Arrays.setAll(outputRegisters, i -> registerOf[outputs[i]]);
    }

    int size() {
        return constants.length;
    }

    boolean callsFunctions() {
        return !calls.isEmpty();
    }

    /** The outputs' values at a point. */
    public double[] evaluate(double[] point) {
        double[] registers = registers(point);
        double[] values = new double[outputRegisters.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = registers[outputRegisters[i]];
        }
        return values;
    }

    double[] registers(double[] point) {
        // Until the optimising compiler takes it, clone is a call into the virtual machine.
        double[] registers = Arrays.copyOf(constants, constants.length);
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
        return registers;
    }

    private void operate(double[] registers, int from, int to) {
        for (int i = from; i < to; i++) {
            Operation operation = operations[i];
            double x = registers[operands[3 * i + 1]];
            double y = registers[operands[3 * i + 2]];
            // Four operations in five are among these, which spare a call.
            registers[operands[3 * i]] = operation == Operation.MULTIPLY
                    ? x * y
                    : operation == Operation.DIVIDE
                            ? x / y
                            : operation == Operation.ADD
                                    ? x + y
                                    : operation == Operation.SUBTRACT ? x - y : operation.apply(x, y);
        }
    }
}
