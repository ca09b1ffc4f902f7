package io.saddlepath.engine.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/** EJML's LU on an equilibrated matrix, with the check for singularity that EJML leaves out. Not thread-safe. */
public final class Lu {
    /** Equilibration makes the largest element of each row and column about 1, so this is a relative size. */
    private static final double SMALLEST_PIVOT = 1e-12;

    private final double[] rowScales;
    private final double[] columnScales;
    private final LinearSolverLu_DDRM solver;

    private Lu(double[] rowScales, double[] columnScales, LinearSolverLu_DDRM solver) {
        this.rowScales = rowScales;
        this.columnScales = columnScales;
        this.solver = solver;
    }

    /** The factorisation, unless the matrix is singular to working precision or not finite. */
    public static Optional<Lu> of(DMatrixRMaj a) {
        double[] rowScales = Matrices.rowScales(a);
        double[] columnScales = Matrices.columnScales(rowScales, a);
        LUDecompositionAlt_DDRM decomposition = new LUDecompositionAlt_DDRM();
        LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(decomposition);
        if (a.numRows > 0) {
            if (!Double.isFinite(Matrices.largest(a))) {
                return Optional.empty();
            }
            solver.setA(Matrices.rescaled(rowScales, a, columnScales));
            for (int i = 0; i < a.numRows; i++) {
                if (Math.abs(decomposition.getLU().unsafe_get(i, i)) < SMALLEST_PIVOT) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Lu(rowScales, columnScales, solver));
    }

    /** The x of {@code a x = b}. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        DMatrixRMaj x = b.createLike();
        if (x.getNumElements() > 0) {
            solver.solve(Matrices.rescaled(rowScales, b, null), x);
        }
        return Matrices.rescaled(columnScales, x, null);
    }
}
