package io.saddlepath.contracts.task;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.internal.Fields;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link SimulationRequest}.
 *
 * @param problem why the status is not {@code solved}
 * @param paths simulated levels by variable, if asked for
 * @param sampleMoments the moments of those paths, if both paths and moments were asked for
 */
public record SimulationResult(
        Integer schemaVersion,
        String taskId,
        @Nullable String studyId,
        Status status,
        @Nullable Problem problem,
        List<Experiment> experiments,
        @Nullable Moments moments,
        Map<String, List<Double>> paths,
        @Nullable Moments sampleMoments,
        List<String> notices,
        @Nullable Provenance provenance)
        implements Message {
    public SimulationResult {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("taskId", Fields.required("taskId", taskId));
        Fields.identifier("studyId", studyId);
        if (Fields.required("status", status) != Status.SOLVED) {
            Fields.required("problem", problem);
        }
        experiments = Fields.list("experiments", experiments);
        paths = Fields.map("paths", paths);
        notices = Fields.list("notices", notices);
    }
}
