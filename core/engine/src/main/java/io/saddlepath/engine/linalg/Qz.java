package io.saddlepath.engine.linalg;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.netlib.lapack.Dgges;
import org.netlib.lapack.Dtgsen;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/** The generalised real Schur form of a pair of matrices, with its right vectors. */
final class Qz {
    private final int n;
    private final double[] s;
    private final double[] t;
    private final double[] z;
    private final double[] real;
    private final double[] imaginary;
    private final double[] beta;
    private final double[] work;
    private final List<Root> roots;

    /** The roots are the x at which {@code a - x b} is singular. */
    Qz(DMatrixRMaj a, DMatrixRMaj b) {
        n = a.numRows;
        s = Lapack.columnMajor(a);
        t = Lapack.columnMajor(b);
        z = new double[n * n];
        real = new double[n];
        imaginary = new double[n];
        beta = new double[n];
        work = Lapack.workspace(n);
        intW info = new intW(0);
        // spotless:off
        Dgges.dgges("N", "V", "N", Lapack.NO_SORTING, n, s, 0, n, t, 0, n, new intW(0), real, 0, imaginary, 0, beta,
                0, new double[1], 0, 1, z, 0, n, work, 0, work.length, new boolean[n], 0, info);
        // spotless:on
        Lapack.check("dgges", info);
        roots = IntStream.range(0, n)
                .mapToObj(i -> Root.of(real[i], imaginary[i], beta[i]))
                .toList();
    }

    List<Root> roots() {
        return roots;
    }

    /** Reorders the form so that the chosen roots lead, and gives their Schur vectors. Call it once. */
    DMatrixRMaj basisFor(Predicate<Root> chosen) {
        boolean[] selected = new boolean[n];
        for (int i = 0; i < n; i++) {
            selected[i] = chosen.test(roots.get(i));
        }
        intW count = new intW(0);
        intW info = new intW(0);
        doubleW unused = new doubleW(0);
        // dtgsen writes to the left vectors even when they are not wanted.
        double[] q = new double[n * n];
        // spotless:off
        Dtgsen.dtgsen(0, false, true, selected, 0, n, s, 0, n, t, 0, n, real, 0, imaginary, 0, beta, 0, q, 0, n,
                z, 0, n, count, unused, unused, new double[2], 0, work, 0, work.length, new int[1], 0, 1, info);
        // spotless:on
        Lapack.check("dtgsen", info);
        return Matrices.columns(Lapack.matrix(z, n, n), Matrices.range(0, count.val));
    }
}
