package io.saddlepath.benchmarks;

import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.study.estimation.Estimator;
import io.saddlepath.study.task.LocalEstimation;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One log posterior of the estimation in the file that {@code -Dmodel} names: a solve, the filter and the priors. */
@State(Scope.Thread)
public class PosteriorBenchmark {
    private final Estimator estimator = new LocalEstimation(
                    SolveBenchmark.model(), Map.of(), Estimation.AS_WRITTEN, null, name -> Optional.empty())
            .estimator();

    @Benchmark
    public double logPosterior() {
        return estimator.logPosteriorAtStart();
    }
}
