package io.saddlepath.engine.symbolic;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.modfile.syntax.Operation;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A tape's outputs in many periods. A period's point is a common one, followed by a value from each of some series. Each
 * operation runs over a block of periods, so that it is looked up once and can be vectorised. Not thread-safe.
 */
public final class SeriesTape {
    private static final int BLOCK = 192;

    /** An error in the last bit of an argument of these stays one. */
    private static final Set<Operation> SMOOTH = EnumSet.of(
            Operation.ADD,
            Operation.SUBTRACT,
            Operation.MULTIPLY,
            Operation.DIVIDE,
            Operation.NEGATE,
            Operation.POWER,
            Operation.EXP,
            Operation.LOG);

    private final Tape tape;
    private final int commonSize;

    /** By register: whether it differs between periods, and whether it may be off in its last bit. */
    private final boolean[] varies;

    private final boolean[] rounded;

    /** The operations whose results vary. */
    private final int[] steps;

    /** By register, its values in a block. Registers that are not needed at the same time share an array. */
    private final double[][] blocks;

    /** The point that the other registers were last filled for. */
    private double[] filledFor = {};

    /** The predicate tells the series that are being solved for, and so are known only to rounding. */
    public SeriesTape(Tape tape, int commonSize, IntPredicate isUnknown) {
        this.tape = tape;
        this.commonSize = commonSize;
        varies = downstreamOf(series -> true);
        rounded = downstreamOf(isUnknown);
        for (int i = tape.operations.length - 1; i >= 0; i--) {
            if (!SMOOTH.contains(tape.operations[i]) || !rounded[target(i)]) {
                rounded[left(i)] = false;
                rounded[right(i)] = false;
            }
        }
        steps = IntStream.range(0, tape.operations.length)
                .filter(i -> varies[target(i)])
                .toArray();
        blocks = new double[varies.length][];
        if (!tape.callsFunctions()) {
            allocate();
        }
    }

    private boolean[] downstreamOf(IntPredicate series) {
        boolean[] reached = new boolean[tape.size()];
        for (int i = 0; i < tape.inputRegisters.length; i++) {
            int position = tape.inputPositions[i];
            reached[tape.inputRegisters[i]] = position >= commonSize && series.test(position - commonSize);
        }
        for (int i = 0; i < tape.operations.length; i++) {
            reached[target(i)] = reached[left(i)] || reached[right(i)];
        }
        return reached;
    }

    private void allocate() {
        int[] lastRead = new int[blocks.length];
        Arrays.fill(lastRead, -1);
        for (int step : steps) {
            lastRead[left(step)] = step;
            lastRead[right(step)] = step;
        }
        for (int output : tape.outputRegisters) {
            lastRead[output] = Integer.MAX_VALUE;
        }
        for (int register = 0; register < blocks.length; register++) {
            if (!varies[register] && lastRead[register] >= 0) {
                blocks[register] = new double[BLOCK];
            }
        }
        for (int input : tape.inputRegisters) {
            blocks[input] = varies[input] ? new double[BLOCK] : blocks[input];
        }
        Deque<double[]> free = new ArrayDeque<>();
        for (int step : steps) {
            blocks[target(step)] = free.isEmpty() ? new double[BLOCK] : free.pop();
            if (varies[left(step)] && lastRead[left(step)] == step) {
                free.push(blocks[left(step)]);
            }
            if (varies[right(step)] && lastRead[right(step)] == step && right(step) != left(step)) {
                free.push(blocks[right(step)]);
            }
        }
    }

    private int target(int operation) {
        return tape.operands[3 * operation];
    }

    private int left(int operation) {
        return tape.operands[3 * operation + 1];
    }

    private int right(int operation) {
        return tape.operands[3 * operation + 2];
    }

    /** Whether any output depends on a series. */
    public boolean varies() {
        for (int output : tape.outputRegisters) {
            if (varies[output]) {
                return true;
            }
        }
        return false;
    }

    /** A row for each output. Outputs that are the same expression share one, so the rows are only to be read. */
    public double[][] sharedRows(int periods) {
        double[][] byRegister = new double[varies.length][];
        double[][] rows = new double[tape.outputRegisters.length][];
        for (int i = 0; i < rows.length; i++) {
            int register = tape.outputRegisters[i];
            byRegister[register] = byRegister[register] == null ? new double[periods] : byRegister[register];
            rows[i] = byRegister[register];
        }
        return rows;
    }

    /**
     * Fills the start of a row for each output.
     *
     * @param starts where in each series the first period's value stands
     */
    public void evaluate(double[] common, double[][] series, int[] starts, int periods, double[][] outputs) {
        if (tape.callsFunctions()) {
            evaluateInTurn(common, series, starts, periods, outputs);
            return;
        }
        fillFor(common, series.length);
        for (int first = 0; first < periods; first += BLOCK) {
            Cancellation.check();
            int count = Math.min(BLOCK, periods - first);
            for (int i = 0; i < tape.inputRegisters.length; i++) {
                int k = tape.inputPositions[i] - commonSize;
                if (k >= 0) {
                    System.arraycopy(series[k], starts[k] + first, blocks[tape.inputRegisters[i]], 0, count);
                }
            }
            for (int step : steps) {
                operate(step, count);
            }
            for (int i = 0; i < outputs.length; i++) {
                System.arraycopy(blocks[tape.outputRegisters[i]], 0, outputs[i], first, count);
            }
        }
    }

    private void fillFor(double[] common, int series) {
        if (!Arrays.equals(common, filledFor)) {
            double[] values = tape.registers(Arrays.copyOf(common, commonSize + series));
            for (int register = 0; register < blocks.length; register++) {
                if (!varies[register] && blocks[register] != null) {
                    Arrays.fill(blocks[register], values[register]);
                }
            }
            filledFor = common.clone();
        }
    }

    private void operate(int step, int count) {
        double[] target = blocks[target(step)];
        double[] x = blocks[left(step)];
        double[] y = blocks[right(step)];
        Operation operation = tape.operations[step];
        boolean expands = rounded[target(step)];
        if (expands && operation == Operation.LOG) {
            LocalExpansions.log(target, x, count);
        } else if (expands && operation == Operation.POWER && !varies[right(step)]) {
            LocalExpansions.power(target, x, y[0], count);
        } else if (expands && operation == Operation.EXP) {
            LocalExpansions.exp(target, x, count);
        } else {
            Elementwise.apply(operation, target, x, y, count);
        }
    }

    private void evaluateInTurn(double[] common, double[][] series, int[] starts, int periods, double[][] outputs) {
        double[] point = Arrays.copyOf(common, commonSize + series.length);
        for (int t = 0; t < periods; t++) {
            Cancellation.check();
            for (int k = 0; k < series.length; k++) {
                point[commonSize + k] = series[k][starts[k] + t];
            }
            double[] values = tape.evaluate(point);
            for (int i = 0; i < values.length; i++) {
                outputs[i][t] = values[i];
            }
        }
    }
}
