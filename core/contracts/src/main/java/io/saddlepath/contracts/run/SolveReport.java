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
        Provenance provenance) {
    public SolveReport {
        steadyState = Fields.map("steadyState", steadyState);
        variance = Fields.mapWithGaps(variance);
        irfs = Fields.map("irfs", irfs);
        notices = Fields.list("notices", notices);
    }
}
