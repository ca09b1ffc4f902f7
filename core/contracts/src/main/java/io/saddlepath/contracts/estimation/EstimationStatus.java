package io.saddlepath.contracts.estimation;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.StudyState;
import java.util.List;

/**
 * An estimation's progress.
 *
 * @param steps how many the solvers have finished
 * @param drawsTotal of all the chains; 0 until the mode is found
 * @param warnings those known before the sampling
 */
public record EstimationStatus(
        String estimationId, StudyState state, int steps, int drawsDone, int drawsTotal, List<String> warnings) {
    public EstimationStatus {
        warnings = Fields.list("warnings", warnings);
    }
}
