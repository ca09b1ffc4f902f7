package io.saddlepath.benchmarks;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightPath;
import io.saddlepath.engine.foresight.ForesightSolver;
import io.saddlepath.engine.foresight.StackedPath;
import io.saddlepath.modfile.syntax.Declaration;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One perfect-foresight path of iran-bop over 400 periods, after a fall of a tenth in oil exports. */
@State(Scope.Thread)
public class ForesightBenchmark {
    private static final int PERIODS = 400;

    private final ModelSolver solver = SolveBenchmark.compile();

    /** With the steady state and the search for pivots. Only the compiled model is kept. */
    @Benchmark
    public ForesightPath path() throws NoSolutionException {
        double[] steadyState = solver.steadyState(Map.of()).point();
        ForesightSolver foresight = new ForesightSolver(solver.model());
        StackedPath problem = foresight.course(PERIODS, steadyState, steadyState);
        int oil = solver.model().file().model().exogenous().stream()
                .map(Declaration::name)
                .toList()
                .indexOf("e_oil");
        problem.setShock(oil, 1, -0.1);
        return foresight.solve(problem);
    }
}
