package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.BlockTriangularForm;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Sparse;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The layout of a {@link LinearModel}: today's variables, the lagged ones, the led ones, and the shocks. */
final class Columns {
    private final int size;
    private final int width;
    private final int[] backward;
    private final int[] forward;
    private final int[] variableOfColumn;
    /** Each equation's columns, in increasing order. */
    private final int[][] pattern;
    /** Each slot's equation, and its place in that equation's pattern. */
    private final int[] equations;

    private final int[] positions;
    private final Optional<List<BlockTriangularForm.Block>> currentBlocks;

    Columns(int size, int shocks, List<Slot> slots) {
        this.size = size;
        backward = columnsAt(slots, -1);
        forward = columnsAt(slots, 1);
        variableOfColumn = Arrays.copyOf(Matrices.range(0, size), size + backward.length + forward.length);
        System.arraycopy(backward, 0, variableOfColumn, size, backward.length);
        System.arraycopy(forward, 0, variableOfColumn, size + backward.length, forward.length);
        width = variableOfColumn.length + shocks;
        BitSet[] read = new BitSet[size];
        Arrays.setAll(read, equation -> new BitSet());
        for (Slot slot : slots) {
            read[slot.equation()].set(column(slot));
        }
        pattern = new int[size][];
        int[][] current = new int[size][];
        for (int i = 0; i < size; i++) {
            pattern[i] = members(read[i]);
            current[i] = members(read[i].get(0, size));
        }
        equations = new int[slots.size()];
        positions = new int[slots.size()];
        for (int k = 0; k < equations.length; k++) {
            equations[k] = slots.get(k).equation();
            positions[k] = Arrays.binarySearch(pattern[equations[k]], column(slots.get(k)));
        }
        currentBlocks = BlockTriangularForm.of(current);
    }

    private static int[] columnsAt(List<Slot> slots, int timing) {
        BitSet columns = new BitSet();
        for (Slot slot : slots) {
            if (slot.timing() == timing) {
                columns.set(slot.column());
            }
        }
        return members(columns);
    }

    private static int[] members(BitSet set) {
        int[] members = new int[set.cardinality()];
        for (int k = 0, at = -1; k < members.length; k++) {
            at = set.nextSetBit(at + 1);
            members[k] = at;
        }
        return members;
    }

    private int column(Slot slot) {
        return switch (slot.timing()) {
            case 0 -> slot.column();
            case -1 -> size + Arrays.binarySearch(backward, slot.column());
            case 1 -> size + backward.length + Arrays.binarySearch(forward, slot.column());
            default -> variableOfColumn.length + slot.column();
        };
    }

    /** From a value for each slot. */
    Sparse matrix(double[] values) {
        Sparse matrix = new Sparse(pattern, width);
        for (int k = 0; k < values.length; k++) {
            matrix.values(equations[k])[positions[k]] = values[k];
        }
        return matrix;
    }

    int slots() {
        return equations.length;
    }

    int[] backward() {
        return backward;
    }

    int[] forward() {
        return forward;
    }

    /** The variable that each column belongs to, up to the shocks' columns. */
    int[] variableOfColumn() {
        return variableOfColumn;
    }

    /** The recursive order in which today's variables can be solved for, given past and future, if there is one. */
    Optional<List<BlockTriangularForm.Block>> currentBlocks() {
        return currentBlocks;
    }
}
