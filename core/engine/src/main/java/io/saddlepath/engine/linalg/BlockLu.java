package io.saddlepath.engine.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Solves a sparse square system block by block. Besides saving work, this keeps exact zeros exact: a pegged exchange
 * rate has a variance of 0, not of 1e-30. Not thread-safe.
 */
public final class BlockLu {
    private final DMatrixRMaj matrix;
    private final int[][] pattern;
    private final List<Step> steps;

    private record Step(BlockTriangularForm.Block block, Lu diagonal) {}

    private BlockLu(DMatrixRMaj matrix, int[][] pattern, List<Step> steps) {
        this.matrix = matrix;
        this.pattern = pattern;
        this.steps = steps;
    }

    /** The factorisation, unless the matrix is singular to working precision or not finite. */
    public static Optional<BlockLu> of(DMatrixRMaj a) {
        int[][] pattern = nonZeros(a);
        Optional<List<BlockTriangularForm.Block>> blocks = BlockTriangularForm.of(pattern);
        if (blocks.isEmpty() || !Double.isFinite(Matrices.largest(a))) {
            return Optional.empty();
        }
        List<Step> steps = new ArrayList<>();
        for (BlockTriangularForm.Block block : blocks.get()) {
            Optional<Lu> diagonal = Lu.of(Matrices.select(a, block.equations(), block.unknowns()));
            if (diagonal.isEmpty()) {
                return Optional.empty();
            }
            steps.add(new Step(block, diagonal.get()));
        }
        return Optional.of(new BlockLu(a, pattern, steps));
    }

    /** The x of {@code a x = b}. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        int width = b.numCols;
        DMatrixRMaj x = b.createLike();
        boolean[] solved = new boolean[b.numRows];
        for (Step step : steps) {
            int[] equations = step.block().equations();
            DMatrixRMaj rest = Matrices.rows(b, equations);
            for (int i = 0; i < equations.length; i++) {
                for (int unknown : pattern[equations[i]]) {
                    double coefficient = matrix.unsafe_get(equations[i], unknown);
                    for (int j = 0; solved[unknown] && j < width; j++) {
                        rest.data[i * width + j] -= coefficient * x.data[unknown * width + j];
                    }
                }
            }
            DMatrixRMaj part = step.diagonal().solve(rest);
            int[] unknowns = step.block().unknowns();
            for (int i = 0; i < unknowns.length; i++) {
                System.arraycopy(part.data, i * width, x.data, unknowns[i] * width, width);
                solved[unknowns[i]] = true;
            }
        }
        return x;
    }

    private static int[][] nonZeros(DMatrixRMaj a) {
        int[][] pattern = new int[a.numRows][];
        int[] found = new int[a.numCols];
        for (int i = 0; i < a.numRows; i++) {
            int count = 0;
            for (int j = 0; j < a.numCols; j++) {
                if (a.unsafe_get(i, j) != 0) {
                    found[count++] = j;
                }
            }
            pattern[i] = Arrays.copyOf(found, count);
        }
        return pattern;
    }
}
