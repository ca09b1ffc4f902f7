package io.saddlepath.benchmarks;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.bounds.PiecewiseSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.syntax.Declaration;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One piecewise-linear path of iran-bop's real peg with a floor on reserves, after a fall of a fifth in oil exports. */
@State(Scope.Thread)
public class OccbinBenchmark {
    private static final int PERIODS = 40;

    private final ModelSolver solver =
            SolveBenchmark.compile(Map.of("regime", "\"fixed_real\"", "reserve_floor", "true"));

    private final DMatrixRMaj shocks;
    private @Nullable PiecewiseSolver kept;

    public OccbinBenchmark() {
        List<String> names = solver.model().file().model().exogenous().stream()
                .map(Declaration::name)
                .toList();
        shocks = new DMatrixRMaj(names.size(), 1);
        shocks.set(names.indexOf("e_oil"), -0.2);
    }

    /** With the steady state and the regimes' decision rules, as at new parameters. */
    @Benchmark
    public PiecewiseSolver.Path afresh() throws NoSolutionException {
        return piecewise().path(shocks, PERIODS);
    }

    /** With the decision rules of the path before, which Dynare also keeps. */
    @Benchmark
    public PiecewiseSolver.Path again() throws NoSolutionException {
        if (kept == null) {
            kept = piecewise();
        }
        return kept.path(shocks, PERIODS);
    }

    private PiecewiseSolver piecewise() throws NoSolutionException {
        return solver.piecewise(solver.steadyState(Map.of()), PiecewiseSolver.LOOK_AHEAD);
    }
}
