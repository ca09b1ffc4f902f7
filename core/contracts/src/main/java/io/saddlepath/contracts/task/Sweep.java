package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.Vary;

/**
 * The points of a study's grid, or its draws, numbered from {@code from} up to but not including {@code to}. With both
 * zero it is the study's own calibration, for welfare, which needs all scenarios in one task.
 */
public record Sweep(Study study, Integer from, Integer to) {
    public static final int MAX_POINTS = 5000;

    public Sweep {
        Fields.required("study", study);
        if (Fields.required("to", to) != 0 || Fields.required("from", from) != 0) {
            Vary vary = Fields.required("study.vary", study.vary());
            if (vary.posterior() != null) {
                Fields.required("study.vary.draws", vary.draws());
            }
            Fields.between("from", Fields.required("from", from), 0, 0, vary.size() - 1);
            Fields.between("to", to, 0, from + 1, Math.min(vary.size(), from + MAX_POINTS));
        }
    }
}
