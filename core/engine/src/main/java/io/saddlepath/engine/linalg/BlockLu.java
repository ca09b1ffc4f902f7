package io.saddlepath.engine.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Solves a sparse square system block by block. Besides saving work, this keeps exact zeros exact: a pegged exchange
 * rate has a variance of 0, not of 1e-30.
 */
public final class BlockLu {
    private final Sparse matrix;
    private final List<BlockTriangularForm.Block> blocks;
    /** For each block its factors, or if it has one unknown only its pivot. */
    private final Lu[] diagonals;

    private final double[] pivots;

    private BlockLu(Sparse matrix, List<BlockTriangularForm.Block> blocks, Lu[] diagonals, double[] pivots) {
        this.pivots = pivots;
        this.matrix = matrix;
        this.blocks = blocks;
        this.diagonals = diagonals;
    }

    /** The factorisation, unless the matrix is singular to working precision or not finite. */
    public static Optional<BlockLu> of(DMatrixRMaj a) {
        Sparse sparse = Sparse.of(a);
        return Double.isFinite(Matrices.largest(a))
                ? BlockTriangularForm.of(sparse.pattern()).flatMap(blocks -> of(sparse, blocks))
                : Optional.empty();
    }

    /** The same for the leading square part of a finite matrix whose blocks are known. Further columns are ignored. */
    public static Optional<BlockLu> of(Sparse a, List<BlockTriangularForm.Block> blocks) {
        Lu[] diagonals = new Lu[blocks.size()];
        double[] pivots = new double[blocks.size()];
        int step = 0;
        // For the unknowns of the block at hand, their position in it, counted from 1.
        int[] position = new int[a.width()];
        for (BlockTriangularForm.Block block : blocks) {
            int[] unknowns = block.unknowns();
            if (unknowns.length == 1) {
                int equation = block.equations()[0];
                pivots[step++] = a.values(equation)[Arrays.binarySearch(a.pattern()[equation], unknowns[0])];
                if (!(Math.abs(pivots[step - 1]) > Double.MIN_NORMAL)) {
                    return Optional.empty();
                }
                continue;
            }
            for (int j = 0; j < unknowns.length; j++) {
                position[unknowns[j]] = j + 1;
            }
            double[][] diagonal = Rows.zeros(unknowns.length, unknowns.length);
            for (int i = 0; i < unknowns.length; i++) {
                int[] columns = a.pattern()[block.equations()[i]];
                for (int k = 0; k < columns.length; k++) {
                    if (position[columns[k]] > 0) {
                        diagonal[i][position[columns[k]] - 1] = a.values(block.equations()[i])[k];
                    }
                }
            }
            for (int unknown : unknowns) {
                position[unknown] = 0;
            }
            Optional<Lu> lu = Lu.inPlace(diagonal);
            if (lu.isEmpty()) {
                return Optional.empty();
            }
            diagonals[step++] = lu.get();
        }
        return Optional.of(new BlockLu(a, blocks, diagonals, pivots));
    }

    /** The x of {@code a x = b}. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        return Rows.matrix(solveInPlace(Rows.of(b)), 0, b.numCols);
    }

    /** The same for an array of rows, which are reused, in another order, for those of x. */
    public double[][] solveInPlace(double[][] b) {
        double[][] x = new double[b.length][];
        for (int step = 0; step < blocks.size(); step++) {
            int[] equations = blocks.get(step).equations();
            double[][] rest = new double[equations.length][];
            for (int i = 0; i < equations.length; i++) {
                rest[i] = b[equations[i]];
                int[] columns = matrix.pattern()[equations[i]];
                for (int k = 0; k < columns.length; k++) {
                    if (columns[k] < x.length && x[columns[k]] != null) {
                        Rows.add(rest[i], -matrix.values(equations[i])[k], x[columns[k]], 0);
                    }
                }
            }
            if (rest.length == 1) {
                Rows.scale(rest[0], 1 / pivots[step]);
            }
            double[][] part = rest.length == 1 ? rest : diagonals[step].solveInPlace(rest);
            for (int i = 0; i < part.length; i++) {
                x[blocks.get(step).unknowns()[i]] = part[i];
            }
        }
        return x;
    }
}
