package io.saddlepath.benchmarks;

import io.saddlepath.contracts.study.Distribution;
import io.saddlepath.contracts.study.Draws;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.SweepResult;
import io.saddlepath.study.sweep.CellEvaluator;
import io.saddlepath.study.sweep.DrawSweep;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One more draw in a sweep of the managed float: the solve, the variances under the oil shock, and the loss. */
@State(Scope.Thread)
public class SweepBenchmark {
    private static final int DRAWS = 100;

    private final Draws draws = new Draws(DRAWS, 1L, Map.of("fr_m", new Distribution.Uniform(0.3, 0.8)));
    private final CellEvaluator evaluator = new CellEvaluator(
            new Study(
                    "sweep",
                    "model.mod",
                    null,
                    Map.of("managed", new Scenario(Map.of(), Map.of())),
                    Map.of("oil", Map.of("e_oil", -0.1)),
                    100.0,
                    40,
                    new Loss(Map.of("y_hat", 0.260, "infl_hat", 1.446, "rer_hat", 0.316)),
                    List.of()),
            Map.of("managed", SolveBenchmark.compile()),
            Map.of());

    @Benchmark
    @OperationsPerInvocation(DRAWS)
    public List<SweepResult.Losses> draw() {
        return DrawSweep.run(evaluator, draws, 0, DRAWS);
    }
}
