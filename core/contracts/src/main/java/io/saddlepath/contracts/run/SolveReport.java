package io.saddlepath.contracts.run;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.Determinacy;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model as it stands at its first computing command, solved.
 *
 * @param variance by variable, under all shocks together; null under a unit root
 * @param irfs by shock and variable: the response to one standard deviation, by the lower Cholesky factor
 * @param mean only at order 2: the second-order mean by variable; null under a unit root
 * @param loglinear only if the file's command says so; the other results are always in the model's own units
 */
public record SolveReport(
        Status status,
        @Nullable Problem problem,
        Map<String, Double> steadyState,
        Map<String, @Nullable Double> variance,
        Map<String, Map<String, List<Double>>> irfs,
        @Nullable Map<String, @Nullable Double> mean,
        @Nullable Determinacy determinacy,
        List<String> notices,
        Provenance provenance,
        @Nullable InLogs loglinear) {
    public SolveReport {
        steadyState = Fields.map("steadyState", steadyState);
        variance = Fields.mapWithGaps(variance);
        irfs = Fields.map("irfs", irfs);
        notices = Fields.list("notices", notices);
    }

    public SolveReport(
            Status status,
            @Nullable Problem problem,
            Map<String, Double> steadyState,
            Map<String, @Nullable Double> variance,
            Map<String, Map<String, List<Double>>> irfs,
            @Nullable Map<String, @Nullable Double> mean,
            @Nullable Determinacy determinacy,
            List<String> notices,
            Provenance provenance) {
        this(status, problem, steadyState, variance, irfs, mean, determinacy, notices, provenance, null);
    }

    /** The variances and responses of the variables' logs. */
    public record InLogs(Map<String, @Nullable Double> variance, Map<String, Map<String, List<Double>>> irfs) {
        public InLogs {
            variance = Fields.mapWithGaps(variance);
            irfs = Fields.map("irfs", irfs);
        }
    }
}
