package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.linalg.BlockTriangularForm;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Sparse;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        variableOfColumn = Stream.of(Matrices.range(0, size), backward, forward)
                .flatMapToInt(Arrays::stream)
                .toArray();
        width = variableOfColumn.length + shocks;
        Map<Integer, List<Slot>> byEquation = slots.stream().collect(Collectors.groupingBy(Slot::equation));
        pattern = IntStream.range(0, size)
                .mapToObj(i -> byEquation.getOrDefault(i, List.of()).stream()
                        .mapToInt(this::column)
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        equations = slots.stream().mapToInt(Slot::equation).toArray();
        positions = slots.stream()
                .mapToInt(slot -> Arrays.binarySearch(pattern[slot.equation()], column(slot)))
                .toArray();
        currentBlocks = BlockTriangularForm.of(Arrays.stream(pattern)
                .map(row -> Arrays.stream(row).filter(column -> column < size).toArray())
                .toArray(int[][]::new));
    }

    private static int[] columnsAt(List<Slot> slots, int timing) {
        return slots.stream()
                .filter(slot -> slot.timing() == timing)
                .mapToInt(Slot::column)
                .distinct()
                .sorted()
                .toArray();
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
