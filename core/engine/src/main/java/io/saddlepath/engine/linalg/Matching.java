package io.saddlepath.engine.linalg;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Pairs as many rows of a sparse pattern as possible with columns in which they have an entry. */
public final class Matching {
    private final int[][] pattern;
    private final int[] rowOf;
    private final int[] columnOf;
    private final BitSet crowded = new BitSet();

    /** The pattern has each row's columns. */
    public Matching(int[][] pattern, int width) {
        this.pattern = pattern;
        rowOf = new int[width];
        columnOf = new int[pattern.length];
        Arrays.fill(rowOf, -1);
        Arrays.fill(columnOf, -1);
        for (int row = 0; row < pattern.length; row++) {
            match(row);
        }
    }

    /** Finds a column for the row along a shortest augmenting path. */
    private void match(int start) {
        int[] reachedFrom = new int[rowOf.length];
        Arrays.fill(reachedFrom, -1);
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        BitSet tried = new BitSet();
        while (!queue.isEmpty()) {
            int row = queue.remove();
            tried.set(row);
            for (int column : pattern[row]) {
                if (reachedFrom[column] >= 0) {
                    continue;
                }
                reachedFrom[column] = row;
                if (rowOf[column] < 0) {
                    augment(column, reachedFrom);
                    return;
                }
                queue.add(rowOf[column]);
            }
        }
        crowded.or(tried);
    }

    private void augment(int free, int[] reachedFrom) {
        int column = free;
        while (column >= 0) {
            int row = reachedFrom[column];
            int released = columnOf[row];
            columnOf[row] = column;
            rowOf[column] = row;
            column = released;
        }
    }

    int rowOf(int column) {
        return rowOf[column];
    }

    int columnOf(int row) {
        return columnOf[row];
    }

    boolean pairsEveryRow() {
        return crowded.isEmpty();
    }

    /** Whether it is among the rows that together have fewer columns than rows (Dulmage and Mendelsohn 1958). */
    public boolean isCrowded(int row) {
        return crowded.get(row);
    }
}
