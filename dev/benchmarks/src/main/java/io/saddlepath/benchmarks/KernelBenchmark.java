package io.saddlepath.benchmarks;

import io.saddlepath.engine.linalg.Lu;
import io.saddlepath.engine.linalg.Matrices;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Our multiply and LU solve beside EJML's, on dense matrices, where skipping zeros gains nothing. */
@State(Scope.Thread)
public class KernelBenchmark {
    @Param({"40", "200"})
    public int size;

    private DMatrixRMaj a = new DMatrixRMaj();
    private DMatrixRMaj b = new DMatrixRMaj();

    @Setup
    public void fill() {
        SplittableRandom random = new SplittableRandom(1);
        a = DMatrixRMaj.wrap(
                size, size, random.doubles((long) size * size, -1, 1).toArray());
        b = DMatrixRMaj.wrap(
                size, size, random.doubles((long) size * size, -1, 1).toArray());
    }

    @Benchmark
    public DMatrixRMaj multiply() {
        return Matrices.times(a, b);
    }

    @Benchmark
    public DMatrixRMaj multiplyByEjml() {
        return CommonOps_DDRM.mult(a, b, null);
    }

    @Benchmark
    public DMatrixRMaj solve() {
        return Lu.of(a).orElseThrow().solve(b);
    }

    @Benchmark
    public DMatrixRMaj solveByEjml() {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(size);
        DMatrixRMaj x = b.createLike();
        solver.setA(a);
        solver.solve(b, x);
        return x;
    }
}
