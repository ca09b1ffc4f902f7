package io.saddlepath.engine.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Orders a square system into the smallest blocks that can be solved one after another (Duff, Erisman and Reid, 2017,
 * chapter 6): a matching of equations to unknowns, then the strongly connected components by Kosaraju's two passes.
 */
public final class BlockTriangularForm {
    private final int[][] unknownsOf;
    private final Matching matching;

    private BlockTriangularForm(int[][] unknownsOf, Matching matching) {
        this.unknownsOf = unknownsOf;
        this.matching = matching;
    }

    /** As many equations as unknowns, which need no unknown of a later block. */
    public static final class Block {
        private final int[] equations;
        private final int[] unknowns;

        Block(int[] equations, int[] unknowns) {
            this.equations = equations;
            this.unknowns = unknowns;
        }

        public int[] equations() {
            return equations;
        }

        public int[] unknowns() {
            return unknowns;
        }
    }

    /** The blocks, given the unknowns in each equation, unless that pattern alone makes the system singular. */
    public static Optional<List<Block>> of(int[][] unknownsOf) {
        Matching matching = new Matching(unknownsOf, unknownsOf.length);
        return matching.pairsEveryRow()
                ? Optional.of(new BlockTriangularForm(unknownsOf, matching).components())
                : Optional.empty();
    }

    private List<Block> components() {
        int size = unknownsOf.length;
        int[][] needs = new int[size][];
        int[] userCount = new int[size];
        for (int equation = 0; equation < size; equation++) {
            needs[equation] = unknownsOf[equation].clone();
            for (int k = 0; k < needs[equation].length; k++) {
                needs[equation][k] = matching.rowOf(needs[equation][k]);
                userCount[needs[equation][k]]++;
            }
        }
        int[][] users = new int[size][];
        Arrays.setAll(users, equation -> new int[userCount[equation]]);
        for (int equation = 0; equation < size; equation++) {
            for (int needed : needs[equation]) {
                users[needed][--userCount[needed]] = equation;
            }
        }
        Search forward = new Search(users);
        for (int equation = 0; equation < size; equation++) {
            forward.from(equation);
        }
        Search backward = new Search(needs);
        List<Block> blocks = new ArrayList<>();
        for (int i = size - 1; i >= 0; i--) {
            int before = backward.finishedCount;
            backward.from(forward.finished[i]);
            if (backward.finishedCount > before) {
                int[] equations = Arrays.copyOfRange(backward.finished, before, backward.finishedCount);
                int[] unknowns = new int[equations.length];
                Arrays.setAll(unknowns, k -> matching.columnOf(equations[k]));
                blocks.add(new Block(equations, unknowns));
            }
        }
        return blocks;
    }

    /** Depth-first search without recursion, which lists vertices as they finish. */
    private static final class Search {
        private final int[][] edges;
        private final int[] nextEdge;
        private final boolean[] seen;
        private final int[] stack;
        private final int[] finished;
        private int finishedCount;

        Search(int[][] edges) {
            this.edges = edges;
            nextEdge = new int[edges.length];
            seen = new boolean[edges.length];
            stack = new int[edges.length];
            finished = new int[edges.length];
        }

        void from(int start) {
            int depth = 0;
            if (!seen[start]) {
                seen[start] = true;
                stack[depth++] = start;
            }
            while (depth > 0) {
                int vertex = stack[depth - 1];
                if (nextEdge[vertex] == edges[vertex].length) {
                    finished[finishedCount++] = vertex;
                    depth--;
                    continue;
                }
                int next = edges[vertex][nextEdge[vertex]++];
                if (!seen[next]) {
                    seen[next] = true;
                    stack[depth++] = next;
                }
            }
        }
    }
}
