package io.saddlepath.engine.linalg;

import org.ejml.data.DMatrixRMaj;
import org.netlib.lapack.Dlamch;
import org.netlib.util.intW;

/**
 * Guards netlib's pure-Java LAPACK, which ends the whole JVM on an illegal argument. Every matrix passes through
 * {@link #columnMajor}, which refuses an empty or non-finite one.
 *
 * <p>The routines are called directly, each array followed by its offset. The usual wrapper would look for a native
 * library first, which slows every start and may round differently from one machine to the next.
 */
final class Lapack {
    /** Stands for the sorting function of a routine that is told not to sort. */
    static final String NO_SORTING = "";

    static {
        // The first call fills static fields without a lock; two threads in it get wrong machine constants.
        Dlamch.dlamch("E");
    }

    private Lapack() {}

    static double[] columnMajor(DMatrixRMaj a) {
        if (a.getNumElements() == 0 || !Double.isFinite(Matrices.largest(a))) {
            throw new ArithmeticException("LAPACK was given an empty or non-finite matrix");
        }
        return Matrices.transposed(a).data;
    }

    static DMatrixRMaj matrix(double[] columnMajor, int rows, int columns) {
        return Matrices.transposed(DMatrixRMaj.wrap(columns, rows, columnMajor));
    }

    /** Enough for the blocked form of every routine that we call on matrices of this order. */
    static double[] workspace(int order) {
        return new double[80 * order + 100];
    }

    static void check(String routine, intW info) {
        if (info.val != 0) {
            throw new ArithmeticException("LAPACK's " + routine + " failed with code " + info.val);
        }
    }
}
