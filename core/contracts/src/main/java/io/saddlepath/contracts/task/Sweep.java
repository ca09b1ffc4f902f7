package io.saddlepath.contracts.task;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Study;

/** The points of a study's grid, or its draws, numbered from {@code from} up to but not including {@code to}. */
public record Sweep(Study study, Integer from, Integer to) {
    public static final int MAX_POINTS = 5000;

    public Sweep {
        int size = Fields.required("study.vary", Fields.required("study", study).vary())
                .size();
        if (study.vary() != null && study.vary().posterior() != null) {
            Fields.required("study.vary.draws", study.vary().draws());
        }
        Fields.between("from", Fields.required("from", from), 0, 0, size - 1);
        Fields.between("to", Fields.required("to", to), 0, from + 1, Math.min(size, from + MAX_POINTS));
    }
}
