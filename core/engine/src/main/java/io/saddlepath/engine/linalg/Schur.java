package io.saddlepath.engine.linalg;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.netlib.lapack.Dgees;
import org.netlib.lapack.Dgeev;
import org.netlib.lapack.Dtrsen;
import org.netlib.lapack.Dtrsyl;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/**
 * A real Schur decomposition {@code a = vectors * form * vectors'}.
 *
 * @param leading how many roots were selected and so come first
 */
public record Schur(DMatrixRMaj vectors, DMatrixRMaj form, int leading) {
    public static Schur ordered(DMatrixRMaj a, Predicate<Root> first) {
        int n = a.numRows;
        double[] form = Lapack.columnMajor(a);
        double[] vectors = new double[n * n];
        double[] real = new double[n];
        double[] imaginary = new double[n];
        double[] work = Lapack.workspace(n);
        boolean[] selected = new boolean[n];
        intW leading = new intW(0);
        intW info = new intW(0);
        // spotless:off
        Dgees.dgees("V", "N", Lapack.NO_SORTING, n, form, 0, n, leading, real, 0, imaginary, 0, vectors, 0, n, work,
                0, work.length, selected, 0, info);
        // spotless:on
        Lapack.check("dgees", info);
        for (int i = 0; i < n; i++) {
            selected[i] = first.test(new Root(real[i], imaginary[i]));
        }
        doubleW unused = new doubleW(0);
        // spotless:off
        Dtrsen.dtrsen("N", "V", selected, 0, n, form, 0, n, vectors, 0, n, real, 0, imaginary, 0, leading, unused,
                unused, work, 0, work.length, new int[1], 0, 1, info);
        // spotless:on
        Lapack.check("dtrsen", info);
        return new Schur(Lapack.matrix(vectors, n, n), Lapack.matrix(form, n, n), leading.val);
    }

    /** The eigenvalues alone. */
    public static List<Root> roots(DMatrixRMaj a) {
        int n = a.numRows;
        if (n == 0) {
            return List.of();
        }
        double[] real = new double[n];
        double[] imaginary = new double[n];
        double[] work = Lapack.workspace(n);
        intW info = new intW(0);
        // spotless:off
        Dgeev.dgeev("N", "N", n, Lapack.columnMajor(a), 0, n, real, 0, imaginary, 0, new double[1], 0, 1, new
                double[1], 0, 1, work, 0, work.length, info);
        // spotless:on
        Lapack.check("dgeev", info);
        return IntStream.range(0, n)
                .mapToObj(i -> new Root(real[i], imaginary[i]))
                .toList();
    }

    /** With the form split as [T11 T12; 0 T22] after the leading roots, the S of {@code T11 S - S T22 = -T12}. */
    public DMatrixRMaj decoupling() {
        int rest = form.numRows - leading;
        if (leading == 0 || rest == 0) {
            return new DMatrixRMaj(leading, rest);
        }
        int[] head = Matrices.range(0, leading);
        int[] tail = Matrices.range(leading, form.numRows);
        double[] s = Lapack.columnMajor(Matrices.select(form, head, tail));
        doubleW scale = new doubleW(1);
        intW info = new intW(0);
        // spotless:off
        Dtrsyl.dtrsyl("N", "N", -1, leading, rest, Lapack.columnMajor(Matrices.select(form, head, head)), 0,
                leading, Lapack.columnMajor(Matrices.select(form, tail, tail)), 0, rest, s, 0, leading,
                scale, info);
        // spotless:on
        Lapack.check("dtrsyl", info);
        return Matrices.scaled(-1 / scale.val, Lapack.matrix(s, leading, rest));
    }
}
