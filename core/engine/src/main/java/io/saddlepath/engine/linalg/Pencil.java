package io.saddlepath.engine.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.netlib.lapack.Dggev;
import org.netlib.util.intW;

/** The linear system {@code next * z(t+1) = now * z(t)}, in which either matrix may be singular. */
public record Pencil(DMatrixRMaj next, DMatrixRMaj now) {
    /**
     * An orthonormal basis of the paths that involve only the selected roots.
     *
     * @param roots all roots, selected or not
     */
    public record Subspace(DMatrixRMaj basis, List<Root> roots) {}

    /**
     * A root and the share that each element of z has in it: its participation factors (Perez-Arriaga, Verghese and
     * Schweppe, 1982), which unlike an eigenvector do not depend on units.
     */
    public record Mode(Root root, List<Double> shares) {}

    /** By the ordered QZ decomposition (Moler and Stewart, 1973). */
    public Subspace subspace(Predicate<Root> chosen) {
        if (now.numRows == 0) {
            return new Subspace(new DMatrixRMaj(0, 0), List.of());
        }
        Qz qz = new Qz(now, next);
        return new Subspace(qz.basisFor(chosen), qz.roots());
    }

    public List<Mode> modes() {
        int n = now.numRows;
        double[] left = new double[n * n];
        double[] right = new double[n * n];
        double[] real = new double[n];
        double[] imaginary = new double[n];
        double[] beta = new double[n];
        double[] work = Lapack.workspace(n);
        intW info = new intW(0);
        // spotless:off
        Dggev.dggev("V", "V", n, Lapack.columnMajor(now), 0, n, Lapack.columnMajor(next), 0, n, real, 0, imaginary,
                0, beta, 0, left, 0, n, right, 0, n, work, 0, work.length, info);
        // spotless:on
        Lapack.check("dggev", info);
        // Row k is eigenvector k. A complex pair has its real and imaginary parts in two successive rows.
        DMatrixRMaj weights = Matrices.times(DMatrixRMaj.wrap(n, n, left), next);
        DMatrixRMaj shapes = DMatrixRMaj.wrap(n, n, right);
        List<Mode> modes = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            int partner = k + (int) Math.signum(imaginary[k]);
            double[] shares = new double[n];
            for (int i = 0; i < n; i++) {
                shares[i] = StrictMath.hypot(weights.get(k, i), weights.get(partner, i))
                        * StrictMath.hypot(shapes.get(k, i), shapes.get(partner, i));
            }
            double total = Math.max(Arrays.stream(shares).sum(), Double.MIN_NORMAL);
            modes.add(new Mode(
                    Root.of(real[k], imaginary[k], beta[k]),
                    Arrays.stream(shares).mapToObj(share -> share / total).toList()));
        }
        return modes;
    }
}
