package io.saddlepath.engine.linalg;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.netlib.lapack.Dgelsy;
import org.netlib.util.intW;

/** Square systems that are singular: their shortest solution, and what makes them singular. */
public final class LeastSquares {
    private static final double RANK_TOLERANCE = 1e-11;

    private LeastSquares() {}

    /** The shortest x that brings {@code a x} nearest to the column b, with the rows of both equilibrated. */
    public static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
        int n = a.numRows;
        double[] scales = Matrices.rowScales(a);
        double[] x = Lapack.columnMajor(Matrices.rescaled(scales, b, null));
        double[] work = Lapack.workspace(n);
        intW info = new intW(0);
        // spotless:off
        Dgelsy.dgelsy(n, n, 1, Lapack.columnMajor(Matrices.rescaled(scales, a, null)), 0, n, x, 0, n, new int[n], 0,
                RANK_TOLERANCE, new intW(0), work, 0, work.length, info);
        // spotless:on
        Lapack.check("dgelsy", info);
        return Matrices.column(x);
    }

    /** The columns that some combination of the others reproduces: the unknowns that the system leaves open. */
    public static int[] dependentColumns(DMatrixRMaj a) {
        DMatrixRMaj balanced = Matrices.rescaled(null, a, Matrices.columnScales(Matrices.rowScales(a), a));
        // A vector in general position, projected on the null space, is non-zero wherever any null vector is.
        DMatrixRMaj general =
                Matrices.column(new SplittableRandom(1).doubles(a.numCols, 1, 2).toArray());
        DMatrixRMaj projection = Matrices.minus(general, solve(balanced, Matrices.times(balanced, general)));
        double threshold = 1e-6 * Math.max(Matrices.largest(projection), 1);
        return IntStream.range(0, a.numCols)
                .filter(j -> Math.abs(projection.get(j)) > threshold)
                .toArray();
    }

    /** The equations that some combination of the others reproduces. */
    public static int[] dependentRows(DMatrixRMaj a) {
        return dependentColumns(Matrices.transposed(a));
    }
}
